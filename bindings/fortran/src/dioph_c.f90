! Written from dioph.h by bindings/declarations/generate.py. Do not edit.

module dioph_constants
  use, intrinsic :: iso_c_binding, only: c_int32_t
  implicit none
  private :: c_int32_t

  integer(c_int32_t), parameter :: DIOPH_OK = 0
  integer(c_int32_t), parameter :: DIOPH_ERROR_ARGUMENT = 1
  integer(c_int32_t), parameter :: DIOPH_ERROR_SYNTAX = 2
  integer(c_int32_t), parameter :: DIOPH_ERROR_OVERFLOW = 3
  integer(c_int32_t), parameter :: DIOPH_ERROR_TOO_LARGE = 4
  integer(c_int32_t), parameter :: DIOPH_ERROR_MEMORY = 5
  integer(c_int32_t), parameter :: DIOPH_ERROR_FILE = 6
  integer(c_int32_t), parameter :: DIOPH_ERROR_INTERNAL = 7
  integer(c_int32_t), parameter :: DIOPH_STOPPED = 8
  integer(c_int32_t), parameter :: DIOPH_WEAKER = 9
  integer(c_int32_t), parameter :: DIOPH_OPTION_METHOD = 0
  integer(c_int32_t), parameter :: DIOPH_OPTION_THREADS = 1
  integer(c_int32_t), parameter :: DIOPH_OPTION_WORK_LIMIT = 2
  integer(c_int32_t), parameter :: DIOPH_OPTION_NODE_LIMIT = 3
  integer(c_int32_t), parameter :: DIOPH_OPTION_SOLUTION_LIMIT = 4
  integer(c_int32_t), parameter :: DIOPH_OPTION_FORCE_SHORTENING = 5
  integer(c_int32_t), parameter :: DIOPH_OPTION_LITERAL_INFINITY = 6
  integer(c_int32_t), parameter :: DIOPH_OPTION_COMMA = 7
  integer(c_int32_t), parameter :: DIOPH_OPTION_MAX_DIGITS = 8
  integer(c_int32_t), parameter :: DIOPH_OPTION_MAX_EXPONENT = 9
  integer(c_int32_t), parameter :: DIOPH_OPTION_MAX_VARIABLES = 10
  integer(c_int32_t), parameter :: DIOPH_OPTION_MAX_ROWS = 11
  integer(c_int32_t), parameter :: DIOPH_OPTION_MAX_LINE_BYTES = 12
  integer(c_int32_t), parameter :: DIOPH_OPTION_MAX_INPUT_BYTES = 13
  integer(c_int32_t), parameter :: DIOPH_OPTION_MAX_OBJECT_BYTES = 14
  integer(c_int32_t), parameter :: DIOPH_METHOD_AUTO = 0
  integer(c_int32_t), parameter :: DIOPH_METHOD_KANNAN = 1
  integer(c_int32_t), parameter :: DIOPH_METHOD_LENSTRA = 2
  integer(c_int32_t), parameter :: DIOPH_COMMA_DETECT = 0
  integer(c_int32_t), parameter :: DIOPH_COMMA_SEPARATOR = 1
  integer(c_int32_t), parameter :: DIOPH_COMMA_DECIMAL = 2
  integer(c_int32_t), parameter :: DIOPH_COMMA_THOUSANDS = 3
  integer(c_int32_t), parameter :: DIOPH_COUNTER_NODES = 0
  integer(c_int32_t), parameter :: DIOPH_COUNTER_PEAK_BITS = 1
  integer(c_int32_t), parameter :: DIOPH_COUNTER_SHORTENED = 2
  integer(c_int32_t), parameter :: DIOPH_COUNTER_REDUCTION_STEPS = 3
  integer(c_int32_t), parameter :: DIOPH_COUNTER_PIVOTS = 4
  integer(c_int32_t), parameter :: DIOPH_COUNTER_WORK = 5
  integer(c_int32_t), parameter :: DIOPH_ESTIMATE_SECONDS = 0
  integer(c_int32_t), parameter :: DIOPH_ESTIMATE_SHARE_DONE = 1
  integer(c_int32_t), parameter :: DIOPH_ESTIMATE_OBJECTIVE = 2
  integer(c_int32_t), parameter :: DIOPH_ESTIMATE_BOUND = 3
  integer(c_int32_t), parameter :: DIOPH_APPROXIMATE_REVISED = 0
  integer(c_int32_t), parameter :: DIOPH_APPROXIMATE_PLAIN = 1
  integer(c_int32_t), parameter :: DIOPH_KEEP_SUBSET_SUMS = 0
  integer(c_int32_t), parameter :: DIOPH_KEEP_CLIQUES = 1
  integer(c_int32_t), parameter :: DIOPH_KEEP_FLOWS = 2
  integer(c_int32_t), parameter :: DIOPH_KEEP_LP = 3
  integer(c_int32_t), parameter :: DIOPH_KEEP_MATROID = 4
  integer(c_int32_t), parameter :: DIOPH_COMPRESS_COMPACT = 0
  integer(c_int32_t), parameter :: DIOPH_COMPRESS_PAPER = 1
  integer(c_int32_t), parameter :: DIOPH_COMPRESS_SHORTEST = 2
  integer(c_int32_t), parameter :: DIOPH_LESS_EQUAL = 0
  integer(c_int32_t), parameter :: DIOPH_GREATER_EQUAL = 1
  integer(c_int32_t), parameter :: DIOPH_EQUAL = 2
  integer(c_int32_t), parameter :: DIOPH_INTEGER = 0
  integer(c_int32_t), parameter :: DIOPH_CONTINUOUS = 1
  integer(c_int32_t), parameter :: DIOPH_MINIMIZE = 0
  integer(c_int32_t), parameter :: DIOPH_MAXIMIZE = 1
  integer(c_int32_t), parameter :: DIOPH_FORMAT_DETECT = 0
  integer(c_int32_t), parameter :: DIOPH_FORMAT_LP = 1
  integer(c_int32_t), parameter :: DIOPH_FORMAT_MPS = 2
  integer(c_int32_t), parameter :: DIOPH_FORMAT_FIXED_MPS = 3
  integer(c_int32_t), parameter :: DIOPH_OUTCOME_OPTIMAL = 0
  integer(c_int32_t), parameter :: DIOPH_OUTCOME_INFEASIBLE = 1
  integer(c_int32_t), parameter :: DIOPH_OUTCOME_UNBOUNDED = 2
  integer(c_int32_t), parameter :: DIOPH_OUTCOME_LIMIT = 3
  integer(c_int32_t), parameter :: DIOPH_TASK_SOLVE = 0
  integer(c_int32_t), parameter :: DIOPH_TASK_LEXMIN = 1
  integer(c_int32_t), parameter :: DIOPH_TASK_ENUMERATE = 2
