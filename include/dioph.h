/* dioph: exact integer optimisation by lattices. This header is the whole public contract.
 *
 * Arguments.  The context comes first, then inputs, then outputs. No pointer may be NULL unless its
 *   description says so. Indices start at 0. Text is UTF-8.
 * Failure.  A call that can fail returns a status, and dioph_context_message() names the cause. A failed
 *   call leaves every handle usable, and changes none of its outputs unless its description says so.
 *   An output vector may be an input too.
 * Numbers.  A list of numbers is a dioph_vector. A single number is an mpq_srcptr: your own, or one borrowed
 *   from a vector with dioph_vector_get_mpq(), so that no caller has to use GMP. The library only reads your
 *   GMP objects. They need not be canonical; a zero denominator is refused.
 * Ownership.  You free what comes back through a `T **`, with its _free function, which accepts NULL. A const
 *   pointer that comes back is borrowed: it lasts until the handle it came from is changed or freed.
 * Threads.  One thread at a time uses a context, except for dioph_context_cancel(). Other handles belong to no
 *   context, and any number of threads may read one that none is changing.
 * Callbacks run on the calling thread, and must return normally. They may use their context for calls on
 *   vectors and for its getters, but not for another computation.
 * The host.  The library never prints, exits, or installs a signal handler or a GMP allocator. It works under
 *   any rounding mode and MPFR exponent range, and leaves both as they were.
 */
#ifndef DIOPH_H
#define DIOPH_H

#include <gmp.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define DIOPH_VERSION_MAJOR 1
#define DIOPH_VERSION_MINOR 0
#define DIOPH_VERSION_PATCH 0

/* The version of the library in use, such as "1.0.0". */
const char *dioph_version(void);

typedef struct dioph_context dioph_context;
typedef struct dioph_vector dioph_vector;
typedef struct dioph_buffer dioph_buffer;
typedef struct dioph_guarantee dioph_guarantee;
typedef struct dioph_model dioph_model;
typedef struct dioph_result dioph_result;
typedef struct dioph_search dioph_search;

/* ---- Statuses ---------------------------------------------------------------------------------------- */

typedef int32_t dioph_status;
enum {
    DIOPH_OK = 0,
    DIOPH_ERROR_ARGUMENT = 1,  /* NULL, a wrong length, index or constant, NaN, a zero denominator */
    DIOPH_ERROR_SYNTAX = 2,    /* text or bytes that are not what the call reads */
    DIOPH_ERROR_OVERFLOW = 3,  /* the value does not fit the type or the space given */
    DIOPH_ERROR_TOO_LARGE = 4, /* past one of the DIOPH_OPTION_MAX_ limits */
    DIOPH_ERROR_MEMORY = 5,    /* an allocation failed */
    DIOPH_ERROR_FILE = 6,      /* a file could not be read or written */
    DIOPH_ERROR_INTERNAL = 7,  /* a fault in the library */
    DIOPH_STOPPED = 8,         /* a time or work limit, a cancel or a callback ended the call */
    DIOPH_WEAKER = 9           /* the outputs are set, but keep less than was asked for */
};

/* A fixed description of a status, for when there is no context to ask. */
const char *dioph_status_text(dioph_status status);

/* ---- Context: options, limits, messages and progress ------------------------------------------------- */

dioph_status dioph_context_new(dioph_context **context);
void dioph_context_free(dioph_context *context);

/* Why the last call that did not return DIOPH_OK did so. Never NULL. */
const char *dioph_context_message(const dioph_context *context);
/* The warnings and remarks of the last computation or reading, each ended by a newline. Never NULL. */
const char *dioph_context_notes(const dioph_context *context);

