#include "solver/auto/row_norm.hpp"

#include <algorithm>

#include "solver/paper/reduce.hpp"
#include "solver/plainly_bounded.hpp"

namespace dioph {

std::optional<Frame> reduce_in_row_norm(std::vector<Row> ranges, const Frame &frame, Budget &budget) {
    // As objectives, the rows come through the substitution one for one.
    Model forms{std::vector<Variable>(frame.origin.size())};
    for (Row &row : ranges) forms.objectives.push_back({std::move(row.terms)});
    forms = substitute(forms, frame, budget);
    forms.rows = std::move(ranges);
    IntegerVector widths;
    for (size_t i = 0; i < forms.rows.size(); ++i) {
        Row &row = forms.rows[i];
        row.terms = std::move(forms.objectives[i].terms);
        widths.push_back(floor_of(row.upper.value_or(0) - row.lower.value_or(0)) + 1);
    }
    std::vector<bool> is_integer(frame.axes.size());
    std::fill_n(is_integer.begin(), frame.integers, true);
    if (frame.integers == 0 || !two_sided_rows_span(forms, is_integer, budget)) return std::nullopt;

    const Integer widest = 8 * max_norm(widths);
    IntegerMatrix images(frame.integers, IntegerVector(widths.size()));
    IntegerVector centre;
    for (size_t i = 0; i < widths.size(); ++i) {
        const Row &row = forms.rows[i];
        const Integer scale = widest / widths[i];
        for (const Term &term : row.terms) images[term.column][i] = scale * term.value.get_num();
        const Rational middle = (row.lower.value_or(0) + row.upper.value_or(0)) / 2;
        centre.push_back(round_of(scale * (middle - forms.objectives[i].constant)));
    }
    return reduce_frame(frame, std::move(images), centre, Reduction::lll, budget).frame;
}

} // namespace dioph
