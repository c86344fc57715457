#include "formats/text.hpp"

#include "formats/encoding.hpp"

namespace dioph::formats {

std::string quote(std::string_view text) {
    constexpr size_t longest = 60;
    std::string shown = "'";
    while (!text.empty() && shown.size() <= longest) {
        const Character first = first_utf8(text);
        if (first.length == 0 || is_control(first.code)) {
            const auto byte = static_cast<unsigned char>(text.front());
            shown += {'\\', 'x', "0123456789abcdef"[byte >> 4], "0123456789abcdef"[byte & 15]};
            text.remove_prefix(1);
        } else {
            shown += text.substr(0, first.length);
            text.remove_prefix(first.length);
        }
    }
    return shown + (text.empty() ? "'" : "...'");
}

} // namespace dioph::formats