enum {
    DIOPH_OPTION_METHOD = 0,           /* a DIOPH_METHOD_ constant */
    DIOPH_OPTION_THREADS = 1,          /* threads in a search: 1 by default, 0 for one per core */
    DIOPH_OPTION_WORK_LIMIT = 2,       /* units of work in a call (about 10^9 a second); 0 for none */
    DIOPH_OPTION_NODE_LIMIT = 3,       /* search nodes in a call; 0 for none */
    DIOPH_OPTION_SOLUTION_LIMIT = 4,   /* solutions that a call lists or counts; 0 for none */
    DIOPH_OPTION_FORCE_SHORTENING = 5, /* 1: kannan and lenstra decompose every equality, long or not */
    DIOPH_OPTION_LITERAL_INFINITY = 6, /* 1: a bound such as 1e30 in a model file is that number */
    DIOPH_OPTION_COMMA = 7,            /* a DIOPH_COMMA_ constant: what a comma between digits means */
    DIOPH_OPTION_MAX_DIGITS = 8,       /* digits in one number read from text */
    DIOPH_OPTION_MAX_EXPONENT = 9,     /* size of the exponent in a number such as 1e400 */
    DIOPH_OPTION_MAX_VARIABLES = 10,   /* variables in a model */
    DIOPH_OPTION_MAX_ROWS = 11,        /* rows in a model */
    DIOPH_OPTION_MAX_LINE_BYTES = 12,  /* bytes in a line of a file */
    DIOPH_OPTION_MAX_INPUT_BYTES = 13, /* bytes in a file */
    DIOPH_OPTION_MAX_OBJECT_BYTES = 14 /* memory for any one vector, matrix or result */
};
enum { DIOPH_METHOD_AUTO = 0, DIOPH_METHOD_KANNAN = 1, DIOPH_METHOD_LENSTRA = 2 };
enum { DIOPH_COMMA_DETECT = 0, DIOPH_COMMA_SEPARATOR = 1, DIOPH_COMMA_DECIMAL = 2, DIOPH_COMMA_THOUSANDS = 3 };

dioph_status dioph_context_set_option(dioph_context *context, int32_t option, int64_t value);
dioph_status dioph_context_get_option(dioph_context *context, int32_t option, int64_t *value);
/* Wall-clock seconds allowed to each later computation. Infinity, the default, is no limit. */
dioph_status dioph_context_set_time_limit(dioph_context *context, double seconds);

/* Stops the running computation, and every later one until the flag is cleared. Safe from any thread and
 * from a signal handler. */
void dioph_context_cancel(dioph_context *context);
void dioph_context_clear_cancel(dioph_context *context);

/* Called about twenty times a second during a computation. A result other than 0 stops it. */
typedef int32_t (*dioph_progress_callback)(void *user, const dioph_context *context);
/* `callback` NULL removes it. `user` may be NULL. */
dioph_status dioph_context_set_progress(dioph_context *context, dioph_progress_callback callback, void *user);

enum {
    DIOPH_COUNTER_NODES = 0,           /* subproblems visited */
    DIOPH_COUNTER_PEAK_BITS = 1,       /* the longest number in any subproblem */
    DIOPH_COUNTER_SHORTENED = 2,       /* equalities replaced by their decomposition */
    DIOPH_COUNTER_REDUCTION_STEPS = 3, /* exchanges in lattice reduction */
    DIOPH_COUNTER_PIVOTS = 4,          /* simplex pivots */
    DIOPH_COUNTER_WORK = 5             /* the units of DIOPH_OPTION_WORK_LIMIT */
};
/* A count for the running or the last computation, or -1 for an unknown counter. */
int64_t dioph_context_counter(const dioph_context *context, int32_t counter);

enum {
    DIOPH_ESTIMATE_SECONDS = 0,    /* time used */
    DIOPH_ESTIMATE_SHARE_DONE = 1, /* of a search, from 0 to 1 */
    DIOPH_ESTIMATE_OBJECTIVE = 2,  /* of the best point so far */
    DIOPH_ESTIMATE_BOUND = 3       /* no point is better than this */
};
/* A rounded figure for display, about the running or the last computation. NaN if there is none. */
double dioph_context_estimate(const dioph_context *context, int32_t estimate);

/* ---- Vectors of exact rationals ---------------------------------------------------------------------- */

/* A vector of `size` zeros. */
dioph_status dioph_vector_new(dioph_context *context, int64_t size, dioph_vector **vector);
void dioph_vector_free(dioph_vector *vector);
/* 0 for NULL. */
int64_t dioph_vector_size(const dioph_vector *vector);
/* New entries are 0. */
dioph_status dioph_vector_resize(dioph_context *context, dioph_vector *vector, int64_t size);

dioph_status dioph_vector_set_mpq(dioph_context *context, dioph_vector *vector, int64_t index, mpq_srcptr value);
dioph_status dioph_vector_set_mpz(dioph_context *context, dioph_vector *vector, int64_t index, mpz_srcptr value);
dioph_status dioph_vector_set_int64(dioph_context *context, dioph_vector *vector, int64_t index, int64_t value);
/* Takes the double's exact value, so 0.1 is not 1/10. */
dioph_status dioph_vector_set_double(dioph_context *context, dioph_vector *vector, int64_t index, double value);
/* Reads "-12", "0.1", "2.5e-3", "22/7", or hexadecimal such as "-0x1f" and "0x1f/0x3", exactly. */
dioph_status dioph_vector_set_text(dioph_context *context, dioph_vector *vector, int64_t index, const char *text);

