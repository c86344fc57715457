// Numbers typed with a decimal comma or with marks between their thousands.
#pragma once

#include "formats/source.hpp"

namespace dioph::formats {

// The usual spelling of "1.234,5" (Comma::decimal) or "1,234.5" (Comma::thousands). An apostrophe or a no-break space
// may stand between the thousands in both. Nothing if the word is not of that form.
std::optional<std::string> without_grouping(std::string_view word, Comma comma);

// If some setting of the comma option would make a number of the word, refuses it and names those settings.
void refuse_if_grouped(const Source &source, std::string_view word);

} // namespace dioph::formats
