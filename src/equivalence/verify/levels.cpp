// If no witness needs the last vector of a reduced basis, all witnesses lie in the lattice of the others. On that
// lattice the two weight vectors may be much closer, as when their leading tier has vanished, so a new wedge can be
// much thinner. The search ends when they have the same direction there. Ties, of which there may be very many, are
// thus never listed.
#include "equivalence/verify/levels.hpp"

#include <algorithm>

namespace dioph {
namespace {

bool last_is_out_of_reach(const Wedge &wedge) {
    return coefficient_reach(wedge, wedge.rank() - 1) < wedge.parts.volumes[wedge.rank()];
}

class LevelSearch {
  public:
    LevelSearch(const Pair &pair, const HardLevel &hard_level, Budget &budget)
        : pair_(pair), hard_level_(hard_level), budget_(budget) {}

    Verdict run() {
        IntegerMatrix basis = identity_matrix(pair_.size());
        for (;;) {
            round_start_ = budget_.counters.work;
            Wedge wedge = reduced_wedge(pair_, basis, block_size_, budget_);
            if (auto witness = short_witness(pair_, wedge, budget_)) return Verdict::differ(std::move(*witness));
            wedge.parts = orthogonal_parts(wedge.rows, {}, budget_);
            if (std::optional<Verdict> verdict = drop_levels(wedge)) return std::move(*verdict);
            basis = std::move(wedge.basis);
        }
    }

  private:
    // Nothing if the search should go on with a new wedge.
    std::optional<Verdict> drop_levels(Wedge &wedge) {
        const size_t full_rank = wedge.rank();
        std::optional<WedgeEnumerator> enumerator;
        for (; !same_direction(wedge.first, wedge.second, budget_); wedge.drop_last()) {
            if (last_is_out_of_reach(wedge)) continue;
            if (!enumerator) enumerator.emplace(pair_, wedge, budget_);
            // A level may cost about as much as all before it in this round, or as a new round would.
            const bool is_first = wedge.rank() == full_rank;
            const uint64_t allowance = (is_first ? 4 : 1) * (budget_.counters.work - round_start_);
            Verdict verdict;
            budget_.within(allowance, [&] { verdict = enumerator->search_last_level(); });
            if (!verdict.settled && (!is_first || asks_for_blocks(full_rank))) return std::nullopt;
            if (!verdict.settled) verdict = hard_level_(wedge, *enumerator);
            if (!verdict.agrees()) return verdict;
        }
        return Verdict::agree();
    }

    bool asks_for_blocks(size_t rank) {
        constexpr size_t block_size = 20;
        if (rank <= block_size || block_size_ == block_size) return false;
        block_size_ = block_size;
        return true;
    }

    const Pair &pair_;
    const HardLevel &hard_level_;
    Budget &budget_;
    size_t block_size_ = 2;
    uint64_t round_start_ = 0;
};

} // namespace

Verdict compare_by_levels(const Pair &pair, const HardLevel &hard_level, Budget &budget) {
    if (same_direction(pair.first, pair.second, budget)) return Verdict::agree();
    return LevelSearch(pair, hard_level, budget).run();
}

} // namespace dioph
