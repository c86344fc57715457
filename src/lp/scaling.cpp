#include "lp/scaling.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

namespace dioph::lp {
namespace {

// A power of two within a factor of 1.5 of x, and 1 for 0.
double power_near(double x) {
    return x == 0 ? 1 : std::bit_cast<double>(std::bit_cast<uint64_t>(x * 1.4) & 0x7FF0'0000'0000'0000);
}

// The sizes in a row or column.
struct Spread {
    double least = infinity, most = 0;

    void include(double x) {
        least = std::min(least, std::abs(x));
        most = std::max(most, std::abs(x));
    }
    // Entries that are negligible beside the largest must not drag the mean down.
    double divisor(bool by_mean) const {
        return power_near(by_mean && most > 0 ? std::sqrt(most * std::max(least, most * 0x1p-24)) : most);
    }
};

void scale_rows(Scaled &scaled, bool by_mean) {
    for (size_t i = 0; i < scaled.rows.size(); ++i) {
        Spread spread;
        for (const Cell<double> &cell : scaled.rows[i]) spread.include(cell.value);
        const double divisor = spread.divisor(by_mean), factor = 1 / divisor;
        for (Cell<double> &cell : scaled.rows[i]) cell.value *= factor;
        scaled.unit[scaled.width + i] *= divisor;
    }
}

void scale_columns(Scaled &scaled, bool by_mean) {
    std::vector<Spread> spreads(scaled.width);
    for (const Cell<double> &cell : scaled.rows.cells) spreads[cell.index].include(cell.value);
    std::vector<double> factors(scaled.width);
    for (size_t j = 0; j < scaled.width; ++j) {
        factors[j] = 1 / spreads[j].divisor(by_mean);
        scaled.unit[j] *= factors[j];
    }
    for (Cell<double> &cell : scaled.rows.cells) cell.value *= factors[cell.index];
}

// The tolerances are absolute, so a program whose bounds are all huge or all tiny is brought to a size near 1.
void scale_values(Scaled &scaled, const Image &image) {
    Spread spread;
    for (size_t v = 0; v < scaled.unit.size(); ++v) {
        const Interval &range = v < scaled.width ? image.bounds[v] : image.sides[v - scaled.width];
        for (const double end : {range.lower, range.upper}) {
            if (end != 0 && std::isfinite(end)) spread.include(end / scaled.unit[v]);
        }
    }
    if (spread.most == 0 || (spread.least < 0x1p10 && spread.most > 0x1p-10)) return;
    const double factor = power_near(spread.least >= 0x1p10 ? spread.least * 0x1p-10 : spread.most);
    for (double &unit : scaled.unit) unit *= factor;
}

} // namespace

Scaled scaled_from(const Image &image, Budget &budget) {
    const size_t n = image.columns(), m = image.rows.size(), entries = image.rows.cells.size();
    budget.spend(15 * (entries + n + m));
    Scaled scaled{
        .rows = image.rows, .cost = std::vector<double>(n + m), .unit = std::vector<double>(n + m, 1), .width = n};
    scale_rows(scaled, false);
    Spread spread;
    for (const Cell<double> &cell : scaled.rows.cells) spread.include(cell.value);
    if (spread.least < 0x1p-8) {
        scale_columns(scaled, false);
        for (int pass = 0; pass < 2; ++pass) {
            budget.spend(10 * entries);
            scale_rows(scaled, true);
            scale_columns(scaled, true);
        }
        scale_rows(scaled, false);
    }
    scale_values(scaled, image);
    Spread costs;
    for (size_t j = 0; j < n; ++j) costs.include(scaled.cost[j] = image.cost[j] * scaled.unit[j]);
    scaled.cost_unit = costs.divisor(false);
    for (size_t j = 0; j < n; ++j) scaled.cost[j] /= scaled.cost_unit;
    const double cells = static_cast<double>(n) * static_cast<double>(m);
    scaled.dense = cells <= std::min(120.0 * (n + m) + 20.0 * entries, 2e6);
    if (!scaled.dense) scaled.columns = transposed(scaled.rows, n);
    return scaled;
}

} // namespace dioph::lp