/* These replace the whole vector. `values` may be NULL if `size` is 0. */
dioph_status dioph_vector_assign_int64(dioph_context *context, dioph_vector *vector, const int64_t *values,
                                       int64_t size);
dioph_status dioph_vector_assign_double(dioph_context *context, dioph_vector *vector, const double *values,
                                        int64_t size);
/* Replaces the vector by the list of numbers in a file's bytes (docs/formats.md). `source`, which may be NULL,
 * is the file's name for messages. */
dioph_status dioph_vector_read(dioph_context *context, dioph_vector *vector, const char *bytes, int64_t size,
                               const char *source);

/* Borrows an entry, which is canonical. */
dioph_status dioph_vector_get_mpq(dioph_context *context, const dioph_vector *vector, int64_t index, mpq_srcptr *value);
/* DIOPH_ERROR_OVERFLOW unless the entry is an integer that fits. */
dioph_status dioph_vector_get_int64(dioph_context *context, const dioph_vector *vector, int64_t index, int64_t *value);
/* The nearest double; DIOPH_ERROR_OVERFLOW if that is infinite. */
dioph_status dioph_vector_get_double(dioph_context *context, const dioph_vector *vector, int64_t index, double *value);
/* "p" or "p/q" in `base` 10, or 16 with "0x" before each part. */
dioph_status dioph_vector_get_text(dioph_context *context, const dioph_vector *vector, int64_t index, int32_t base,
                                   dioph_buffer *text);

/* ---- Buffers: text and bytes that the library writes. Each write replaces the content. ---------------- */

dioph_status dioph_buffer_new(dioph_context *context, dioph_buffer **buffer);
void dioph_buffer_free(dioph_buffer *buffer);
/* The content, followed by a zero byte that the size does not count. "" and 0 for NULL. */
const char *dioph_buffer_data(const dioph_buffer *buffer);
int64_t dioph_buffer_size(const dioph_buffer *buffer);
/* Writes the content to a file. A failed or interrupted write leaves an existing file whole. */
dioph_status dioph_buffer_write_file(dioph_context *context, const dioph_buffer *buffer, const char *path);

/* ---- Approximation and decomposition (docs/weights.md). `accuracy` is the paper's integer N >= 1. ------ */

enum {
    DIOPH_APPROXIMATE_REVISED = 0, /* q <= 2^(n^2+n) N^n, in steps that do not grow with alpha's length */
    DIOPH_APPROXIMATE_PLAIN = 1    /* q <= 2^(n^2) N^n */
};
/* Integers q >= 1 (the one entry of `q`) and p with |q alpha_i - p_i| < 1/N. */
dioph_status dioph_approximate(dioph_context *context, const dioph_vector *alpha, mpq_srcptr accuracy, int32_t variant,
                               dioph_vector *q, dioph_vector *p);

/* Writes the n weights as the sum of k <= n terms lambda_i v_i, with lambda_i > 0, integer vectors
 * |v_i| <= 2^(n^2+n) N^n, and lambda_i / lambda_(i-1) <= 1 / (N |v_i|), in the maximum norm. `lambdas` gets k
 * entries, and `vectors` gets k * n: the v_i, one after another. */
dioph_status dioph_decompose(dioph_context *context, const dioph_vector *weights, mpq_srcptr accuracy,
                             dioph_vector *lambdas, dioph_vector *vectors);

/* ---- Compression (docs/compression.md) --------------------------------------------------------------- */

/* A guarantee is the set of integer vectors b for which the sign of weights . b must be kept. */

/* Every b with |b_1| + ... + |b_n| <= radius, an integer >= 0. */
dioph_status dioph_guarantee_new_l1(dioph_context *context, mpq_srcptr radius, dioph_guarantee **guarantee);
/* Every b with |b_i| <= bounds_i, integers >= 0. */
dioph_status dioph_guarantee_new_box(dioph_context *context, const dioph_vector *bounds, dioph_guarantee **guarantee);

