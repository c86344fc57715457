// The floating-point state of a thread. Every error bound in the library assumes the standard one.
#pragma once

#include <mpfr.h>

#include <cfenv>

namespace dioph {

struct FloatEnvironment {
    std::fenv_t fpu;
    mpfr_exp_t min_exponent, max_exponent;
    mpfr_flags_t flags;
};

// Installs an environment, and puts the previous one back when it goes out of scope.
class EnvironmentScope {
  public:
    // The standard one: round to nearest, subnormals kept, no traps, and MPFR's widest exponent range.
    EnvironmentScope();
    explicit EnvironmentScope(const FloatEnvironment &environment);
    ~EnvironmentScope();
    EnvironmentScope(const EnvironmentScope &) = delete;
    EnvironmentScope &operator=(const EnvironmentScope &) = delete;

    const FloatEnvironment &previous() const { return previous_; }

  private:
    FloatEnvironment previous_;
};

} // namespace dioph
