#include "lattice/block.hpp"

#include <algorithm>
#include <cmath>

#include "lattice/block_basis.hpp"
#include "lattice/reduce.hpp"

namespace dioph {
namespace {

// Rounding errors in a BlockBasis grow slowly. It is made afresh from the exact basis after so many tours.
constexpr size_t tours_per_refresh = 8;

// Where each section of the basis ends. At such a place every later Gram-Schmidt vector is far longer than every
// earlier one, so no shortest vector of a block mixes the two sides. Within a section of an LLL-reduced basis the
// lengths are close enough for doubles.
std::vector<size_t> section_ends(const TriangularForm &form) {
    const size_t n = form.rows.size();
    const auto log_length = [&](size_t i) { return std::log2(form.rows[i][i]) + double(form.exponents[i]); };
    std::vector<double> least_from(n + 1, HUGE_VAL);
    for (size_t i = n; i-- > 0;) least_from[i] = std::min(least_from[i + 1], log_length(i));
    const double gap = 1 + std::log2(double(n)) / 2;
    std::vector<size_t> ends;
    double greatest = -HUGE_VAL;
    for (size_t i = 0; i < n; ++i) {
        greatest = std::max(greatest, log_length(i));
        if (least_from[i + 1] > greatest + gap) ends.push_back(i + 1);
    }
    return ends;
}

// Takes an LLL-reduced basis and leaves one. Returns whether further tours may change it.
bool run_tours(IntegerMatrix &basis, size_t measured, size_t block_size, size_t tours, double factor, bool pruned,
               Budget &budget) {
    const TriangularForm form = triangular_form(basis, measured, budget);
    const std::vector<size_t> ends = section_ends(form);
    bool unsettled = false, needs_lll = ends.size() > 1;
    size_t first = 0;
    for (const size_t end : ends) {
        BlockBasis section(form, first, end);
        size_t changes = 0;
        while (changes < tours && section.tour(block_size, factor, pruned, budget)) ++changes;
        if (changes > 0) section.apply_to(basis, budget);
        unsettled = unsettled || changes == tours || (changes > 0 && section.worn());
        needs_lll = needs_lll || section.worn();
        first = end;
    }
    if (needs_lll) lll(basis, measured, budget);
    return unsettled;
}

} // namespace

void block_reduce(IntegerMatrix &basis, size_t measured, size_t block_size, size_t tours, Budget &budget) {
    constexpr size_t largest_unpruned = 20;
    lll(basis, measured, budget);
    block_size = std::min(block_size, basis.size());
    while (block_size > 2 && tours > 0) {
        const size_t now = std::min(tours, tours_per_refresh);
        if (!run_tours(basis, measured, block_size, now, 0.99, block_size > largest_unpruned, budget)) return;
        tours -= now;
    }
}

// One tour with the whole basis as its block is the definition. Smaller blocks first make its searches short. A
// second round is needed only if the first ran out of precision.
void korkine_zolotarev(IntegerMatrix &basis, size_t measured, Budget &budget) {
    constexpr double beyond_rounding = 1 - 0x1p-32;
    const size_t n = basis.size();
    lll(basis, measured, budget);
    if (n < 2) return;
    for (size_t block_size = 10; block_size + 10 <= n; block_size += 10) {
        run_tours(basis, measured, block_size, tours_per_refresh, 0.99, block_size > 20, budget);
    }
    for (size_t round = 0; round < n; ++round) {
        if (!run_tours(basis, measured, n, 2, beyond_rounding, false, budget)) return;
    }
}

} // namespace dioph
