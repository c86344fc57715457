// Seeded models of the kinds that the solver is for, and of one kind that it is not.
#pragma once

#include <string>
#include <vector>

#include "model/model.hpp"

namespace dioph::bench {

struct Instance {
    std::string family, name;
    Model model;
};

std::vector<Instance> generated_instances(uint64_t seed);

} // namespace dioph::bench
