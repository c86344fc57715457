! One call into the library: its C context, the vectors that it makes, and its first failure.
module dioph_sessions
  use, intrinsic :: iso_c_binding
  use, intrinsic :: iso_fortran_env, only: error_unit, int8, int16, int32, int64, real32, real64
  use dioph_c
  use dioph_types
  implicit none
  private
  public :: session, fortran_text, stats_of

  ! Declare it with the target attribute: the progress callback finds it by its address.
  type :: session
    type(c_ptr) :: context = c_null_ptr
    type(c_ptr), allocatable :: vectors(:)
    type(dioph_options) :: options
    type(dioph_status) :: status
  contains
    procedure :: start, finish, ok, check, fail
    procedure :: zeros, vector, scalar, numbers, number, terminated
    procedure, private :: set_entry, set_text
  end type

contains

  function fortran_text(pointer) result(text)
    type(c_ptr), intent(in) :: pointer
    character(:), allocatable :: text
    character(kind=c_char), pointer :: letters(:)
    integer :: i
    interface
      function strlen(string) bind(c, name='strlen')
        import
        type(c_ptr), value :: string
        integer(c_size_t) :: strlen
      end function
    end interface

    call c_f_pointer(pointer, letters, [strlen(pointer)])
    allocate (character(size(letters)) :: text)
    do i = 1, size(letters)
      text(i:i) = letters(i)
    end do
  end function

  type(dioph_stats) function stats_of(context) result(stats)
    type(c_ptr), intent(in) :: context

    stats%nodes = c_context_counter(context, DIOPH_COUNTER_NODES)
    stats%peak_bits = c_context_counter(context, DIOPH_COUNTER_PEAK_BITS)
    stats%shortened = c_context_counter(context, DIOPH_COUNTER_SHORTENED)
    stats%reduction_steps = c_context_counter(context, DIOPH_COUNTER_REDUCTION_STEPS)
    stats%pivots = c_context_counter(context, DIOPH_COUNTER_PIVOTS)
    stats%work = c_context_counter(context, DIOPH_COUNTER_WORK)
    stats%seconds = c_context_estimate(context, DIOPH_ESTIMATE_SECONDS)
    stats%share_done = c_context_estimate(context, DIOPH_ESTIMATE_SHARE_DONE)
    stats%objective = c_context_estimate(context, DIOPH_ESTIMATE_OBJECTIVE)
    stats%bound = c_context_estimate(context, DIOPH_ESTIMATE_BOUND)
  end function

  recursive integer(c_int32_t) function on_tick(user, context) bind(c, name='') result(answer)
    type(c_ptr), value :: user, context
    type(session), pointer :: self
    logical :: halt

    call c_f_pointer(user, self)
    halt = .false.
    if (associated(self%options%progress)) call self%options%progress(stats_of(context), halt)
    if (associated(self%options%cancel)) halt = halt .or. self%options%cancel
    answer = merge(1, 0, halt)
  end function

  subroutine start(self, options)
    class(session), intent(inout), target :: self
    type(dioph_options), intent(in), optional :: options
    type(session), pointer :: plain

    allocate (self%vectors(0))
    self%status%message = ''
    call self%check(c_context_new(self%context))
    if (.not. present(options)) return
    self%options = options
    if (options%time_limit < huge(1.0_real64) .or. .not. options%time_limit >= 0) &
      call self%check(c_context_set_time_limit(self%context, options%time_limit))
    call set(DIOPH_OPTION_METHOD, int(options%method, int64))
    call self%check(c_context_set_option(self%context, DIOPH_OPTION_THREADS, int(options%threads, int64)))
    call set(DIOPH_OPTION_COMMA, int(options%comma, int64))
    call set(DIOPH_OPTION_WORK_LIMIT, options%work_limit)
    call set(DIOPH_OPTION_NODE_LIMIT, options%node_limit)
    call set(DIOPH_OPTION_SOLUTION_LIMIT, options%solution_limit)
    call set(DIOPH_OPTION_FORCE_SHORTENING, merge(1_int64, 0_int64, options%force_shortening))
    call set(DIOPH_OPTION_LITERAL_INFINITY, merge(1_int64, 0_int64, options%literal_infinity))
    call set(DIOPH_OPTION_MAX_DIGITS, options%max_digits)
    call set(DIOPH_OPTION_MAX_EXPONENT, options%max_exponent)
    call set(DIOPH_OPTION_MAX_VARIABLES, options%max_variables)
    call set(DIOPH_OPTION_MAX_ROWS, options%max_rows)
    call set(DIOPH_OPTION_MAX_LINE_BYTES, options%max_line_bytes)
    call set(DIOPH_OPTION_MAX_INPUT_BYTES, options%max_input_bytes)
    call set(DIOPH_OPTION_MAX_OBJECT_BYTES, options%max_object_bytes)
    plain => self
    call self%check(c_context_set_progress(self%context, c_funloc(on_tick), c_loc(plain)))
    if (associated(options%cancel)) then
      if (options%cancel) call c_context_cancel(self%context)
    end if
  contains
    subroutine set(option, value)
      integer(c_int32_t), intent(in) :: option
      integer(int64), intent(in) :: value

      if (value /= 0) call self%check(c_context_set_option(self%context, option, value))
    end subroutine
  end subroutine

  ! Frees everything, and hands the status over or stops the program on a failure.
  subroutine finish(self, status)
    class(session), intent(inout) :: self
    type(dioph_status), intent(out), optional :: status
    integer :: i

    self%status%notes = fortran_text(c_context_notes(self%context))
    do i = 1, size(self%vectors)
      call c_vector_free(self%vectors(i))
    end do
    call c_context_free(self%context)
    if (present(status)) then
      status = self%status
    else if (.not. self%ok()) then
      write (error_unit, '(2a)') 'dioph: ', self%status%message
      flush (error_unit)
      error stop 1
    end if
  end subroutine

  pure logical function ok(self)
    class(session), intent(in) :: self

    ok = self%status%code == DIOPH_OK
  end function

  subroutine fail(self, code, message)
    class(session), intent(inout) :: self
    integer, intent(in) :: code
    character(*), intent(in) :: message

    if (.not. self%ok()) return
    self%status%code = code
    self%status%message = message
  end subroutine

  subroutine check(self, code)
    class(session), intent(inout) :: self
    integer(c_int32_t), intent(in) :: code

    if (code /= DIOPH_OK) call self%fail(code, fortran_text(c_context_message(self%context)))
  end subroutine

  ! The text without its trailing blanks, as C wants it.
  function terminated(self, text)
    class(session), intent(inout) :: self
    character(*), intent(in) :: text
    character(:, kind=c_char), allocatable :: terminated

    if (index(text, c_null_char) > 0) call self%fail(DIOPH_ERROR_ARGUMENT, 'text holds a zero byte')
    terminated = trim(text)//c_null_char
  end function

  ! A vector that lasts until the session finishes.
  type(c_ptr) function zeros(self, length) result(made)
    class(session), intent(inout) :: self
    integer, intent(in) :: length

    made = c_null_ptr
    call self%check(c_vector_new(self%context, int(length, int64), made))
    self%vectors = [self%vectors, made]
  end function

  subroutine set_text(self, made, at, text)
    class(session), intent(inout) :: self
    type(c_ptr), intent(in) :: made
    integer(int64), intent(in) :: at
    character(*), intent(in) :: text
    character(:, kind=c_char), allocatable :: letters

    letters = self%terminated(adjustl(text))
    call self%check(c_vector_set_text(self%context, made, at, letters))
  end subroutine

  subroutine set_entry(self, made, at, value)
    class(session), intent(inout) :: self
    type(c_ptr), intent(in) :: made
    integer(int64), intent(in) :: at
    class(*), intent(in) :: value

    select type (value)
    type is (integer(int8))
      call self%check(c_vector_set_int64(self%context, made, at, int(value, int64)))
    type is (integer(int16))
      call self%check(c_vector_set_int64(self%context, made, at, int(value, int64)))
    type is (integer(int32))
      call self%check(c_vector_set_int64(self%context, made, at, int(value, int64)))
    type is (integer(int64))
      call self%check(c_vector_set_int64(self%context, made, at, value))
    type is (real(real32))
      call self%check(c_vector_set_double(self%context, made, at, real(value, real64)))
    type is (real(real64))
      call self%check(c_vector_set_double(self%context, made, at, value))
    type is (character(*))
      call self%set_text(made, at, value)
    type is (dioph_number)
      if (.not. allocated(value%text)) call self%fail(DIOPH_ERROR_ARGUMENT, 'a dioph_number has no value')
      if (allocated(value%text)) call self%set_text(made, at, value%text)
    class default
      call self%fail(DIOPH_ERROR_ARGUMENT, 'a number must be an integer, a real, a string or a dioph_number')
    end select
  end subroutine

  type(c_ptr) function vector(self, values) result(made)
    class(session), intent(inout) :: self
    class(*), intent(in) :: values(:)
    integer :: i

    made = self%zeros(size(values))
    do i = 1, size(values)
      if (self%ok()) call self%set_entry(made, i - 1_int64, values(i))
    end do
  end function

  ! An mpq_srcptr, which is NULL if the value is absent.
  type(c_ptr) function scalar(self, value) result(made)
    class(session), intent(inout) :: self
    class(*), intent(in), optional :: value
    type(c_ptr) :: owner

    made = c_null_ptr
    if (.not. present(value)) return
    owner = self%zeros(1)
    call self%set_entry(owner, 0_int64, value)
    call self%check(c_vector_get_mpq(self%context, owner, 0_int64, made))
  end function

  ! The entries of a vector. NULL has none.
  subroutine numbers(self, source, values)
    class(session), intent(inout) :: self
    type(c_ptr), intent(in) :: source
    type(dioph_number), allocatable, intent(out) :: values(:)
    type(c_ptr) :: text
    integer :: i

    allocate (values(c_vector_size(source)))
    text = c_null_ptr
    call self%check(c_buffer_new(self%context, text))
    do i = 1, size(values)
      call self%check(c_vector_get_text(self%context, source, i - 1_int64, 10, text))
      values(i)%text = fortran_text(c_buffer_data(text))
    end do
    call c_buffer_free(text)
  end subroutine

  ! The first entry, or empty text if there is none.
  subroutine number(self, source, value)
    class(session), intent(inout) :: self
    type(c_ptr), intent(in) :: source
    type(dioph_number), intent(out) :: value
    type(dioph_number), allocatable :: values(:)

    call self%numbers(source, values)
    value%text = ''
    if (size(values) > 0) value%text = values(1)%text
  end subroutine
end module
