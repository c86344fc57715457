// Each new row agrees with the old one on all points within certain ranges. The feasible set stays the same if both
// models confine their points to those ranges. The stated ranges come from bounds and one-variable rows, which keep
// their meaning. An implied range may come from the very row that is rewritten, so it is written into the bounds.
#include "equivalence/shrink/shrink.hpp"

#include <algorithm>
#include <string>

#include "equivalence/shrink/ranges.hpp"
#include "equivalence/shrink/rewrite.hpp"

namespace dioph {
namespace {

// Numbers this short trouble no solver, so leaving them needs no remark.
constexpr size_t harmless_bits = 16;

std::string label(const char *kind, const std::string &name, size_t index) {
    return std::string(kind) + " " + (name.empty() ? std::to_string(index) : name);
}

// The work that one row or objective may spend beyond the compact method: about two seconds in all.
uint64_t effort_for_each(const Model &model) {
    const uint64_t parts = model.rows.size() + model.objectives.size() + 1;
    return std::clamp<uint64_t>(2'000'000'000 / parts, 50'000, 100'000'000);
}

std::vector<bool> variables_of_long_parts(const Model &model) {
    std::vector<bool> marked(model.variables.size());
    const auto mark = [&](const Terms &terms, size_t length) {
        if (length <= harmless_bits) return;
        for (const Term &term : terms) marked[term.column] = true;
    };
    for (const Row &row : model.rows) mark(row.terms, max_bits(row));
    for (const Objective &objective : model.objectives) mark(objective.terms, max_bits(objective));
    return marked;
}

class Shrinker {
  public:
    Shrinker(const Model &model, Ranges stated, Budget &budget)
        : model_(model),
          stated_(std::move(stated)),
          implied_(implied_ranges(model, stated_, variables_of_long_parts(model), budget)),
          relied_on_(stated_.size()),
          effort_(effort_for_each(model)),
          budget_(budget) {}

    Model run() {
        for (size_t i = 0; i < model_.objectives.size(); ++i) {
            Objective &objective = model_.objectives[i];
            const size_t before = max_bits(objective);
            keep_if_shorter(objective, rewritten(objective, implied_, effort_, budget_));
            explain(label("objective", objective.name, i), objective.terms, before, max_bits(objective));
        }
        for (size_t i = 0; i < model_.rows.size(); ++i) {
            Row &row = model_.rows[i];
            const size_t before = max_bits(row);
            shrink_row(row);
            explain(label("row", row.name, i), row.terms, before, max_bits(row));
        }
        write_implied_bounds();
        if (unexplained_ > 0) budget_.note(std::to_string(unexplained_) + " more were left long");
        return std::move(model_);
    }

  private:
    template <class Part>
    static void keep_if_shorter(Part &part, Part other) {
        if (max_bits(other) < max_bits(part)) part = std::move(other);
    }

    // The length of the longest implied bound among these variables that is not a stated one; nothing if there is none.
    std::optional<size_t> new_bound_bits(const Terms &terms) const {
        std::optional<size_t> most;
        for (const Term &term : terms) {
            for (const auto end : {&Variable::lower, &Variable::upper}) {
                const Bound &bound = implied_[term.column].*end;
                if (bound && bound != stated_[term.column].*end) most = std::max(most.value_or(0), bits(*bound));
            }
        }
        return most;
    }

    void shrink_row(Row &row) {
        if (max_bits(row) <= 1) return;
        if (row.terms.size() == 1) {
            const size_t column = row.terms[0].column;
            Row alone = row;
            alone.terms[0].column = 0;
            alone = rewritten(alone, {Variable{stated_[column].integer}}, effort_, budget_);
            for (Term &term : alone.terms) term.column = column;
            return keep_if_shorter(row, std::move(alone));
        }
        const Row given = row;
        keep_if_shorter(row, rewritten(given, stated_, effort_, budget_));
        const std::optional<size_t> bound_bits = new_bound_bits(given.terms);
        if (!bound_bits || max_bits(row) <= std::max<size_t>(*bound_bits, 1)) return;
        Row narrower = rewritten(given, implied_, effort_, budget_);
        if (max_bits(narrower) >= max_bits(row)) return;
        row = std::move(narrower);
        for (const Term &term : given.terms) relied_on_[term.column] = true;
    }

    void write_implied_bounds() {
        size_t count = 0;
        for (size_t j = 0; j < implied_.size(); ++j) {
            for (const auto end : {&Variable::lower, &Variable::upper}) {
                if (!relied_on_[j] || implied_[j].*end == stated_[j].*end) continue;
                model_.variables[j].*end = implied_[j].*end;
                ++count;
            }
        }
        if (count == 0) return;
        budget_.note(count == 1 ? "1 bound that the rows imply was added"
                                : std::to_string(count) + " bounds that the rows imply were added");
    }

    void explain(const std::string &part, const Terms &terms, size_t before, size_t after) {
        constexpr size_t most_remarks = 100;
        const Term *obstacle = first_obstacle(terms, implied_);
        if (after <= harmless_bits || (obstacle == nullptr && after < before)) return;
        if (++remarks_ > most_remarks) return void(++unexplained_);
        std::string reason = "no shorter equivalent was found";
        if (obstacle != nullptr) {
            const Variable &range = implied_[obstacle->column];
            reason = label("variable", model_.variables[obstacle->column].name, obstacle->column);
            reason += !range.integer ? " is continuous" : range.lower ? " has no upper bound" : " has no lower bound";
        }
        budget_.note(part + " is left at " + std::to_string(after) + " bits: " + reason);
    }

    Model model_;
    Ranges stated_, implied_;
    std::vector<bool> relied_on_;
    uint64_t effort_;
    size_t remarks_ = 0, unexplained_ = 0;
    Budget &budget_;
};

} // namespace

Model shrink(const Model &model, Budget &budget) {
    std::optional<Ranges> stated = stated_ranges(model, budget);
    if (stated) return Shrinker(model, std::move(*stated), budget).run();
    budget.note("the model is left as it is: the bounds of a variable admit no value");
    return model;
}

std::vector<size_t> lengths_of(const Model &model) {
    std::vector<size_t> lengths;
    for (const Objective &objective : model.objectives) lengths.push_back(max_bits(objective));
    for (const Row &row : model.rows) lengths.push_back(max_bits(row));
    return lengths;
}

} // namespace dioph
