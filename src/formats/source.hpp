// A file that is being read: its decoded text, its numbers, and messages that point into it. A place in the file is
// a view of the text, so nothing counts lines until there is something to say.
#pragma once

#include <set>

#include "formats/read.hpp"

namespace dioph::formats {

class SyntaxError : public Error {
  public:
    SyntaxError(const std::string &message, size_t offset) : Error(Fault::syntax, message), offset_(offset) {}
    size_t offset() const { return offset_; }

  private:
    size_t offset_;
};

// A bound or a side as a file gives it.
struct Extended {
    Rational value{};
    int infinity = 0; // its sign, if it is infinite
    std::string_view text{};
};

class Source {
  public:
    Source(std::string_view bytes, const ReadOptions &read_options, Budget &work);
    Source(const Source &) = delete;
    Source &operator=(const Source &) = delete;

    std::string_view text() const { return text_; }
    std::string_view end() const { return text_.substr(text_.size()); }
    // Forgets the warnings and the room of a reading that failed.
    void restart();

    [[noreturn]] void refuse(std::string_view at, const std::string &message) const;
    [[noreturn]] void expected(const std::string &what, std::string_view found) const;
    [[noreturn]] void unsupported(std::string_view at, const std::string &feature) const;
    [[noreturn]] void too_large(std::string_view at, const std::string &message) const;
    // Each message, a string literal, is given once.
    void warn(std::string_view at, const char *message);

    // A finite number, in which a comma means what the options say.
    Rational number(std::string_view word) { return number(word, word); }
    // The same for the text `at`, spelled another way.
    Rational number(std::string_view spelling, std::string_view at);
    // The same, or infinity.
    Extended extended(std::string_view word);
    // Accounts for memory that the result will hold.
    void hold(std::string_view at, size_t bytes);

    const ReadOptions &options;
    Budget &budget;

  private:
    std::string place(std::string_view at) const;
    std::optional<Rational> try_number(std::string_view spelling, std::string_view at);
    void check_line_lengths() const;

    std::optional<std::string> decoded_;
    std::string_view text_;
    std::set<const char *> warned_;
    size_t first_note_ = 0;
    int64_t held_ = 0;
};

} // namespace dioph::formats
