#include "families.hpp"

#include "support/models.hpp"

namespace dioph::bench {
namespace {

using test::Random;

Model boxed(size_t n, const Bound &lower, const Bound &upper) {
    return {std::vector<Variable>(n, {true, lower, upper})};
}

IntegerVector random_entries(Random &random, size_t n, long least, long most) {
    IntegerVector entries;
    for (size_t j = 0; j < n; ++j) entries.emplace_back(random.between(least, most));
    return entries;
}

void add_equality(Model &model, const IntegerVector &coefficients, const Integer &side) {
    model.rows.push_back({sparse(coefficients), side, side});
}

// The dependence tests of a compiler: do two affine subscripts meet within a loop nest?
Model loop_dependence(Random &random, size_t depth) {
    Model model = boxed(2 * depth, 0, random.between(10, 1000));
    for (size_t i = 0; i + 1 < depth; ++i) {
        add_equality(model, random_entries(random, 2 * depth, -3, 3), random.between(-10, 10));
        model.rows.push_back({{{i, 1}, {i + 1, -1}}, 0});
    }
    model.rows.push_back({{{0, -1}, {depth, 1}}, 1});
    return model;
}

// Aardal and Lenstra's shape: a = M p + r with short p and r, and a side near the largest that cannot be reached.
Model equality_knapsack(Random &random, size_t n) {
    Model model = boxed(n, 0, {});
    const long base = random.between(10'000, 30'000);
    IntegerVector weights;
    for (size_t j = 0; j < n; ++j) weights.emplace_back(base * random.between(1, 8) + random.between(-6, 6));
    add_equality(model, weights, Integer(base) * (base / 16) + base / 2);
    return model;
}

Model subset_sum(Random &random, size_t n) {
    Model model = boxed(n, 0, 1);
    IntegerVector weights;
    for (size_t j = 0; j < n; ++j) weights.push_back(random.natural(n + n / 3));
    add_equality(model, weights, dot(weights, random_entries(random, n, 0, 1)));
    return model;
}

Model market_split(Random &random, size_t m) {
    const size_t n = 10 * (m - 1);
    Model model = boxed(n, 0, 1);
    for (size_t i = 0; i < m; ++i) {
        const IntegerVector demands = random_entries(random, n, 0, 99);
        add_equality(model, demands, dot(demands, IntegerVector(n, 1)) / 2);
    }
    return model;
}

// The states of a linear congruential generator, of which the top quarter of the bits is known.
Model truncated_generator(Random &random, size_t states) {
    const size_t length = 8 * states;
    const Integer modulus = power_of_two(length), multiplier = random.natural(length) | 1;
    const Integer hidden = power_of_two(length - length / 4);
    Model model;
    Integer state = random.natural(length);
    for (size_t i = 0; i < states; ++i, state = (multiplier * state + 1) % modulus) {
        model.variables.push_back(
            {true, Integer(state - state % hidden), Integer(state - state % hidden + hidden - 1)});
    }
    for (size_t i = 0; i + 1 < states; ++i) {
        model.variables.emplace_back();
        model.rows.push_back({{{i, Integer(-multiplier)}, {i + 1, 1}, {states + i, modulus}}, 1, 1});
    }
    return model;
}

Model multiple_knapsack(Random &random, size_t n, long most, size_t rows) {
    Model model = boxed(n, 0, most);
    for (size_t i = 0; i < rows; ++i) {
        const IntegerVector sizes = random_entries(random, n, 1, 60);
        model.rows.push_back({sparse(sizes), {}, Integer(dot(sizes, IntegerVector(n, most)) / 3)});
    }
    model.objectives.push_back({sparse(random_entries(random, n, 20, 80)), 0, true});
    return model;
}

// Free variables, and a few more random inequalities than variables, as SMT solvers meet them.
Model conjunction(Random &random, size_t n) {
    Model model = boxed(n, {}, {});
    for (size_t i = 0; i < n + n / 2; ++i) {
        model.rows.push_back({sparse(random_entries(random, n, -4, 4)), {}, random.between(-8, 12)});
    }
    return model;
}

// A thin simplex: n random inequalities, and one that nearly contradicts a combination of them.
Model thin_simplex(Random &random, size_t n) {
    Model model = boxed(n, {}, {});
    IntegerVector sum(n);
    Integer side = 0;
    for (size_t i = 0; i < n; ++i) {
        const IntegerVector row = random_entries(random, n, -2, 2);
        const long bound = random.between(-3, 3), weight = random.between(1, 50);
        model.rows.push_back({sparse(row), {}, bound});
        for (size_t j = 0; j < n; ++j) sum[j] += weight * row[j];
        side += weight * bound;
    }
    model.rows.push_back({sparse(sum), Integer(side - 100)});
    return model;
}

// Open warehouses and route demand: an ordinary mixed-integer program.
Model facility_location(Random &random, size_t sites) {
    const size_t customers = 2 * sites;
    Model model = boxed(sites, 0, 1);
    model.variables.resize(sites * (1 + customers), {false, 0, 1});
    model.objectives.push_back({sparse(random_entries(random, sites, 300, 700))});
    model.rows.resize(sites + customers);
    for (size_t s = 0; s < sites; ++s) model.rows[s] = {{{s, -random.between(80, 200)}}, {}, 0};
    for (size_t c = 0; c < customers; ++c) {
        const long demand = random.between(5, 35);
        model.rows[sites + c].lower = model.rows[sites + c].upper = 1;
        for (size_t s = 0; s < sites; ++s) {
            const size_t column = sites * (1 + c) + s;
            model.rows[s].terms.push_back({column, demand});
            model.rows[sites + c].terms.push_back({column, 1});
            model.objectives[0].terms.push_back({column, demand * random.between(1, 20)});
        }
    }
    return model;
}

} // namespace

std::vector<Instance> generated_instances(uint64_t seed) {
    Random random(seed);
    std::vector<Instance> instances;
    const auto add = [&](const char *family, std::initializer_list<size_t> sizes, const auto &make) {
        for (const size_t size : sizes) {
            instances.push_back(
                {family, std::to_string(instances.size()) + "-size-" + std::to_string(size), make(random, size)});
        }
    };
    add("loop dependence", {1, 2, 2, 2, 3, 3, 3, 4, 4, 5}, loop_dependence);
    add("equality knapsack", {5, 6, 8, 10, 12, 16}, equality_knapsack);
    add("subset sum", {16, 24, 32, 40, 48}, subset_sum);
    add("market split", {3, 4, 5, 6}, market_split);
    add("truncated generator", {6, 10, 20, 30}, truncated_generator);
    add("disguised knapsack", {5, 8, 12, 16, 20},
        [](Random &r, size_t n) { return test::disguised(multiple_knapsack(r, n, 20, n / 2), r, 16); });
    add("conjunction", {5, 10, 20, 30, 50}, conjunction);
    add("thin simplex", {5, 8, 12, 16, 20}, thin_simplex);
    add("0/1 knapsack", {20, 40, 60, 100}, [](Random &r, size_t n) { return multiple_knapsack(r, n, 1, 5); });
    add("facility location", {10, 20, 30, 40}, facility_location);
    return instances;
}

} // namespace dioph::bench
