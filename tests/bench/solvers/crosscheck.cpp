// Compares dioph with isl and z3 on seeded models, mixed-integer and unbounded ones included, and prints every
// disagreement. isl solves each pure integer model itself. z3 is asked the question whose answer dioph cannot prove by
// showing a point: whether there is a point at all, or one better than the optimum.
#include <cstdio>
#include <map>
#include <sstream>

#include "peers.hpp"
#include "process.hpp"
#include "support/models.hpp"

using namespace dioph;
using namespace dioph::bench;

namespace {

Model generated_model(uint64_t seed) {
    test::Random random(seed);
    Model model = test::random_model(random, {6, random.one_in(2) ? 0 : 3, 1});
    const long widening = random.one_in(3) ? random.between(2, 1000) : 1;
    const bool open = random.one_in(2);
    for (Variable &variable : model.variables) {
        variable.lower = open && random.one_in(2) ? Bound() : Bound(variable.lower.value_or(0) - (widening - 1));
        variable.upper = open && random.one_in(2) ? Bound() : Bound(variable.upper.value_or(0) + (widening - 1));
    }
    return random.one_in(4) ? test::disguised(model, random, 3) : model;
}

struct Question {
    uint64_t seed;
    std::string expected;
};

class Comparison {
  public:
    void add(uint64_t seed) {
        const Model model = generated_model(seed);
        const Verdict ours = run_dioph(model, 0);
        ++counts["dioph " + ours.status];
        compare_with_isl(seed, model, ours);
        script_ += "(push)\n" + smt_model(model);
        if (ours.status == "optimal" && !model.objectives.empty()) {
            const Objective &objective = model.objectives[0];
            script_ += (objective.maximize ? "(assert (> " : "(assert (< ") + smt_sum(objective.terms) + " " +
                       smt_number(ours.objective - objective.constant) + "))\n";
        }
        script_ += "(check-sat)\n(pop)\n";
        const bool has_point = ours.status == "unbounded" || (ours.status == "optimal" && model.objectives.empty());
        questions_.push_back({seed, has_point ? "sat" : "unsat"});
    }

    void ask_z3() {
        const TemporaryFile file(".smt2", script_);
        const auto output = run_program(30, {"z3", "-t:100", file.path});
        std::istringstream replies(output ? output->text : "");
        for (const Question &question : questions_) {
            std::string reply = "unknown";
            replies >> reply;
            record("z3", question.seed, reply == "unknown", reply == question.expected, reply);
        }
        script_.clear();
        questions_.clear();
    }

    std::map<std::string, long> counts;

  private:
    void compare_with_isl(uint64_t seed, const Model &model, const Verdict &ours) {
        if (std::any_of(model.variables.begin(), model.variables.end(), [](const auto &v) { return !v.integer; }))
            return;
        const auto text = [](const Verdict &v) {
            return v.status + (v.status == "optimal" ? " " + v.objective.get_str() : "");
        };
        const auto output = in_child(0.2, [&] { std::fputs(text(run_isl(model, 0)).c_str(), stdout); });
        const std::string theirs = output ? output->text : "";
        record("isl", seed, theirs.empty() || theirs == "failed", theirs == text(ours), theirs);
    }

    void record(const std::string &peer, uint64_t seed, bool no_answer, bool agrees, const std::string &reply) {
        ++counts[peer + (no_answer ? " gave no answer" : agrees ? " agrees" : " disagrees")];
        if (!no_answer && !agrees)
            std::printf("seed %s: %s says %s\n", std::to_string(seed).c_str(), peer.c_str(), reply.c_str());
    }

    std::string script_;
    std::vector<Question> questions_;
};

} // namespace

int main(int argc, char **argv) try {
    if (argc != 3) {
        std::fputs("usage: crosscheck FIRST_SEED COUNT\n", stderr);
        return 2;
    }
    const uint64_t first = std::stoull(argv[1]), count = std::stoull(argv[2]), batch = 200;
    Comparison comparison;
    for (uint64_t i = 1; i <= count; ++i) {
        comparison.add(first + i - 1);
        if (i % batch == 0 || i == count) comparison.ask_z3();
    }
    for (const auto &[what, times] : comparison.counts) std::printf("%s: %ld\n", what.c_str(), times);
    auto &counts = comparison.counts;
    return counts["isl disagrees"] + counts["z3 disagrees"] + counts["dioph failed"] == 0 ? 0 : 1;
} catch (const std::exception &error) {
    std::fprintf(stderr, "crosscheck: %s\n", error.what());
    return 1;
}
