#include "weights/peel.hpp"

#include "lattice/float_matrix.hpp"
#include "lattice/rounds.hpp"
#include "weights/certificate.hpp"

namespace dioph {
namespace {

// K grows by between these numbers of bits a round.
constexpr long finest_step = 1, widest_step = 20;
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
        // h(e) is at least |e| radius / sqrt(n) for a ball. A box is nearly a cube, which has |e| radius / n.
        least_drop_length_ = static_cast<double>(radius_bits_ - 2) - std::log2(size) * (set.radius ? 0.5 : 1);
    }

    // Drops at least one row, unless the weights vanish on the lattice. A round that ends in a drop may have gone
    // further than it had to, and each bit too far is a bit of the result. So it is done again in finer steps.
    bool drop() {
        long step = first_step();
        for (int quiet_rounds = 0; prepare(step);) {
            if (step > finest_step) saved_ = rows_;
            const double last_length = reduce_with_hidden_bits(rows_, hidden_ - step, lovasz_constant, budget_);
            const std::vector<int> sides = sides_of_last_rows(hidden_ - step, last_length);
            if (sides.empty()) {
                hidden_ -= step;
                if (++quiet_rounds % 6 == 0) step = std::min(2 * step, widest_step);
            } else if (step > finest_step && rows_.size() > 1) {
                rows_.swap(saved_);
                step = std::max(step / 4, finest_step);
                quiet_rounds = 0;
            } else {
                hidden_ -= step;
                remove_last_rows(sides);
                return true;
            }
        }
        return false;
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
    long first_step() const {
        return std::clamp(static_cast<long>(rows_.size()) * radius_bits_ / 2, finest_step, widest_step);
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

    std::vector<int> sides_of_last_rows(long hidden, double last_length) {
        if (last_length < least_drop_length_) return {};
        return certified_sides(rows_, hidden, set_, budget_);
    }

    void remove_last_rows(const std::vector<int> &sides) {
        for (const int side : sides) {
            dropped_.push_back(std::move(rows_.back()));
            rows_.pop_back();
            sides_.push_back(side);
        }
    }

    const IntegerVector &weights_, &scales_;
    const SignSet &set_;
    Budget &budget_;
    size_t size_;
    long radius_bits_, unread_;
    long hidden_ = std::numeric_limits<long>::max() / 2;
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
