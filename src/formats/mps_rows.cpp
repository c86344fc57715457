#include "formats/mps_rows.hpp"

#include "formats/text.hpp"

namespace dioph::formats {

// "N name priority weight abstol reltol" is one of several objectives, as CPLEX and Gurobi write them.
Objective *MpsRows::read_objective(const Fields &fields) {
    const bool is_ranked = fields.size == 6;
    if (!is_ranked) fields.require_at_most(2, source_);
    if (!is_ranked && (has_objective_ || (!objective_name_.empty() && fields[1] != objective_name_))) {
        source_.warn(fields[1], "an N row that is not the objective is dropped");
        return nullptr;
    }
    has_objective_ = true;
    RankedObjective &ranked = builder_.add_objective(fields[1], fields[1]);
    if (is_ranked) {
        ranked.priority = source_.number(fields[2]);
        ranked.weight = source_.number(fields[3]);
        for (const size_t i : {4, 5}) builder_.require_no_tolerance(source_.number(fields[i]), fields[i]);
    }
    return &ranked.objective;
}

void MpsRows::read_line(const Fields &fields) {
    if (!is_one_of(fields[0], {"N", "L", "G", "E"})) source_.expected("a row type: N, L, G or E", fields[0]);
    const std::string_view name = fields[1];
    if (name.empty()) source_.expected("the name of the row", name);
    source_.hold(name, 400);
    MpsRow &row = rows_.emplace_back();
    row.type = lower_case(fields[0].front());
    if (row.type == 'n') {
        row.objective = read_objective(fields);
    } else {
        fields.require_at_most(2, source_);
        row.row = &builder_.add_row(name, name);
    }
    if (!index_.emplace(name, &row).second) source_.expected("a row name that is not in use", name);
}

MpsRow &MpsRows::named(std::string_view name) {
    const auto found = index_.find(name);
    if (found == index_.end()) source_.expected("a name from the ROWS section", name);
    return *found->second;
}

// A range R gives [b - |R|, b] for an L row, [b, b + |R|] for a G row, and b to b + R for an E row.
void MpsRows::set_sides(MpsRow &read) {
    source_.budget.spend(200);
    const Extended side = read.side.value_or(Extended());
    if (read.objective != nullptr && sgn(side.value) != 0) {
        source_.warn(side.text, "the objective's constant is minus this right-hand side; GLPK takes it as plus");
        read.objective->constant = -side.value;
    }
    if (read.row == nullptr) return;
    Row &row = *read.row;
    if (read.type != 'l') row.lower = builder_.lower_of(side);
    if (read.type != 'g') row.upper = builder_.upper_of(side);
    if (!read.range) return;
    const Extended &range = *read.range;
    if (side.infinity != 0) source_.expected("a finite right-hand side for a row with a range", side.text);
    const bool upward = read.type == 'g' || (read.type == 'e' && (range.infinity > 0 || sgn(range.value) > 0));
    const Rational width = upward ? Rational(abs(range.value)) : Rational(-abs(range.value));
    (upward ? row.upper : row.lower) = range.infinity != 0 ? Bound() : Bound(side.value + width);
}

void MpsRows::finish() {
    if (!objective_name_.empty() && !has_objective_) source_.expected("the name of an N row", objective_name_);
    for (MpsRow &row : rows_) set_sides(row);
}

} // namespace dioph::formats
