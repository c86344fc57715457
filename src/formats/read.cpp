#include "formats/read.hpp"

#include "formats/file.hpp"
#include "formats/hints.hpp"
#include "formats/mps_lines.hpp"
#include "formats/readers.hpp"
#include "formats/text.hpp"

namespace dioph {
namespace {

using namespace formats;

// The first line with text decides if it can, because names often mislead or are missing.
Format detect_format(const Source &source) {
    std::string_view rest = trimmed(source.text());
    if (rest.empty()) source.expected("a model in the LP or MPS format", source.end());
    const std::string_view line = take_line(rest);
    if (line.front() == '*' || mps_header(line, MpsSection::none).section != MpsSection::none) return Format::mps;
    if (line.front() == '\\' || is_one_of(line.substr(0, 3), {"min", "max"})) return Format::lp;
    std::string name = source.options.name;
    std::transform(name.begin(), name.end(), name.begin(), lower_case);
    return name.ends_with("mps") || name.ends_with("mps.gz") ? Format::mps : Format::lp;
}

// Only fixed form has blank names and names with spaces, and only free form has long fields. A file with either fails
// in the other form, so both are tried. If neither reads it, the one that got further names the fault.
Model read_either_mps(Source &source, bool fixed_first) {
    try {
        return read_mps(source, fixed_first);
    } catch (const SyntaxError &first) {
        source.restart();
        try {
            return read_mps(source, !fixed_first);
        } catch (const SyntaxError &second) {
            const size_t line_end = source.text().find('\n', first.offset());
            if (second.offset() > line_end) throw;
            throw SyntaxError(first);
        }
    }
}

} // namespace

Model read_model(std::string_view bytes, Budget &budget, const ReadOptions &options) {
    Source source(bytes, options, budget);
    const Format format = options.format == Format::detect ? detect_format(source) : options.format;
    Model model = format == Format::lp ? read_lp(source) : read_either_mps(source, format == Format::fixed_mps);
    apply_hints(source, model);
    return model;
}

Model read_model_file(const std::string &path, Budget &budget, ReadOptions options) {
    options.name = path;
    return read_model(read_file(path, budget), budget, options);
}

} // namespace dioph
