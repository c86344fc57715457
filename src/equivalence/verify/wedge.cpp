#include "equivalence/verify/wedge.hpp"

#include <algorithm>
#include <cmath>

#include "lattice/block.hpp"
#include "lattice/reduce.hpp"
#include "weights/scaling.hpp"

namespace dioph {
namespace {

// The coordinates y_i = scales_i b_i, in which a box is about a cube.
struct EvenCoordinates {
    IntegerVector scales;
    SignSet set;

    EvenCoordinates(const SignSet &given, size_t size) : scales(size, 1), set(given) {
        const Integer widest = max_norm(given.bounds);
        for (size_t i = 0; i < given.bounds.size(); ++i) {
            // A power of two times 4, 5, 6 or 7, so that the scales have a short common multiple.
            const Integer ratio = 4 * widest / given.bounds[i];
            const size_t low_bits = bits(ratio) - 3;
            scales[i] = ratio >> low_bits << low_bits;
        }
        if (!given.radius) divide_by_content(scales);
        for (size_t i = 0; i < given.bounds.size(); ++i) set.bounds[i] *= scales[i];
    }

    // A positive multiple of the same linear form.
    IntegerVector form(IntegerVector weights) const {
        Integer multiple = 1;
        for (const Integer &scale : scales) multiple = lcm(multiple, scale);
        for (size_t i = 0; i < weights.size(); ++i) weights[i] *= multiple / scales[i];
        return weights;
    }
};

// A positive multiple of the projection on the span of the parts, where it is the same linear form.
IntegerVector projected_form(const IntegerVector &form, const OrthogonalParts &span, Budget &budget) {
    IntegerVector sum(form.size()); // volumes[j] times the projection on the first j parts
    for (size_t j = 0; j < span.parts.size(); ++j) {
        const Integer along = dot(form, span.parts[j]);
        for (size_t c = 0; c < sum.size(); ++c) {
            budget.spend_products(4 * (1 + bits(along) / bits(span.volumes[j + 1])), bits(span.volumes[j + 1]));
            sum[c] *= span.volumes[j + 1];
            add_product(sum[c], along, span.parts[j][c]);
            divide_exactly(sum[c], span.volumes[j]);
        }
    }
    return sum;
}

struct Slab {
    IntegerVector normal;
    Integer width;
};

// With s = a w + b v and e = a w - b v for a, b > 0, a witness y has |s . y| <= H for any H >= h(e). The normal is
// s * fine / H rounded, which moves its product with y by at most h(1, ..., 1) / 2. A slab thinner than `most_bits`
// tells no more about the last basis vector, and would only cost time.
Slab slab_around(const IntegerVector &w, const IntegerVector &v, const SignSet &set, size_t most_bits, Budget &budget) {
    const size_t n = w.size();
    budget.spend_products(8 * n, max_bits(w) + max_bits(v));
    Integer a = dot(v, v), b = dot(w, v);
    if (sgn(b) <= 0) a = b = 1;
    IntegerVector sum(n), difference(n);
    for (size_t i = 0; i < n; ++i) {
        budget.spend_products(2, bits(a) + bits(w[i]));
        sum[i] = a * w[i] + b * v[i];
        difference[i] = a * w[i] - b * v[i];
    }
    const Integer height = std::max(reach(set, difference), Integer(reach(set, sum) >> most_bits));
    const Integer rounding = reach(set, IntegerVector(n, 1)), fine = 32 * rounding;
    for (Integer &entry : sum) entry = round_div(entry * fine, height);
    return {std::move(sum), fine + rounding / 2};
}

} // namespace

void Wedge::drop_last() {
    basis.pop_back();
    first.pop_back();
    second.pop_back();
    rows.pop_back();
}

Wedge reduced_wedge(const Pair &pair, const IntegerMatrix &basis, size_t block_size, Budget &budget) {
    const size_t n = pair.size(), rank = basis.size();
    const EvenCoordinates even(pair.set, n);
    const size_t most_bits = rank * (bits(l1_radius(even.set)) + rank / 16 + 2) + 32;
    require_room(budget.sizes, static_cast<double>(n * rank), 4.0 * static_cast<double>(most_bits + 16 * rank),
                 "the lattice of a comparison");
    Wedge wedge{{}, {}, {}, basis, {}, even.set, {}};
    for (IntegerVector &row : wedge.rows) {
        for (size_t i = 0; i < n; ++i) row[i] *= even.scales[i];
    }
    IntegerVector w = even.form(pair.first), v = even.form(pair.second);
    if (rank < n) {
        const OrthogonalParts span = orthogonal_parts(wedge.rows, {}, budget);
        w = projected_form(w, span, budget);
        v = projected_form(v, span, budget);
    }
    const Slab slab = slab_around(w, v, even.set, most_bits, budget);

    // The width becomes that of one coordinate of a box, or of a typical vector of a ball.
    const long stretch = pair.set.radius ? std::lround(46 * std::sqrt(n)) : static_cast<long>(32 * n);
    wedge.width = slab.width;
    if (wedge.body.radius) *wedge.body.radius *= stretch;
    for (Integer &bound : wedge.body.bounds) bound *= stretch;
    for (IntegerVector &row : wedge.rows) {
        budget.spend_products(2 * n, most_bits / 4);
        Integer last = dot(slab.normal, row);
        for (Integer &entry : row) entry *= stretch;
        row.push_back(std::move(last));
    }
    lll(wedge.rows, n + 1, budget);
    if (block_size > 2) block_reduce(wedge.rows, n + 1, std::min(block_size, rank), 8, budget);

    for (const IntegerVector &row : wedge.rows) {
        budget.spend(n * (100 + bits(pair.first.back()) / 32));
        IntegerVector &b = wedge.basis.emplace_back(row.begin(), row.end() - 1);
        for (size_t i = 0; i < n; ++i) divide_exactly(b[i], even.scales[i] * stretch);
        wedge.first.push_back(dot(pair.first, b));
        wedge.second.push_back(dot(pair.second, b));
    }
    return wedge;
}

std::optional<IntegerVector> short_witness(const Pair &pair, const Wedge &wedge, Budget &budget) {
    std::optional<IntegerVector> best;
    Integer first, second;
    const auto consider = [&](size_t j, int sign, size_t k) {
        budget.spend(30 + bits(wedge.first[j]) / 64);
        first = wedge.first[j] + sign * wedge.first[k];
        second = wedge.second[j] + sign * wedge.second[k];
        if (sgn(first) == sgn(second)) return;
        budget.spend(80 * pair.size());
        IntegerVector b = wedge.basis[j];
        for (size_t i = 0; i < b.size(); ++i) b[i] += sign * wedge.basis[k][i];
        if (contains(pair.set, b) && (!best || l1_norm(b) < l1_norm(*best))) best = std::move(b);
    };
    for (size_t j = 0; j < wedge.rank(); ++j) {
        consider(j, 0, j);
        for (size_t k = 0; k < j; ++k) {
            consider(j, 1, k);
            consider(j, -1, k);
        }
    }
    return best;
}

Integer coefficient_reach(const Wedge &wedge, size_t k) {
    const IntegerVector &part = wedge.parts.parts[k];
    return reach(wedge.body, {part.begin(), part.end() - 1}) + wedge.width * abs(part.back());
}

} // namespace dioph
