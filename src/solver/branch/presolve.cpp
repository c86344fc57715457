#include "solver/branch/presolve.hpp"

#include <algorithm>

#include "solver/branch/enclose.hpp"

namespace dioph::branch {
namespace {

// Tries both values of a column that has two. Each bound can then be the looser of the two that followed.
class Prober {
  public:
    explicit Prober(Domain &domain) : domain_(domain) {}

    bool probe(uint32_t column) {
        const Change low{column, true, domain_[column].lower};
        const size_t mark = domain_.mark();
        const bool low_works = domain_.tighten(low) && domain_.propagate();
        domain_.changes_since(mark, common_);
        domain_.undo(mark);
        const bool high_works = domain_.tighten(low.opposite()) && domain_.propagate();
        if (!low_works) return high_works;
        if (high_works) {
            for (Change &change : common_) {
                const Interval &range = domain_[change.column];
                change.value = change.upper ? std::max(change.value, range.upper) : std::min(change.value, range.lower);
            }
        }
        domain_.undo(mark);
        const auto apply = [&](const Change &change) { return domain_.tighten(change); };
        return std::all_of(common_.begin(), common_.end(), apply) && domain_.propagate();
    }

  private:
    Domain &domain_;
    std::vector<Change> common_;
};

bool probe_columns(Domain &domain, const Problem &problem, uint64_t work, Budget &budget) {
    Prober prober(domain);
    const uint64_t end_of_work = budget.counters.work + work;
    for (uint32_t j = 0; j < problem.columns() && budget.counters.work < end_of_work; ++j) {
        const bool two_values = problem.integer[j] != 0 && domain.width(j) == 1 && std::abs(domain[j].lower) < 1e9;
        if (two_values && !prober.probe(j)) return false;
    }
    return true;
}

// Nothing if the box is empty, and else whether it shrank. Huge bounds would only harm the simplex.
std::optional<bool> tighten_bounds(Problem &problem, Session &session, bool by_lp, uint64_t probing_work) {
    Budget &budget = session.budget;
    Image image = lp::image_of(problem.program, budget);
    if (const auto row = cutoff_row(problem, Outlet(problem, session).cutoff())) lp::append_row(image, *row);
    Domain domain(image, problem.integer, budget);
    if (!domain.propagate_all()) return std::nullopt;
    if (by_lp && has_infinite_bound(domain.box())) {
        for (const Change &change : enclose(image, domain.box(), problem.integer, probing_work, budget)) {
            if (!domain.tighten(change)) return std::nullopt;
        }
    }
    if (!domain.propagate() || !probe_columns(domain, problem, probing_work, budget)) return std::nullopt;
    bool shrank = false;
    for (size_t j = 0; j < problem.columns(); ++j) {
        budget.spend(100);
        const Interval &found = domain[j];
        const Range range = range_of({found.lower > -1e9 ? found.lower : -infinity, //
                                      found.upper < 1e9 ? found.upper : infinity});
        shrank = shrank || !contains(range, problem.program.bounds[j]);
        narrow(problem.program.bounds[j], range);
    }
    return shrank;
}

} // namespace

bool presolve(Problem &problem, Session &session, uint64_t probing_work) {
    Budget &budget = session.budget;
    const auto clean = [&] {
        remove_fixed_columns(problem, budget);
        return tidy_rows(problem, budget);
    };
    bool changed = true;
    for (int round = 0; changed && round < 8; ++round) {
        if (!clean()) return false;
        changed = fix_unopposed_columns(problem, budget);
        const std::optional<bool> shrank = tighten_bounds(problem, session, round == 0, probing_work >> round);
        if (!shrank) return false;
        changed = changed || *shrank;
        for (const auto step :
             {drop_redundant_sides, find_implied_integers, tighten_coefficients, merge_parallel_rows}) {
            if (!clean()) return false;
            changed = step(problem, budget) || changed;
        }
        if (round == 0 && probing_work > 0) changed = round_sides_to_sums(problem, budget) || changed;
    }
    return clean();
}

} // namespace dioph::branch
