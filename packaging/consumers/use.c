/* Calls an installed libdioph, with GMP's own numbers and with C's. Prints "7 3 1 optimal 3". */
#include <dioph.h>
#include <stdio.h>

int main(void) {
    dioph_context *context = NULL;
    dioph_vector *weights = NULL;
    dioph_guarantee *keep = NULL;
    const double values[] = {1e40, 1e20, 1};
    const int64_t matrix[] = {2}, sides[] = {7}, cost[] = {-1};
    int64_t entry = 0, point = 0;
    int32_t outcome = -1;
    mpq_t radius;

    mpq_init(radius);
    mpq_set_ui(radius, 3, 1);
    if (dioph_context_new(&context) || dioph_vector_new(context, 0, &weights) ||
        dioph_vector_assign_double(context, weights, values, 3) || dioph_guarantee_new_l1(context, radius, &keep) ||
        dioph_compress(context, weights, keep, DIOPH_COMPRESS_SHORTEST, weights))
        return 1;
    for (int i = 0; i < 3 && dioph_vector_get_int64(context, weights, i, &entry) == DIOPH_OK; ++i)
        printf("%d ", (int)entry);
    if (dioph_solve_int64(1, 1, matrix, sides, cost, &outcome, &point)) return 1;
    printf("%s %d\n", outcome == DIOPH_OUTCOME_OPTIMAL ? "optimal" : "other", (int)point);

    dioph_guarantee_free(keep);
    dioph_vector_free(weights);
    dioph_context_free(context);
    mpq_clear(radius);
    return 0;
}