enum {
    DIOPH_KEEP_SUBSET_SUMS = 0, /* the order of all subset sums */
    DIOPH_KEEP_CLIQUES = 1,     /* the optimal cliques of any graph on the n nodes */
    DIOPH_KEEP_FLOWS = 2,       /* the optimal (submodular) flows on the n arcs */
    DIOPH_KEEP_LP = 3,          /* optimal points and dual bases of any LP with n columns and entries <= delta */
    DIOPH_KEEP_MATROID = 4      /* membership in any matroid polytope: see below */
};
/* `delta`, an integer >= 1, is for DIOPH_KEEP_LP, where NULL means 1; it is NULL for the others. With
 * DIOPH_KEEP_MATROID the weights are a point x, and the result is not integers but a point with one short
 * denominator that lies in the same matroid polytopes. */
dioph_status dioph_guarantee_new_preset(dioph_context *context, int32_t preset, mpq_srcptr delta,
                                        dioph_guarantee **guarantee);
void dioph_guarantee_free(dioph_guarantee *guarantee);

enum {
    DIOPH_COMPRESS_COMPACT = 0, /* never longer than the weights scaled to coprime integers */
    DIOPH_COMPRESS_PAPER = 1,   /* Theorem 3.3 of Frank and Tardos, to the letter */
    DIOPH_COMPRESS_SHORTEST = 2 /* the least possible largest entry; for small n */
};
/* Integers that give the same sign as `weights` on every vector of the guarantee. If they are no shorter, the
 * notes say why. On DIOPH_STOPPED the methods compact and shortest still set `compressed`: it keeps the whole
 * guarantee, but is longer than it could be. */
dioph_status dioph_compress(dioph_context *context, const dioph_vector *weights, const dioph_guarantee *guarantee,
                            int32_t method, dioph_vector *compressed);

/* Integers below 2^max_bits in size, for max_bits >= 1. The one entry of `radius` is the largest l1 radius for which
 * they are certified, or -1 if they are a multiple of the weights and so keep every sign. DIOPH_WEAKER if they do not
 * keep `guarantee`, which may be NULL. On DIOPH_STOPPED both outputs are still set, and certified. */
dioph_status dioph_compress_to_bits(dioph_context *context, const dioph_vector *weights,
                                    const dioph_guarantee *guarantee, int64_t max_bits, dioph_vector *compressed,
                                    dioph_vector *radius);

enum { DIOPH_LESS_EQUAL = 0, DIOPH_GREATER_EQUAL = 1, DIOPH_EQUAL = 2 };
/* A short constraint with the same relation, and the same integer solutions in lower <= x <= upper, as
 * `weights . x relation side`. `new_side` gets one entry. The box must hold an integer point. */
dioph_status dioph_compress_constraint(dioph_context *context, const dioph_vector *weights, int32_t relation,
                                       mpq_srcptr side, const dioph_vector *lower, const dioph_vector *upper,
                                       dioph_vector *new_weights, dioph_vector *new_side);

/* Proves that `weights` and `other` give the same sign on every vector of the guarantee (`agree` is 1, and
 * `witness` is emptied), or finds one on which they differ (`agree` is 0). With DIOPH_KEEP_MATROID a
 * witness has one more entry, for the coordinate 1 that follows each point. */
dioph_status dioph_verify(dioph_context *context, const dioph_vector *weights, const dioph_vector *other,
                          const dioph_guarantee *guarantee, int32_t *agree, dioph_vector *witness);

/* ---- Models ------------------------------------------------------------------------------------------ */

/* In this part a NULL name asks for a made-up one, a NULL bound or side is no bound, and an `index` output may
 * be NULL. `columns` gives the variable of each coefficient, and repeats are summed; if it is NULL there is one
 * coefficient for each variable. */

dioph_status dioph_model_new(dioph_context *context, dioph_model **model);
dioph_status dioph_model_copy(dioph_context *context, const dioph_model *model, dioph_model **copy);
void dioph_model_free(dioph_model *model);

enum { DIOPH_INTEGER = 0, DIOPH_CONTINUOUS = 1 };
dioph_status dioph_model_add_variable(dioph_context *context, dioph_model *model, const char *name, int32_t kind,
                                      mpq_srcptr lower, mpq_srcptr upper, int64_t *index);
dioph_status dioph_model_set_variable(dioph_context *context, dioph_model *model, int64_t variable, int32_t kind,
                                      mpq_srcptr lower, mpq_srcptr upper);

/* lower <= coefficients . x <= upper */
dioph_status dioph_model_add_row(dioph_context *context, dioph_model *model, const char *name, const int64_t *columns,
                                 const dioph_vector *coefficients, mpq_srcptr lower, mpq_srcptr upper, int64_t *index);
