#include "weights/certificate.hpp"

#include "weights/dual.hpp"
#include "weights/float_frame.hpp"

namespace dioph {
namespace {

// The set in doubles, divided by a power of two.
class FloatSet {
  public:
    explicit FloatSet(const SignSet &set) : is_ball_(set.radius.has_value()) {
        const Integer radius = l1_radius(set);
        shift_ = quick_bits(radius);
        radius_ = scaled_double(radius, shift_);
        for (const Integer &bound : set.bounds) bounds_.push_back(scaled_double(bound, shift_));
    }

    // Whether h(e*) + |t| slack / 2^hidden < product 2^exponent for every e* within `error` of e, where |t| < 2. The
    // radius bounds |y|_2, so h(e*) <= h(e) + error radius. The last factor covers the roundings of this sum of
    // positive terms and of its inputs, and the term 2^-900 covers underflow.
    bool is_below(const double *e, size_t size, double error, double product, long exponent) const {
        double most = 0;
        for (size_t i = 0; i < size; ++i) {
            most = is_ball_ ? std::max(most, radius_ * std::abs(e[i])) : most + bounds_[i] * std::abs(e[i]);
        }
        most += error * radius_ + times_power_of_two(2, -slack_guard_bits - shift_) + 0x1p-900;
        return most * (1 + 0x1p-20) < times_power_of_two(product, exponent - shift_);
    }

  private:
    bool is_ball_;
    long shift_ = 0;
    double radius_ = 0;
    std::vector<double> bounds_;
};

bool seems_to_pass(const FloatFrame &frame, size_t k, size_t size, const FloatSet &set) {
    return set.is_below(frame.direction(k), size, 0, frame.height(k), frame.exponent(k));
}

bool surely_passes(const FloatFrame &frame, size_t k, size_t size, const FloatSet &set) {
    return set.is_below(frame.direction(k), size, frame.error(k), frame.least_height(k), frame.exponent(k));
}

} // namespace

std::vector<int> certified_sides(const IntegerMatrix &rows, long hidden, const SignSet &set, Budget &budget) {
    const size_t size = rows[0].size() - 1;
    const FloatSet rough(set);
    FloatFrame frame(rows, hidden, budget);
    if (!seems_to_pass(frame, rows.size() - 1, size, rough)) return {};
    if (frame.bound_errors(budget) < rows.size()) return exactly_certified_sides(rows, hidden, set, budget);
    std::vector<int> sides;
    for (size_t k = rows.size(); k-- > 0 && surely_passes(frame, k, size, rough);) {
        const double t = frame.direction(k)[size];
        if (!(std::abs(t) > frame.error(k))) break;
        sides.push_back(t > 0 ? 1 : -1);
    }
    return sides;
}

// The test of the header, multiplied by 2^hidden and by the Gram determinant of the first k rows.
std::vector<int> exactly_certified_sides(const IntegerMatrix &rows, long hidden, const SignSet &set, Budget &budget) {
    IntegerMatrix embedded = rows;
    for (IntegerVector &row : embedded) {
        for (size_t c = 0; c + 1 < row.size(); ++c) row[c] <<= hidden;
    }
    const auto size = static_cast<double>(rows.size());
    require_room(budget.sizes, size * static_cast<double>(rows[0].size()),
                 size * static_cast<double>(max_bits(embedded)), "the exact Gram-Schmidt vectors");
    OrthogonalParts orthogonal = orthogonal_parts(embedded, {}, budget);
    const Integer slack = l1_radius(set);
    std::vector<int> sides;
    for (size_t k = rows.size(); k-- > 0;) {
        IntegerVector &e = orthogonal.parts[k];
        const Integer t = e.back();
        e.pop_back();
        if ((reach(set, e) << hidden) + abs(t) * slack >= orthogonal.volumes[k + 1]) break;
        sides.push_back(sgn(t) < 0 ? -1 : 1);
    }
    return sides;
}

size_t unused_rows_end(const IntegerMatrix &rows, size_t first, const SignSet &set, Budget &budget) {
    const size_t size = rows[0].size();
    const FloatSet rough(set);
    FloatFrame frame(rows, 0, budget);
    const size_t bounded = frame.bound_errors(budget);
    size_t end = first;
    while (end < bounded && surely_passes(frame, end, size, rough)) ++end;
    return end;
}

} // namespace dioph
