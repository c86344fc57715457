// What a dioph_guarantee holds.
#pragma once

#include <dioph.h>

#include "weights/guarantee.hpp"

struct dioph_guarantee {
    dioph::Guarantee value;
};
