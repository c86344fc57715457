// dioph and its peers behind one signature. Only the first objective counts.
#pragma once

#include <string>

#include "model/model.hpp"

namespace dioph::bench {

struct Verdict {
    std::string status; // optimal, infeasible, unbounded, limit, failed, or skipped if the solver cannot take the model
    Rational objective{};
    double seconds = 0;
};

// In this process, timed around the solving alone: from a built model for dioph, and from built matrices for isl.
// Short runs are repeated until `repeat_for` seconds have passed, and the quickest counts.
Verdict run_dioph(const Model &model, double repeat_for);
Verdict run_isl(const Model &model, double repeat_for);

// As child processes, timed whole.
Verdict run_z3(const Model &model, double limit);
Verdict run_cbc(const Model &model, double limit);

// The declarations and assertions of a model in SMT-LIB, and a linear form and a number as terms.
std::string smt_model(const Model &model);
std::string smt_sum(const Terms &terms);
std::string smt_number(const Rational &x);

} // namespace dioph::bench
