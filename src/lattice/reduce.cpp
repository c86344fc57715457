#include "lattice/reduce.hpp"

#include "lattice/gram_schmidt.hpp"
#include "lattice/rounds.hpp"

namespace dioph {
namespace {

// Each true exchange divides the product of the Gram determinants, an integer, by 1/delta. More exchanges than this
// mean that the precision is too low.
double most_exchanges(const IntegerMatrix &basis, size_t measured) {
    const auto size = static_cast<double>(basis.size());
    const double length = static_cast<double>(max_bits(basis)) + std::log2(static_cast<double>(measured) + 1);
    return 2 * size * size * length / -std::log2(lovasz_constant);
}

// False if the precision of `zero` is too low.
template <class Float>
bool lll_row_by_row(IntegerMatrix &basis, size_t measured, const Float &zero, Budget &budget) {
    WideGramSchmidt<Float> orthogonal(basis, measured, zero, budget);
    double exchanges_left = most_exchanges(basis, measured);
    for (size_t k = 0; k < basis.size();) {
        if (!orthogonal.size_reduce(k, basis[k], nullptr)) return false;
        const double moved = orthogonal.finish(k);
        if (k > 0 && moved < orthogonal.log_square(k - 1) + std::log2(lovasz_constant)) {
            if (--exchanges_left < 0) return false;
            ++budget.counters.reduction_steps;
            basis[k].swap(basis[k - 1]);
            --k;
        } else if (!orthogonal.is_positive(k++)) {
            return false;
        }
    }
    return true;
}

} // namespace

void lll(IntegerMatrix &basis, size_t measured, Budget &budget) {
    if (reduce_in_rounds(basis, measured, budget) == Progress::reduced) return;
    with_rising_precision(basis, budget,
                          [&](const auto &zero) { return lll_row_by_row(basis, measured, zero, budget); });
}

} // namespace dioph
