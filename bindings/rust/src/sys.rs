//! The raw C interface. Written from dioph.h by bindings/declarations/generate.py. Do not edit.

#![allow(missing_docs, non_camel_case_types)]

use std::os::raw::{c_char, c_void};

pub type mpq_srcptr = *const c_void;
pub type mpz_srcptr = *const c_void;

#[repr(C)]
pub struct dioph_context([u8; 0]);
#[repr(C)]
pub struct dioph_vector([u8; 0]);
#[repr(C)]
pub struct dioph_buffer([u8; 0]);
#[repr(C)]
pub struct dioph_guarantee([u8; 0]);
#[repr(C)]
pub struct dioph_model([u8; 0]);
#[repr(C)]
pub struct dioph_result([u8; 0]);
#[repr(C)]
pub struct dioph_search([u8; 0]);

pub const DIOPH_OK: i32 = 0;
pub const DIOPH_ERROR_ARGUMENT: i32 = 1;
pub const DIOPH_ERROR_SYNTAX: i32 = 2;
pub const DIOPH_ERROR_OVERFLOW: i32 = 3;
pub const DIOPH_ERROR_TOO_LARGE: i32 = 4;
pub const DIOPH_ERROR_MEMORY: i32 = 5;
pub const DIOPH_ERROR_FILE: i32 = 6;
pub const DIOPH_ERROR_INTERNAL: i32 = 7;
pub const DIOPH_STOPPED: i32 = 8;
pub const DIOPH_WEAKER: i32 = 9;
pub const DIOPH_OPTION_METHOD: i32 = 0;
pub const DIOPH_OPTION_THREADS: i32 = 1;
pub const DIOPH_OPTION_WORK_LIMIT: i32 = 2;
pub const DIOPH_OPTION_NODE_LIMIT: i32 = 3;
pub const DIOPH_OPTION_SOLUTION_LIMIT: i32 = 4;
pub const DIOPH_OPTION_FORCE_SHORTENING: i32 = 5;
pub const DIOPH_OPTION_LITERAL_INFINITY: i32 = 6;
pub const DIOPH_OPTION_COMMA: i32 = 7;
pub const DIOPH_OPTION_MAX_DIGITS: i32 = 8;
pub const DIOPH_OPTION_MAX_EXPONENT: i32 = 9;
pub const DIOPH_OPTION_MAX_VARIABLES: i32 = 10;
pub const DIOPH_OPTION_MAX_ROWS: i32 = 11;
pub const DIOPH_OPTION_MAX_LINE_BYTES: i32 = 12;
pub const DIOPH_OPTION_MAX_INPUT_BYTES: i32 = 13;
pub const DIOPH_OPTION_MAX_OBJECT_BYTES: i32 = 14;
pub const DIOPH_METHOD_AUTO: i32 = 0;
pub const DIOPH_METHOD_KANNAN: i32 = 1;
pub const DIOPH_METHOD_LENSTRA: i32 = 2;
pub const DIOPH_COMMA_DETECT: i32 = 0;
pub const DIOPH_COMMA_SEPARATOR: i32 = 1;
pub const DIOPH_COMMA_DECIMAL: i32 = 2;
pub const DIOPH_COMMA_THOUSANDS: i32 = 3;
pub const DIOPH_COUNTER_NODES: i32 = 0;
pub const DIOPH_COUNTER_PEAK_BITS: i32 = 1;
pub const DIOPH_COUNTER_SHORTENED: i32 = 2;
pub const DIOPH_COUNTER_REDUCTION_STEPS: i32 = 3;
pub const DIOPH_COUNTER_PIVOTS: i32 = 4;
pub const DIOPH_COUNTER_WORK: i32 = 5;
pub const DIOPH_ESTIMATE_SECONDS: i32 = 0;
pub const DIOPH_ESTIMATE_SHARE_DONE: i32 = 1;
pub const DIOPH_ESTIMATE_OBJECTIVE: i32 = 2;
pub const DIOPH_ESTIMATE_BOUND: i32 = 3;
pub const DIOPH_APPROXIMATE_REVISED: i32 = 0;
pub const DIOPH_APPROXIMATE_PLAIN: i32 = 1;
pub const DIOPH_KEEP_SUBSET_SUMS: i32 = 0;
pub const DIOPH_KEEP_CLIQUES: i32 = 1;
pub const DIOPH_KEEP_FLOWS: i32 = 2;
pub const DIOPH_KEEP_LP: i32 = 3;
pub const DIOPH_KEEP_MATROID: i32 = 4;
pub const DIOPH_COMPRESS_COMPACT: i32 = 0;
pub const DIOPH_COMPRESS_PAPER: i32 = 1;
pub const DIOPH_COMPRESS_SHORTEST: i32 = 2;
pub const DIOPH_LESS_EQUAL: i32 = 0;
pub const DIOPH_GREATER_EQUAL: i32 = 1;
pub const DIOPH_EQUAL: i32 = 2;
pub const DIOPH_INTEGER: i32 = 0;
pub const DIOPH_CONTINUOUS: i32 = 1;
pub const DIOPH_MINIMIZE: i32 = 0;
pub const DIOPH_MAXIMIZE: i32 = 1;
pub const DIOPH_FORMAT_DETECT: i32 = 0;
pub const DIOPH_FORMAT_LP: i32 = 1;
pub const DIOPH_FORMAT_MPS: i32 = 2;
pub const DIOPH_FORMAT_FIXED_MPS: i32 = 3;
pub const DIOPH_OUTCOME_OPTIMAL: i32 = 0;
pub const DIOPH_OUTCOME_INFEASIBLE: i32 = 1;
pub const DIOPH_OUTCOME_UNBOUNDED: i32 = 2;
pub const DIOPH_OUTCOME_LIMIT: i32 = 3;
pub const DIOPH_TASK_SOLVE: i32 = 0;
pub const DIOPH_TASK_LEXMIN: i32 = 1;
pub const DIOPH_TASK_ENUMERATE: i32 = 2;

