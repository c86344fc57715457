#include "solver/branch/cuts.hpp"

#include <algorithm>

#include "lp/simplex.hpp"
#include "solver/branch/aggregate.hpp"

namespace dioph::branch {
namespace {

struct Cut {
    Constraint row;
    std::vector<Cell<double>> normal; // of length 1
    double merit;
};

Vertex vertex_of(const Problem &problem, const Image &image, const lp::Simplex &simplex) {
    Vertex vertex{{}, image.bounds, problem.integer, {}};
    vertex.ranges.insert(vertex.ranges.end(), image.sides.begin(), image.sides.end());
    for (const Constraint &row : problem.program.rows)
        vertex.integer.push_back(problem.is_integer(row.entries) ? 1 : 0);
    for (size_t v = 0; v < vertex.ranges.size(); ++v) {
        const double value = vertex.values.emplace_back(simplex.value(v));
        vertex.from_upper.push_back(vertex.ranges[v].upper - value < value - vertex.ranges[v].lower ? 1 : 0);
    }
    return vertex;
}

// The cuts of one round. Their merit is their distance from the vertex, with a bonus for few entries.
class Pool {
  public:
    explicit Pool(const Vertex &vertex) : vertex_(vertex) {}

    void add(std::optional<Constraint> row) {
        if (!row || bits(*row->sides.upper) > 52) return;
        Cut cut{std::move(*row), {}, 0};
        double norm = 1e-30, excess = -cut.row.sides.upper->get_d();
        for (const auto &[j, value] : cut.row.entries) {
            const double a = cut.normal.emplace_back(Cell<double>{static_cast<uint32_t>(j), value.get_d()}).value;
            norm += a * a;
            excess += a * vertex_.values[j];
        }
        norm = std::sqrt(norm);
        if (!(excess > 1e-5 * norm)) return;
        for (Cell<double> &cell : cut.normal) cell.value /= norm;
        cut.merit = excess / norm / std::pow(static_cast<double>(cut.normal.size() + 1), 0.3);
        cuts_.push_back(std::move(cut));
    }

    // The best ones that are not nearly parallel to a better one, with at most `entries` entries in all.
    std::vector<Constraint> select(size_t entries, Budget &budget) {
        std::stable_sort(cuts_.begin(), cuts_.end(), [](const Cut &a, const Cut &b) { return a.merit > b.merit; });
        std::vector<Constraint> rows;
        std::vector<double> normal(vertex_.values.size());
        for (auto cut = cuts_.begin(); cut != cuts_.end() && rows.size() < 200; ++cut) {
            if (cut->merit == 0 || cut->normal.size() > entries) continue;
            entries -= cut->normal.size();
            for (const auto [j, a] : cut->normal) normal[j] = a;
            for (auto other = cut + 1; other != cuts_.end(); ++other) {
                budget.spend(2 * other->normal.size());
                double cosine = 0;
                for (const auto [j, a] : other->normal) cosine += a * normal[j];
                if (cosine > 0.9) other->merit = 0;
            }
            for (const Cell<double> &cell : cut->normal) normal[cell.index] = 0;
            rows.push_back(std::move(cut->row));
        }
        return rows;
    }

