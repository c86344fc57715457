#include "formats/source.hpp"
#include "formats/text.hpp"

namespace dioph {

RationalVector read_numbers(std::string_view bytes, Budget &budget, const ReadOptions &options) {
    formats::Source source(bytes, options, budget);
    RationalVector values;
    for (std::string_view rest = formats::trimmed(source.text()); !rest.empty();) {
        const std::string_view word = formats::take_word(rest);
        source.hold(word, 200);
        values.push_back(source.number(word));
    }
    return values;
}

} // namespace dioph
