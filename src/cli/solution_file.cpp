#include "cli/solution_file.hpp"

#include <iconv.h>

#include <algorithm>
#include <optional>
#include <unordered_map>

#include "cli/json.hpp"
#include "cli/output.hpp"

namespace dioph::cli {
namespace {

constexpr std::string_view blanks = " \t\r\n";

std::string_view stripped(std::string_view text, std::string_view characters = blanks) {
    text.remove_prefix(std::min(text.find_first_not_of(characters), text.size()));
    return text.substr(0, text.find_last_not_of(characters) + 1);
}

std::string shown(std::string_view text) {
    constexpr size_t longest = 60;
    return "'" + printable(text.substr(0, longest)) + (text.size() > longest ? "...'" : "'");
}

std::optional<std::string> recoded(std::string bytes, const char *encoding) {
    std::string text(3 * bytes.size(), '\0');
    iconv_t converter = iconv_open("UTF-8", encoding);
    if (reinterpret_cast<intptr_t>(converter) == -1) return {};
    char *in = bytes.data(), *out = text.data();
    size_t in_left = bytes.size(), out_left = text.size();
    iconv(converter, &in, &in_left, &out, &out_left);
    iconv_close(converter);
    text.resize(text.size() - out_left);
    return in_left == 0 ? std::optional(std::move(text)) : std::nullopt;
}

// The same encodings as the library reads in a model, so that the names match.
std::string solution_text(const std::string &bytes, const std::string &source) {
    using namespace std::string_view_literals;
    const bool wide = bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0);
    const char *encoding = bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv) ? "UTF-32"
                           : bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")           ? "UTF-16"
                           : wide ? (bytes[0] == 0 ? "UTF-16BE" : "UTF-16LE")
                                  : nullptr;
    auto text = recoded(bytes, encoding != nullptr ? encoding : "UTF-8");
    if (!text && encoding == nullptr) text = recoded(bytes, "WINDOWS-1252");
    if (text && text->ends_with('\x1A')) text->pop_back();
    if (!text || text->find('\0') != std::string::npos) {
        throw Failure(bad_input, source + ": expected text, found a file that is binary, damaged or cut off");
    }
    if (text->starts_with("\xEF\xBB\xBF")) text->erase(0, 3);
    return std::move(*text);
}

class PointReader {
  public:
    PointReader(const Session &session, const Texts &names)
        : session_(session), point_(session.vector(std::ssize(names))), given_(names.size()) {
        // Variables that share a name take their values in order.
        for (size_t j = names.size(); j-- > 0;) unset_[names[j]].push_back(j);
    }

    void set(std::string_view name, std::string_view value, const std::string &place) {
        const auto found = unset_.find(name);
        if (found == unset_.end())
            throw Failure(bad_input, place + ": expected a variable of the model, found " + shown(name));
        if (found->second.empty())
            throw Failure(bad_input, place + ": expected one value, found a second for " + shown(name));
        const size_t column = found->second.back();
        session_.check(dioph_vector_set_mpq(session_, point_, static_cast<int64_t>(column),
                                            session_.entry(value_of(value, place))));
        found->second.pop_back();
        given_[column] = true;
    }

    void read_line(std::string_view line, const std::string &place) {
        if (stripped(line, " \t,;").empty() || (!names_variable(line) && is_remark(line))) return;
        if (const size_t cost = line.rfind("(obj:"); cost != std::string_view::npos && line.ends_with(')')) {
            line = stripped(line.substr(0, cost));
        }
        const auto [name, value] = split(line, place);
        if (line.starts_with('"') && name.size() > 1 && name.ends_with('"') && !unset_.contains(name)) {
            return set(parse_json_string(name, place), value, place);
        }
        set(name, value, place);
    }

    Vector finish(const std::string &source) {
        const auto missing = std::count(given_.begin(), given_.end(), false);
        if (missing > 0 && !session_.quiet) {
            print_message("warning: " + source + ": " + std::to_string(missing) + " of " +
                          std::to_string(given_.size()) + " variables have no value, and are taken as 0");
        }
        return std::move(point_);
    }

  private:
    bool names_variable(std::string_view line) const {
        return !line.starts_with('#') && unset_.contains(stripped(line.substr(0, line.find_last_of(" \t"))));
    }

    // A comment, or a line that MIPLIB's and SCIP's files put first.
    static bool is_remark(std::string_view line) {
        return line.starts_with('#') || line.starts_with("=obj=") || line.starts_with("objective value:") ||
               line.starts_with("solution status:");
    }

    // The value is the last word. Only without a blank, = or ; before it does a comma part it from the name.
    std::pair<std::string_view, std::string_view> split(std::string_view line, const std::string &place) const {
        size_t cut = line.find_last_of(" \t=;");
        const auto name_before = [&](size_t end) {
            const std::string_view name = stripped(line.substr(0, end));
            return unset_.contains(name) ? name : stripped(name, " \t=;,:");
        };
        const size_t comma = line.rfind(',');
        if (comma != std::string_view::npos &&
            (cut == std::string_view::npos ||
             (comma > cut && !unset_.contains(name_before(cut)) && unset_.contains(name_before(comma))))) {
            cut = comma;
        }
        if (cut == std::string_view::npos)
            throw Failure(bad_input, place + ": expected a name and a value, found " + shown(line));
        return {name_before(cut), stripped(line.substr(cut + 1), "\"")};
    }

    // The library's reader of lists knows the comma option, and names it if the value needs it.
    Vector value_of(std::string_view value, const std::string &place) const {
        const std::string text(value);
        if (text.find('\0') != std::string::npos)
            throw Failure(bad_input, place + ": expected a number, found " + shown(text));
        if (text.find(',') == std::string::npos) return session_.number(text, place);
        Vector read = session_.vector();
        if (dioph_vector_read(session_, read, text.data(), std::ssize(text), nullptr) == DIOPH_OK &&
            dioph_vector_size(read) == 1) {
            return read;
        }
        throw Failure(bad_input, place + ": expected a number, found " + shown(text) +
                                     "; --comma decimal or --comma thousands says what a comma means");
    }

    const Session &session_;
    Vector point_;
    std::vector<bool> given_;
    std::unordered_map<std::string_view, std::vector<size_t>> unset_;
};

} // namespace

Vector parse_solution(const Session &session, const Texts &names, const std::string &bytes, const std::string &source) {
    const std::string text = solution_text(bytes, source);
    if (stripped(text).empty()) throw Failure(bad_input, source + ": expected a solution, found an empty file");
    PointReader reader(session, names);
    if (stripped(text).starts_with('{')) {
        for (const auto &[name, value] : parse_json_values(text, source)) reader.set(name, value, source);
        return reader.finish(source);
    }
    std::string_view rest = text;
    for (size_t number = 1; !rest.empty(); ++number) {
        const std::string_view line = rest.substr(0, rest.find_first_of("\r\n"));
        reader.read_line(stripped(line), source + ":" + std::to_string(number));
        rest.remove_prefix(line.size());
        rest.remove_prefix(rest.starts_with("\r\n") ? 2 : std::min<size_t>(1, rest.size()));
    }
    return reader.finish(source);
}

} // namespace dioph::cli
