#include "cli/weights_output.hpp"

#include <algorithm>

#include "cli/output.hpp"

namespace dioph::cli {

size_t longest_bits(const Session &session, const dioph_vector *vector) {
    size_t longest = 0;
    for (int64_t i = 0; i < dioph_vector_size(vector); ++i) {
        const mpq_srcptr entry = session.entry(vector, i);
        if (mpq_sgn(entry) == 0) continue;
        longest = std::max({longest, mpz_sizeinbase(mpq_numref(entry), 2), mpz_sizeinbase(mpq_denref(entry), 2)});
    }
    return longest;
}

void write_weights(const Session &session, const std::string &path, const dioph_vector *weights, size_t bits_before,
                   size_t bits_after, JsonObject object, const std::string &last_line) {
    const std::string before = std::to_string(bits_before), after = std::to_string(bits_after);
    const Texts entries = session.texts(weights);
    std::string text;
    if (session.json) {
        text = object.add("weights", json_strings(entries)).add("bits_before", before).add("bits_after", after).line();
    } else {
        for (const std::string &entry : entries) text.append(entry).append("\n");
        text += last_line;
    }
    write_output(path, text);
    if (!session.quiet) print_aside("longest weight: " + before + " bits before, " + after + " bits after\n");
}

} // namespace dioph::cli
