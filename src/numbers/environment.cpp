#include "numbers/environment.hpp"

namespace dioph {
namespace {

FloatEnvironment current_environment() {
    FloatEnvironment environment{{}, mpfr_get_emin(), mpfr_get_emax(), mpfr_flags_save()};
    std::fegetenv(&environment.fpu);
    return environment;
}

void install_environment(const FloatEnvironment &environment) {
    mpfr_set_emin(environment.min_exponent);
    mpfr_set_emax(environment.max_exponent);
    mpfr_flags_restore(environment.flags, MPFR_FLAGS_ALL);
    std::fesetenv(&environment.fpu);
}

} // namespace

EnvironmentScope::EnvironmentScope() : previous_(current_environment()) {
    std::fesetenv(FE_DFL_ENV);
    mpfr_set_emin(mpfr_get_emin_min());
    mpfr_set_emax(mpfr_get_emax_max());
}

EnvironmentScope::EnvironmentScope(const FloatEnvironment &environment) : previous_(current_environment()) {
    install_environment(environment);
}

EnvironmentScope::~EnvironmentScope() { install_environment(previous_); }

} // namespace dioph
