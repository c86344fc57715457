// Two weight vectors, and the set on which their signs are compared.
#pragma once

#include <optional>
#include <vector>

#include "numbers/budget.hpp"
#include "weights/sign_set.hpp"

namespace dioph {

struct Pair {
    IntegerVector first, second;
    SignSet set;

    size_t size() const { return first.size(); }
};

// What a method found out: a vector of the set on which the signs differ, that there is none, or neither.
struct Verdict {
    bool settled = false;
    std::optional<IntegerVector> witness{};

    static Verdict agree() { return {true, std::nullopt}; }
    static Verdict differ(IntegerVector b) { return {true, std::move(b)}; }
    bool agrees() const { return settled && !witness; }
};

Integer l1_norm(const IntegerVector &b);
bool contains(const SignSet &set, const IntegerVector &b);
bool is_witness(const Pair &pair, const IntegerVector &b);

// Whether one vector is a positive multiple of the other, or both are zero.
bool same_direction(const IntegerVector &first, const IntegerVector &second, Budget &budget);

// The pair on some of its coordinates, and a vector on those coordinates put back among `size`.
Pair selection(const Pair &pair, const std::vector<size_t> &coordinates);
IntegerVector placed(const IntegerVector &b, const std::vector<size_t> &coordinates, size_t size);

// The pair without the coordinates that play no part, and with those that are equal up to sign in both vectors taken
// as one. They are in increasing order of the first weight, which is never negative.
class MergedPair {
  public:
    MergedPair(const Pair &whole, Budget &budget);

    const Pair &pair() const { return merged_; }
    // A vector of the whole set on which both weight vectors have the values that they have on `b`.
    IntegerVector unmerged(const IntegerVector &b) const;

  private:
    const Pair &whole_;
    Pair merged_;
    std::vector<size_t> order_, ends_; // merged coordinate k stands for order_[ends_[k]] to before order_[ends_[k + 1]]
};

} // namespace dioph
