#include "solver/auto/shape.hpp"

#include "solver/tidy.hpp"

namespace dioph {

Shape shape_of(const Model &model) {
    constexpr size_t small_bits = 4, skew_bits = 14, floating_bits = 32;
    Shape shape;
    for (const Variable &variable : model.variables) {
        shape.mixed |= !variable.integer;
        if (!variable.integer) continue;
        ++shape.integers;
        shape.wide |= !variable.lower || !variable.upper || variable.upper->get_num() - variable.lower->get_num() > 2;
        shape.free |= !variable.lower && !variable.upper;
    }
    for (const Row &row : model.rows) {
        shape.entries += row.terms.size();
        shape.one_sided |= !row.lower || !row.upper;
        if (!has_only_integers(row.terms, model.variables)) continue;
        const size_t length = max_bits(row.terms);
        shape.diophantine |= row.lower && row.upper && length > small_bits;
        shape.skewed |= shape.free && length > skew_bits;
        shape.long_rows |= length > floating_bits;
    }
    return shape;
}

} // namespace dioph
