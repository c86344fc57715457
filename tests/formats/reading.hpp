// Short ways to say what a file should read as.
#pragma once

#include <cstdlib>
#include <string>

#include "formats/file.hpp"
#include "formats/read.hpp"
#include "support/test.hpp"

#define assert_text(actual, wanted) assert_string_equal(std::string(actual).c_str(), std::string(wanted).c_str())
#define assert_has(text, part)                                                                           \
    do {                                                                                                 \
        const std::string whole_ = (text), part_ = (part);                                               \
        if (whole_.find(part_) == std::string::npos) assert_string_equal(whole_.c_str(), part_.c_str()); \
    } while (false)

namespace dioph::test {

inline std::string sample_path(const std::string &name) {
    const char *root = std::getenv("DIOPH_SOURCE_DIR");
    return std::string(root == nullptr ? "." : root) + "/tests/formats/data/" + name;
}

inline std::string sample(const std::string &name) {
    Budget budget;
    return formats::read_file(sample_path(name), budget);
}

// GMP prints the numbers here, so that no expected value depends on the code under test.
inline std::string shown(const Bound &lower, const Bound &upper) {
    return "[" + (lower ? lower->get_str() : "") + "," + (upper ? upper->get_str() : "") + "]";
}

inline std::string shown(const Model &model, const Terms &terms) {
    std::string text;
    for (const Term &term : terms) text += " " + term.value.get_str() + "*" + model.variables[term.column].name;
    return text;
}

// As in "max 2*x + 1; c: 1*x [,4]; x int [0,];".
inline std::string shown(const Model &model) {
    std::string text;
    for (const Objective &o : model.objectives) {
        text += (o.maximize ? " max" : " min") + shown(model, o.terms);
        text += sgn(o.constant) == 0 ? ";" : " + " + o.constant.get_str() + ";";
    }
    for (const Row &row : model.rows)
        text += " " + row.name + ":" + shown(model, row.terms) + " " + shown(row.lower, row.upper) + ";";
    for (const Variable &v : model.variables)
        text += " " + v.name + (v.integer ? " int " : " ") + shown(v.lower, v.upper) + ";";
    return text.empty() ? text : text.substr(1);
}

inline std::string shown(const RationalVector &values) {
    std::string text;
    for (const Rational &x : values) text += (text.empty() ? "" : " ") + x.get_str();
    return text;
}

// What was read, or else the error's message.
struct Reading {
    std::string text, notes;
};

template <class Reader>
Reading reading_by(Reader reader, const std::string &bytes, const ReadOptions &options, const SizeLimits &sizes) {
    Budget budget({}, sizes);
    try {
        const std::string text = shown(reader(bytes, budget, options));
        return {text, budget.notes};
    } catch (const Error &error) {
        return {(error.fault() == Fault::too_large ? "too large: " : "") + std::string(error.what()), budget.notes};
    }
}

inline Reading as_model(const std::string &bytes, const ReadOptions &options = {}, const SizeLimits &sizes = {}) {
    return reading_by(read_model, bytes, options, sizes);
}

inline Reading as_list(const std::string &bytes, Comma comma = Comma::detect, const SizeLimits &sizes = {}) {
    return reading_by(read_numbers, bytes, {.comma = comma}, sizes);
}

} // namespace dioph::test
