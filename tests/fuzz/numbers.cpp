// Lists, single numbers and encodings. A number that is read must come back exactly from each of its spellings.
#include "formats/encoding.hpp"
#include "formats/number.hpp"
#include "fuzz/target.hpp"

using namespace dioph;
using namespace dioph::formats;
using namespace dioph::test;

extern "C" int LLVMFuzzerTestOneInput(const char *data, size_t size) {
    Budget budget = small_budget();
    const std::string plain = plain_text({data, size});
    require(plain.size() <= size);
    const auto values = unless_refused([&] {
        return read_numbers({data, size}, budget, options_for(size, Format::detect));
    });
    for (const Rational &x : values.value_or(RationalVector())) {
        for (const std::string &text : {decimal_text(x), fraction_text(x), fraction_text(x, 16)}) {
            require(parse_number(text, SizeLimits()) == x);
        }
    }
    return 0;
}
