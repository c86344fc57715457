#include "weights/sign_set.hpp"

namespace dioph {

Integer reach(const SignSet &set, const IntegerVector &e) {
    if (set.radius) return *set.radius * max_norm(e);
    Integer sum;
    for (size_t i = 0; i < set.bounds.size(); ++i) {
        if (sgn(e[i]) < 0) subtract_product(sum, set.bounds[i], e[i]);
        if (sgn(e[i]) > 0) add_product(sum, set.bounds[i], e[i]);
    }
    return sum;
}

Integer l1_radius(const SignSet &set) {
    if (set.radius) return *set.radius;
    Integer sum;
    for (const Integer &bound : set.bounds) sum += bound;
    return sum;
}

SignSet restricted(const SignSet &set, size_t first, size_t last) {
    if (set.radius) return set;
    return SignSet::box({set.bounds.begin() + static_cast<long>(first), set.bounds.begin() + static_cast<long>(last)});
}

} // namespace dioph
