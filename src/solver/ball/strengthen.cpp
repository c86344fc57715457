#include "solver/ball/strengthen.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include "lattice/block_basis.hpp"
#include "solver/ball/geometry.hpp"

namespace dioph::ball {
namespace {

// A search may be stopped and begun afresh every second or so, and has to get past this step each time.
constexpr double most_reduction_work = 3e8;
constexpr size_t tours_per_size = 8;

double log_scale(const Box &box) {
    long exponent = 0;
    const double mantissa = mpz_get_d_2exp(&exponent, box.scale.get_mpz_t());
    return std::log2(mantissa) + double(exponent);
}

Profile in_cube_units(Profile profile, const Box &box) {
    const double unit = log_scale(box);
    for (double &entry : profile) entry -= unit;
    return profile;
}

} // namespace

Profile profile_of(const Box &box, Budget &budget) {
    const BlockBasis basis(triangular_form(box.basis, box.ranges(), budget), 0, box.dimension());
    return in_cube_units(basis.profile(), box);
}

double distance_to_span(const Box &box, Budget &budget) {
    IntegerMatrix vectors = box.basis;
    vectors.push_back(box.origin);
    const TriangularForm form = triangular_form(vectors, box.ranges(), budget);
    return std::exp2(std::log2(form.rows.back().back()) + double(form.exponents.back()) - log_scale(box));
}

double log_gain_limit(size_t dimension) { return double(dimension * dimension) / 300; }

// The tree is small when the last Gram-Schmidt vectors are long, so the tours run on the dual basis. They do not
// improve it steadily, and the best basis seen is kept.
bool strengthen(Box &box, const TreeModel &tree, double work_per_node, Budget &budget) {
    const size_t n = box.dimension();
    const uint64_t start = budget.counters.work;
    BlockBasis basis(triangular_form(box.basis, box.ranges(), budget), 0, n);
    std::optional<BlockBasis> best;
    double log_nodes = tree.log_nodes(in_cube_units(basis.profile(), box));
    size_t block_size = 8, tours = 0;
    while (!basis.worn()) {
        const double left =
            std::min(work_per_node * std::exp2(log_nodes), most_reduction_work) - double(budget.counters.work - start);
        if (left < double(20 * n * n)) break;
        const bool changed = basis.dual_tour(block_size, 0.99, block_size > 16, budget);
        const double now = tree.log_nodes(in_cube_units(basis.profile(), box));
        if (now < log_nodes) {
            log_nodes = now;
            best = basis;
        }
        if (changed && ++tours < tours_per_size) continue;
        if (block_size >= n) break;
        block_size += 2;
        tours = 0;
    }
    if (!best) return false;
    best->apply_to(box.basis, budget);
    centre_origin(box, budget);
    return true;
}

} // namespace dioph::ball
