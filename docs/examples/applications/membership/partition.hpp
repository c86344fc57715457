// Edmonds' matroid partition, on independent sets that come in many copies.
#pragma once

#include <map>
#include <optional>

#include "matroid/matroid.hpp"

namespace applications {

// A multiset of independent sets.
class Family {
  public:
    struct Member {
        Integer copies;
        // Filled on demand, for an element outside the set: the members that it can replace, or none with `fits`.
        struct Exchanges {
            bool fits = false;
            std::vector<size_t> replaces;
        };
        std::map<size_t, Exchanges> exchanges;
    };

    explicit Family(const Matroid &matroid) : matroid_(&matroid), cover_(matroid.size) {}

    const std::map<Subset, Member> &members() const { return members_; }
    // How many sets there are, and how many hold the element, with their copies.
    const Integer &size() const { return size_; }
    const Integer &cover(size_t element) const { return cover_[element]; }

    // A negative number takes copies away.
    void add(const Subset &set, const Integer &copies);
    void double_copies();

    // Covers `element` once more and every other as often as before, with as many sets. If that cannot be done,
    // returns a set A around `element` that every member spans, so that the family covers A size() * rank(A) times.
    std::optional<Subset> augment(size_t element);

  private:
    // `entering` goes into a copy of `set`.
    struct Move {
        size_t entering;
        const Subset *set;
    };

    const Member::Exchanges &exchanges_of(const Subset &set, Member &member, size_t element) const;
    void follow_path(Move last, const std::vector<std::optional<Move>> &displaced_by);

    const Matroid *matroid_;
    std::map<Subset, Member> members_;
    Integer size_;
    IntegerVector cover_;
};

} // namespace applications
