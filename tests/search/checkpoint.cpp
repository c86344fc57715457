// The checkpoint format: what it refuses, and that version 1 stays readable.
#include <fstream>
#include <iterator>

#include "formats/bytes.hpp"
#include "search/searching.hpp"

using namespace dioph;
using namespace dioph::test;

namespace {

// The model of the files in tests/search/fixtures. They must load in every later release, so it never changes.
Model fixture_model() {
    Model model{std::vector<Variable>(5, {true, -3, 4})};
    model.variables.push_back({false, 0, Rational(5, 2)});
    model.rows = {{{{0, 31}, {1, -17}, {2, 23}, {3, 12}, {4, -29}, {5, 1}}, 5, 9},
                  {{{0, Rational(1, 3)}, {2, -2}, {4, Integer(power(10, 30))}}, std::nullopt, Integer(power(10, 30))}};
    model.objectives = {{{{0, 5}, {1, 7}, {2, -3}, {3, 2}, {5, Rational(1, 7)}}, 1, true}, {{{4, 1}}}};
    return model;
}

std::string fixture(const std::string &name) {
    const char *root = std::getenv("DIOPH_SOURCE_DIR");
    assert_non_null(root);
    std::ifstream file(std::string(root) + "/tests/search/fixtures/" + name, std::ios::binary);
    assert_true(file.is_open());
    return {std::istreambuf_iterator<char>(file), {}};
}

std::string fixture_for(int32_t task) {
    return fixture(task == DIOPH_TASK_ENUMERATE ? "count-v1.checkpoint" : "solve-v1.checkpoint");
}

// The same content with a checksum that matches.
std::string resealed(const std::string &bytes) {
    formats::ByteWriter out{bytes.substr(0, bytes.size() - 8)};
    out.word(formats::checksum(out.bytes));
    return out.bytes;
}

void assert_refused(const Problem &problem, const std::string &bytes, dioph_status status, const char *words) {
    SearchHandle search;
    assert_int_equal(problem.load(bytes, search), status);
    assert_true(search == nullptr);
    const std::string message = dioph_context_message(problem.context);
    if (message.find(words) == std::string::npos) fail_msg("%s", message.c_str());
}

void the_checksum_is_crc_64_xz(void **) { assert_true(formats::checksum("123456789") == 0x995DC9BBDF1939FA); }

void version_1_resumes(void **) {
    for (const int32_t task : {DIOPH_TASK_SOLVE, DIOPH_TASK_ENUMERATE}) {
        const Expected expected(fixture_model(), task);
        for (Context &context : every_method()) {
            const Problem problem(context, expected.model, task);
            SearchHandle search;
            assert_ok(problem.load(fixture_for(task), search));
            const Answer so_far = problem.answer(search);
            assert_true(so_far.outcome == DIOPH_OUTCOME_LIMIT && !so_far.point.empty());
            assert_ok(dioph_search_run(context, search, nullptr, nullptr));
            expected.check(problem.answer(search));
        }
    }
}

void any_damage_is_refused(void **) {
    Context context;
    const Problem problem(context, fixture_model(), DIOPH_TASK_ENUMERATE);
    const std::string whole = fixture_for(problem.task);
    for (size_t i = 0; i < whole.size(); ++i) {
        std::string changed = whole;
        changed[i] = static_cast<char>(changed[i] ^ (1 << i % 8));
        assert_refused(problem, changed, DIOPH_ERROR_SYNTAX, i < 8 ? "not a dioph checkpoint" : "checksum");
        assert_refused(problem, whole.substr(0, i), DIOPH_ERROR_SYNTAX, "checkpoint");
    }
    assert_refused(problem, whole + '\n', DIOPH_ERROR_SYNTAX, "checksum");
    std::string later = whole;
    later[8] = 2;
    assert_refused(problem, resealed(later), DIOPH_ERROR_SYNTAX, "format version 2");
}

void another_model_or_task_is_refused(void **) {
    Context context;
    const std::string bytes = fixture_for(DIOPH_TASK_SOLVE);
    std::vector<Model> others(6, fixture_model());
    others[0].variables[0].upper = 5;
    others[1].variables[5].integer = true;
    others[2].rows[1].terms[2].value += 1;
    others[3].rows[0].lower.reset();
    others[4].objectives[0].maximize = false;
    std::swap(others[5].objectives[0], others[5].objectives[1]);
    for (const Model &other : others) {
        assert_refused({context, other, DIOPH_TASK_SOLVE}, bytes, DIOPH_ERROR_ARGUMENT, "another model");
    }
    assert_refused({context, fixture_model(), DIOPH_TASK_LEXMIN}, bytes, DIOPH_ERROR_ARGUMENT, "is for solving");

    Model renamed = fixture_model();
    renamed.variables[0].name = "first";
    SearchHandle search;
    assert_ok(Problem(context, renamed, DIOPH_TASK_SOLVE).load(bytes, search));
}

// Past the checksum a wrong count cannot be seen. The reader must still survive, and give out no infeasible point.
void changes_under_a_good_checksum_do_no_harm(void **) {
    Random random(74);
    Context context;
    context.set(DIOPH_OPTION_WORK_LIMIT, 100'000);
    const Model model = fixture_model();
    int loaded = 0, refused = 0;
    for (const int32_t task : {DIOPH_TASK_SOLVE, DIOPH_TASK_ENUMERATE}) {
        const Problem problem(context, model, task);
        const std::string whole = fixture_for(task);
        for (int i = 0; i < cases(2000); ++i) {
            std::string bytes = whole;
            const size_t at = random.between(18, i % 2 == 0 ? 70 : static_cast<long>(bytes.size()) - 12);
            const char byte = static_cast<char>(random.one_in(2) ? random.between(0, 4) : random.between(250, 255));
            random.one_in(3) ? bytes.replace(at, random.between(0, 3), random.between(0, 9), byte)
                             : bytes.replace(at, 1, 1, byte);
            SearchHandle search;
            if (const dioph_status status = problem.load(resealed(bytes), search); status != DIOPH_OK) {
                assert_int_equal(status, DIOPH_ERROR_SYNTAX);
                ++refused;
                continue;
            }
            const dioph_status status = dioph_search_run(context, search, nullptr, nullptr);
            assert_true(status == DIOPH_OK || status == DIOPH_STOPPED);
            const Answer answer = problem.answer(search);
            assert_true(answer.point.empty() || is_feasible(model, answer.point));
            ++loaded;
        }
    }
    assert_true(loaded > 0 && refused > loaded);
}

void memory_is_limited(void **) {
    Context context;
    const Problem problem(context, fixture_model(), DIOPH_TASK_ENUMERATE);
    context.set(DIOPH_OPTION_MAX_OBJECT_BYTES, 500);
    assert_refused(problem, fixture_for(problem.task), DIOPH_ERROR_TOO_LARGE, "max-object-bytes");
}

} // namespace

int main() {
    const CMUnitTest tests[] = {
        cmocka_unit_test(the_checksum_is_crc_64_xz),
        cmocka_unit_test(version_1_resumes),
        cmocka_unit_test(any_damage_is_refused),
        cmocka_unit_test(another_model_or_task_is_refused),
        cmocka_unit_test(changes_under_a_good_checksum_do_no_harm),
        cmocka_unit_test(memory_is_limited),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
