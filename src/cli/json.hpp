// JSON text, built in order and in linear time. Only json.cpp sees nlohmann-json, which is slow to compile.
#pragma once

#include <string_view>

#include "cli/session.hpp"

namespace dioph::cli {

// Each of these returns JSON. Bytes that are not UTF-8 become U+FFFD.
std::string json_string(std::string_view text);
std::string json_strings(const Texts &texts);
// `elements` are JSON already.
std::string json_array(const Texts &elements);
// An object with a string for each name.
std::string json_values(const Texts &names, const Texts &texts);

class JsonObject {
  public:
    // `json` is JSON already.
    JsonObject &add(std::string_view key, std::string_view json);
    JsonObject &add_string(std::string_view key, std::string_view text) { return add(key, json_string(text)); }
    // Without the braces.
    const std::string &members() const { return members_; }
    std::string text() const { return "{" + members_ + "}"; }
    std::string line() const { return "{" + members_ + "}\n"; }

  private:
    std::string members_;
};

using NamedTexts = std::vector<std::pair<std::string, std::string>>;
// The members of the object under "values", or else of the whole object, with each number as it was typed.
NamedTexts parse_json_values(const std::string &json, const std::string &source);
// The text of a JSON string.
std::string parse_json_string(std::string_view json, const std::string &place);

} // namespace dioph::cli
