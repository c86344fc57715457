// Writing models (docs/formats.md). What is written reads back exactly. Warnings go to the budget's notes.
#pragma once

#include "formats/read.hpp"

namespace dioph {

std::string write_model(const Model &model, Format format, Budget &budget);

} // namespace dioph
