// The equivalent vectors are the integer points of a cone: v . b >= 1 or v . b = 0 for each b of the set, as w . b is
// positive or zero. The least point for some of these rows is either equivalent, and then the answer, or has a witness,
// which is a new row. Most rows are found on the linear relaxation, where a step is cheap.
#include "equivalence/shortest.hpp"

#include "equivalence/verify/verify.hpp"
#include "lp/solve.hpp"
#include "solver/search/result.hpp"
#include "weights/scaling.hpp"

namespace dioph {
namespace {

class CuttingPlanes {
  public:
    // The set sees the order of the magnitudes, so the first is the largest in every equivalent vector.
    CuttingPlanes(const Magnitudes &magnitudes, const RunOptions &options, Budget &budget)
        : best(magnitudes.values), least(best.size()), set_(magnitudes.set), options_(options), budget_(budget) {
        const size_t n = best.size();
        model_.variables.assign(n, {true, 1, Rational(best[0] - 1)});
        model_.objectives.push_back({Terms{{0, 1}}});
        for (size_t i = 0; i + 1 < n; ++i) model_.rows.push_back({Terms{{i, 1}, {i + 1, -1}}, 1, std::nullopt});
    }

    void run() {
        for (;;) {
            const LpSolution relaxed = solve_lp(model_, budget_);
            if (relaxed.status != LpStatus::optimal) return;
            least = ceil_of(relaxed.value);
            if (!cut_off(coprime_integers(relaxed.point))) break;
        }
        while (const std::optional<IntegerVector> point = least_integer_point()) {
            least = (*point)[0];
            if (cut_off(*point)) continue;
            best = *point;
            return;
        }
    }

    IntegerVector best;
    Integer least; // no equivalent vector has a smaller largest entry

  private:
    std::optional<IntegerVector> least_integer_point() {
        model_.variables[0].lower = least;
        Search search{std::make_shared<const Model>(model_)};
        run_search(search, options_, budget_);
        const Result result = result_of(search);
        if (result.outcome == Outcome::limit) budget_.poll();
        if (!result.point) return std::nullopt;
        IntegerVector point;
        for (const Rational &entry : *result.point) point.push_back(entry.get_num());
        return point;
    }

    // Adds a row that `point` breaks, unless it is equivalent. Any witness would do, but a shallow one may gain just
    // one unit. A witness for a point on the way to `best` also refutes `point`, and is deeper. So the point moves to
    // twice as near as the last witness allows, until it is inside the cone.
    bool cut_off(const IntegerVector &point) {
        Pair pair{best, point, set_};
        std::optional<IntegerVector> cut;
        while (std::optional<IntegerVector> witness = find_witness(pair, options_, budget_)) {
            cut = std::move(witness);
            const Integer inside = dot(best, *cut), outside = dot(point, *cut);
            if (sgn(inside) == 0) break;
            // On the cut, -outside * best + inside * point is zero. Where `point` lies on it, a step in is enough.
            const Integer pull = sgn(outside) == 0 ? Integer(1) : Integer(-2 * outside);
            for (size_t i = 0; i < point.size(); ++i) pair.second[i] = pull * best[i] + inside * point[i];
        }
        if (!cut) return false;
        const bool is_tie = sgn(dot(best, *cut)) == 0;
        model_.rows.push_back({sparse(*cut), is_tie ? 0 : 1, is_tie ? Bound(0) : Bound()});
        return true;
    }

    const SignSet &set_;
    const RunOptions &options_;
    Budget &budget_;
    Model model_;
};

IntegerVector shortest_weights(const IntegerVector &weights, const SignSet &set, const RunOptions &options,
                               Budget &budget) {
    Magnitudes magnitudes;
    std::optional<CuttingPlanes> planes;
    try {
        magnitudes = magnitudes_of(weights, set, budget);
        const size_t n = magnitudes.values.size();
        if (n <= 1 || set.radius == 1) return with_magnitudes(weights, magnitudes, IntegerVector(n, 1));
        if (magnitudes.values[0] == n) return with_magnitudes(weights, magnitudes, magnitudes.values);
        require_room(budget.sizes, static_cast<double>(n) * static_cast<double>(n),
                     static_cast<double>(bits(magnitudes.values[0])), "the search for the shortest weights");
        planes.emplace(magnitudes, options, budget);
        planes->run();
    } catch (const Stopped &) {
        if (!planes) return weights;
        budget.note("the shortest weights have at least " + std::to_string(bits(planes->least)) + " bits");
    }
    return with_magnitudes(weights, magnitudes, planes->best);
}

} // namespace

Compression shortest_equivalent(Compression found, const SignSet &set, const RunOptions &options, Budget &budget) {
    IntegerVector weights = shortest_weights(found.weights, set, options, budget);
    if (max_norm(weights) < max_norm(found.weights)) return {std::move(weights), {}};
    if (!found.obstacle.empty() && budget.stop_reason() == nullptr)
        found.obstacle = "no shorter ones keep the guarantee";
    return found;
}

} // namespace dioph
