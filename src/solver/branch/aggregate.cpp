#include "solver/branch/aggregate.hpp"

#include <algorithm>

namespace dioph::branch {

Aggregator::Aggregator(const Problem &problem, const Image &image, Vertex &vertex, Budget &budget)
    : problem_(problem),
      image_(image),
      vertex_(vertex),
      budget_(budget),
      columns_(lp::transposed(image.rows, image.columns())),
      sum_(vertex.values.size()),
      in_support_(vertex.values.size()) {}

void Aggregator::add(size_t row, double factor) {
    const auto add_term = [&](size_t v, double term) {
        if (std::exchange(in_support_[v], 1) == 0) support_.push_back(v);
        sum_[v] = std::abs(sum_[v] + term) < 1e-11 * std::abs(term) ? 0 : sum_[v] + term;
    };
    budget_.spend(10 * image_.rows[row].size());
    multipliers_.push_back({static_cast<uint32_t>(row), factor});
    for (const auto [j, a] : image_.rows[row]) add_term(j, factor * a);
    add_term(image_.columns() + row, -factor);
}

double Aggregator::room(size_t variable) const {
    const Interval &range = vertex_.ranges[variable];
    return std::max(0.0, std::min(vertex_.values[variable] - range.lower, range.upper - vertex_.values[variable]));
}

// A row that holds one continuous column and one integer is a bound that moves. It is used if it is the nearer one.
void Aggregator::substitute_variable_bounds() {
    const size_t n = image_.columns();
    for (size_t k = 0; k < support_.size(); ++k) {
        const size_t j = support_[k];
        if (j >= n || vertex_.integer[j] != 0 || sum_[j] == 0) continue;
        const Cell<double> *best = nullptr;
        double least = room(j) - (vertex_.from_upper[j] != 0 ? -1e-9 : 1e-9);
        budget_.spend(5 * columns_[j].size());
        for (const Cell<double> &cell : columns_[j]) {
            const auto row = image_.rows[cell.index];
            if (row.size() != 2 || in_support_[n + cell.index] != 0) continue;
            const double distance = room(n + cell.index) / std::abs(cell.value);
            if (vertex_.integer[row[row[0].index == j ? 1 : 0].index] == 0 || distance >= least) continue;
            best = &cell;
            least = distance;
        }
        if (best != nullptr) add(best->index, -sum_[j] / best->value);
    }
}

bool Aggregator::cancel_farthest() {
    const size_t n = image_.columns();
    std::optional<Cell<double>> best;
    double farthest = 1e-6;
    for (const uint32_t j : support_) {
        if (j >= n || vertex_.integer[j] != 0 || sum_[j] == 0 || room(j) <= farthest) continue;
        size_t shortest = SIZE_MAX;
        budget_.spend(5 * columns_[j].size());
        for (const auto [i, a] : columns_[j]) {
            const bool tight = room(n + i) <= 0.01 * std::abs(a) * std::min(room(j), 1e6);
            if (!tight || in_support_[n + i] != 0 || image_.rows[i].size() >= shortest) continue;
            shortest = image_.rows[i].size();
            best = {i, -sum_[j] / a};
            farthest = room(j);
        }
    }
    if (best) add(best->index, best->value);
    return best.has_value();
}

// Returns the right side.
std::optional<double> Aggregator::shift_to_bounds() {
    double side = 0;
    shifted_.clear();
    for (const uint32_t v : support_) {
        if (sum_[v] == 0) continue;
        const Interval &range = vertex_.ranges[v];
        const bool upper = vertex_.from_upper[v] != 0;
        const double bound = upper ? range.upper : range.lower;
        if (std::isinf(bound)) return std::nullopt;
        side -= sum_[v] * bound;
        if (range.lower == range.upper) continue;
        shifted_.push_back({v, upper ? -sum_[v] : sum_[v], room(v), range.upper - range.lower});
    }
    return side;
}

// How far the cut is from the vertex, in the space of the shifted variables.
double Aggregator::efficacy(double side, double divisor) const {
    const double part = side / divisor - std::floor(side / divisor);
    if (part < 0.01 || part > 0.99 || std::abs(side / divisor) > 1e9) return 0;
    budget_.spend(10 * shifted_.size());
    double excess = -std::floor(side / divisor), norm = 1e-12;
    for (const Shifted &term : shifted_) {
        const double h = term.entry / divisor, whole = std::floor(h + 1e-9);
        const double entry = vertex_.integer[term.variable] != 0 ? whole + std::max(0.0, h - whole - part) / (1 - part)
                                                                 : std::min(0.0, h) / (1 - part);
        excess += entry * term.distance;
        norm += entry * entry;
    }
    return excess / std::sqrt(norm);
}

// Tries the entries of the fractional columns as divisors, then halves of the best, then the columns' other bounds.
std::optional<Constraint> Aggregator::round_sum() {
    std::optional<double> side = shift_to_bounds();
    if (!side) return std::nullopt;
    double best = 1e-5, divisor = 0, largest = 0;
    const auto improves = [&](double candidate) {
        const double value = efficacy(*side, candidate);
        if (!(value > best * 1.001)) return false;
        best = value;
        divisor = candidate;
        return true;
    };
    std::vector<Shifted *> inside;
    for (Shifted &term : shifted_) {
        if (vertex_.integer[term.variable] == 0 || term.variable >= image_.columns()) continue;
        largest = std::max(largest, std::abs(term.entry));
        if (term.distance > 1e-6 && inside.size() < 16) inside.push_back(&term);
    }
    if (inside.empty()) return std::nullopt;
    for (const double sign : {1, -1}) {
        for (const Shifted *term : inside) improves(sign * std::abs(term->entry));
        improves(sign * (largest + 1));
    }
    if (divisor == 0) return std::nullopt;
    for (const double half : {divisor / 2, divisor / 4, divisor / 8}) improves(half);
    std::vector<uint32_t> flipped;
    const auto flip = [&](Shifted &term) {
        *side -= term.entry * term.width;
        term = {term.variable, -term.entry, term.width - term.distance, term.width};
    };
    for (Shifted *term : inside) {
        if (term->width > 1e6) continue;
        flip(*term);
        improves(divisor) ? flipped.push_back(term->variable) : flip(*term);
    }
    std::vector<Cell<double>> scaled = multipliers_;
    for (Cell<double> &cell : scaled) cell.value /= divisor;
    for (const uint32_t v : flipped) vertex_.from_upper[v] ^= 1;
    std::optional<Constraint> cut = rounding_cut(problem_, scaled, vertex_, budget_);
    for (const uint32_t v : flipped) vertex_.from_upper[v] ^= 1;
    return cut;
}

std::vector<Constraint> Aggregator::cuts_from(size_t row) {
    constexpr size_t most_cuts = 3, most_added = 5;
    std::vector<Constraint> cuts;
    for (const uint32_t v : support_) sum_[v] = in_support_[v] = 0;
    support_.clear();
    multipliers_.clear();
    add(row, 1);
    for (size_t added = 0;; ++added) {
        substitute_variable_bounds();
        if (std::optional<Constraint> cut = round_sum()) cuts.push_back(std::move(*cut));
        if (cuts.size() == most_cuts || added == most_added || !cancel_farthest()) return cuts;
    }
}

} // namespace dioph::branch