pub type dioph_progress_callback = Option<unsafe extern "C" fn(
    user: *mut c_void,
    context: *const dioph_context,
) -> i32>;
pub type dioph_solution_callback = Option<unsafe extern "C" fn(user: *mut c_void, point: *const dioph_vector) -> i32>;

extern "C" {
    pub fn dioph_version() -> *const c_char;
    pub fn dioph_status_text(status: i32) -> *const c_char;
    pub fn dioph_context_new(context: *mut *mut dioph_context) -> i32;
    pub fn dioph_context_free(context: *mut dioph_context);
    pub fn dioph_context_message(context: *const dioph_context) -> *const c_char;
    pub fn dioph_context_notes(context: *const dioph_context) -> *const c_char;
    pub fn dioph_context_set_option(context: *mut dioph_context, option: i32, value: i64) -> i32;
    pub fn dioph_context_get_option(context: *mut dioph_context, option: i32, value: *mut i64) -> i32;
    pub fn dioph_context_set_time_limit(context: *mut dioph_context, seconds: f64) -> i32;
    pub fn dioph_context_cancel(context: *mut dioph_context);
    pub fn dioph_context_clear_cancel(context: *mut dioph_context);
    pub fn dioph_context_set_progress(
        context: *mut dioph_context,
        callback: dioph_progress_callback,
        user: *mut c_void,
    ) -> i32;
    pub fn dioph_context_counter(context: *const dioph_context, counter: i32) -> i64;
    pub fn dioph_context_estimate(context: *const dioph_context, estimate: i32) -> f64;
    pub fn dioph_vector_new(context: *mut dioph_context, size: i64, vector: *mut *mut dioph_vector) -> i32;
    pub fn dioph_vector_free(vector: *mut dioph_vector);
    pub fn dioph_vector_size(vector: *const dioph_vector) -> i64;
    pub fn dioph_vector_resize(context: *mut dioph_context, vector: *mut dioph_vector, size: i64) -> i32;
    pub fn dioph_vector_set_mpq(
        context: *mut dioph_context,
        vector: *mut dioph_vector,
        index: i64,
        value: mpq_srcptr,
    ) -> i32;
    pub fn dioph_vector_set_mpz(
        context: *mut dioph_context,
        vector: *mut dioph_vector,
        index: i64,
        value: mpz_srcptr,
    ) -> i32;
    pub fn dioph_vector_set_int64(
        context: *mut dioph_context,
        vector: *mut dioph_vector,
        index: i64,
        value: i64,
    ) -> i32;
    pub fn dioph_vector_set_double(
        context: *mut dioph_context,
        vector: *mut dioph_vector,
        index: i64,
        value: f64,
    ) -> i32;
    pub fn dioph_vector_set_text(
        context: *mut dioph_context,
        vector: *mut dioph_vector,
        index: i64,
        text: *const c_char,
    ) -> i32;
    pub fn dioph_vector_assign_int64(
        context: *mut dioph_context,
        vector: *mut dioph_vector,
        values: *const i64,
        size: i64,
    ) -> i32;
    pub fn dioph_vector_assign_double(
        context: *mut dioph_context,
        vector: *mut dioph_vector,
        values: *const f64,
        size: i64,
    ) -> i32;
    pub fn dioph_vector_read(
        context: *mut dioph_context,
        vector: *mut dioph_vector,
        bytes: *const c_char,
        size: i64,
        source: *const c_char,
    ) -> i32;
    pub fn dioph_vector_get_mpq(
        context: *mut dioph_context,
        vector: *const dioph_vector,
        index: i64,
        value: *mut mpq_srcptr,
    ) -> i32;
    pub fn dioph_vector_get_int64(
        context: *mut dioph_context,
        vector: *const dioph_vector,
        index: i64,
        value: *mut i64,
    ) -> i32;
    pub fn dioph_vector_get_double(
        context: *mut dioph_context,
        vector: *const dioph_vector,
        index: i64,
        value: *mut f64,
    ) -> i32;
    pub fn dioph_vector_get_text(
        context: *mut dioph_context,
        vector: *const dioph_vector,
        index: i64,
        base: i32,
        text: *mut dioph_buffer,
    ) -> i32;
    pub fn dioph_buffer_new(context: *mut dioph_context, buffer: *mut *mut dioph_buffer) -> i32;
    pub fn dioph_buffer_free(buffer: *mut dioph_buffer);
    pub fn dioph_buffer_data(buffer: *const dioph_buffer) -> *const c_char;
    pub fn dioph_buffer_size(buffer: *const dioph_buffer) -> i64;
    pub fn dioph_buffer_write_file(
        context: *mut dioph_context,
        buffer: *const dioph_buffer,
        path: *const c_char,
    ) -> i32;
    pub fn dioph_approximate(
        context: *mut dioph_context,
        alpha: *const dioph_vector,
        accuracy: mpq_srcptr,
        variant: i32,
        q: *mut dioph_vector,
        p: *mut dioph_vector,
    ) -> i32;
    pub fn dioph_decompose(
        context: *mut dioph_context,
        weights: *const dioph_vector,
        accuracy: mpq_srcptr,
        lambdas: *mut dioph_vector,
        vectors: *mut dioph_vector,
    ) -> i32;
    pub fn dioph_guarantee_new_l1(
        context: *mut dioph_context,
        radius: mpq_srcptr,
        guarantee: *mut *mut dioph_guarantee,
    ) -> i32;
    pub fn dioph_guarantee_new_box(
        context: *mut dioph_context,
        bounds: *const dioph_vector,
        guarantee: *mut *mut dioph_guarantee,
    ) -> i32;
    pub fn dioph_guarantee_new_preset(
        context: *mut dioph_context,
        preset: i32,
        delta: mpq_srcptr,
        guarantee: *mut *mut dioph_guarantee,
    ) -> i32;
    pub fn dioph_guarantee_free(guarantee: *mut dioph_guarantee);
    pub fn dioph_compress(
        context: *mut dioph_context,
        weights: *const dioph_vector,
        guarantee: *const dioph_guarantee,
        method: i32,
        compressed: *mut dioph_vector,
    ) -> i32;
    pub fn dioph_compress_to_bits(
        context: *mut dioph_context,
        weights: *const dioph_vector,
        guarantee: *const dioph_guarantee,
        max_bits: i64,
        compressed: *mut dioph_vector,
        radius: *mut dioph_vector,
    ) -> i32;
    pub fn dioph_compress_constraint(
        context: *mut dioph_context,
        weights: *const dioph_vector,
        relation: i32,
        side: mpq_srcptr,
        lower: *const dioph_vector,
        upper: *const dioph_vector,
        new_weights: *mut dioph_vector,
        new_side: *mut dioph_vector,
    ) -> i32;
    pub fn dioph_verify(
        context: *mut dioph_context,
        weights: *const dioph_vector,
        other: *const dioph_vector,
        guarantee: *const dioph_guarantee,
        agree: *mut i32,
        witness: *mut dioph_vector,
    ) -> i32;
    pub fn dioph_model_new(context: *mut dioph_context, model: *mut *mut dioph_model) -> i32;
    pub fn dioph_model_copy(context: *mut dioph_context, model: *const dioph_model, copy: *mut *mut dioph_model) -> i32;
    pub fn dioph_model_free(model: *mut dioph_model);
    pub fn dioph_model_add_variable(
        context: *mut dioph_context,
        model: *mut dioph_model,
        name: *const c_char,
        kind: i32,
        lower: mpq_srcptr,
        upper: mpq_srcptr,
        index: *mut i64,
    ) -> i32;
    pub fn dioph_model_set_variable(
        context: *mut dioph_context,
        model: *mut dioph_model,
        variable: i64,
        kind: i32,
        lower: mpq_srcptr,
        upper: mpq_srcptr,
    ) -> i32;
    pub fn dioph_model_add_row(
        context: *mut dioph_context,
        model: *mut dioph_model,
        name: *const c_char,
        columns: *const i64,
        coefficients: *const dioph_vector,
        lower: mpq_srcptr,
        upper: mpq_srcptr,
        index: *mut i64,
    ) -> i32;
    pub fn dioph_model_set_sides(
        context: *mut dioph_context,
        model: *mut dioph_model,
        row: i64,
        lower: mpq_srcptr,
        upper: mpq_srcptr,
    ) -> i32;
    pub fn dioph_model_set_coefficient(
        context: *mut dioph_context,
        model: *mut dioph_model,
        row: i64,
        variable: i64,
        value: mpq_srcptr,
    ) -> i32;
    pub fn dioph_model_remove_row(context: *mut dioph_context, model: *mut dioph_model, row: i64) -> i32;
    pub fn dioph_model_add_objective(
        context: *mut dioph_context,
        model: *mut dioph_model,
        sense: i32,
        columns: *const i64,
        coefficients: *const dioph_vector,
        constant: mpq_srcptr,
    ) -> i32;
    pub fn dioph_model_clear_objectives(context: *mut dioph_context, model: *mut dioph_model) -> i32;
    pub fn dioph_model_variable_count(model: *const dioph_model) -> i64;
    pub fn dioph_model_row_count(model: *const dioph_model) -> i64;
    pub fn dioph_model_objective_count(model: *const dioph_model) -> i64;
    pub fn dioph_model_get_variable(
        context: *mut dioph_context,
        model: *const dioph_model,
        variable: i64,
        name: *mut *const c_char,
        kind: *mut i32,
        lower: *mut mpq_srcptr,
        upper: *mut mpq_srcptr,
    ) -> i32;
    pub fn dioph_model_get_row(
        context: *mut dioph_context,
        model: *const dioph_model,
        row: i64,
        name: *mut *const c_char,
        coefficients: *mut dioph_vector,
        lower: *mut mpq_srcptr,
        upper: *mut mpq_srcptr,
    ) -> i32;
    pub fn dioph_model_get_objective(
        context: *mut dioph_context,
        model: *const dioph_model,
        objective: i64,
        sense: *mut i32,
        coefficients: *mut dioph_vector,
        constant: *mut mpq_srcptr,
    ) -> i32;
    pub fn dioph_model_check(
        context: *mut dioph_context,
        model: *const dioph_model,
        point: *const dioph_vector,
        feasible: *mut i32,
        objectives: *mut dioph_vector,
    ) -> i32;
    pub fn dioph_model_shrink(
        context: *mut dioph_context,
        model: *const dioph_model,
        shrunken: *mut *mut dioph_model,
        bits_before: *mut dioph_vector,
        bits_after: *mut dioph_vector,
    ) -> i32;
    pub fn dioph_model_read(
        context: *mut dioph_context,
        bytes: *const c_char,
        size: i64,
        format: i32,
        source: *const c_char,
        model: *mut *mut dioph_model,
    ) -> i32;
    pub fn dioph_model_read_file(
        context: *mut dioph_context,
        path: *const c_char,
        format: i32,
        model: *mut *mut dioph_model,
    ) -> i32;
    pub fn dioph_model_write(
        context: *mut dioph_context,
        model: *const dioph_model,
        format: i32,
        text: *mut dioph_buffer,
    ) -> i32;
    pub fn dioph_solve(context: *mut dioph_context, model: *const dioph_model, result: *mut *mut dioph_result) -> i32;
    pub fn dioph_lexmin(context: *mut dioph_context, model: *const dioph_model, result: *mut *mut dioph_result) -> i32;
    pub fn dioph_enumerate(
        context: *mut dioph_context,
        model: *const dioph_model,
        callback: dioph_solution_callback,
        user: *mut c_void,
        result: *mut *mut dioph_result,
    ) -> i32;
    pub fn dioph_result_free(result: *mut dioph_result);
    pub fn dioph_result_outcome(result: *const dioph_result) -> i32;
    pub fn dioph_result_point(result: *const dioph_result) -> *const dioph_vector;
    pub fn dioph_result_objectives(result: *const dioph_result) -> *const dioph_vector;
    pub fn dioph_result_bounds(result: *const dioph_result) -> *const dioph_vector;
    pub fn dioph_result_ray(result: *const dioph_result) -> *const dioph_vector;
    pub fn dioph_result_count(result: *const dioph_result) -> *const dioph_vector;
    pub fn dioph_search_new(
        context: *mut dioph_context,
        model: *const dioph_model,
        task: i32,
        search: *mut *mut dioph_search,
    ) -> i32;
    pub fn dioph_search_free(search: *mut dioph_search);
    pub fn dioph_search_run(
        context: *mut dioph_context,
        search: *mut dioph_search,
        callback: dioph_solution_callback,
        user: *mut c_void,
    ) -> i32;
    pub fn dioph_search_result(
        context: *mut dioph_context,
        search: *const dioph_search,
        result: *mut *mut dioph_result,
    ) -> i32;
    pub fn dioph_search_save(
        context: *mut dioph_context,
        search: *const dioph_search,
        checkpoint: *mut dioph_buffer,
    ) -> i32;
    pub fn dioph_search_load(
        context: *mut dioph_context,
        model: *const dioph_model,
        task: i32,
        bytes: *const c_char,
        size: i64,
        search: *mut *mut dioph_search,
    ) -> i32;
    pub fn dioph_search_split(
        context: *mut dioph_context,
        search: *mut dioph_search,
        part: *mut *mut dioph_search,
    ) -> i32;
    pub fn dioph_search_merge(context: *mut dioph_context, search: *mut dioph_search, part: *const dioph_search) -> i32;
    pub fn dioph_compress_doubles(weights: *const f64, size: i64, radius: i64, compressed: *mut i64) -> i32;
    pub fn dioph_solve_int64(
        rows: i64,
        columns: i64,
        matrix: *const i64,
        sides: *const i64,
        cost: *const i64,
        outcome: *mut i32,
        point: *mut i64,
    ) -> i32;
}
