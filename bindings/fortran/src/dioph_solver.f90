! Solving, counting, listing, checking and shrinking. The model must not change while a callback runs.
module dioph_solver
  use, intrinsic :: iso_c_binding
  use dioph_c
  use dioph_models
  use dioph_sessions
  use dioph_types
  implicit none
  private
  public :: dioph_result, dioph_visit, dioph_solve, dioph_lexmin, dioph_enumerate, dioph_check, dioph_shrink

  ! As in dioph.h. What a result lacks is an empty array, or for `count` empty text.
  type :: dioph_result
    integer :: outcome = -1 ! a DIOPH_OUTCOME_ constant, or -1 after a failure
    type(dioph_number), allocatable :: point(:), objectives(:), bounds(:), ray(:)
    type(dioph_number) :: count
    type(dioph_stats) :: stats
  end type

  abstract interface
    ! Gets each solution. Setting `halt` stops the search.
    subroutine dioph_visit(point, halt)
      import
      type(dioph_number), intent(in) :: point(:)
      logical, intent(inout) :: halt
    end subroutine
  end interface

  type :: visitor
    procedure(dioph_visit), pointer, nopass :: visit => null()
    type(session), pointer :: work => null()
  end type

contains

  ! Copies a C result out, and frees it.
  subroutine collect(work, found, result)
    type(session), intent(inout) :: work
    type(c_ptr), intent(in) :: found
    type(dioph_result), intent(inout) :: result

    result%outcome = c_result_outcome(found)
    call work%numbers(c_result_point(found), result%point)
    call work%numbers(c_result_objectives(found), result%objectives)
    call work%numbers(c_result_bounds(found), result%bounds)
    call work%numbers(c_result_ray(found), result%ray)
    call work%number(c_result_count(found), result%count)
    result%stats = stats_of(work%context)
    call c_result_free(found)
  end subroutine

  ! Optimises the objectives in order. A limit is an outcome, not a failure.
  recursive subroutine dioph_solve(model, result, options, status)
    type(dioph_model), intent(in) :: model
    type(dioph_result), intent(out) :: result
    type(dioph_options), intent(in), optional :: options
    type(dioph_status), intent(out), optional :: status
    type(session), target :: work
    type(c_ptr) :: found

    found = c_null_ptr
    call work%start(options)
    if (work%ok()) call work%check(c_solve(work%context, handle_of(model), found))
    call collect(work, found, result)
    call work%finish(status)
  end subroutine

  ! The lexicographically least optimal point.
  recursive subroutine dioph_lexmin(model, result, options, status)
    type(dioph_model), intent(in) :: model
    type(dioph_result), intent(out) :: result
    type(dioph_options), intent(in), optional :: options
    type(dioph_status), intent(out), optional :: status
    type(session), target :: work
    type(c_ptr) :: found

    found = c_null_ptr
    call work%start(options)
    if (work%ok()) call work%check(c_lexmin(work%context, handle_of(model), found))
    call collect(work, found, result)
    call work%finish(status)
  end subroutine

  recursive integer(c_int32_t) function on_point(user, point) bind(c, name='') result(answer)
    type(c_ptr), value :: user, point
    type(visitor), pointer :: self
    type(dioph_number), allocatable :: values(:)
    logical :: halt

    call c_f_pointer(user, self)
    call self%work%numbers(point, values)
    halt = .not. self%work%ok()
    if (.not. halt) call self%visit(values, halt)
    answer = merge(1, 0, halt)
  end function

  ! Counts the feasible assignments of the integer variables, and passes a point for each to `visit`.
  recursive subroutine dioph_enumerate(model, result, visit, options, status)
    type(dioph_model), intent(in) :: model
    type(dioph_result), intent(out) :: result
    procedure(dioph_visit), optional :: visit
    type(dioph_options), intent(in), optional :: options
    type(dioph_status), intent(out), optional :: status
    type(session), target :: work
    type(visitor), target :: user
    type(c_funptr) :: callback
    type(c_ptr) :: found

    found = c_null_ptr
    callback = c_null_funptr
    if (present(visit)) then
      user%visit => visit
      user%work => work
      callback = c_funloc(on_point)
    end if
    call work%start(options)
    if (work%ok()) call work%check(c_enumerate(work%context, handle_of(model), callback, c_loc(user), found))
    call collect(work, found, result)
    call work%finish(status)
  end subroutine

  ! Tests a point exactly. status%notes names the first thing that it breaks.
  subroutine dioph_check(model, point, feasible, status)
    type(dioph_model), intent(in) :: model
    class(*), intent(in) :: point(:)
    logical, intent(out) :: feasible
    type(dioph_status), intent(out), optional :: status
    type(session), target :: work
    type(c_ptr) :: given
    integer(c_int32_t) :: answer

    answer = 0
    call work%start()
    given = work%vector(point)
    if (work%ok()) call work%check(c_model_check(work%context, handle_of(model), given, answer, c_null_ptr))
    feasible = answer /= 0
    call work%finish(status)
  end subroutine

  ! A model with short numbers, and the same feasible set and optimal points.
  recursive subroutine dioph_shrink(model, shrunken, options, status)
    type(dioph_model), intent(in) :: model
    type(dioph_model), intent(inout) :: shrunken
    type(dioph_options), intent(in), optional :: options
    type(dioph_status), intent(out), optional :: status
    type(session), target :: work
    type(c_ptr) :: made

    made = c_null_ptr
    call work%start(options)
    if (work%ok()) call work%check(c_model_shrink(work%context, handle_of(model), made, c_null_ptr, c_null_ptr))
    call adopt(shrunken, made)
    call work%finish(status)
  end subroutine
end module
