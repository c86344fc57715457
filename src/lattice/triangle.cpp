#include "lattice/triangle.hpp"

namespace dioph {
namespace {

class TriangleReducer {
  public:
    TriangleReducer(FloatMatrix &factor, Budget &budget)
        : factor_(factor),
          size_(factor.rows()),
          budget_(budget),
          result_{FloatMatrix::identity(size_)},
          largest_(size_, 1.0),
          diagonal_(simd::padded(size_)) {
        for (size_t i = 0; i < size_; ++i) diagonal_[i] = factor[i][i];
    }

    TriangleReduction run(double delta, const std::vector<long> &groups) {
        if (!groups.empty()) size_reduce_all();
        for (size_t k = 1; k < size_ && result_.finished;) {
            if (std::abs(factor_[k][k - 1]) > tight * diagonal_[k - 1]) subtract_nearest(k, k - 1);
            const double along = factor_[k][k - 1], moved = along * along + diagonal_[k] * diagonal_[k];
            if (moved < delta * diagonal_[k - 1] * diagonal_[k - 1] && (groups.empty() || groups[k] == groups[k - 1])) {
                exchange(k, std::sqrt(moved));
                k -= k > 1 ? 1 : 0;
            } else {
                size_reduce(k++, loose);
            }
        }
        size_reduce_all();
        return std::move(result_);
    }

  private:
    // Only the neighbour decides an exchange. The other coefficients just have to stay small enough for the rounding
    // errors, so a row is left alone until one of them passes `loose`.
    static constexpr double tight = 0.505, loose = 4;

    void size_reduce_all() {
        for (size_t k = 1; k < size_; ++k) size_reduce(k, tight);
    }

    bool exceeds(size_t k, double limit) const {
        using namespace simd;
        const double *row = factor_[k];
        Pack worst{};
        // Past the diagonal the row is zero, and the diagonal itself passes any limit of at least 1.
        for (size_t j = 0; j < k; j += lanes) {
            const Pack entry = pack_at(row + j), room = limit * pack_at(diagonal_.data() + j);
            const Pack excess = entry * entry - room * room;
            worst = excess > worst ? excess : worst;
        }
        return worst[0] + worst[1] + worst[2] + worst[3] > 0;
    }

    void size_reduce(size_t k, double limit) {
        budget_.spend(8 + k / 4);
        if (limit >= 1 && !exceeds(k, limit)) return;
        const double *row = factor_[k];
        for (size_t j = k; j-- > 0;) {
            if (std::abs(row[j]) > tight * diagonal_[j]) subtract_nearest(k, j);
        }
    }

    // `largest_` bounds each row of the transformation, so that no entry can pass 2^53 unseen.
    void subtract_nearest(size_t k, size_t j) {
        constexpr double word_limit = 0x1p52;
        FloatMatrix &transform = result_.transform;
        const double multiple = std::rint(factor_[k][j] / diagonal_[j]);
        double largest = largest_[k] + std::abs(multiple) * largest_[j];
        if (!(largest < word_limit)) {
            largest_[j] = simd::max_norm(transform[j], size_);
            largest = simd::max_norm(transform[k], size_) + std::abs(multiple) * largest_[j];
            if (!(largest < word_limit)) {
                result_.finished = false;
                return;
            }
        }
        largest_[k] = largest;
        simd::subtract_multiple(factor_[k], multiple, factor_[j], j + 1);
        simd::subtract_multiple(transform[k], multiple, transform[j], size_);
        result_.changed = true;
        budget_.counters.work += 8 + size_ / 8;
    }

    // Exchanges rows k - 1 and k. A reflection of those two columns makes the factor triangular again.
    void exchange(size_t k, double length) {
        const double cosine = factor_[k][k - 1] / length, sine = diagonal_[k] / length;
        factor_.swap_rows(k - 1, k);
        result_.transform.swap_rows(k - 1, k);
        std::swap(largest_[k - 1], largest_[k]);
        for (size_t i = k; i < size_; ++i) {
            double *pair = factor_[i] + k - 1;
            const double x = pair[0], y = pair[1];
            pair[0] = cosine * x + sine * y;
            pair[1] = sine * x - cosine * y;
        }
        factor_[k - 1][k - 1] = diagonal_[k - 1] = length;
        factor_[k - 1][k] = 0;
        diagonal_[k] = factor_[k][k];
        result_.changed = true;
        ++budget_.counters.reduction_steps;
        budget_.spend(20 + (size_ - k) / 2);
    }

    FloatMatrix &factor_;
    size_t size_;
    Budget &budget_;
    TriangleReduction result_;
    std::vector<double> largest_, diagonal_;
};

// Takes the direction of row k out of `count` rows from `first` on. Doing several at once hides the latency of the
// sums.
template <size_t count>
inline void reflect_rows(FloatMatrix &rows, FloatMatrix &factor, size_t k, size_t first, double inverse,
                         double reflected) {
    using namespace simd;
    const size_t columns = rows.columns();
    const double *pivot = rows[k];
    double *row[count], multiples[count];
    Pack sums[count]{};
    for (size_t i = 0; i < count; ++i) row[i] = rows[first + i];
    for (size_t c = 0; c < columns; c += lanes) {
#pragma GCC unroll 4
        for (size_t i = 0; i < count; ++i) sums[i] += pack_at(row[i] + c) * pack_at(pivot + c);
    }
#pragma GCC unroll 4
    for (size_t i = 0; i < count; ++i) {
        factor[first + i][k] = ((sums[i][0] + sums[i][1]) + (sums[i][2] + sums[i][3])) * inverse;
        multiples[i] = factor[first + i][k] * reflected;
    }
    for (size_t c = 0; c < columns; c += lanes) {
        const Pack direction = pack_at(pivot + c);
#pragma GCC unroll 4
        for (size_t i = 0; i < count; ++i) pack_at(row[i] + c) -= multiples[i] * direction;
    }
}

} // namespace

// Householder reflections whose pivots are the columns of D. With D = 0 this is modified Gram-Schmidt.
FloatMatrix triangular_factor(FloatMatrix &rows, const std::vector<double> &padding, Budget &budget) {
    const size_t size = rows.rows(), columns = rows.columns();
    FloatMatrix factor(size, size);
    simd::dispatch([&] {
        for (size_t k = 0; k < size; ++k) {
            budget.spend((size - k) * (4 + columns / 6));
            const double length = std::sqrt(simd::dot(rows[k], rows[k], columns) + padding[k] * padding[k]);
            factor[k][k] = length;
            if (length == 0) continue;
            const double inverse = 1 / length, reflected = 1 / (length + padding[k]);
            size_t i = k + 1;
            for (; i + 4 <= size; i += 4) reflect_rows<4>(rows, factor, k, i, inverse, reflected);
            for (; i < size; ++i) reflect_rows<1>(rows, factor, k, i, inverse, reflected);
        }
    });
    return factor;
}

TriangleReduction reduce_triangle(FloatMatrix &factor, double delta, const std::vector<long> &groups, Budget &budget) {
    return simd::dispatch([&] { return TriangleReducer(factor, budget).run(delta, groups); });
}

} // namespace dioph