end module

! The raw C interface, with c_ in place of dioph_.
module dioph_c
  use, intrinsic :: iso_c_binding
  use dioph_constants
  implicit none

  interface
    function c_version() bind(c,name='dioph_version')
      import
      type(c_ptr) :: c_version
    end function
    function c_status_text(status) bind(c,name='dioph_status_text')
      import
      integer(c_int32_t), value :: status
      type(c_ptr) :: c_status_text
    end function
    function c_context_new(context) bind(c,name='dioph_context_new')
      import
      type(c_ptr), intent(inout) :: context
      integer(c_int32_t) :: c_context_new
    end function
    subroutine c_context_free(context) bind(c,name='dioph_context_free')
      import
      type(c_ptr), value :: context
    end subroutine
    function c_context_message(context) bind(c,name='dioph_context_message')
      import
      type(c_ptr), value :: context
      type(c_ptr) :: c_context_message
    end function
    function c_context_notes(context) bind(c,name='dioph_context_notes')
      import
      type(c_ptr), value :: context
      type(c_ptr) :: c_context_notes
    end function
    function c_context_set_option(context, option, value) bind(c,name='dioph_context_set_option')
      import
      type(c_ptr), value :: context
      integer(c_int32_t), value :: option
      integer(c_int64_t), value :: value
      integer(c_int32_t) :: c_context_set_option
    end function
    function c_context_get_option(context, option, value) bind(c,name='dioph_context_get_option')
      import
      type(c_ptr), value :: context
      integer(c_int32_t), value :: option
      integer(c_int64_t), intent(inout) :: value
      integer(c_int32_t) :: c_context_get_option
    end function
    function c_context_set_time_limit(context, seconds) bind(c,name='dioph_context_set_time_limit')
      import
      type(c_ptr), value :: context
      real(c_double), value :: seconds
      integer(c_int32_t) :: c_context_set_time_limit
    end function
    subroutine c_context_cancel(context) bind(c,name='dioph_context_cancel')
      import
      type(c_ptr), value :: context
    end subroutine
    subroutine c_context_clear_cancel(context) bind(c,name='dioph_context_clear_cancel')
      import
      type(c_ptr), value :: context
    end subroutine
    function c_context_set_progress(context, callback, user) bind(c,name='dioph_context_set_progress')
      import
      type(c_ptr), value :: context
      type(c_funptr), value :: callback
      type(c_ptr), value :: user
      integer(c_int32_t) :: c_context_set_progress
    end function
    function c_context_counter(context, counter) bind(c,name='dioph_context_counter')
      import
      type(c_ptr), value :: context
      integer(c_int32_t), value :: counter
      integer(c_int64_t) :: c_context_counter
    end function
    function c_context_estimate(context, estimate) bind(c,name='dioph_context_estimate')
      import
      type(c_ptr), value :: context
      integer(c_int32_t), value :: estimate
      real(c_double) :: c_context_estimate
    end function
    function c_vector_new(context, size, vector) bind(c,name='dioph_vector_new')
      import
      type(c_ptr), value :: context
      integer(c_int64_t), value :: size
      type(c_ptr), intent(inout) :: vector
      integer(c_int32_t) :: c_vector_new
    end function
    subroutine c_vector_free(vector) bind(c,name='dioph_vector_free')
      import
      type(c_ptr), value :: vector
    end subroutine
    function c_vector_size(vector) bind(c,name='dioph_vector_size')
      import
      type(c_ptr), value :: vector
      integer(c_int64_t) :: c_vector_size
    end function
    function c_vector_resize(context, vector, size) bind(c,name='dioph_vector_resize')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: vector
      integer(c_int64_t), value :: size
      integer(c_int32_t) :: c_vector_resize
    end function
    function c_vector_set_mpq(context, vector, index, value) bind(c,name='dioph_vector_set_mpq')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: vector
      integer(c_int64_t), value :: index
      type(c_ptr), value :: value
      integer(c_int32_t) :: c_vector_set_mpq
    end function
    function c_vector_set_mpz(context, vector, index, value) bind(c,name='dioph_vector_set_mpz')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: vector
      integer(c_int64_t), value :: index
      type(c_ptr), value :: value
      integer(c_int32_t) :: c_vector_set_mpz
    end function
    function c_vector_set_int64(context, vector, index, value) bind(c,name='dioph_vector_set_int64')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: vector
      integer(c_int64_t), value :: index
      integer(c_int64_t), value :: value
      integer(c_int32_t) :: c_vector_set_int64
    end function
    function c_vector_set_double(context, vector, index, value) bind(c,name='dioph_vector_set_double')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: vector
      integer(c_int64_t), value :: index
      real(c_double), value :: value
      integer(c_int32_t) :: c_vector_set_double
    end function
    function c_vector_set_text(context, vector, index, text) bind(c,name='dioph_vector_set_text')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: vector
      integer(c_int64_t), value :: index
      character(kind=c_char), intent(in) :: text(*)
      integer(c_int32_t) :: c_vector_set_text
    end function
    function c_vector_assign_int64(context, vector, values, size) bind(c,name='dioph_vector_assign_int64')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: vector
      integer(c_int64_t), intent(in) :: values(*)
      integer(c_int64_t), value :: size
      integer(c_int32_t) :: c_vector_assign_int64
    end function
    function c_vector_assign_double(context, vector, values, size) bind(c,name='dioph_vector_assign_double')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: vector
      real(c_double), intent(in) :: values(*)
      integer(c_int64_t), value :: size
      integer(c_int32_t) :: c_vector_assign_double
    end function
    function c_vector_read(context, vector, bytes, size, source) bind(c,name='dioph_vector_read')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: vector
      character(kind=c_char), intent(in) :: bytes(*)
      integer(c_int64_t), value :: size
      type(c_ptr), value :: source
      integer(c_int32_t) :: c_vector_read
    end function
    function c_vector_get_mpq(context, vector, index, value) bind(c,name='dioph_vector_get_mpq')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: vector
      integer(c_int64_t), value :: index
      type(c_ptr), intent(inout) :: value
      integer(c_int32_t) :: c_vector_get_mpq
    end function
    function c_vector_get_int64(context, vector, index, value) bind(c,name='dioph_vector_get_int64')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: vector
      integer(c_int64_t), value :: index
      integer(c_int64_t), intent(inout) :: value
      integer(c_int32_t) :: c_vector_get_int64
    end function
    function c_vector_get_double(context, vector, index, value) bind(c,name='dioph_vector_get_double')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: vector
      integer(c_int64_t), value :: index
      real(c_double), intent(inout) :: value
      integer(c_int32_t) :: c_vector_get_double
    end function
    function c_vector_get_text(context, vector, index, base, text) bind(c,name='dioph_vector_get_text')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: vector
      integer(c_int64_t), value :: index
      integer(c_int32_t), value :: base
      type(c_ptr), value :: text
      integer(c_int32_t) :: c_vector_get_text
    end function
    function c_buffer_new(context, buffer) bind(c,name='dioph_buffer_new')
      import
      type(c_ptr), value :: context
      type(c_ptr), intent(inout) :: buffer
      integer(c_int32_t) :: c_buffer_new
    end function
    subroutine c_buffer_free(buffer) bind(c,name='dioph_buffer_free')
      import
      type(c_ptr), value :: buffer
    end subroutine
    function c_buffer_data(buffer) bind(c,name='dioph_buffer_data')
      import
      type(c_ptr), value :: buffer
      type(c_ptr) :: c_buffer_data
    end function
    function c_buffer_size(buffer) bind(c,name='dioph_buffer_size')
      import
      type(c_ptr), value :: buffer
      integer(c_int64_t) :: c_buffer_size
    end function
    function c_buffer_write_file(context, buffer, path) bind(c,name='dioph_buffer_write_file')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: buffer
      character(kind=c_char), intent(in) :: path(*)
      integer(c_int32_t) :: c_buffer_write_file
    end function
    function c_approximate(context, alpha, accuracy, variant, q, p) bind(c,name='dioph_approximate')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: alpha
      type(c_ptr), value :: accuracy
      integer(c_int32_t), value :: variant
      type(c_ptr), value :: q
      type(c_ptr), value :: p
      integer(c_int32_t) :: c_approximate
    end function
    function c_decompose(context, weights, accuracy, lambdas, vectors) bind(c,name='dioph_decompose')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: weights
      type(c_ptr), value :: accuracy
      type(c_ptr), value :: lambdas
      type(c_ptr), value :: vectors
      integer(c_int32_t) :: c_decompose
    end function
    function c_guarantee_new_l1(context, radius, guarantee) bind(c,name='dioph_guarantee_new_l1')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: radius
      type(c_ptr), intent(inout) :: guarantee
      integer(c_int32_t) :: c_guarantee_new_l1
    end function
    function c_guarantee_new_box(context, bounds, guarantee) bind(c,name='dioph_guarantee_new_box')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: bounds
      type(c_ptr), intent(inout) :: guarantee
      integer(c_int32_t) :: c_guarantee_new_box
    end function
    function c_guarantee_new_preset(context, preset, delta, guarantee) &
        bind(c,name='dioph_guarantee_new_preset')
      import
      type(c_ptr), value :: context
      integer(c_int32_t), value :: preset
      type(c_ptr), value :: delta
      type(c_ptr), intent(inout) :: guarantee
      integer(c_int32_t) :: c_guarantee_new_preset
    end function
    subroutine c_guarantee_free(guarantee) bind(c,name='dioph_guarantee_free')
      import
      type(c_ptr), value :: guarantee
    end subroutine
    function c_compress(context, weights, guarantee, method, compressed) bind(c,name='dioph_compress')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: weights
      type(c_ptr), value :: guarantee
      integer(c_int32_t), value :: method
      type(c_ptr), value :: compressed
      integer(c_int32_t) :: c_compress
    end function
    function c_compress_to_bits(context, weights, guarantee, max_bits, compressed, radius) &
        bind(c,name='dioph_compress_to_bits')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: weights
      type(c_ptr), value :: guarantee
      integer(c_int64_t), value :: max_bits
      type(c_ptr), value :: compressed
      type(c_ptr), value :: radius
      integer(c_int32_t) :: c_compress_to_bits
    end function
    function c_compress_constraint(context, weights, relation, side, lower, upper, new_weights, new_side) &
        bind(c,name='dioph_compress_constraint')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: weights
      integer(c_int32_t), value :: relation
      type(c_ptr), value :: side
      type(c_ptr), value :: lower
      type(c_ptr), value :: upper
      type(c_ptr), value :: new_weights
      type(c_ptr), value :: new_side
      integer(c_int32_t) :: c_compress_constraint
    end function
    function c_verify(context, weights, other, guarantee, agree, witness) bind(c,name='dioph_verify')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: weights
      type(c_ptr), value :: other
      type(c_ptr), value :: guarantee
      integer(c_int32_t), intent(inout) :: agree
      type(c_ptr), value :: witness
      integer(c_int32_t) :: c_verify
    end function
    function c_model_new(context, model) bind(c,name='dioph_model_new')
      import
      type(c_ptr), value :: context
      type(c_ptr), intent(inout) :: model
      integer(c_int32_t) :: c_model_new
    end function
    function c_model_copy(context, model, copy) bind(c,name='dioph_model_copy')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: model
      type(c_ptr), intent(inout) :: copy
      integer(c_int32_t) :: c_model_copy
    end function
    subroutine c_model_free(model) bind(c,name='dioph_model_free')
      import
      type(c_ptr), value :: model
    end subroutine
    function c_model_add_variable(context, model, name, kind, lower, upper, index) &
        bind(c,name='dioph_model_add_variable')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: model
      type(c_ptr), value :: name
      integer(c_int32_t), value :: kind
      type(c_ptr), value :: lower
      type(c_ptr), value :: upper
      integer(c_int64_t), intent(inout) :: index
      integer(c_int32_t) :: c_model_add_variable
    end function
    function c_model_set_variable(context, model, variable, kind, lower, upper) &
        bind(c,name='dioph_model_set_variable')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: model
      integer(c_int64_t), value :: variable
      integer(c_int32_t), value :: kind
      type(c_ptr), value :: lower
      type(c_ptr), value :: upper
      integer(c_int32_t) :: c_model_set_variable
    end function
    function c_model_add_row(context, model, name, columns, coefficients, lower, upper, index) &
        bind(c,name='dioph_model_add_row')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: model
      type(c_ptr), value :: name
      type(c_ptr), value :: columns
      type(c_ptr), value :: coefficients
      type(c_ptr), value :: lower
      type(c_ptr), value :: upper
      integer(c_int64_t), intent(inout) :: index
      integer(c_int32_t) :: c_model_add_row
    end function
    function c_model_set_sides(context, model, row, lower, upper) bind(c,name='dioph_model_set_sides')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: model
      integer(c_int64_t), value :: row
      type(c_ptr), value :: lower
      type(c_ptr), value :: upper
      integer(c_int32_t) :: c_model_set_sides
    end function
    function c_model_set_coefficient(context, model, row, variable, value) &
        bind(c,name='dioph_model_set_coefficient')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: model
      integer(c_int64_t), value :: row
      integer(c_int64_t), value :: variable
      type(c_ptr), value :: value
      integer(c_int32_t) :: c_model_set_coefficient
    end function
    function c_model_remove_row(context, model, row) bind(c,name='dioph_model_remove_row')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: model
      integer(c_int64_t), value :: row
      integer(c_int32_t) :: c_model_remove_row
    end function
    function c_model_add_objective(context, model, sense, columns, coefficients, constant) &
        bind(c,name='dioph_model_add_objective')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: model
      integer(c_int32_t), value :: sense
      type(c_ptr), value :: columns
      type(c_ptr), value :: coefficients
      type(c_ptr), value :: constant
      integer(c_int32_t) :: c_model_add_objective
    end function
    function c_model_clear_objectives(context, model) bind(c,name='dioph_model_clear_objectives')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: model
      integer(c_int32_t) :: c_model_clear_objectives
    end function
    function c_model_variable_count(model) bind(c,name='dioph_model_variable_count')
      import
      type(c_ptr), value :: model
      integer(c_int64_t) :: c_model_variable_count
    end function
    function c_model_row_count(model) bind(c,name='dioph_model_row_count')
      import
      type(c_ptr), value :: model
      integer(c_int64_t) :: c_model_row_count
    end function
    function c_model_objective_count(model) bind(c,name='dioph_model_objective_count')
      import
      type(c_ptr), value :: model
      integer(c_int64_t) :: c_model_objective_count
    end function
    function c_model_get_variable(context, model, variable, name, kind, lower, upper) &
        bind(c,name='dioph_model_get_variable')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: model
      integer(c_int64_t), value :: variable
      type(c_ptr), intent(inout) :: name
      integer(c_int32_t), intent(inout) :: kind
      type(c_ptr), intent(inout) :: lower
      type(c_ptr), intent(inout) :: upper
      integer(c_int32_t) :: c_model_get_variable
    end function
    function c_model_get_row(context, model, row, name, coefficients, lower, upper) &
        bind(c,name='dioph_model_get_row')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: model
      integer(c_int64_t), value :: row
      type(c_ptr), intent(inout) :: name
      type(c_ptr), value :: coefficients
      type(c_ptr), intent(inout) :: lower
      type(c_ptr), intent(inout) :: upper
      integer(c_int32_t) :: c_model_get_row
    end function
    function c_model_get_objective(context, model, objective, sense, coefficients, constant) &
        bind(c,name='dioph_model_get_objective')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: model
      integer(c_int64_t), value :: objective
      integer(c_int32_t), intent(inout) :: sense
      type(c_ptr), value :: coefficients
      type(c_ptr), intent(inout) :: constant
      integer(c_int32_t) :: c_model_get_objective
    end function
    function c_model_check(context, model, point, feasible, objectives) bind(c,name='dioph_model_check')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: model
      type(c_ptr), value :: point
      integer(c_int32_t), intent(inout) :: feasible
      type(c_ptr), value :: objectives
      integer(c_int32_t) :: c_model_check
    end function
    function c_model_shrink(context, model, shrunken, bits_before, bits_after) &
        bind(c,name='dioph_model_shrink')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: model
      type(c_ptr), intent(inout) :: shrunken
      type(c_ptr), value :: bits_before
      type(c_ptr), value :: bits_after
      integer(c_int32_t) :: c_model_shrink
    end function
    function c_model_read(context, bytes, size, format, source, model) bind(c,name='dioph_model_read')
      import
      type(c_ptr), value :: context
      character(kind=c_char), intent(in) :: bytes(*)
      integer(c_int64_t), value :: size
      integer(c_int32_t), value :: format
      type(c_ptr), value :: source
      type(c_ptr), intent(inout) :: model
      integer(c_int32_t) :: c_model_read
    end function
    function c_model_read_file(context, path, format, model) bind(c,name='dioph_model_read_file')
      import
      type(c_ptr), value :: context
      character(kind=c_char), intent(in) :: path(*)
      integer(c_int32_t), value :: format
      type(c_ptr), intent(inout) :: model
      integer(c_int32_t) :: c_model_read_file
    end function
    function c_model_write(context, model, format, text) bind(c,name='dioph_model_write')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: model
      integer(c_int32_t), value :: format
      type(c_ptr), value :: text
      integer(c_int32_t) :: c_model_write
    end function
    function c_solve(context, model, result) bind(c,name='dioph_solve')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: model
      type(c_ptr), intent(inout) :: result
      integer(c_int32_t) :: c_solve
    end function
    function c_lexmin(context, model, result) bind(c,name='dioph_lexmin')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: model
      type(c_ptr), intent(inout) :: result
      integer(c_int32_t) :: c_lexmin
    end function
    function c_enumerate(context, model, callback, user, result) bind(c,name='dioph_enumerate')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: model
      type(c_funptr), value :: callback
      type(c_ptr), value :: user
      type(c_ptr), intent(inout) :: result
      integer(c_int32_t) :: c_enumerate
    end function
    subroutine c_result_free(result) bind(c,name='dioph_result_free')
      import
      type(c_ptr), value :: result
    end subroutine
    function c_result_outcome(result) bind(c,name='dioph_result_outcome')
      import
      type(c_ptr), value :: result
      integer(c_int32_t) :: c_result_outcome
    end function
    function c_result_point(result) bind(c,name='dioph_result_point')
      import
      type(c_ptr), value :: result
      type(c_ptr) :: c_result_point
    end function
    function c_result_objectives(result) bind(c,name='dioph_result_objectives')
      import
      type(c_ptr), value :: result
      type(c_ptr) :: c_result_objectives
    end function
    function c_result_bounds(result) bind(c,name='dioph_result_bounds')
      import
      type(c_ptr), value :: result
      type(c_ptr) :: c_result_bounds
    end function
    function c_result_ray(result) bind(c,name='dioph_result_ray')
      import
      type(c_ptr), value :: result
      type(c_ptr) :: c_result_ray
    end function
    function c_result_count(result) bind(c,name='dioph_result_count')
      import
      type(c_ptr), value :: result
      type(c_ptr) :: c_result_count
    end function
    function c_search_new(context, model, task, search) bind(c,name='dioph_search_new')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: model
      integer(c_int32_t), value :: task
      type(c_ptr), intent(inout) :: search
      integer(c_int32_t) :: c_search_new
    end function
    subroutine c_search_free(search) bind(c,name='dioph_search_free')
      import
      type(c_ptr), value :: search
    end subroutine
    function c_search_run(context, search, callback, user) bind(c,name='dioph_search_run')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: search
      type(c_funptr), value :: callback
      type(c_ptr), value :: user
      integer(c_int32_t) :: c_search_run
    end function
    function c_search_result(context, search, result) bind(c,name='dioph_search_result')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: search
      type(c_ptr), intent(inout) :: result
      integer(c_int32_t) :: c_search_result
    end function
    function c_search_save(context, search, checkpoint) bind(c,name='dioph_search_save')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: search
      type(c_ptr), value :: checkpoint
      integer(c_int32_t) :: c_search_save
    end function
    function c_search_load(context, model, task, bytes, size, search) bind(c,name='dioph_search_load')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: model
      integer(c_int32_t), value :: task
      character(kind=c_char), intent(in) :: bytes(*)
      integer(c_int64_t), value :: size
      type(c_ptr), intent(inout) :: search
      integer(c_int32_t) :: c_search_load
    end function
    function c_search_split(context, search, part) bind(c,name='dioph_search_split')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: search
      type(c_ptr), intent(inout) :: part
      integer(c_int32_t) :: c_search_split
    end function
    function c_search_merge(context, search, part) bind(c,name='dioph_search_merge')
      import
      type(c_ptr), value :: context
      type(c_ptr), value :: search
      type(c_ptr), value :: part
      integer(c_int32_t) :: c_search_merge
    end function
    function c_compress_doubles(weights, size, radius, compressed) bind(c,name='dioph_compress_doubles')
      import
      real(c_double), intent(in) :: weights(*)
      integer(c_int64_t), value :: size
      integer(c_int64_t), value :: radius
      integer(c_int64_t), intent(inout) :: compressed(*)
      integer(c_int32_t) :: c_compress_doubles
    end function
    function c_solve_int64(rows, columns, matrix, sides, cost, outcome, point) &
        bind(c,name='dioph_solve_int64')
      import
      integer(c_int64_t), value :: rows
      integer(c_int64_t), value :: columns
      integer(c_int64_t), intent(in) :: matrix(*)
      integer(c_int64_t), intent(in) :: sides(*)
      type(c_ptr), value :: cost
      integer(c_int32_t), intent(inout) :: outcome
      integer(c_int64_t), intent(inout) :: point(*)
      integer(c_int32_t) :: c_solve_int64
    end function
  end interface

  abstract interface
    function c_progress_callback(user, context) bind(c)
      import
      type(c_ptr), value :: user
      type(c_ptr), value :: context
      integer(c_int32_t) :: c_progress_callback
    end function
    function c_solution_callback(user, point) bind(c)
      import
      type(c_ptr), value :: user
      type(c_ptr), value :: point
      integer(c_int32_t) :: c_solution_callback
    end function
  end interface
end module
