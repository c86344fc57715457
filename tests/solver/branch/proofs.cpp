// The arguments that discard points, each on its own and with multipliers that no simplex would choose.
#include "solver/branch/enclose.hpp"
#include "solver/branch/mir.hpp"
#include "solver/branch/models.hpp"
#include "solver/branch/safe_bound.hpp"

#include "lp/simplex.hpp"

namespace {

using namespace dioph;
using namespace dioph::test;
using namespace dioph::branch;

// The least value of a form over the relaxation of a program with these bounds, from the dense tableau.
LpSolution minimise(const lp::Program &program, const std::vector<Range> &box, const IntegerVector &form) {
    const auto bound = [](const IntegerBound &x) { return x ? Bound(*x) : std::nullopt; };
    Model model{.objectives = {{sparse(form)}}};
    for (const Range &range : box) model.variables.push_back({false, bound(range.lower), bound(range.upper)});
    for (const Constraint &row : program.rows) {
        model.rows.push_back({{}, bound(row.sides.lower), bound(row.sides.upper)});
        for (const Entry &entry : row.entries) model.rows.back().terms.push_back({entry.column, entry.value});
    }
    return solve_by_tableau(model);
}

Family any_family(Random &random) {
    const Integer magnitudes[] = {0, 0, power_of_two(30), power_of_two(53), power_of_two(63), power(10, 400)};
    return {4, random.between(0, 3), 5, 3, magnitudes[random.between(0, 5)], random.one_in(3)};
}

// The bounds must hold to the last bit, and on plain data they must also be sharp.
void safe_bounds_never_exceed_the_exact_optimum(void **) {
    Random random(1);
    int sharp = 0, refuted = 0;
    for (int round = 0; round < cases(600); ++round) {
        Budget budget;
        const Case made = random_case(random, any_family(random));
        const lp::Program program = lp::program_of(made.model, false, budget).program;
        const LpSolution exact = minimise(program, program.bounds, program.cost);
        const Image image = lp::image_of(program, budget);
        lp::Simplex simplex(image, budget);
        const bool farkas = simplex.solve() == lp::Outcome::infeasible;
        std::vector<Cell<double>> multipliers;
        farkas ? simplex.farkas_multipliers(multipliers) : simplex.multipliers(multipliers);
        for (const double noise : {0.0, 1e-16, 1e-15, 1e-3, 1e300}) {
            for (Cell<double> &cell : multipliers) cell.value *= 1 + noise * static_cast<double>(random.between(-3, 3));
            SafeBound safe;
            safe.compute(image, multipliers, {}, image.bounds);
            if (safe.value() > 0) assert_true(exact.status == LpStatus::infeasible);
            refuted += safe.value() > 0 ? 1 : 0;
            safe.compute(image, multipliers, image.cost, image.bounds);
            if (exact.status != LpStatus::optimal || safe.value() == -infinity) continue;
            const Rational gap = exact.value - Rational(safe.value()) * power_of_two(image.cost_shift);
            assert_true(gap >= 0);
            sharp += gap < abs(exact.value) / 1e12 ? 1 : 0;
        }
    }
    assert_true(sharp > cases(600) / 2 && refuted > 0);
}

void derived_bounds_hold_the_whole_polyhedron(void **) {
    Random random(2);
    int derived = 0;
    for (int round = 0; round < cases(200); ++round) {
        Case made = random_case(random, any_family(random));
        for (size_t a = 0; a < made.integers; ++a) disguise(made, a, (a + 1) % made.integers, random.between(-3, 3), 0);
        // Enough columns with one bound each for a single LP to bound their sum.
        Row sum{.upper = fraction(random.between(1, 99), 7)};
        for (int k = round % 2 * 8; k > 0; --k) {
            sum.terms.push_back({made.model.variables.size(), random.between(1, 3)});
            made.model.variables.push_back({false, random.between(-3, 0)});
        }
        made.model.rows.push_back(sum);
        Budget budget;
        const lp::Program program = lp::program_of(made.model, false, budget).program;
        const Image image = lp::image_of(program, budget);
        const std::vector<uint8_t> integer(program.columns());
        for (const Change &change : enclose(image, image.bounds, integer, 1'000'000'000, budget)) {
            IntegerVector form(program.columns());
            form[change.column] = change.upper ? -1 : 1;
            const LpSolution exact = minimise(program, program.bounds, form);
            if (exact.status == LpStatus::infeasible || !std::isfinite(change.value)) continue;
            assert_true(exact.status == LpStatus::optimal);
            assert_true(change.upper ? -exact.value <= change.value : exact.value >= change.value);
            ++derived;
        }
    }
    assert_true(derived > cases(200));
}

void rounding_cuts_keep_every_point(void **) {
    Random random(3);
    int cutting = 0;
    for (int round = 0; round < cases(400); ++round) {
        Budget budget;
        const Case made = random_case(random, {4, random.between(0, 2), 4, 3, round % 4 == 0 ? 1'000'003 : 0});
        const std::optional<Problem> problem = problem_of(made.model, budget);
        if (!problem) continue;
        const lp::Program &program = problem->program;
        Vertex vertex{std::vector<double>(program.columns() + program.rows.size()), {}, problem->integer, {}};
        for (const Constraint &row : program.rows) vertex.integer.push_back(problem->is_integer(row.entries) ? 1 : 0);
        for (size_t v = 0; v < vertex.values.size(); ++v) vertex.from_upper.push_back(random.between(0, 1));
        std::vector<Cell<double>> multipliers;
        for (uint32_t i = 0; i < program.rows.size(); ++i) {
            vertex.from_upper[program.columns() + i] = program.rows[i].sides.upper ? 1 : 0;
            const double divisor = round % 2 == 0 ? random.between(1, 12) : std::sqrt(random.between(2, 9999));
            if (random.one_in(2)) multipliers.push_back({i, static_cast<double>(random.between(-3, 3)) / divisor});
        }
        const std::optional<Constraint> cut = rounding_cut(*problem, multipliers, vertex, budget);
        if (!cut) continue;
        IntegerVector form(program.columns());
        for (const Entry &entry : cut->entries) form[entry.column] = -entry.value;
        cutting += -minimise(program, program.bounds, form).value > *cut->sides.upper ? 1 : 0;
        for (const auto &answer : made.answers) {
            std::vector<Range> box = program.bounds;
            for (size_t j = 0; j < made.integers; ++j) box[j] = {answer.first[j], answer.first[j]};
            const LpSolution worst = minimise(program, box, form);
            assert_true(worst.status == LpStatus::optimal && -worst.value <= *cut->sides.upper);
        }
    }
    assert_true(cutting > 0);
}

} // namespace

int main() {
    const CMUnitTest tests[] = {
        cmocka_unit_test(safe_bounds_never_exceed_the_exact_optimum),
        cmocka_unit_test(derived_bounds_hold_the_whole_polyhedron),
        cmocka_unit_test(rounding_cuts_keep_every_point),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