  private:
    const Vertex &vertex_;
    std::vector<Cut> cuts_;
};

// Gomory's cuts come from the tableau rows of the most fractional columns.
void add_gomory_cuts(const Problem &problem, const Image &image, lp::Simplex &simplex, const Vertex &vertex, Pool &pool,
                     uint64_t end_of_work, Budget &budget) {
    std::vector<std::pair<double, size_t>> sources;
    for (size_t j = 0; j < problem.columns(); ++j) {
        const double distance = std::abs(vertex.values[j] - std::round(vertex.values[j]));
        if (problem.integer[j] != 0 && simplex.is_basic(j) && distance > 0.005) sources.emplace_back(-distance, j);
    }
    std::sort(sources.begin(), sources.end());
    sources.resize(std::min<size_t>(sources.size(), 100));
    std::vector<Cell<double>> multipliers;
    for (const auto &source : sources) {
        if (budget.counters.work > end_of_work) return;
        budget.spend(image.rows.cells.size());
        simplex.row_multipliers(source.second, multipliers);
        pool.add(rounding_cut(problem, multipliers, vertex, budget));
    }
}

std::vector<Constraint> separate(const Problem &problem, const Image &image, lp::Simplex &simplex, size_t own_rows,
                                 uint64_t end_of_work, Budget &budget) {
    Vertex vertex = vertex_of(problem, image, simplex);
    Pool pool(vertex);
    Aggregator aggregator(problem, image, vertex, budget);
    for (size_t i = 0; i < own_rows && budget.counters.work < end_of_work; ++i) {
        for (Constraint &cut : aggregator.cuts_from(i)) pool.add(std::move(cut));
    }
    add_gomory_cuts(problem, image, simplex, vertex, pool, end_of_work, budget);
    return pool.select(1000 + image.rows.start(own_rows) / 2, budget);
}

void drop_slack_cuts(std::vector<Constraint> &rows, size_t own_rows, lp::Basis &basis) {
    const size_t n = basis.size() - rows.size();
    size_t kept = own_rows;
    for (size_t i = own_rows; i < rows.size(); ++i) {
        if (basis[n + i] == lp::Place::basic) continue;
        std::swap(rows[kept], rows[i]);
        basis[n + kept++] = basis[n + i];
    }
    rows.resize(kept);
    basis.resize(n + kept);
}

} // namespace

lp::Basis add_cuts(Problem &problem, Session &session, uint64_t work, bool eager) {
    Budget &budget = session.budget;
    std::vector<Constraint> &rows = problem.program.rows;
    const size_t own_rows = rows.size();
    uint64_t end_of_work = budget.counters.work + work;
    const double keep = Outlet(problem, session).cutoff().keep;
    std::vector<double> objectives;
    // Without a point, the gap is guessed.
    const auto share_closed = [&](size_t since) {
        const double gap = std::isinf(keep) ? 0.03 * std::abs(objectives[0]) + objectives[since] - objectives[0]
                                            : keep - objectives[since];
        return (objectives.back() - objectives[since]) / std::max(gap, 1e-9);
    };
    lp::Basis basis, first_basis;
    while (true) {
        const Image image = lp::image_of(problem.program, budget);
        if (std::any_of(image.row_shift.begin(), image.row_shift.end(), [](size_t shift) { return shift > 0; }))
            return {};
        lp::Simplex simplex(image, budget);
        if (!basis.empty()) simplex.load(basis);
        const lp::Outcome outcome = simplex.solve();
        if (outcome == lp::Outcome::infeasible || simplex.objective() > keep) return basis;
        if (outcome != lp::Outcome::optimal) {
            rows.resize(own_rows);
            return first_basis;
        }
        objectives.push_back(simplex.objective());
        const size_t round = objectives.size() - 1;
        if (round > 0 && share_closed(round - 1) > 0.015) end_of_work += work / 2;
        const bool stalled = round >= 3 && share_closed(round - 3) < 0.01;
        std::vector<Constraint> cuts;
        if (!stalled && round < 30) cuts = separate(problem, image, simplex, own_rows, end_of_work, budget);
        simplex.get_basis(basis);
        if (round == 0) first_basis = basis;
        drop_slack_cuts(rows, own_rows, basis);
        if (cuts.empty()) break;
        basis.insert(basis.end(), cuts.size(), lp::Place::basic);
        std::move(cuts.begin(), cuts.end(), std::back_inserter(rows));
    }
    const double growth = static_cast<double>(rows.size() - own_rows) / static_cast<double>(rows.size() + 1);
    if (eager || share_closed(0) > 0.5 * growth) return basis;
    rows.resize(own_rows);
    return first_basis;
}

} // namespace dioph::branch
