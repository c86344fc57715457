// Numbers typed with a decimal comma or with marks between their thousands.
#pragma once

#include "formats/read.hpp"

namespace dioph::formats {

// The usual spelling of "1.234,5" (Comma::decimal) or "1,234.5" (Comma::thousands). An apostrophe or a no-break space
// may stand between the thousands in both. Nothing if the word is not of that form.
std::optional<std::string> without_grouping(std::string_view word, Comma comma);

// For a message: the settings of the comma option that make one number of the word, each with that number.
std::string grouped_readings(std::string_view word);

} // namespace dioph::formats
