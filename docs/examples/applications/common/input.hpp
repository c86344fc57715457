// Files in the style of DIMACS: comment lines, one problem line, and records that each start with a letter.
#pragma once

#include <string>
#include <vector>

#include "common/handles.hpp"
#include "common/text.hpp"

namespace applications {

// A cursor over the records. Every refusal is a BadInput that names the file and the line. `what` is the field's
// name in such a message.
class Input {
  public:
    Input(std::string name, const std::string &text);

    // Moves to the problem line, and returns the word after its "p", which must be one of `formats`.
    std::string problem(const std::vector<std::string> &formats);
    // Moves to the next record, and refuses fields left over in this one. False at the end of the file.
    bool next_record();

    std::string keyword(const std::string &what, const std::vector<std::string> &choices);
    size_t count(const std::string &what, size_t most);
    // Reads a node from 1 to `nodes`, and returns its index from 0.
    size_t node(size_t nodes);
    Integer integer(const std::string &what);
    Rational number(const std::string &what);

    [[noreturn]] void refuse(const std::string &why) const;
    // For a fault that shows only at the end: it is laid at the problem line.
    [[noreturn]] void refuse_problem(const std::string &why) const;
    // Refuses a file that is cut off, or longer than its problem line says.
    void require_records(const std::string &what, size_t declared, size_t found) const;

  private:
    const std::string &field(const std::string &what);
    size_t natural(const std::string &what, size_t least, size_t most);

    std::string name_;
    std::vector<std::vector<std::string>> lines_;
    size_t line_ = 0; // from 1; 0 before the first record
    size_t problem_line_ = 0;
    size_t fields_read_ = 0;
    ContextHandle context_;
};

} // namespace applications
