#include "membership/scaling.hpp"

namespace applications {
namespace {

// Doubling leaves at most one set too many. Missing sets are empty.
void resize_family(Family &family, size_t elements, const Integer &size) {
    if (family.size() > size) family.add(Subset(family.members().begin()->first), -1);
    if (family.size() < size) family.add(Subset(elements), size - family.size());
}

} // namespace

// Phase k covers floor(t x / 2^k) with ceil(t / 2^k) sets. Their quotient is at most x, so a rank inequality that it
// breaks is broken by x too. Twice the family of the phase before is nearly a cover, so a phase needs O(n) searches.
// Each makes at most n new sets.
std::variant<Family, Subset> cover_by_scaling(const Matroid &matroid, const ScaledPoint &point, int64_t &searches) {
    const size_t n = matroid.size;
    Family family(matroid);
    for (size_t shift = std::max(bit_length(point.numerators), bit_length(point.denominator)); shift-- > 0;) {
        family.double_copies();
        resize_family(family, n, ((point.denominator - 1) >> shift) + 1);
        for (size_t e = 0; e < n; ++e) {
            const Integer demand = point.numerators[e] >> shift;
            while (family.cover(e) < demand) {
                ++searches;
                if (std::optional<Subset> spanned = family.augment(e)) return std::move(*spanned);
            }
        }
    }
    return family;
}

} // namespace applications
