#include "weights/tiers.hpp"

#include <algorithm>

#include "lattice/nearest_plane.hpp"
#include "lattice/reduce.hpp"
#include "weights/approximate.hpp"
#include "weights/lift.hpp"
#include "weights/scaling.hpp"

namespace dioph {
namespace {

// Weights that this many of them do not explain have no tier worth the search.
constexpr size_t largest_sample = 32;
// A tier of more bits is a rest that could not be shortened, and mixing it with the others gains next to nothing.
constexpr size_t longest_mixed_tier = 1000;

// q weights = largest v + rest, with the nearest v.
struct TierTrial {
    IntegerVector v, rest;
    size_t worst = 0; // the place of the largest rest
    bool complete = false;
};

// It gives up at the first rest that looks random.
TierTrial try_denominator(const IntegerVector &weights, const Integer &largest, const Integer &q, Budget &budget) {
    const Integer half = largest / 2, random_looking = largest / 3;
    TierTrial trial;
    for (size_t i = 0; i < weights.size(); ++i) {
        budget.spend(150 + mpz_size(largest.get_mpz_t()) * (2 + 2 * mpz_size(q.get_mpz_t())));
        Integer &v = trial.v.emplace_back(), &rest = trial.rest.emplace_back(half);
        add_product(rest, q, weights[i]);
        mpz_fdiv_qr(v.get_mpz_t(), rest.get_mpz_t(), rest.get_mpz_t(), largest.get_mpz_t());
        rest -= half;
        if (mpz_cmpabs(rest.get_mpz_t(), trial.rest[trial.worst].get_mpz_t()) > 0) trial.worst = i;
        if (mpz_cmpabs(rest.get_mpz_t(), random_looking.get_mpz_t()) > 0) return trial;
    }
    trial.complete = true;
    return trial;
}

// Adds a column to a triangular basis of a lattice: basis[i] is empty, or starts with i zeros and a positive entry.
void add_to_echelon(IntegerMatrix &basis, IntegerVector column) {
    Integer divisor, s, t;
    for (size_t i = 0; i < basis.size(); ++i) {
        if (sgn(column[i]) == 0) continue;
        IntegerVector &pivot = basis[i];
        if (pivot.empty()) pivot.resize(basis.size());
        if (mpz_divisible_p(column[i].get_mpz_t(), pivot[i].get_mpz_t()) != 0) {
            t = column[i] / pivot[i];
            for (size_t j = i; j < basis.size(); ++j) subtract_product(column[j], t, pivot[j]);
            continue;
        }
        mpz_gcdext(divisor.get_mpz_t(), s.get_mpz_t(), t.get_mpz_t(), pivot[i].get_mpz_t(), column[i].get_mpz_t());
        const Integer a = pivot[i] / divisor, b = column[i] / divisor;
        for (size_t j = i; j < basis.size(); ++j) {
            Integer mixed = s * pivot[j] + t * column[j];
            column[j] = a * column[j] - b * pivot[j];
            pivot[j] = std::move(mixed);
        }
    }
}

// A tier matters only where those before it vanish, so it may be changed by them and divided by a positive number.
// Writing the columns in a triangular basis of the lattice that they generate divides out as much as possible.
void shorten_tiers(IntegerMatrix &tiers, Budget &budget) {
    const size_t count = tiers.size(), size = tiers[0].size();
    IntegerMatrix echelon(count), shortened;
    IntegerVector column(count);
    for (size_t c = 0; c < size; ++c) {
        for (size_t i = 0; i < count; ++i) column[i] = tiers[i][c];
        budget.spend_products(count * (count + 4), max_bits(column));
        add_to_echelon(echelon, column);
    }
    for (size_t i = 0; i < count; ++i) {
        ensure(!echelon[i].empty(), "the tiers are independent");
        for (size_t c = 0; c < size; ++c) {
            budget.spend_products(i + 1, bits(tiers[i][c]));
            for (size_t j = 0; j < i; ++j) subtract_product(tiers[i][c], echelon[j][i], tiers[j][c]);
            divide_exactly(tiers[i][c], echelon[i][i]);
        }
    }
    for (IntegerVector &tier : tiers) {
        IntegerMatrix target(1);
        target[0].swap(tier);
        shorten_by_lattice(target, shortened, budget);
        shortened.push_back(std::move(target[0]));
    }
    tiers = std::move(shortened);
}

// Each tier times one more than all later ones can add.
IntegerVector stacked(const IntegerMatrix &tiers, const SignSet &set) {
    IntegerVector sum = tiers.back();
    for (size_t i = tiers.size() - 1; i-- > 0;) {
        const Integer multiple = reach(set, sum) + 1;
        for (size_t c = 0; c < sum.size(); ++c) add_product(sum[c], multiple, tiers[i][c]);
    }
    return sum;
}

// If the weights are the sum of c_i v_i, then weights . b = c . (v_i . b), and |v_i . b| <= h(v_i). So it is enough to
// compress the few c_i over that box, which is small for a reduced basis v.
IntegerVector compressed_in_span(const IntegerVector &weights, IntegerMatrix basis, const SignSet &set,
                                 Budget &budget) {
    const size_t size = weights.size();
    lll(basis, size, budget);
    const IntegerVector coefficients = nearest_plane(basis, size, weights, budget);
    ensure(combination(coefficients, basis, size) == weights, "the tiers generate their sum");
    IntegerVector bounds;
    for (const IntegerVector &row : basis) bounds.push_back(reach(set, row));
    return combination(peel_and_lift(coefficients, SignSet::box(bounds), budget), basis, size);
}

} // namespace

// If q weights = largest v + rest and h(rest) < largest, then v . b decides the sign unless it is zero. The
// denominator q comes from approximating a sample of the ratios weight / largest, and the weight that it fits worst
// joins the sample. With one ratio that is a continued fraction.
std::optional<IntegerVector> split_off_tier(IntegerVector &weights, const SignSet &set, Budget &budget) {
    const Integer largest = max_norm(weights), radius = l1_radius(set);
    IntegerVector sample;
    for (Integer q = 1; q * radius < largest;) {
        TierTrial trial = try_denominator(weights, largest, q, budget);
        if (trial.complete && reach(set, trial.rest) < largest) {
            weights = std::move(trial.rest);
            divide_by_content(weights);
            return std::move(trial.v);
        }
        if (sample.size() == largest_sample) break;
        sample.push_back(weights[trial.worst]);
        q = approximate_revised(sample, largest, radius, budget).q;
    }
    return std::nullopt;
}

IntegerVector join_tiers(IntegerMatrix tiers, const SignSet &set, Budget &budget) {
    IntegerVector joined = stacked(tiers, set);
    const auto keep_if_shorter = [&](IntegerVector other) {
        if (max_norm(other) < max_norm(joined)) joined = std::move(other);
    };
    try {
        shorten_tiers(tiers, budget);
        keep_if_shorter(stacked(tiers, set));
        if (max_bits(tiers) <= longest_mixed_tier) keep_if_shorter(compressed_in_span(joined, tiers, set, budget));
    } catch (const Stopped &) {
        // `joined` is right as it is, and the budget stays stopped.
    }
    return joined;
}

} // namespace dioph
