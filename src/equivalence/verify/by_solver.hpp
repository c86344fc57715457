// The search for a witness as integer programs.
#pragma once

#include <vector>

#include "equivalence/verify/wedge.hpp"
#include "solver/search/run.hpp"

namespace dioph {

class WitnessSearch {
  public:
    // Over the whole set.
    WitnessSearch(const Pair &pair, const RunOptions &options, Budget &budget);
    // For the witnesses that need the wedge's last basis vector. The wedge may be that of an equivalent pair.
    WitnessSearch(const Pair &pair, const Wedge &wedge, const RunOptions &options, Budget &budget);

    // Settles the question, or throws Stopped. It can then be run again, and goes on where it was.
    Verdict run();

  private:
    void add_search(Model model);

    std::vector<Terms> entries_; // of b, in the models' variables
    std::vector<Search> searches_;
    const RunOptions &options_;
    Budget &budget_;
};

} // namespace dioph
