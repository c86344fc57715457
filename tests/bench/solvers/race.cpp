// Runs dioph, isl, z3 and CBC on generated families and on folders of models, and prints a line for each run:
// family, model, solver, verdict, seconds, peak megabytes. report.py turns those into a table and a plot.
#include <algorithm>
#include <cstdio>
#include <filesystem>
#include <sstream>

#include "abi/handles.hpp"
#include "families.hpp"
#include "peers.hpp"
#include "process.hpp"

using namespace dioph;
using namespace dioph::bench;

namespace {

struct Race {
    double limit = 5;
    std::vector<std::string> peers;
};

Verdict isolated(Verdict (*run)(const Model &, double), const Model &model, double limit, long &kilobytes) {
    const auto output = in_child(limit, [&] {
        const Verdict verdict = run(model, 0.005);
        std::printf("%s %s %.9f", verdict.status.c_str(), verdict.objective.get_str().c_str(), verdict.seconds);
    });
    if (!output) return {"limit", 0, limit};
    Verdict verdict{"failed"};
    std::string objective = "0";
    std::istringstream(output->text) >> verdict.status >> objective >> verdict.seconds;
    verdict.objective = Rational(objective);
    kilobytes = output->peak_kilobytes;
    return verdict;
}

// The reference is dioph's answer, whose points are checked exactly. A mixed-integer optimum may differ by rounding.
std::string judged(const Verdict &verdict, const Verdict &reference, const Model &model) {
    if (verdict.status == "limit" || verdict.status == "skipped" || verdict.status == "failed") return verdict.status;
    if (verdict.status == "bad-point") return "differs";
    if (reference.status == "limit") return "solved";
    const bool pure =
        std::all_of(model.variables.begin(), model.variables.end(), [](const auto &v) { return v.integer; });
    const Rational tolerance = pure ? Rational(0) : Rational((abs(reference.objective) + 1) / 100'000);
    const bool same_value = verdict.status != "optimal" || abs(verdict.objective - reference.objective) <= tolerance;
    return verdict.status == reference.status && same_value ? "solved" : "differs";
}

void run_instance(const Race &race, const Instance &instance) {
    const Model &model = instance.model;
    long kilobytes = 0;
    const Verdict reference = isolated(run_dioph, model, race.limit, kilobytes);
    const auto print = [&](const std::string &solver, const Verdict &verdict) {
        std::printf("%s\t%s\t%s\t%s\t%.7f\t%ld\n", instance.family.c_str(), instance.name.c_str(), solver.c_str(),
                    judged(verdict, reference, model).c_str(), verdict.seconds, kilobytes / 1024);
        kilobytes = 0;
    };
    print("dioph", reference);
    for (const std::string &peer : race.peers) {
        if (peer == "isl") print(peer, isolated(run_isl, model, race.limit, kilobytes));
        if (peer == "z3") print(peer, run_z3(model, race.limit));
        if (peer == "cbc") print(peer, run_cbc(model, race.limit));
    }
}

void run_path(const Race &race, const std::filesystem::path &path) {
    std::vector<std::filesystem::path> files{path};
    if (is_directory(path)) files.assign(std::filesystem::directory_iterator(path), {});
    std::sort(files.begin(), files.end());
    for (const auto &file : files) {
        if (file.extension() != ".lp" && file.extension() != ".mps") continue;
        dioph_context context;
        dioph_model *model = nullptr;
        if (dioph_model_read_file(&context, file.c_str(), DIOPH_FORMAT_DETECT, &model) != DIOPH_OK) {
            std::fprintf(stderr, "%s\n", dioph_context_message(&context));
            continue;
        }
        run_instance(race, {absolute(file).parent_path().filename(), file.filename(), model->model});
        dioph_model_free(model);
    }
}

} // namespace

int main(int argc, char **argv) try {
    if (argc < 4) {
        std::fputs(
            "usage: race SECONDS PEERS INPUT...\n  PEERS  such as isl,z3,cbc or none\n"
            "  INPUT  a model, a folder of models, or `generated`\n",
            stderr);
        return 2;
    }
    Race race{std::stod(argv[1]), {}};
    std::istringstream peers(argv[2]);
    for (std::string peer; std::getline(peers, peer, ',');) race.peers.push_back(peer);
    for (const std::string input : std::vector<char *>(argv + 3, argv + argc)) {
        if (input != "generated") run_path(race, input);
        if (input != "generated") continue;
        for (const Instance &instance : generated_instances(1)) run_instance(race, instance);
    }
    return 0;
} catch (const std::exception &error) {
    std::fprintf(stderr, "race: %s\n", error.what());
    return 1;
}
