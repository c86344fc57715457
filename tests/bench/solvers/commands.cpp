// z3 and CBC, called as commands.
#include <algorithm>
#include <fstream>

#include "abi/handles.hpp"
#include "peers.hpp"
#include "process.hpp"

namespace dioph::bench {
namespace {

// z3 prints an optimum as nested negations and at most one quotient of numbers such as 12 or 12.0.
Rational smt_value(const std::string &text) {
    std::vector<Integer> parts;
    for (size_t at = 0; (at = text.find_first_of("0123456789", at)) != std::string::npos;) {
        parts.emplace_back(text.substr(at, text.find_first_not_of("0123456789", at) - at), 10);
        at = text.find_first_of(" )", at);
    }
    parts.resize(2, 1);
    return fraction(text.find('-') == std::string::npos ? parts[0] : Integer(-parts[0]), parts[1]);
}

// CBC's binary solution file: the numbers of rows and columns, the objective, two doubles a row, then the columns.
RationalVector cbc_point(const std::string &path, const Model &model) {
    std::ifstream file(path, std::ios::binary);
    int sizes[2] = {0, 0};
    file.read(reinterpret_cast<char *>(sizes), sizeof sizes);
    file.seekg(static_cast<std::streamoff>(sizeof(double)) * (1 + 2 * sizes[0]), std::ios::cur);
    RationalVector point;
    for (const Variable &variable : model.variables) {
        double value = 0;
        file.read(reinterpret_cast<char *>(&value), sizeof value);
        point.emplace_back(variable.integer ? Rational(round_of(Rational(value))) : Rational(value));
    }
    return point;
}

} // namespace

std::string smt_number(const Rational &x) {
    const std::string size = Integer(abs(x.get_num())).get_str();
    const std::string text = is_integer(x) ? size : "(/ " + size + " " + x.get_den().get_str() + ")";
    return sgn(x) < 0 ? "(- " + text + ")" : text;
}

std::string smt_sum(const Terms &terms) {
    std::string text = "(+ 0 0";
    for (const Term &term : terms) text += " (* " + smt_number(term.value) + " x" + std::to_string(term.column) + ")";
    return text + ")";
}

std::string smt_model(const Model &model) {
    std::string text;
    const auto add = [&](const Row &row) {
        for (const bool is_lower : {true, false}) {
            const Bound &side = is_lower ? row.lower : row.upper;
            if (!side || (!is_lower && row.is_equality())) continue;
            RationalVector entries = dense(row.terms, model.variables.size());
            entries.push_back(*side);
            IntegerVector whole = coprime_integers(entries);
            const std::string right = smt_number(whole.back());
            whole.pop_back();
            text += row.is_equality() ? "(assert (= " : is_lower ? "(assert (>= " : "(assert (<= ";
            text += smt_sum(sparse(whole)) + " " + right + "))\n";
        }
    };
    for (size_t j = 0; j < model.variables.size(); ++j) {
        const Variable &variable = model.variables[j];
        text += "(declare-const x" + std::to_string(j) + (variable.integer ? " Int)\n" : " Real)\n");
        add({{{j, 1}}, variable.lower, variable.upper});
    }
    for (const Row &row : model.rows) add(row);
    return text;
}

Verdict run_z3(const Model &model, double limit) {
    const Objective objective = model.objectives.empty() ? Objective() : model.objectives[0];
    Rational scale;
    const Terms cost = sparse(coprime_integers(dense(objective.terms, model.variables.size()), &scale));
    std::string text = smt_model(model);
    if (!cost.empty()) text += (objective.maximize ? "(maximize " : "(minimize ") + smt_sum(cost) + ")\n";
    text += cost.empty() ? "(check-sat)\n" : "(check-sat)\n(get-objectives)\n(eval " + smt_sum(cost) + ")\n";
    const TemporaryFile file(".smt2", text);
    const auto output = run_program(limit, {"z3", file.path});
    if (!output) return {"limit", 0, limit};
    const std::string &reply = output->text;
    if (reply.starts_with("unsat")) return {"infeasible", 0, output->seconds};
    if (!reply.starts_with("sat")) return {"failed", 0, output->seconds};
    if (reply.find("oo") != std::string::npos) return {"unbounded", 0, output->seconds};
    const Rational value = cost.empty() ? Rational(0) : smt_value(reply.substr(reply.rfind("\n)\n") + 1));
    return {"optimal", value / scale + objective.constant, output->seconds};
}

Verdict run_cbc(const Model &model, double limit) {
    dioph_context context;
    dioph_model handle{model};
    if (!model.objectives.empty()) handle.model.objectives.resize(1);
    for (Objective &objective : handle.model.objectives) {
        for (Term &term : objective.terms) term.value *= objective.maximize ? -1 : 1;
        objective.maximize = false;
    }
    dioph_buffer text;
    if (dioph_model_write(&context, &handle, DIOPH_FORMAT_MPS, &text) != DIOPH_OK) return {"skipped"};
    const TemporaryFile file(".mps", text.bytes), listing(".txt", ""), binary(".bin", "");
    const auto output =
        run_program(limit, {"cbc", file.path, "solve", "solution", listing.path, "saveSolution", binary.path});
    if (!output) return {"limit", 0, limit};
    std::string head;
    std::getline(std::ifstream(listing.path), head);
    if (head.find("nfeasible") != std::string::npos) return {"infeasible", 0, output->seconds};
    if (head.find("nbounded") != std::string::npos) return {"unbounded", 0, output->seconds};
    if (!head.starts_with("Optimal")) return {"failed", 0, output->seconds};
    const RationalVector point = cbc_point(binary.path, model);
    // Integer rows can be tested exactly, and a point that breaks one is no solution.
    for (const Row &row : model.rows) {
        const Rational value = evaluate(row.terms, point);
        const bool exact = std::all_of(row.terms.begin(), row.terms.end(),
                                       [&](const Term &term) { return model.variables[term.column].integer; });
        if (exact && ((row.lower && value < *row.lower) || (row.upper && value > *row.upper))) {
            return {"bad-point", 0, output->seconds};
        }
    }
    return {"optimal", model.objectives.empty() ? Rational(0) : evaluate(model.objectives[0], point), output->seconds};
}

} // namespace dioph::bench
