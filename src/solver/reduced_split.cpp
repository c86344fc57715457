#include "solver/reduced_split.hpp"

#include <bit>

#include "lattice/reduce.hpp"
#include "solver/plainly_bounded.hpp"

namespace dioph {
namespace {

// Each row of `basis` is the image of a vector, times `weight`, and then that vector. If the images that are not zero
// are independent, the other vectors are a basis of the kernel.
std::optional<KernelSplit> proved_split(const IntegerMatrix &basis, size_t images, size_t weight_bits, Budget &budget) {
    KernelSplit split;
    Model forms{{}, std::vector<Row>(images, {{}, 0, 0})};
    for (const IntegerVector &row : basis) {
        bool vanishes = true;
        for (size_t i = 0; i < images; ++i) {
            if (sgn(row[i]) == 0) continue;
            vanishes = false;
            forms.rows[i].terms.push_back({split.complement.size(), Integer(row[i] >> weight_bits)});
        }
        (vanishes ? split.kernel : split.complement)
            .emplace_back(row.begin() + static_cast<ptrdiff_t>(images), row.end());
    }
    if (!two_sided_rows_span(forms, std::vector<bool>(split.complement.size(), true), budget)) return std::nullopt;
    return split;
}

} // namespace

// The lattice of the vectors (weight * rows . x, x) is reduced while the weight grows. Once the weight is far above the
// kernel vectors, which are at most minors of the rows, those have come to the front.
KernelSplit split_with_reduced_image(const IntegerMatrix &rows, size_t columns, Budget &budget) {
    const size_t m = rows.size(), enough = std::min(m, columns) * (max_bits(rows) + std::bit_width(columns)) + columns;
    IntegerMatrix basis = transposed(rows, columns);
    for (size_t j = 0; j < columns; ++j) {
        basis[j].resize(m + columns);
        basis[j][m + j] = 1;
    }
    for (size_t weight_bits = 0; weight_bits <= enough;) {
        const size_t more = std::max<size_t>(20, weight_bits / 2);
        for (IntegerVector &row : basis) {
            for (size_t i = 0; i < m; ++i) row[i] <<= more;
        }
        weight_bits += more;
        lll(basis, m + columns, budget);
        if (auto split = proved_split(basis, m, weight_bits, budget)) return std::move(*split);
    }
    // Independence is tested modulo one prime, which can fail to show it.
    return split_by_kernel(rows, columns, budget);
}

} // namespace dioph
