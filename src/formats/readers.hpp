// The reader of each model format.
#pragma once

#include "formats/source.hpp"

namespace dioph::formats {

Model read_lp(Source &source);
// In free form, or by columns.
Model read_mps(Source &source, bool fixed);

} // namespace dioph::formats