dioph_status dioph_model_set_sides(dioph_context *context, dioph_model *model, int64_t row, mpq_srcptr lower,
                                   mpq_srcptr upper);
dioph_status dioph_model_set_coefficient(dioph_context *context, dioph_model *model, int64_t row, int64_t variable,
                                         mpq_srcptr value);
/* Later rows move down by one. */
dioph_status dioph_model_remove_row(dioph_context *context, dioph_model *model, int64_t row);

enum { DIOPH_MINIMIZE = 0, DIOPH_MAXIMIZE = 1 };
/* Each objective only breaks the ties of those added before it. `constant` NULL means 0. */
dioph_status dioph_model_add_objective(dioph_context *context, dioph_model *model, int32_t sense,
                                       const int64_t *columns, const dioph_vector *coefficients, mpq_srcptr constant);
dioph_status dioph_model_clear_objectives(dioph_context *context, dioph_model *model);

/* 0 for NULL. */
int64_t dioph_model_variable_count(const dioph_model *model);
int64_t dioph_model_row_count(const dioph_model *model);
int64_t dioph_model_objective_count(const dioph_model *model);

/* Any output of these three may be NULL. `coefficients` gets one entry for each variable. */
dioph_status dioph_model_get_variable(dioph_context *context, const dioph_model *model, int64_t variable,
                                      const char **name, int32_t *kind, mpq_srcptr *lower, mpq_srcptr *upper);
dioph_status dioph_model_get_row(dioph_context *context, const dioph_model *model, int64_t row, const char **name,
                                 dioph_vector *coefficients, mpq_srcptr *lower, mpq_srcptr *upper);
dioph_status dioph_model_get_objective(dioph_context *context, const dioph_model *model, int64_t objective,
                                       int32_t *sense, dioph_vector *coefficients, mpq_srcptr *constant);

/* Tests a point exactly. If `feasible` is 0 the notes name the first thing it breaks. `objectives`, which may
 * be NULL, gets the point's value in each objective. */
dioph_status dioph_model_check(dioph_context *context, const dioph_model *model, const dioph_vector *point,
                               int32_t *feasible, dioph_vector *objectives);

/* A model with short numbers, and the same variables, feasible set and optimal points. `bits_before` and
 * `bits_after`, which may be NULL, get the longest number of each objective and then of each row. The notes
 * say what had to be left. It may add bounds that the rows imply, and its objective values are not the
 * original's: value its solutions with dioph_model_check() on `model`. */
dioph_status dioph_model_shrink(dioph_context *context, const dioph_model *model, dioph_model **shrunken,
                                dioph_vector *bits_before, dioph_vector *bits_after);

/* ---- Model files (docs/formats.md) ------------------------------------------------------------------- */

enum {
    DIOPH_FORMAT_DETECT = 0, /* from the name and the content; not for dioph_model_write() */
    DIOPH_FORMAT_LP = 1,
    DIOPH_FORMAT_MPS = 2, /* free MPS; a reader also takes fixed MPS */
    DIOPH_FORMAT_FIXED_MPS = 3
};
/* `source`, which may be NULL, is the file's name for messages. Warnings go to the notes. */
dioph_status dioph_model_read(dioph_context *context, const char *bytes, int64_t size, int32_t format,
                              const char *source, dioph_model **model);
dioph_status dioph_model_read_file(dioph_context *context, const char *path, int32_t format, dioph_model **model);
dioph_status dioph_model_write(dioph_context *context, const dioph_model *model, int32_t format, dioph_buffer *text);

/* ---- Solving (docs/solver.md) ------------------------------------------------------------------------ */

/* These three return DIOPH_OK at a limit too: the result then has DIOPH_OUTCOME_LIMIT and what was found. */

/* Optimises the objectives in order. With none, finds any point. */
dioph_status dioph_solve(dioph_context *context, const dioph_model *model, dioph_result **result);
/* The same, and then takes the lexicographically least optimal point. */
dioph_status dioph_lexmin(dioph_context *context, const dioph_model *model, dioph_result **result);

/* `point` lasts for the call. A result other than 0 stops the search. */
typedef int32_t (*dioph_solution_callback)(void *user, const dioph_vector *point);
/* Passes one feasible point to `callback` for each feasible assignment of the integer variables, in no fixed
 * order and whatever the objectives. With `callback` NULL it only counts them. An infinite set gives
 * DIOPH_OUTCOME_UNBOUNDED and no calls. `user` may be NULL. */
