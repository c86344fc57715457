#include "cli/json.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

namespace dioph::cli {
namespace {

using nlohmann::json;

// Events rather than a tree, because only they keep the digits of 0.1 or of a long integer.
class ValueCollector : public json::json_sax_t {
  public:
    explicit ValueCollector(const std::string &source) : source_(source) {}

    bool null() override { return value("null"); }
    bool boolean(bool truth) override { return value(truth ? "true" : "false"); }
    bool number_integer(number_integer_t number) override { return value(std::to_string(number)); }
    bool number_unsigned(number_unsigned_t number) override { return value(std::to_string(number)); }
    bool number_float(number_float_t /*rounded*/, const string_t &typed) override { return value(typed); }
    bool string(string_t &text) override { return value(text); }
    bool binary(binary_t & /*bytes*/) override { return false; }
    bool key(string_t &name) override {
        key_ = name;
        return true;
    }
    bool start_object(size_t /*size*/) override {
        if (depth_ != 1 || key_ != "values") return open("{...}");
        in_values_ = has_values_ = true;
        ++depth_;
        return true;
    }
    bool start_array(size_t /*size*/) override { return open("[...]"); }
    bool end_object() override { return end_array(); }
    bool end_array() override {
        if (--depth_ == 1) in_values_ = false;
        return true;
    }
    bool parse_error(size_t /*position*/, const std::string & /*token*/, const json::exception &error) override {
        const std::string message = error.what();
        throw Failure(bad_input, source_ + ": " + message.substr(message.find(' ') + 1, 300));
    }

    NamedTexts take() {
        const auto is_stats = [](const auto &member) { return member.first == "stats" && member.second == "{...}"; };
        if (!has_values_ && std::any_of(outer_.begin(), outer_.end(), is_stats)) {
            throw Failure(bad_input, source_ + ": expected \"values\", found a result without a point");
        }
        return std::move(has_values_ ? values_ : outer_);
    }

  private:
    bool value(const std::string &text) {
        if (depth_ == 1) outer_.emplace_back(key_, text);
        if (depth_ == 2 && in_values_) values_.emplace_back(key_, text);
        return true;
    }
    bool open(const char *shown) {
        value(shown);
        ++depth_;
        return true;
    }

    const std::string &source_;
    std::string key_;
    size_t depth_ = 0;
    bool in_values_ = false, has_values_ = false;
    NamedTexts outer_, values_;
};

} // namespace

std::string json_string(std::string_view text) {
    const auto is_plain = [](unsigned char c) { return c >= ' ' && c < 0x7F && c != '"' && c != '\\'; };
    if (std::all_of(text.begin(), text.end(), is_plain)) return '"' + std::string(text) + '"';
    return json(text).dump(-1, ' ', false, json::error_handler_t::replace);
}

std::string json_array(const Texts &elements) {
    std::string text = "[";
    for (const std::string &element : elements) text.append(text.size() > 1 ? ", " : "").append(element);
    return text + "]";
}

std::string json_strings(const Texts &texts) {
    Texts elements;
    for (const std::string &text : texts) elements.push_back(json_string(text));
    return json_array(elements);
}

std::string json_values(const Texts &names, const Texts &texts) {
    JsonObject object;
    for (size_t i = 0; i < names.size(); ++i) object.add_string(names[i], texts[i]);
    return object.text();
}

JsonObject &JsonObject::add(std::string_view key, std::string_view json) {
    members_.append(members_.empty() ? "" : ", ").append(json_string(key)).append(": ").append(json);
    return *this;
}

NamedTexts parse_json_values(const std::string &json, const std::string &source) {
    ValueCollector collector(source);
    nlohmann::json::sax_parse(json, &collector);
    return collector.take();
}

std::string parse_json_string(std::string_view json, const std::string &place) {
    const auto parsed = nlohmann::json::parse(json, nullptr, false);
    if (!parsed.is_string()) throw Failure(bad_input, place + ": expected a name in JSON's quotes");
    return parsed.get<std::string>();
}

} // namespace dioph::cli
