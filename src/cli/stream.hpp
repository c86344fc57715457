#pragma once

#include <exception>

#include "cli/progress.hpp"
#include "cli/report.hpp"

namespace dioph::cli {

// Prints each solution on a line as soon as it is found. With --json they open the object that finish() closes.
class SolutionStream {
  public:
    SolutionStream(const Session &session, const dioph_model *model, ProgressLine &progress);

    // A dioph_solution_callback, whose `user` is the stream. A failure to print stops the search.
    static int32_t receive(void *stream, const dioph_vector *point);
    // Throws that failure, or prints the report.
    void finish(const Report &report);

  private:
    void print_solution(const dioph_vector *point);

    const Session &session_;
    ProgressLine &progress_;
    Texts prefixes_; // the text before each value
    bool started_ = false;
    std::exception_ptr failure_;
};

} // namespace dioph::cli
