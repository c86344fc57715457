// The writer of each model format, and the text that they fill.
#pragma once

#include "formats/names.hpp"

namespace dioph::formats {

// Text that grows within max-object-bytes.
class Sink {
  public:
    explicit Sink(Budget &work) : budget(work) {}

    Sink &operator<<(std::string_view text);
    // Blanks up to the column, which counts from 1, and at least one.
    Sink &tab(size_t column);
    Sink &end_line();
    size_t line_length() const { return text_.size() - line_start_; }
    // The exact text of a number. It warns once of one that other programs do not read.
    std::string number(const Rational &x);
    std::string take() { return std::move(text_); }

    Budget &budget;

  private:
    std::string text_;
    size_t line_start_ = 0;
    bool warned_ = false;
};

void write_lp(const Model &model, const WrittenNames &names, Sink &out);
void write_mps(const Model &model, const WrittenNames &names, bool fixed, Sink &out);

} // namespace dioph::formats
