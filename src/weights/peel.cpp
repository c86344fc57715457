#include "weights/peel.hpp"

#include <tuple>
#include <utility>

#include "lattice/float_matrix.hpp"
#include "lattice/rounds.hpp"
#include "weights/certificate.hpp"

namespace dioph {
namespace {

// K grows by at most this many bits a round.
constexpr long widest_step = 24;
// Smaller lattices are always reduced thoroughly.
constexpr size_t least_hurried_rows = 16;
// The weights are read this many bits at a time, and more across a gap.
constexpr long window_bits = 128;

// Each row is (y, v), where v is the value of b under the weights without their low `unread_` bits. The embedding
// divides v by 2^hidden_. So the work depends on how many bits matter, and not on how many there are.
class Peeler {
  public:
    Peeler(const IntegerVector &weights, const IntegerVector &scales, const SignSet &set, Budget &budget)
        : weights_(weights),
          scales_(scales),
          set_(set),
          budget_(budget),
          size_(weights.size()),
          radius_bits_(quick_bits(l1_radius(set))),
          unread_(static_cast<long>(max_bits(weights))) {
        const auto size = static_cast<double>(size_);
        require_room(budget.sizes, 2 * size * size, static_cast<double>(radius_bits_), "the lattice of relations");
        rows_.assign(size_, IntegerVector(size_ + 1));
        for (size_t i = 0; i < size_; ++i) rows_[i][i] = scales[i];
        // h(e) is at least |e| radius / sqrt(n) for a ball. A box is nearly a cube, which has |e| radius / n. In a
        // large lattice e is nearly all of g, until a tier stands out, and then a late drop does no harm.
        const double radius =
            std::log2(scaled_double(l1_radius(set), radius_bits_)) + static_cast<double>(radius_bits_);
        least_drop_length_ =
            radius - std::log2(size) * (set.radius ? 0.5 : 1) + (size_ < least_hurried_rows ? -1 : 0.5);
    }

    // Drops at least one row, unless the weights vanish on the lattice.
    bool drop() {
        const long step = std::clamp(static_cast<long>(rows_.size()) * radius_bits_ / 2, 1L, widest_step);
        hurry(step);
        const std::vector<int> sides = feed_until_drop(step, std::numeric_limits<long>::min());
        for (const int side : sides) {
            dropped_.push_back(std::move(rows_.back()));
            rows_.pop_back();
            sides_.push_back(side);
        }
        return !sides.empty();
    }

    // The rows that are left, and then the dropped ones from last to first, as vectors y.
    Flag flag() && {
        Flag flag{std::move(rows_), {}, 0};
        flag.settled = flag.basis.size();
        flag.sides.resize(flag.settled);
        flag.basis.insert(flag.basis.end(), std::move_iterator(dropped_.rbegin()), std::move_iterator(dropped_.rend()));
        flag.sides.insert(flag.sides.end(), sides_.rbegin(), sides_.rend());
        for (IntegerVector &row : flag.basis) row.pop_back();
        return flag;
    }

  private:
    // log2 of 1 / K, for the whole weights.
    long position() const { return hidden_ + unread_; }

    // Returns the sides of the rows that can go, or none if that does not happen before the position `end`.
    //
    // A round that ends in a drop may have gone further than it had to, and each bit too far is a bit of the result.
    // Unless that is a small share of it, the round is tried again in finer steps.
    std::vector<int> feed_until_drop(long step, long end) {
        while (prepare(step) && position() - step > end) {
            const bool coarse = step > 1 + fed_ / 32 && rows_.size() > 1;
            if (coarse) saved_ = rows_;
            hidden_ -= step;
            fed_ += step;
            if (reduce_with_hidden_bits(rows_, hidden_, Care::thorough, budget_) < least_drop_length_) continue;
            const std::vector<int> sides = certified_sides(rows_, hidden_, set_, budget_);
            if (!sides.empty()) return coarse ? retry_finely(step, sides) : sides;
        }
        return {};
    }

    std::vector<int> retry_finely(long step, const std::vector<int> &sides) {
        IntegerMatrix rows = std::exchange(rows_, std::move(saved_));
        const long hidden = hidden_, unread = unread_, fed = fed_;
        hidden_ += step;
        fed_ -= step;
        std::vector<int> earlier = feed_until_drop(std::max(step / 4, 1L), hidden + unread);
        if (!earlier.empty()) return earlier;
        rows_ = std::move(rows);
        std::tie(hidden_, unread_, fed_) = std::tie(hidden, unread, fed);
        return sides;
    }

