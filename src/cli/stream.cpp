#include "cli/stream.hpp"

#include "cli/output.hpp"

namespace dioph::cli {

SolutionStream::SolutionStream(const Session &session, const dioph_model *model, ProgressLine &progress)
    : session_(session), progress_(progress) {
    for (const std::string &name : session.variable_names(model)) {
        const char *separator = prefixes_.empty() ? "" : session.json ? ", " : " ";
        prefixes_.push_back(separator + (session.json ? json_string(name) + ": \"" : printable(name) + "="));
    }
}

void SolutionStream::print_solution(const dioph_vector *point) {
    std::string line = !session_.json ? "" : started_ ? ", {" : "{\"solutions\": [\n  {";
    for (size_t j = 0; j < prefixes_.size(); ++j) {
        line.append(prefixes_[j]).append(session_.text(point, static_cast<int64_t>(j)));
        if (session_.json) line += '"';
    }
    progress_.erase();
    print(line.append(session_.json ? "}\n" : "\n"));
    started_ = true;
}

int32_t SolutionStream::receive(void *stream, const dioph_vector *point) {
    SolutionStream &self = *static_cast<SolutionStream *>(stream);
    try {
        self.print_solution(point);
        return 0;
    } catch (...) {
        self.failure_ = std::current_exception();
        return 1;
    }
}

void SolutionStream::finish(const Report &report) {
    if (failure_) std::rethrow_exception(failure_);
    if (!session_.json) return print(text_of(report));
    print((started_ ? "], " : "{\"solutions\": [], ") + json_of(report).members() + "}\n");
}

} // namespace dioph::cli
