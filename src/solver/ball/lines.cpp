#include "solver/ball/lines.hpp"

#include <algorithm>

namespace dioph::ball {
namespace {

static_assert(sizeof(long) == sizeof(int64_t), "GMP takes words as long");

// floor(room / step) for step > 0, or any number beyond 2^60 of the right sign.
int64_t steps_within(int64_t room, int64_t step) {
    if (step == 2) return room >> 1;
    const int64_t quotient = room / step;
    return quotient - (quotient * step > room ? 1 : 0);
}
int64_t steps_within(const Integer &room, const Integer &step) {
    const Integer quotient = floor_div(room, step);
    return bits(quotient) <= 60 ? quotient.get_si() : sgn(quotient) * (int64_t{1} << 61);
}

template <class Number>
void update_sums(PartialSums<Number> &forms, const std::vector<int64_t> &z) {
    size_t k = z.size() - 1;
    while (k > 0 && forms.values[k] == z[k]) --k;
    for (; k > 0; --k) {
        const long value = forms.values[k] = z[k];
        const Number *above = forms.sums[k + 1].data(), *steps = forms.steps[k].data();
        Number *sums = forms.sums[k].data();
        for (size_t c = 0, count = forms.limits.size(); c < count; ++c) sums[c] = above[c] + steps[c] * value;
    }
}

// Every step of level 0 is at least 0 in a range, which has been turned round if need be.
template <class Number>
Span cut_line(const PartialSums<Number> &forms, size_t ranges, Span span) {
    for (size_t c = 0; c < forms.limits.size() && !span.empty(); ++c) {
        const Number &step = forms.steps[0][c], &sum = forms.sums[1][c], &limit = forms.limits[c];
        if (step > 0) {
            span.last = std::min(span.last, steps_within(limit - sum, step));
            if (c < ranges) span.first = std::max(span.first, -steps_within(limit + sum, step));
        } else if (step < 0) {
            span.first = std::max(span.first, -steps_within(limit - sum, -step));
        } else if (sum > limit || (c < ranges && -sum > limit)) {
            return {};
        }
    }
    return span;
}

PartialSums<Integer> exact_forms(const Box &box, const std::vector<IntegerRow> &ceilings, Budget &budget) {
    const size_t n = box.dimension(), m = box.ranges();
    require_room(budget.sizes, 2 * double(n + 1) * double(m + ceilings.size()), double(max_bits(box.basis)),
                 "the rows in a reduced basis");
    const auto forms_at = [&](const IntegerVector &point) {
        IntegerVector values(point.begin(), point.begin() + static_cast<ptrdiff_t>(m));
        for (size_t c = 0; c < m; ++c) {
            if (sgn(box.basis[0][c]) < 0) values[c] = -values[c];
        }
        for (const IntegerRow &row : ceilings) {
            values.push_back(row.value_at(point.data() + m));
            budget.spend_products(row.terms.size() + 1, bits(values.back()));
        }
        return values;
    };
    PartialSums<Integer> forms{{}, IntegerMatrix{forms_at(box.origin)}, box.limits, std::vector<int64_t>(n)};
    for (const IntegerVector &vector : box.basis) forms.steps.push_back(forms_at(vector));
    for (const IntegerRow &row : ceilings) forms.limits.push_back(row.upper);
    return forms;
}

std::vector<int64_t> words_of(const IntegerVector &integers) {
    std::vector<int64_t> words(integers.size());
    std::transform(integers.begin(), integers.end(), words.begin(), [](const Integer &x) { return x.get_si(); });
    return words;
}

} // namespace

Integer integer_of(int64_t value) { return static_cast<long>(value); }

Lines::Lines(const Box &box, const Geometry &geometry, const std::vector<IntegerRow> &ceilings, Budget &budget)
    : ranges_(box.ranges()) {
    const size_t n = box.dimension();
    PartialSums<Integer> exact = exact_forms(box, ceilings, budget);
    // No sum, with or without its limit, is larger than this.
    Integer largest = max_norm(exact.sums[0]) + max_norm(exact.limits);
    for (size_t k = 0; k < n; ++k) {
        reach_.push_back(static_cast<int64_t>(geometry.reach[k]));
        add_product(largest, integer_of(reach_[k] + 1), max_norm(exact.steps[k]));
    }
    budget.counters.saw_bits(bits(largest));
    if (bits(largest) > 61) {
        cost_ = exact.limits.size() * (100 + bits(largest) / 8);
        exact.sums.resize(n + 1, IntegerVector(exact.sums[0]));
        forms_ = std::move(exact);
        return;
    }
    cost_ = 20 + exact.limits.size() * 3;
    PartialSums<int64_t> words{{}, std::vector(n + 1, words_of(exact.sums[0])), words_of(exact.limits), exact.values};
    for (const IntegerVector &steps : exact.steps) words.steps.push_back(words_of(steps));
    forms_ = std::move(words);
}

Span Lines::solutions(const std::vector<int64_t> &z, Span span) {
    for (size_t k = 1; k < z.size(); ++k) {
        if (std::abs(z[k]) > reach_[k]) return {};
    }
    const auto solve = [&](auto &forms) {
        update_sums(forms, z);
        return cut_line(forms, ranges_, span);
    };
    return std::visit(solve, forms_);
}

} // namespace dioph::ball