    // Far from a drop, weak reduction does. A thorough one would lengthen the last Gram-Schmidt vector by about the
    // margin.
    void hurry(long step) {
        const double margin = 0.02 * static_cast<double>(rows_.size());
        while (rows_.size() >= least_hurried_rows && prepare(step)) {
            saved_ = rows_;
            if (reduce_with_hidden_bits(rows_, hidden_ - step, Care::hasty, budget_) + margin >= least_drop_length_) {
                rows_.swap(saved_);
                return;
            }
            hidden_ -= step;
            fed_ += step;
        }
    }

    // Lets K jump until it matters to some row, and reads enough of the weights for the next step. False if they
    // vanish on the lattice.
    bool prepare(long step) {
        for (long count = window_bits;; count *= 2) {
            const std::optional<long> excess = largest_excess();
            if (excess) hidden_ = std::min(hidden_, *excess);
            if (excess && hidden_ - step >= radius_bits_ + slack_guard_bits) return true;
            if (!excess && (unread_ <= 0 || rows_.empty())) return false;
            read(count);
        }
    }

    // By how many bits a value is longer than its vector, at most. Nothing if all values are zero.
    std::optional<long> largest_excess() const {
        std::optional<long> largest;
        for (const IntegerVector &row : rows_) {
            if (sgn(row[size_]) == 0) continue;
            long excess = quick_bits(row[size_]), length = 0;
            for (size_t c = 0; c < size_; ++c) length = std::max(length, quick_bits(row[c]));
            excess -= length;
            largest = std::max(largest.value_or(excess), excess);
            if (excess >= hidden_) break;
        }
        return largest;
    }

    // Appends `count` bits to the weights. Past their end the bits are zero.
    void read(long count) {
        const long rest = unread_ - count;
        for (IntegerVector &row : rows_) row[size_] <<= count;
        Integer digits, entry;
        for (size_t c = 0; c < size_ && unread_ > 0; ++c) {
            mpz_tdiv_r_2exp(digits.get_mpz_t(), weights_[c].get_mpz_t(), unread_);
            digits <<= std::max(-rest, 0L);
            mpz_tdiv_q_2exp(digits.get_mpz_t(), digits.get_mpz_t(), std::max(rest, 0L));
            budget_.spend(rows_.size() * (20 + count / 64) * (1 + radius_bits_ / 64) + unread_ / 64);
            for (IntegerVector &row : rows_) {
                if (scales_[c] != 1) mpz_divexact(entry.get_mpz_t(), row[c].get_mpz_t(), scales_[c].get_mpz_t());
                add_product(row[size_], scales_[c] != 1 ? entry : row[c], digits);
            }
        }
        unread_ = rest;
        hidden_ += count;
    }

    const IntegerVector &weights_, &scales_;
    const SignSet &set_;
    Budget &budget_;
    size_t size_;
    long radius_bits_, unread_;
    long hidden_ = std::numeric_limits<long>::max() / 2;
    long fed_ = 0;                 // the bits by which K has grown, apart from jumps
    double least_drop_length_ = 0; // log2 of a Gram-Schmidt length below which no test is tried
    IntegerMatrix rows_, saved_, dropped_;
    std::vector<int> sides_;
};

void remove_scales(IntegerMatrix &basis, const IntegerVector &scales) {
    for (size_t c = 0; c < scales.size(); ++c) {
        if (scales[c] == 1) continue;
        for (IntegerVector &row : basis) divide_exactly(row[c], scales[c]);
    }
}

} // namespace

Flag peel(const IntegerVector &weights, const IntegerVector &scales, const SignSet &set, Budget &budget) {
    Peeler peeler(weights, scales, set, budget);
    while (peeler.drop()) continue;
    Flag flag = std::move(peeler).flag();
    flag.settled = unused_rows_end(flag.basis, flag.settled, set, budget);
    remove_scales(flag.basis, scales);
    return flag;
}

IntegerMatrix peel_once(const IntegerVector &weights, const IntegerVector &scales, const SignSet &set, Budget &budget) {
    Peeler peeler(weights, scales, set, budget);
    peeler.drop();
    Flag flag = std::move(peeler).flag();
    remove_scales(flag.basis, scales);
    return std::move(flag.basis);
}

} // namespace dioph
