// The error bounds of the compact method against exact arithmetic, and the solver's view of a stop.
#include "weights/certificate.hpp"

#include "lattice/exact_checks.hpp"
#include "lattice/rounds.hpp"
#include "weights/compact.hpp"
#include "weights/dual.hpp"
#include "weights/float_frame.hpp"

using namespace dioph;
using namespace dioph::test;

namespace {

// From well conditioned to far past what doubles can bound.
void frames_are_within_their_error_bounds(void **) {
    Random random(1);
    size_t bounded = 0, refused = 0;
    for (int i = 0; i < cases(300); ++i) {
        const size_t size = random.between(1, 8), length = random.between(8, 90);
        IntegerMatrix rows = random_matrix(random, size, size + 1, length);
        disguise(random, rows, length + random.between(0, 30));
        Budget budget;
        FloatFrame frame(rows, 0, budget);
        const size_t count = frame.bound_errors(budget);
        const OrthogonalParts exact = orthogonal_parts(rows, {}, budget);
        for (size_t k = 0; k < count; ++k) {
            // The nearest g to the direction that is orthogonal to the earlier rows, and its product with row k.
            const RationalVector direction(frame.direction(k), frame.direction(k) + size + 1);
            Rational square;
            for (size_t j = 0; j < k; ++j) {
                const Rational along = dot(exact.parts[j], direction);
                square += along * along / dot(exact.parts[j], exact.parts[j]);
            }
            const Rational height = dot(exact.parts[k], direction) / (exact.volumes[k] << frame.exponent(k));
            assert_true(square <= Rational(frame.error(k)) * frame.error(k));
            assert_true(height >= frame.least_height(k) * (1 - frame.error(k)));
        }
        bounded += count;
        refused += size - count;
    }
    assert_true(bounded > 0 && refused > 0);
}

void doubles_accept_only_what_exact_arithmetic_does(void **) {
    Random random(2);
    size_t accepted = 0, rejected = 0;
    for (int i = 0; i < cases(600); ++i) {
        const size_t size = random.between(2, 10), length = random.between(1, 6);
        IntegerMatrix rows = identity_matrix(size);
        for (IntegerVector &row : rows) row.push_back(random.integer(40 + size * length));
        Budget budget;
        reduce_with_hidden_bits(rows, 40, Care::thorough, budget);
        if (i % 8 == 0) disguise(random, rows, 100);
        IntegerVector bounds(size);
        for (Integer &bound : bounds) bound = random.natural(length - 1) + 1;
        const SignSet set = i % 2 == 0 ? SignSet::ball(random.natural(length) + 1) : SignSet::box(bounds);
        const std::vector<int> quick = certified_sides(rows, 40, set, budget);
        const std::vector<int> exact = exactly_certified_sides(rows, 40, set, budget);
        assert_true(quick.size() <= exact.size() && std::equal(quick.begin(), quick.end(), exact.begin()));
        accepted += quick.size();
        rejected += size - exact.size();
    }
    assert_true(accepted > 0 && rejected > 0);
}

void a_stop_outlasts_the_compression(void **) {
    Random random(3);
    const RationalVector weights = to_rationals(random_matrix(random, 1, 12, 900)[0]);
    Budget budget;
    IntegerVector result;
    assert_false(budget.within(5000, [&] { result = compress_over_box(weights, IntegerVector(12, 3), budget); }));
    assert_true(result == coprime_integers(weights));
}

} // namespace

int main() {
    const CMUnitTest tests[] = {
        cmocka_unit_test(frames_are_within_their_error_bounds),
        cmocka_unit_test(doubles_accept_only_what_exact_arithmetic_does),
        cmocka_unit_test(a_stop_outlasts_the_compression),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
