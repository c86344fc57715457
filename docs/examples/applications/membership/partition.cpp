#include "membership/partition.hpp"

namespace applications {

void Family::add(const Subset &set, const Integer &copies) {
    size_ += copies;
    for (size_t e = 0; e < set.size(); ++e) {
        if (set[e]) cover_[e] += copies;
    }
    const auto member = members_.try_emplace(set).first;
    member->second.copies += copies;
    if (member->second.copies == 0) members_.erase(member);
}

void Family::double_copies() {
    size_ <<= 1;
    for (Integer &times : cover_) times <<= 1;
    for (auto &[set, member] : members_) member.copies <<= 1;
}

const Family::Member::Exchanges &Family::exchanges_of(const Subset &set, Member &member, size_t element) const {
    const auto [entry, is_new] = member.exchanges.try_emplace(element);
    Member::Exchanges &exchanges = entry->second;
    if (!is_new) return exchanges;
    Subset trial = set;
    trial[element] = true;
    exchanges.fits = matroid_->is_independent(trial);
    for (size_t leaving = 0; leaving < set.size() && !exchanges.fits; ++leaving) {
        if (!set[leaving]) continue;
        trial[leaving] = false;
        if (matroid_->is_independent(trial)) exchanges.replaces.push_back(leaving);
        trial[leaving] = true;
    }
    return exchanges;
}

// The element enters a set and displaces another, which enters a set in turn, until one fits with no exchange. The
// search is breadth first, so the path has no shortcut, and then all its exchanges in one set can be made together.
// If no element fits, each one reached is in each set, or closes a circuit there whose members were reached too.
std::optional<Subset> Family::augment(size_t element) {
    Subset reached(matroid_->size);
    std::vector<std::optional<Move>> displaced_by(matroid_->size);
    std::vector<size_t> queue = {element};
    reached[element] = true;
    for (size_t head = 0; head < queue.size(); ++head) {
        const size_t entering = queue[head];
        for (auto &[set, member] : members_) {
            if (set[entering]) continue;
            const Member::Exchanges &exchanges = exchanges_of(set, member, entering);
            if (exchanges.fits) {
                follow_path({entering, &set}, displaced_by);
                return std::nullopt;
            }
            for (const size_t leaving : exchanges.replaces) {
                if (reached[leaving]) continue;
                reached[leaving] = true;
                displaced_by[leaving] = Move{entering, &set};
                queue.push_back(leaving);
            }
        }
    }
    return reached;
}

void Family::follow_path(Move last, const std::vector<std::optional<Move>> &displaced_by) {
    std::map<Subset, Subset> changed; // one copy of each set on the path, before and after
    const auto copy_of = [&](const Subset *set) -> Subset & { return changed.try_emplace(*set, *set).first->second; };
    copy_of(last.set)[last.entering] = true;
    for (size_t leaving = last.entering; const std::optional<Move> move = displaced_by[leaving];) {
        Subset &copy = copy_of(move->set);
        copy[leaving] = false;
        copy[move->entering] = true;
        leaving = move->entering;
    }
    for (const auto &[before, after] : changed) {
        add(after, 1);
        add(before, -1);
    }
}

} // namespace applications
