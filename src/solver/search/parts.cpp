#include "solver/search/parts.hpp"

#include <algorithm>
#include <numeric>
#include <random>

#include "solver/search/alone.hpp"
#include "solver/search/stage.hpp"

namespace dioph {
namespace {

// Random, so that a part of another search, or of this one before it was saved and loaded, is not taken for one that
// is out. It has no other effect on the search.
uint64_t new_ticket() {
    std::random_device source;
    return std::uniform_int_distribution<uint64_t>(1)(source);
}

double total_share(const std::vector<Piece> &pieces) {
    return std::accumulate(pieces.begin(), pieces.end(), 0.0,
                           [](double sum, const Piece &piece) { return sum + piece.share; });
}

// The largest piece, which balances the load, and then the smallest ones as far as they add little to it. Each stop
// leaves a trail of small pieces, which would otherwise pile up.
std::vector<size_t> choose_pieces(const std::vector<Piece> &pieces) {
    constexpr size_t most_small_ones = 64;
    std::vector<size_t> order(pieces.size());
    std::iota(order.begin(), order.end(), 0);
    const auto smaller = [&](size_t a, size_t b) { return pieces[a].share < pieces[b].share; };
    std::iter_swap(std::max_element(order.begin(), order.end(), smaller), order.end() - 1);
    std::vector<size_t> chosen{order.back()};
    order.pop_back();
    const size_t candidates = std::min(order.size() / 2, most_small_ones);
    std::partial_sort(order.begin(), order.begin() + static_cast<ptrdiff_t>(candidates), order.end(), smaller);
    double room = pieces[chosen[0]].share / 8;
    for (size_t k = 0; k < candidates && pieces[order[k]].share <= room; ++k) {
        room -= pieces[order[k]].share;
        chosen.push_back(order[k]);
    }
    return chosen;
}

// Swaps, because moving a bound allocates and this must not throw.
void remove_piece(std::vector<Piece> &pieces, size_t index) noexcept {
    Piece &gone = pieces[index], &last = pieces.back();
    gone.rows.swap(last.rows);
    gone.bound.swap(last.bound);
    gone.share = last.share;
    pieces.pop_back();
}

bool has_better_point(const Search &part, const Search &search) {
    if (!part.point || !search.point) return part.point.has_value();
    const auto objective = stage_objective(search);
    return objective && evaluate(*objective, *part.point) < evaluate(*objective, *search.point);
}

} // namespace

bool needs_dividing(const Search &search) {
    return !search.finished && search.loans.empty() && search.pieces.size() < 2;
}

void divide(Search &search, const SolverOptions &options, Budget &budget) {
    while (needs_dividing(search)) {
        begin_stage(search, options, budget);
        if (!search.pieces.empty()) divide_last_piece(search, options, budget);
        // An engine that hands back one piece has no more to offer.
        if (!close_stage(search)) return;
    }
}

void split(Search &search, Search &part) {
    std::vector<size_t> chosen = choose_pieces(search.pieces);
    Loan loan{new_ticket(), {}};
    for (const size_t index : chosen) loan.pieces.push_back(search.pieces[index]);
    part = {search.model, search.task, search.stage, true, false, loan.pieces, {}, search.ray, 0, loan.ticket};
    if (search.task != Task::enumerate) part.point = search.point;
    const double whole = total_share(loan.pieces);
    for (Piece &piece : part.pieces) piece.share = whole > 0 ? piece.share / whole : 1.0 / double(chosen.size());
    search.loans.push_back(std::move(loan));
    std::sort(chosen.rbegin(), chosen.rend());
    for (const size_t index : chosen) remove_piece(search.pieces, index);
}

void merge(Search &search, const Search &part) {
    const auto loan = std::find_if(search.loans.begin(), search.loans.end(),
                                   [&](const Loan &out) { return out.ticket == part.ticket; });
    if (loan == search.loans.end() || part.stage != search.stage) {
        throw Error(Fault::argument, "the part is not out: it was merged before, or split from another search");
    }
    if (search.finished) return void(search.loans.erase(loan));
    std::optional<RationalVector> point = has_better_point(part, search) ? part.point : std::nullopt;
    Integer count = search.count + part.count;
    const double whole = total_share(loan->pieces);
    const size_t old_size = search.pieces.size();
    try {
        for_each_piece(part, [&](const Piece &piece) {
            search.pieces.push_back({piece.rows, piece.bound, piece.share * whole});
        });
    } catch (...) {
        search.pieces.resize(old_size);
        throw;
    }
    search.loans.erase(loan);
    search.count.swap(count);
    if (point) search.point.swap(point);
    close_stage(search);
}

} // namespace dioph
