// The command from outside: what it prints and writes, and how it ends.
#include <filesystem>
#include <nlohmann/json.hpp>
#include <set>

#include "cli/shell.hpp"

using namespace dioph;
using namespace dioph::test;
using nlohmann::json;

namespace {

const char *const triangle = "max x + 2 y\nst\n x + y <= 3\ngen x y\nend\n";

Rational exact(const json &text) { return Rational(text.get<std::string>()); }

// With 30 rows and 120 items a proof takes very long.
std::string knapsack(int rows, int items) {
    Random random(3);
    const auto sum = [&](long least) {
        std::string text;
        for (int j = 0; j < items; ++j)
            text += " + " + std::to_string(random.between(least, 999)) + " x" + std::to_string(j);
        return text;
    };
    std::string text = "max" + sum(900) + "\nst\n";
    for (int i = 0; i < rows; ++i) text += sum(1) + " <= " + std::to_string(250 * items) + "\n";
    text += "bin\n";
    for (int j = 0; j < items; ++j) text += " x" + std::to_string(j);
    return text + "\nend\n";
}

void solve_prints_each_status(void **) {
    const Shell shell;
    const json best = json::parse(shell.output(R"(dioph solve "$data/bakery.lp" --json --threads 1)"));
    assert_true(best["status"] == "optimal" && best["objective"] == "3471/2");
    assert_true(best["values"] == json::parse(R"({"rolls": "400", "crème": "200", "waste": "36", "oven": "1"})"));
    for (const char *key : {"nodes", "peak_bits", "shortened", "seconds"}) assert_true(best["stats"][key].is_number());
    assert_has(shell.output(R"(dioph solve "$data/bakery.mps")"), "objective   3471/2 (about 1735.5)\npoint\n  rolls ");
    for (const std::string method : {"auto", "kannan", "lenstra"}) {
        assert_has(shell.output("dioph --json --method " + method + " solve - --force-shortening", triangle),
                   R"("objective": "6")");
    }
    const json none = json::parse(shell.output("dioph solve - --json", "min st 2 x = 1 gen x end"));
    assert_true(none["status"] == "infeasible" && !none.contains("values"));
    const json ray = json::parse(shell.output("dioph solve - --json", "max x st 2 x - 3 y = 1 gen x y end"));
    assert_true(ray["status"] == "unbounded" && 2 * exact(ray["values"]["x"]) - 3 * exact(ray["values"]["y"]) == 1);
    assert_true(exact(ray["ray"]["x"]) > 0 && 2 * exact(ray["ray"]["x"]) == 3 * exact(ray["ray"]["y"]));
    assert_has(shell.output(R"(dioph solve "$data/ranked.lp" --json)"),
               R"("objective": "1/3", "objectives": ["1/3", "10"])");
    assert_has(shell.output("dioph solve - --json --lexmin", "min st 3 x + 5 y = 31 gen x y end"),
               R"("objective": "0", "values": {"x": "2", "y": "5"})");
}

// isl gives the same optimum.
void the_example_of_the_readme_is_solved(void **) {
    assert_has(Shell().output(R"(dioph solve "$DIOPH_SOURCE_DIR/docs/examples/knapsack.lp" --json)"),
               R"("objective": "302873880")");
}

void solutions_are_listed_and_counted(void **) {
    const Shell shell;
    assert_has(shell.output("dioph solve - --count --json", triangle),
               R"({"status": "optimal", "count": "10", "stats")");
    const json all = json::parse(shell.output("dioph solve --all - --json", triangle));
    assert_true(all["count"] == "10" && std::set<json>(all["solutions"].begin(), all["solutions"].end()).size() == 10);
    for (const json &point : all["solutions"]) assert_true(exact(point["x"]) + exact(point["y"]) <= 3);
    assert_has(shell.output("dioph solve - --all", triangle), "x=1 y=2\n");
    for (const std::string cap : {"--all 4", "--all=4", "--all --solution-limit 4"}) {
        const json some = json::parse(shell.output("dioph solve " + cap + " - --json", triangle, 3));
        assert_true(some["status"] == "limit" && some["count"] == "4" && some["solutions"].size() == 4);
    }
    const json endless = json::parse(shell.output("dioph solve - --all --json", "min st x - y = 1 gen x y end"));
    assert_true(endless["status"] == "unbounded" && endless["count"] == "infinite" && endless["solutions"].empty());
    assert_has(shell.output("dioph solve - --count --json", "min st 2 x = 1 gen x end"),
               R"("infeasible", "count": "0")");
}

void a_limit_keeps_the_best_point_and_a_bound(void **) {
    const Shell shell;
    shell.write("m.lp", knapsack(3, 16));
    const std::string solve = "dioph solve m.lp --json --threads 1 -o best.sol";
    const json full = json::parse(shell.output(solve));
    int with_both = 0;
    for (int tenths = 1; tenths < 10; ++tenths) {
        const Run run =
            shell.run(solve + " --work-limit " + std::to_string(full["stats"]["work"].get<long>() * tenths / 10));
        const json part = json::parse(run.out);
        assert_int_equal(run.code, part["status"] == "limit" ? 3 : 0);
        if (!part.contains("values") || !part.contains("bound")) continue;
        assert_true(exact(part["objective"]) <= exact(full["objective"]) &&
                    exact(full["objective"]) <= exact(part["bound"]));
        const json checked = json::parse(shell.output("dioph check m.lp best.sol --json"));
        assert_true(checked["status"] == "feasible" && checked["objective"] == part["objective"]);
        ++with_both;
    }
    assert_true(with_both > 0);
}

void limits_and_signals_stop_a_search(void **) {
    const Shell shell;
    std::string hard = knapsack(30, 120);
    shell.write("hard.lp", hard);
    for (const std::string limit : {"--time-limit 0", "--time-limit 0.05", "--work-limit 1"}) {
        assert_has(shell.output("dioph solve hard.lp --json " + limit, "", 3), R"({"status": "limit")");
    }
    assert_has(shell.run("dioph solve - --node-limit 1 --method lenstra", knapsack(3, 16)).err, "the node limit");
    // The reader's warning shows that the search is about to start.
    shell.write("warns.lp", hard.insert(hard.find("bin"), "bounds s <= 1e30\n"));
    const std::string interrupt =
        "mkfifo $signal; dioph solve warns.lp --json 2>$signal & exec 3<$signal; "
        "read line <&3; kill -$signal $!; wait $!";
    for (const char *choice : {"signal=INT; ", "signal=TERM; "}) {
        assert_has(shell.output(choice + interrupt, "", 3), R"({"status": "limit")");
    }
}

void check_reads_solution_files(void **) {
    const Shell shell;
    const std::string check = R"(dioph check "$data/bakery.lp" --json )";
    const std::string feasible = "{\"status\": \"feasible\", \"objective\": \"3471/2\"}\n";
    for (const std::string name : {"a.sol", "a.JSON", "a.sol.gz"}) {
        shell.output(R"(dioph solve "$data/bakery.lp" -o )" + name);
        assert_text(shell.output(check + name), feasible);
    }
    assert_text(shell.read("a.sol"), sample("bakery.sol"));
    assert_text(shell.output(check + R"("$data/bakery.json")"), feasible);
    for (const char *text : {"\xEF\xBB\xBFrolls = 400\r\ncrème=2e2\r\nwaste,36\r\noven;1",
                             "=obj= 1\nrolls 400 (obj:3)\ncr\xE8me\t200\nwaste 72/2\n\"oven\" 1\n"}) {
        assert_text(shell.output(check + "-", text), feasible);
    }
    const Run near = shell.run(check + "-", "rolls 400\noven 1\nwaste 36.00000000000000000001");
    assert_has(near.out, R"("status": "infeasible", "violation": ")");
    assert_has(near.out, "left");
    assert_has(near.err, "1 of 4 variables have no value");
    assert_has(shell.refusal(check + "-", "\nrols 1"),
               "standard input:2: expected a variable of the model, found 'rols'");
    assert_has(shell.refusal(check + "-", "oven 1\noven 0"), "a second for 'oven'");
    assert_has(shell.refusal(check + "-", "waste 1,5"), "--comma decimal");
    assert_has(shell.refusal(check + "-", "{\"values\": {"), "standard input: parse error");
    assert_has(shell.refusal(check + "-", R"({"status": "infeasible", "stats": {}})"), "without a point");
}

void names_stay_text(void **) {
    const Shell shell;
    shell.write("m.lp", "\\ dioph: variable x %23\"a%5C%0A%1B%20$(b)\nmin x st x >= 2 end");
    assert_true(json::parse(shell.output("dioph solve m.lp --json -o m.sol"))["values"]["#\"a\\\n\x1B $(b)"] == "2");
    assert_has(shell.output("dioph solve m.lp"), "\\x0a\\x1b");
    assert_text(shell.output("dioph check m.lp m.sol"), "status      feasible\nobjective   2\n");
}

void convert_packs_and_keeps_old_files(void **) {
    const Shell shell;
    const std::string text = shell.output(R"(dioph convert "$data/cards.mps")");
    assert_text(shell.output("dioph convert - -o A.MPS.gz && dioph convert - <A.MPS.gz", text), text);
    assert_has(shell.output("gzip -dc A.MPS.gz"), "\nENDATA\n");
    assert_has(shell.refusal("head -c 100 A.MPS.gz | dioph solve -"), "the gzip data is cut off");
    assert_has(shell.refusal("head -c 9999999 /dev/zero | gzip | dioph solve - --max-input-bytes 1M"),
               "once unpacked: max-input-bytes is 1048576");
    shell.write("old.lp", "old");
    assert_has(shell.refusal("dioph convert - -o old.lp", "min x"), "cut off");
    assert_has(shell.output("(ulimit -f 0; dioph convert -q A.MPS.gz -o old.lp; echo $?) 2>&1 | cat"),
               "File too large\n2\n");
    assert_text(shell.read("old.lp"), "old");
    assert_int_equal(shell.file_count(), 2);
}

void weights_commands(void **) {
    const Shell shell;
    const RationalVector alpha{fraction(314159, 100000), fraction(-19, 7)};
    const json near = json::parse(shell.output("dioph approximate -N 10 - --json", "3.14159, -19/7"));
    const json parts = json::parse(shell.output("dioph decompose -N 3 - --json", "3.14159, -19/7"));
    for (size_t j = 0; j < 2; ++j) {
        assert_true(exact(near["q"]) >= 1 && 10 * abs(exact(near["q"]) * alpha[j] - exact(near["p"][j])) < 1);
        Rational sum;
        for (const json &term : parts["terms"]) sum += exact(term["lambda"]) * exact(term["v"][j]);
        assert_true(sum == alpha[j]);
    }
    shell.write("box", "1 1 1");
    for (const std::string keep :
         {"--l1 3", "--l1 3 --method paper", "--box box", "--preset subset-sums", "--preset lp --delta 2"}) {
        const Run run = shell.run("dioph compress - " + keep, "1e90\n1e60\n1e30\n");
        Budget budget;
        const RationalVector w = read_numbers(run.out, budget);
        assert_true(run.code == 0 && w.size() == 3 && w[0] > w[1] + w[2] && w[1] > w[2] && w[2] > 0 &&
                    max_bits(w) < 99);
        assert_has(run.err, "299 bits before, " + std::to_string(max_bits(w)) + " bits after");
    }
    assert_has(shell.output("dioph compress --l1 9 --json --comma decimal -", "0,5;1,5"), R"({"weights": ["1", "3"])");
}

void bad_usage_names_its_cause(void **) {
    const Shell shell;
    for (const auto &[line, cause] : std::initializer_list<std::pair<const char *, const char *>>{
             {"dioph", "expected a command"},
             {"dioph slove -", "found 'slove'"},
             {"dioph solve", "MODEL is required"},
             {"dioph solve - --fast", "--fast"},
             {"dioph solve - --method best", "expected auto|kannan|lenstra, found 'best'"},
             {"dioph solve - --threads=-1", "--threads: expected a whole number"},
             {"dioph solve - --time-limit nan", "--time-limit"},
             {"dioph solve - --count --lexmin", "does not go with"},
             {"dioph solve none.lp", "cannot read none.lp: No such file"},
             {"dioph solve .", "Is a directory"},
             {"dioph solve - -o no/such.sol", "cannot write no/such.sol"},
             {"dioph solve - >/dev/full", "cannot write standard output"},
             {"dioph solve - --all >/dev/full", "cannot write"},
             {"dioph solve - --max-variables 1", "max-variables is 1 (--max-variables raises it)"},
             {"dioph convert - -o a.txt", "--to"},
             {"dioph compress -", "--l1"},
             {"dioph approximate -", "required"},
             {"dioph compress - --l1 1 --preset flows", "only one of"},
             {"dioph compress - --l1 x", "--l1: expected a number"},
             {"echo 1,5 | dioph compress - --l1 2", "--comma"},
             {"echo 1e999999999 | dioph decompose -N 2 -", "--max-exponent"}}) {
        assert_has(shell.refusal(line, triangle), cause);
    }
    assert_has(shell.output("dioph --help"), "compress");
    assert_has(shell.output("dioph help solve"), "--max-object-bytes");
    assert_has(shell.output("dioph --version"), "dioph 1.");
}

} // namespace

int main() {
    const CMUnitTest tests[] = {
        cmocka_unit_test(solve_prints_each_status),
        cmocka_unit_test(the_example_of_the_readme_is_solved),
        cmocka_unit_test(solutions_are_listed_and_counted),
        cmocka_unit_test(a_limit_keeps_the_best_point_and_a_bound),
        cmocka_unit_test(limits_and_signals_stop_a_search),
        cmocka_unit_test(check_reads_solution_files),
        cmocka_unit_test(names_stay_text),
        cmocka_unit_test(convert_packs_and_keeps_old_files),
        cmocka_unit_test(weights_commands),
        cmocka_unit_test(bad_usage_names_its_cause),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
