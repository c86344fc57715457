"""Written from dioph.h by bindings/declarations/generate.py. Do not edit."""

from ctypes import CFUNCTYPE, POINTER, c_char_p, c_double, c_int32, c_int64, c_void_p

from ._library import declare

# fmt: off
DIOPH_OK = 0
DIOPH_ERROR_ARGUMENT = 1
DIOPH_ERROR_SYNTAX = 2
DIOPH_ERROR_OVERFLOW = 3
DIOPH_ERROR_TOO_LARGE = 4
DIOPH_ERROR_MEMORY = 5
DIOPH_ERROR_FILE = 6
DIOPH_ERROR_INTERNAL = 7
DIOPH_STOPPED = 8
DIOPH_WEAKER = 9
DIOPH_OPTION_METHOD = 0
DIOPH_OPTION_THREADS = 1
DIOPH_OPTION_WORK_LIMIT = 2
DIOPH_OPTION_NODE_LIMIT = 3
DIOPH_OPTION_SOLUTION_LIMIT = 4
DIOPH_OPTION_FORCE_SHORTENING = 5
DIOPH_OPTION_LITERAL_INFINITY = 6
DIOPH_OPTION_COMMA = 7
DIOPH_OPTION_MAX_DIGITS = 8
DIOPH_OPTION_MAX_EXPONENT = 9
DIOPH_OPTION_MAX_VARIABLES = 10
DIOPH_OPTION_MAX_ROWS = 11
DIOPH_OPTION_MAX_LINE_BYTES = 12
DIOPH_OPTION_MAX_INPUT_BYTES = 13
DIOPH_OPTION_MAX_OBJECT_BYTES = 14
DIOPH_METHOD_AUTO = 0
DIOPH_METHOD_KANNAN = 1
DIOPH_METHOD_LENSTRA = 2
DIOPH_COMMA_DETECT = 0
DIOPH_COMMA_SEPARATOR = 1
DIOPH_COMMA_DECIMAL = 2
DIOPH_COMMA_THOUSANDS = 3
DIOPH_COUNTER_NODES = 0
DIOPH_COUNTER_PEAK_BITS = 1
DIOPH_COUNTER_SHORTENED = 2
DIOPH_COUNTER_REDUCTION_STEPS = 3
DIOPH_COUNTER_PIVOTS = 4
DIOPH_COUNTER_WORK = 5
DIOPH_ESTIMATE_SECONDS = 0
DIOPH_ESTIMATE_SHARE_DONE = 1
DIOPH_ESTIMATE_OBJECTIVE = 2
DIOPH_ESTIMATE_BOUND = 3
DIOPH_APPROXIMATE_REVISED = 0
DIOPH_APPROXIMATE_PLAIN = 1
DIOPH_KEEP_SUBSET_SUMS = 0
DIOPH_KEEP_CLIQUES = 1
DIOPH_KEEP_FLOWS = 2
DIOPH_KEEP_LP = 3
DIOPH_KEEP_MATROID = 4
DIOPH_COMPRESS_COMPACT = 0
DIOPH_COMPRESS_PAPER = 1
DIOPH_COMPRESS_SHORTEST = 2
DIOPH_LESS_EQUAL = 0
DIOPH_GREATER_EQUAL = 1
DIOPH_EQUAL = 2
DIOPH_INTEGER = 0
DIOPH_CONTINUOUS = 1
DIOPH_MINIMIZE = 0
DIOPH_MAXIMIZE = 1
DIOPH_FORMAT_DETECT = 0
DIOPH_FORMAT_LP = 1
DIOPH_FORMAT_MPS = 2
DIOPH_FORMAT_FIXED_MPS = 3
DIOPH_OUTCOME_OPTIMAL = 0
DIOPH_OUTCOME_INFEASIBLE = 1
DIOPH_OUTCOME_UNBOUNDED = 2
DIOPH_OUTCOME_LIMIT = 3
DIOPH_TASK_SOLVE = 0
DIOPH_TASK_LEXMIN = 1
DIOPH_TASK_ENUMERATE = 2

