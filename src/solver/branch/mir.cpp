#include "solver/branch/mir.hpp"

#include <algorithm>

namespace dioph::branch {
namespace {

// The denominator of a simple fraction that is x to within rounding, or 0.
double simple_denominator(double x) {
    double previous = 0, denominator = 1;
    for (double rest = x - std::floor(x); denominator < 1e6;) {
        if (std::abs(x * denominator - std::round(x * denominator)) < 1e-9) return denominator;
        rest = 1 / rest;
        previous = std::exchange(denominator, std::floor(rest) * denominator + previous);
        rest -= std::floor(rest);
    }
    return 0;
}

// Simple multipliers are recovered exactly, so that the cut is not a hair weaker than the true one.
double common_denominator(std::span<const Cell<double>> multipliers) {
    double common = 1;
    for (const Cell<double> &cell : multipliers) {
        common *= simple_denominator(cell.value * common);
        if (common == 0 || common > 1e9) return 0x1p60;
    }
    return common;
}

// A linear form in all variables, rows included, that lists the ones it has touched.
class Form {
  public:
    explicit Form(size_t size) : slot_(size, absent) {}

    Integer &operator[](size_t variable) {
        if (slot_[variable] == absent) {
            slot_[variable] = entries.size();
            entries.push_back({variable, 0});
        }
        return entries[slot_[variable]].value;
    }
    // Adds factor * (row - its variable), which is 0.
    void add_row(const lp::Program &program, size_t row, const Integer &factor, Budget &budget) {
        budget.spend_products(2 * program.rows[row].entries.size(), 0);
        for (const Entry &entry : program.rows[row].entries) add_product((*this)[entry.column], factor, entry.value);
        (*this)[program.columns() + row] -= factor;
    }

    Entries entries;

  private:
    static constexpr uint32_t absent = UINT32_MAX;
    std::vector<uint32_t> slot_;
};

// With each variable written as its bound plus or minus t >= 0, form = 0 reads sum h t = b. Let r = b mod d be above 0.
// Mixed-integer rounding (Nemhauser and Wolsey, 1990) of that equation over d, times d - r, gives
//     sum over integers of (floor(h / d) (d - r) + max(0, h mod d - r)) t + sum over the others of min(0, h) t
//         <= floor(b / d) (d - r).
// An integer whose h is a multiple of d needs no bound. This rewrites the form as the left side, in the variables
// themselves, and returns the right side.
std::optional<Integer> round_form(Form &form, const Integer &divisor, const lp::Program &program,
                                  const Vertex &vertex) {
    const size_t n = program.columns();
    const auto bound_of = [&](size_t v) -> const IntegerBound & {
        const Range &range = v < n ? program.bounds[v] : program.rows[v - n].sides;
        return vertex.from_upper[v] != 0 ? range.upper : range.lower;
    };
    Integer side, remainder, part;
    for (const auto &[v, h] : form.entries) {
        if (bound_of(v)) {
            subtract_product(side, h, *bound_of(v));
        } else if (sgn(h) != 0 && (vertex.integer[v] == 0 || h % divisor != 0)) {
            return std::nullopt;
        }
    }
    mpz_fdiv_qr(side.get_mpz_t(), remainder.get_mpz_t(), side.get_mpz_t(), divisor.get_mpz_t());
    if (remainder == 0) return std::nullopt;
    const Integer step = divisor - remainder;
    side *= step;
    for (auto &[v, h] : form.entries) {
        if (vertex.from_upper[v] != 0) h = -h;
        if (vertex.integer[v] != 0) {
            mpz_fdiv_qr(h.get_mpz_t(), part.get_mpz_t(), h.get_mpz_t(), divisor.get_mpz_t());
            h *= step;
            if (part > remainder) h += part - remainder;
        } else if (h > 0) {
            h = 0;
        }
        if (vertex.from_upper[v] != 0) h = -h;
        if (bound_of(v)) add_product(side, h, *bound_of(v));
    }
    return side;
}

// Divides by `unit` and rounds the entries. The side takes up the most that each change can add over the box.
bool shorten(Constraint &cut, const Integer &unit, const Problem &problem, const Vertex &vertex) {
    Integer &side = *cut.sides.upper;
    for (auto &[j, value] : cut.entries) {
        const Range &range = problem.program.bounds[j];
        Integer rounded = vertex.from_upper[j] != 0 ? ceil_div(value, unit) : floor_div(value, unit);
        if (abs(rounded) < 256) rounded = 0;
        const Integer change = rounded * unit - value;
        const IntegerBound &worst = change > 0 ? range.upper : range.lower;
        if (change != 0 && !worst) return false;
        if (change != 0) add_product(side, change, *worst);
        value = rounded;
    }
    std::erase_if(cut.entries, [](const Entry &entry) { return entry.value == 0; });
    side = problem.is_integer(cut.entries) ? floor_div(side, unit) : ceil_div(side, unit);
    return true;
}

} // namespace

std::optional<Constraint> rounding_cut(const Problem &problem, std::span<const Cell<double>> multipliers,
                                       const Vertex &vertex, Budget &budget) {
    const lp::Program &program = problem.program;
    const auto is_sane = [](const Cell<double> &cell) { return std::abs(cell.value) < 1e12; };
    if (!std::all_of(multipliers.begin(), multipliers.end(), is_sane)) return std::nullopt;
    const double divisor = common_denominator(multipliers);
    Form form(vertex.values.size());
    for (const auto [i, y] : multipliers) form.add_row(program, i, Integer(std::round(y * divisor)), budget);
    budget.spend(vertex.values.size() + 400 * form.entries.size());
    Constraint cut{.sides = {.upper = round_form(form, Integer(divisor), program, vertex)}};
    if (!cut.sides.upper) return std::nullopt;
    for (const auto [i, y] : multipliers) form.add_row(program, i, Integer(form[program.columns() + i]), budget);
    Integer unit = 0;
    size_t length = 0;
    for (Entry &entry : form.entries) {
        if (entry.value == 0) continue;
        unit = gcd(unit, entry.value);
        length = std::max(length, bits(entry.value));
        cut.entries.push_back(std::move(entry));
    }
    std::sort(cut.entries.begin(), cut.entries.end(),
              [](const Entry &a, const Entry &b) { return a.column < b.column; });
    if (unit == 0 || !problem.is_integer(cut.entries)) unit = gcd(unit, *cut.sides.upper);
    if (unit == 0) return std::nullopt;
    if (length > bits(unit) + 29) {
        if (!shorten(cut, power_of_two(length - 30), problem, vertex)) return std::nullopt;
        return cut;
    }
    for (Entry &entry : cut.entries) divide_exactly(entry.value, unit);
    cut.sides.upper = floor_div(*cut.sides.upper, unit);
    return cut;
}

} // namespace dioph::branch