dioph_status dioph_enumerate(dioph_context *context, const dioph_model *model, dioph_solution_callback callback,
                             void *user, dioph_result **result);

void dioph_result_free(dioph_result *result);

enum {
    DIOPH_OUTCOME_OPTIMAL = 0,    /* also: feasible with no objective; a finished count above 0 */
    DIOPH_OUTCOME_INFEASIBLE = 1, /* there is no point */
    DIOPH_OUTCOME_UNBOUNDED = 2,  /* also: infinitely many solutions */
    DIOPH_OUTCOME_LIMIT = 3       /* stopped before the answer was proved */
};
/* -1 for NULL. */
int32_t dioph_result_outcome(const dioph_result *result);

/* Each of these is borrowed, and NULL if the result has none. */
const dioph_vector *dioph_result_point(const dioph_result *result);
/* The point's value in each objective. */
const dioph_vector *dioph_result_objectives(const dioph_result *result);
/* The optima of the first objectives, and at a limit then a proved bound on the next one if there is one. */
const dioph_vector *dioph_result_bounds(const dioph_result *result);
/* Unbounded: point + k * ray is feasible for k = 1, 2, ..., and each is better than the last (or, when
 * enumerating, a new solution). */
const dioph_vector *dioph_result_ray(const dioph_result *result);
/* One entry: the number of solutions, or at a limit the number so far. */
const dioph_vector *dioph_result_count(const dioph_result *result);

/* ---- Searches that can be paused, saved and divided (docs/long-searches.md) ---------------------------- */

enum { DIOPH_TASK_SOLVE = 0, DIOPH_TASK_LEXMIN = 1, DIOPH_TASK_ENUMERATE = 2 };
/* The search keeps its own copy of the model. */
dioph_status dioph_search_new(dioph_context *context, const dioph_model *model, int32_t task, dioph_search **search);
void dioph_search_free(dioph_search *search);

/* Works until nothing is left that it can do (DIOPH_OK) or a limit is reached (DIOPH_STOPPED), after which it
 * can be run again. `callback` and `user` are as for dioph_enumerate(); other tasks do not call it. After any
 * other status the search is as it was before the call. */
dioph_status dioph_search_run(dioph_context *context, dioph_search *search, dioph_solution_callback callback,
                              void *user);
/* What is known so far: DIOPH_OUTCOME_LIMIT until all the work is done. */
dioph_status dioph_search_result(dioph_context *context, const dioph_search *search, dioph_result **result);

/* A checkpoint. Parts that are out are saved as work still to do. Limits and the cancel flag do not stop it. */
dioph_status dioph_search_save(dioph_context *context, const dioph_search *search, dioph_buffer *checkpoint);
/* DIOPH_ERROR_SYNTAX if the checkpoint is damaged, DIOPH_ERROR_ARGUMENT if it is for another model or task. */
dioph_status dioph_search_load(dioph_context *context, const dioph_model *model, int32_t task, const char *bytes,
                               int64_t size, dioph_search **search);

/* Hands out some of the remaining work as an independent search, which can be run, saved, loaded and split like
 * any other. `part` is set to NULL if there is nothing to hand out now. To divide work that is still in one
 * piece it searches a little, under the context's limits, and so may return DIOPH_STOPPED. */
dioph_status dioph_search_split(dioph_context *context, dioph_search *search, dioph_search **part);
/* Takes back a part, finished or not, with what it found. A part that is not out is refused, so none counts twice. */
dioph_status dioph_search_merge(dioph_context *context, dioph_search *search, const dioph_search *part);

/* ---- One-call forms, with default options and no limits ---------------------------------------------- */

/* dioph_compress() for an l1 radius. DIOPH_ERROR_OVERFLOW if the result does not fit. */
dioph_status dioph_compress_doubles(const double *weights, int64_t size, int64_t radius, int64_t *compressed);

/* Minimises cost . x over integers x with matrix x <= sides. `matrix` has `rows` * `columns` entries, row after
 * row. `cost` may be NULL. `point` is set if `outcome` is optimal; DIOPH_ERROR_OVERFLOW if it does not fit. */
dioph_status dioph_solve_int64(int64_t rows, int64_t columns, const int64_t *matrix, const int64_t *sides,
                               const int64_t *cost, int32_t *outcome, int64_t *point);

#ifdef __cplusplus
}
#endif

#endif
