// The library's exceptions. The ABI turns each into a status.
#pragma once

#include <stdexcept>
#include <string>

namespace dioph {

enum class Fault { argument, syntax, overflow, too_large, file, internal };

class Error : public std::runtime_error {
  public:
    Error(Fault fault, const std::string &message) : std::runtime_error(message), fault_(fault) {}
    Fault fault() const { return fault_; }

  private:
    Fault fault_;
};

// A limit or a cancel, thrown by Budget.
struct Stopped {
    const char *reason;
};

// For what the mathematics guarantees. It stays in release builds: a wrong answer is worse than none.
inline void ensure(bool holds, const char *claim) {
    if (!holds) throw Error(Fault::internal, std::string("internal fault: expected that ") + claim);
}

} // namespace dioph
