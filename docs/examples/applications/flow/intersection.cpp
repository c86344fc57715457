#include "flow/intersection.hpp"

namespace applications {
namespace {

// The points (x, -z, z(all) - x(all)), for x in the polytope of the first matroid and z in that of the second.
class MatroidSupplies final : public Supplies {
  public:
    MatroidSupplies(Matroid first, Matroid second) : first_(std::move(first)), second_(std::move(second)) {}

    IntegerVector any_point() const override { return IntegerVector(2 * first_.size + 1); }

    // One of the two nodes belongs to an element, so the capacity is 0 or 1.
    Integer exchange_capacity(const IntegerVector &y, size_t from, size_t to) const override {
        IntegerVector moved = y;
        --moved[from];
        ++moved[to];
        return contains(moved) ? 1 : 0;
    }

    bool contains(const IntegerVector &y) const override {
        const size_t n = first_.size;
        Subset tails(n), heads(n);
        for (size_t e = 0; e < n; ++e) {
            tails[e] = y[e] == 1;
            heads[e] = y[n + e] == -1;
            if ((!tails[e] && y[e] != 0) || (!heads[e] && y[n + e] != 0)) return false;
        }
        return sum_over(Subset(y.size(), true), y) == 0 && first_.is_independent(tails) &&
               second_.is_independent(heads);
    }

    // Without the last node, y(S) is largest for z = 0. With it, y(S) = -y(the other nodes) is largest for x = 0.
    Integer limit(const Subset &nodes) const override {
        const auto middle = nodes.begin() + first_.size;
        if (!nodes.back()) return rank_of(first_, Subset(nodes.begin(), middle));
        Subset other_heads(middle, nodes.end() - 1);
        other_heads.flip();
        return rank_of(second_, other_heads);
    }

  private:
    Matroid first_;
    Matroid second_;
};

} // namespace

Network intersection_network(const Matroid &first, const Matroid &second, const RationalVector &weights) {
    const size_t n = weights.size();
    Network network{2 * n + 1, {}, {}, std::make_shared<MatroidSupplies>(first, second)};
    for (size_t e = 0; e < n; ++e) {
        network.arcs.push_back({e, n + e, 0, 1});
        network.costs.emplace_back(-weights[e]);
    }
    return network;
}

} // namespace applications