dioph_progress_callback = CFUNCTYPE(c_int32, c_void_p, c_void_p)
dioph_solution_callback = CFUNCTYPE(c_int32, c_void_p, c_void_p)

dioph_version = declare("dioph_version", c_char_p)
dioph_status_text = declare("dioph_status_text", c_char_p, c_int32)
dioph_context_new = declare("dioph_context_new", c_int32, POINTER(c_void_p))
dioph_context_free = declare("dioph_context_free", None, c_void_p)
dioph_context_message = declare("dioph_context_message", c_char_p, c_void_p)
dioph_context_notes = declare("dioph_context_notes", c_char_p, c_void_p)
dioph_context_set_option = declare("dioph_context_set_option", c_int32, c_void_p, c_int32, c_int64)
dioph_context_get_option = declare("dioph_context_get_option", c_int32, c_void_p, c_int32, POINTER(c_int64))
dioph_context_set_time_limit = declare("dioph_context_set_time_limit", c_int32, c_void_p, c_double)
dioph_context_cancel = declare("dioph_context_cancel", None, c_void_p)
dioph_context_clear_cancel = declare("dioph_context_clear_cancel", None, c_void_p)
dioph_context_set_progress = declare("dioph_context_set_progress", c_int32, c_void_p, dioph_progress_callback, c_void_p)
dioph_context_counter = declare("dioph_context_counter", c_int64, c_void_p, c_int32)
dioph_context_estimate = declare("dioph_context_estimate", c_double, c_void_p, c_int32)
dioph_vector_new = declare("dioph_vector_new", c_int32, c_void_p, c_int64, POINTER(c_void_p))
dioph_vector_free = declare("dioph_vector_free", None, c_void_p)
dioph_vector_size = declare("dioph_vector_size", c_int64, c_void_p)
dioph_vector_resize = declare("dioph_vector_resize", c_int32, c_void_p, c_void_p, c_int64)
dioph_vector_set_mpq = declare("dioph_vector_set_mpq", c_int32, c_void_p, c_void_p, c_int64, c_void_p)
dioph_vector_set_mpz = declare("dioph_vector_set_mpz", c_int32, c_void_p, c_void_p, c_int64, c_void_p)
dioph_vector_set_int64 = declare("dioph_vector_set_int64", c_int32, c_void_p, c_void_p, c_int64, c_int64)
dioph_vector_set_double = declare("dioph_vector_set_double", c_int32, c_void_p, c_void_p, c_int64, c_double)
dioph_vector_set_text = declare("dioph_vector_set_text", c_int32, c_void_p, c_void_p, c_int64, c_char_p)
dioph_vector_assign_int64 = declare("dioph_vector_assign_int64", c_int32, c_void_p, c_void_p, POINTER(c_int64), c_int64)
dioph_vector_assign_double = declare(
    "dioph_vector_assign_double",
    c_int32,
    c_void_p,
    c_void_p,
    POINTER(c_double),
    c_int64,
)
dioph_vector_read = declare("dioph_vector_read", c_int32, c_void_p, c_void_p, c_char_p, c_int64, c_char_p)
dioph_vector_get_mpq = declare("dioph_vector_get_mpq", c_int32, c_void_p, c_void_p, c_int64, POINTER(c_void_p))
dioph_vector_get_int64 = declare("dioph_vector_get_int64", c_int32, c_void_p, c_void_p, c_int64, POINTER(c_int64))
dioph_vector_get_double = declare("dioph_vector_get_double", c_int32, c_void_p, c_void_p, c_int64, POINTER(c_double))
dioph_vector_get_text = declare("dioph_vector_get_text", c_int32, c_void_p, c_void_p, c_int64, c_int32, c_void_p)
dioph_buffer_new = declare("dioph_buffer_new", c_int32, c_void_p, POINTER(c_void_p))
dioph_buffer_free = declare("dioph_buffer_free", None, c_void_p)
dioph_buffer_data = declare("dioph_buffer_data", c_char_p, c_void_p)
dioph_buffer_size = declare("dioph_buffer_size", c_int64, c_void_p)
dioph_buffer_write_file = declare("dioph_buffer_write_file", c_int32, c_void_p, c_void_p, c_char_p)
dioph_approximate = declare("dioph_approximate", c_int32, c_void_p, c_void_p, c_void_p, c_int32, c_void_p, c_void_p)
dioph_decompose = declare("dioph_decompose", c_int32, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p)
dioph_guarantee_new_l1 = declare("dioph_guarantee_new_l1", c_int32, c_void_p, c_void_p, POINTER(c_void_p))
dioph_guarantee_new_box = declare("dioph_guarantee_new_box", c_int32, c_void_p, c_void_p, POINTER(c_void_p))
dioph_guarantee_new_preset = declare(
    "dioph_guarantee_new_preset",
    c_int32,
    c_void_p,
    c_int32,
    c_void_p,
    POINTER(c_void_p),
)
dioph_guarantee_free = declare("dioph_guarantee_free", None, c_void_p)
dioph_compress = declare("dioph_compress", c_int32, c_void_p, c_void_p, c_void_p, c_int32, c_void_p)
dioph_compress_to_bits = declare(
    "dioph_compress_to_bits",
    c_int32,
    c_void_p,
    c_void_p,
    c_void_p,
    c_int64,
    c_void_p,
    c_void_p,
)
dioph_compress_constraint = declare(
    "dioph_compress_constraint",
    c_int32,
    c_void_p,
    c_void_p,
    c_int32,
    c_void_p,
    c_void_p,
    c_void_p,
    c_void_p,
    c_void_p,
)
dioph_verify = declare("dioph_verify", c_int32, c_void_p, c_void_p, c_void_p, c_void_p, POINTER(c_int32), c_void_p)
dioph_model_new = declare("dioph_model_new", c_int32, c_void_p, POINTER(c_void_p))
dioph_model_copy = declare("dioph_model_copy", c_int32, c_void_p, c_void_p, POINTER(c_void_p))
dioph_model_free = declare("dioph_model_free", None, c_void_p)
dioph_model_add_variable = declare(
    "dioph_model_add_variable",
    c_int32,
    c_void_p,
    c_void_p,
    c_char_p,
    c_int32,
    c_void_p,
    c_void_p,
    POINTER(c_int64),
)
dioph_model_set_variable = declare(
    "dioph_model_set_variable",
    c_int32,
    c_void_p,
    c_void_p,
    c_int64,
    c_int32,
    c_void_p,
    c_void_p,
)
dioph_model_add_row = declare(
    "dioph_model_add_row",
    c_int32,
    c_void_p,
    c_void_p,
    c_char_p,
    POINTER(c_int64),
    c_void_p,
    c_void_p,
    c_void_p,
    POINTER(c_int64),
)
dioph_model_set_sides = declare("dioph_model_set_sides", c_int32, c_void_p, c_void_p, c_int64, c_void_p, c_void_p)
dioph_model_set_coefficient = declare(
    "dioph_model_set_coefficient",
    c_int32,
    c_void_p,
    c_void_p,
    c_int64,
    c_int64,
    c_void_p,
)
dioph_model_remove_row = declare("dioph_model_remove_row", c_int32, c_void_p, c_void_p, c_int64)
dioph_model_add_objective = declare(
    "dioph_model_add_objective",
    c_int32,
    c_void_p,
    c_void_p,
    c_int32,
    POINTER(c_int64),
    c_void_p,
    c_void_p,
)
dioph_model_clear_objectives = declare("dioph_model_clear_objectives", c_int32, c_void_p, c_void_p)
dioph_model_variable_count = declare("dioph_model_variable_count", c_int64, c_void_p)
dioph_model_row_count = declare("dioph_model_row_count", c_int64, c_void_p)
dioph_model_objective_count = declare("dioph_model_objective_count", c_int64, c_void_p)
dioph_model_get_variable = declare(
    "dioph_model_get_variable",
    c_int32,
    c_void_p,
    c_void_p,
    c_int64,
    POINTER(c_char_p),
    POINTER(c_int32),
    POINTER(c_void_p),
    POINTER(c_void_p),
)
dioph_model_get_row = declare(
    "dioph_model_get_row",
    c_int32,
    c_void_p,
    c_void_p,
    c_int64,
    POINTER(c_char_p),
    c_void_p,
    POINTER(c_void_p),
    POINTER(c_void_p),
)
dioph_model_get_objective = declare(
    "dioph_model_get_objective",
    c_int32,
    c_void_p,
    c_void_p,
    c_int64,
    POINTER(c_int32),
    c_void_p,
    POINTER(c_void_p),
)
dioph_model_check = declare("dioph_model_check", c_int32, c_void_p, c_void_p, c_void_p, POINTER(c_int32), c_void_p)
dioph_model_shrink = declare("dioph_model_shrink", c_int32, c_void_p, c_void_p, POINTER(c_void_p), c_void_p, c_void_p)
dioph_model_read = declare(
    "dioph_model_read",
    c_int32,
    c_void_p,
    c_char_p,
    c_int64,
    c_int32,
    c_char_p,
    POINTER(c_void_p),
)
dioph_model_read_file = declare("dioph_model_read_file", c_int32, c_void_p, c_char_p, c_int32, POINTER(c_void_p))
dioph_model_write = declare("dioph_model_write", c_int32, c_void_p, c_void_p, c_int32, c_void_p)
dioph_solve = declare("dioph_solve", c_int32, c_void_p, c_void_p, POINTER(c_void_p))
dioph_lexmin = declare("dioph_lexmin", c_int32, c_void_p, c_void_p, POINTER(c_void_p))
dioph_enumerate = declare(
    "dioph_enumerate",
    c_int32,
    c_void_p,
    c_void_p,
    dioph_solution_callback,
    c_void_p,
    POINTER(c_void_p),
)
dioph_result_free = declare("dioph_result_free", None, c_void_p)
dioph_result_outcome = declare("dioph_result_outcome", c_int32, c_void_p)
dioph_result_point = declare("dioph_result_point", c_void_p, c_void_p)
dioph_result_objectives = declare("dioph_result_objectives", c_void_p, c_void_p)
dioph_result_bounds = declare("dioph_result_bounds", c_void_p, c_void_p)
dioph_result_ray = declare("dioph_result_ray", c_void_p, c_void_p)
dioph_result_count = declare("dioph_result_count", c_void_p, c_void_p)
dioph_search_new = declare("dioph_search_new", c_int32, c_void_p, c_void_p, c_int32, POINTER(c_void_p))
dioph_search_free = declare("dioph_search_free", None, c_void_p)
dioph_search_run = declare("dioph_search_run", c_int32, c_void_p, c_void_p, dioph_solution_callback, c_void_p)
dioph_search_result = declare("dioph_search_result", c_int32, c_void_p, c_void_p, POINTER(c_void_p))
dioph_search_save = declare("dioph_search_save", c_int32, c_void_p, c_void_p, c_void_p)
dioph_search_load = declare(
    "dioph_search_load",
    c_int32,
    c_void_p,
    c_void_p,
    c_int32,
    c_char_p,
    c_int64,
    POINTER(c_void_p),
)
dioph_search_split = declare("dioph_search_split", c_int32, c_void_p, c_void_p, POINTER(c_void_p))
dioph_search_merge = declare("dioph_search_merge", c_int32, c_void_p, c_void_p, c_void_p)
dioph_compress_doubles = declare(
    "dioph_compress_doubles",
    c_int32,
    POINTER(c_double),
    c_int64,
    c_int64,
    POINTER(c_int64),
)
dioph_solve_int64 = declare(
    "dioph_solve_int64",
    c_int32,
    c_int64,
    c_int64,
    POINTER(c_int64),
    POINTER(c_int64),
    POINTER(c_int64),
    POINTER(c_int32),
    POINTER(c_int64),
)
