! Mixed-integer programs: building and files. Variables and rows count from 1, and an absent bound or side is none.
module dioph_models
  use, intrinsic :: iso_c_binding
  use, intrinsic :: iso_fortran_env, only: int64
  use dioph_c
  use dioph_sessions
  use dioph_types
  implicit none
  private
  public :: dioph_model, handle_of, adopt

  ! Frees itself. Copy it by assignment only: allocate(source=) and array constructors would share the handle.
  type :: dioph_model
    private
    type(c_ptr) :: handle = c_null_ptr
  contains
    procedure :: add_variable, set_variable, add_row, set_sides, add_objective, clear_objectives
    procedure :: variable_count, row_count, variable_name
    procedure :: read => read_file, write => write_file, parse, to_text
    procedure, private :: assign
    generic :: assignment(=) => assign
    final :: release
  end type

contains

  pure type(c_ptr) function handle_of(model)
    type(dioph_model), intent(in) :: model

    handle_of = model%handle
  end function

  ! Replaces the model's handle, unless `made` is NULL because its call failed.
  subroutine adopt(model, made)
    type(dioph_model), intent(inout) :: model
    type(c_ptr), intent(in) :: made

    if (.not. c_associated(made)) return
    call c_model_free(model%handle)
    model%handle = made
  end subroutine

  impure elemental subroutine release(model)
    type(dioph_model), intent(inout) :: model

    call c_model_free(model%handle)
    model%handle = c_null_ptr
  end subroutine

  impure elemental subroutine assign(self, other)
    class(dioph_model), intent(inout) :: self
    type(dioph_model), intent(in) :: other
    type(session), target :: work
    type(c_ptr) :: made

    made = c_null_ptr
    call work%start()
    if (c_associated(other%handle)) call work%check(c_model_copy(work%context, other%handle, made))
    call work%finish()
    call c_model_free(self%handle)
    self%handle = made
  end subroutine

  subroutine start_edit(self, work)
    class(dioph_model), intent(inout) :: self
    type(session), intent(inout), target :: work

    call work%start()
    if (.not. c_associated(self%handle)) call work%check(c_model_new(work%context, self%handle))
  end subroutine

  ! The address of the name's copy in `letters`, or NULL if it is absent.
  type(c_ptr) function name_pointer(work, letters, name)
    type(session), intent(inout) :: work
    character(kind=c_char), allocatable, target, intent(out) :: letters(:)
    character(*), intent(in), optional :: name

    name_pointer = c_null_ptr
    if (.not. present(name)) return
    letters = transfer(work%terminated(name), [c_null_char])
    name_pointer = c_loc(letters)
  end function

  ! The address of the columns' copy in `shifted`, counted from 0, or NULL if they are absent.
  type(c_ptr) function columns_pointer(work, shifted, length, columns)
    type(session), intent(inout) :: work
    integer(c_int64_t), allocatable, target, intent(out) :: shifted(:)
    integer, intent(in) :: length
    integer, intent(in), optional :: columns(:)

    columns_pointer = c_null_ptr
    if (.not. present(columns)) return
    if (size(columns) /= length) call work%fail(DIOPH_ERROR_ARGUMENT, 'columns and coefficients differ in length')
    shifted = [columns - 1_int64, 0_int64] ! an empty array has no address
    columns_pointer = c_loc(shifted)
  end function

  pure integer function chosen(default, given)
    integer, intent(in) :: default
    integer, intent(in), optional :: given

    chosen = default
    if (present(given)) chosen = given
  end function

  ! `kind` is DIOPH_INTEGER, the default, or DIOPH_CONTINUOUS.
  subroutine add_variable(self, name, lower, upper, kind, status)
    class(dioph_model), intent(inout) :: self
    character(*), intent(in), optional :: name
    class(*), intent(in), optional :: lower, upper
    integer, intent(in), optional :: kind
    type(dioph_status), intent(out), optional :: status
    type(session), target :: work
    character(kind=c_char), allocatable, target :: letters(:)
    type(c_ptr) :: label, least, most
    integer(c_int64_t) :: added

    call start_edit(self, work)
    label = name_pointer(work, letters, name)
    least = work%scalar(lower)
    most = work%scalar(upper)
    if (work%ok()) call work%check( &
      c_model_add_variable(work%context, self%handle, label, chosen(DIOPH_INTEGER, kind), least, most, added))
    call work%finish(status)
  end subroutine

  ! Replaces the kind and both bounds.
  subroutine set_variable(self, variable, kind, lower, upper, status)
    class(dioph_model), intent(inout) :: self
    integer, intent(in) :: variable, kind
    class(*), intent(in), optional :: lower, upper
    type(dioph_status), intent(out), optional :: status
    type(session), target :: work
    type(c_ptr) :: least, most

    call start_edit(self, work)
    least = work%scalar(lower)
    most = work%scalar(upper)
    if (work%ok()) &
      call work%check(c_model_set_variable(work%context, self%handle, variable - 1_int64, kind, least, most))
    call work%finish(status)
  end subroutine

  ! lower <= coefficients . x(columns) <= upper. Without `columns` there is one coefficient for each variable.
  subroutine add_row(self, coefficients, lower, upper, columns, name, status)
    class(dioph_model), intent(inout) :: self
    class(*), intent(in) :: coefficients(:)
    class(*), intent(in), optional :: lower, upper
    integer, intent(in), optional :: columns(:)
    character(*), intent(in), optional :: name
    type(dioph_status), intent(out), optional :: status
    type(session), target :: work
    character(kind=c_char), allocatable, target :: letters(:)
    integer(c_int64_t), allocatable, target :: shifted(:)
    type(c_ptr) :: label, places, values, least, most
    integer(c_int64_t) :: added

    call start_edit(self, work)
    label = name_pointer(work, letters, name)
    places = columns_pointer(work, shifted, size(coefficients), columns)
    values = work%vector(coefficients)
    least = work%scalar(lower)
    most = work%scalar(upper)
    if (work%ok()) &
      call work%check(c_model_add_row(work%context, self%handle, label, places, values, least, most, added))
    call work%finish(status)
  end subroutine

  ! Replaces both sides.
  subroutine set_sides(self, row, lower, upper, status)
    class(dioph_model), intent(inout) :: self
    integer, intent(in) :: row
    class(*), intent(in), optional :: lower, upper
    type(dioph_status), intent(out), optional :: status
    type(session), target :: work
    type(c_ptr) :: least, most

    call start_edit(self, work)
    least = work%scalar(lower)
    most = work%scalar(upper)
    if (work%ok()) call work%check(c_model_set_sides(work%context, self%handle, row - 1_int64, least, most))
    call work%finish(status)
  end subroutine

  ! `sense` is DIOPH_MINIMIZE or DIOPH_MAXIMIZE. Each objective only breaks the ties of those added before it.
  subroutine add_objective(self, sense, coefficients, constant, columns, status)
    class(dioph_model), intent(inout) :: self
    integer, intent(in) :: sense
    class(*), intent(in) :: coefficients(:)
    class(*), intent(in), optional :: constant
    integer, intent(in), optional :: columns(:)
    type(dioph_status), intent(out), optional :: status
    type(session), target :: work
    integer(c_int64_t), allocatable, target :: shifted(:)
    type(c_ptr) :: places, values, offset

    call start_edit(self, work)
    places = columns_pointer(work, shifted, size(coefficients), columns)
    values = work%vector(coefficients)
    offset = work%scalar(constant)
    if (work%ok()) call work%check(c_model_add_objective(work%context, self%handle, sense, places, values, offset))
    call work%finish(status)
  end subroutine

  subroutine clear_objectives(self)
    class(dioph_model), intent(inout) :: self
    type(session), target :: work

    call start_edit(self, work)
    call work%check(c_model_clear_objectives(work%context, self%handle))
    call work%finish()
  end subroutine

  integer function variable_count(self)
    class(dioph_model), intent(in) :: self

    variable_count = int(c_model_variable_count(self%handle))
  end function

  integer function row_count(self)
    class(dioph_model), intent(in) :: self

    row_count = int(c_model_row_count(self%handle))
  end function

  function variable_name(self, variable) result(name)
    class(dioph_model), intent(in) :: self
    integer, intent(in) :: variable
    character(:), allocatable :: name
    type(session), target :: work
    type(c_ptr) :: label, least, most
    integer(c_int32_t) :: kind

    call work%start()
    call work%check(c_model_get_variable(work%context, self%handle, variable - 1_int64, label, kind, least, most))
    call work%finish()
    name = fortran_text(label)
  end function

  ! Replaces the model by that of an LP or MPS file. Warnings go to status%notes.
  recursive subroutine read_file(self, path, format, options, status)
    class(dioph_model), intent(inout) :: self
    character(*), intent(in) :: path
    integer, intent(in), optional :: format
    type(dioph_options), intent(in), optional :: options
    type(dioph_status), intent(out), optional :: status
    type(session), target :: work
    character(:, kind=c_char), allocatable :: letters
    type(c_ptr) :: made

    made = c_null_ptr
    call work%start(options)
    letters = work%terminated(path)
    if (work%ok()) call work%check(c_model_read_file(work%context, letters, chosen(DIOPH_FORMAT_DETECT, format), made))
    call adopt(self, made)
    call work%finish(status)
  end subroutine

  ! The same from a file's content.
  recursive subroutine parse(self, text, format, options, status)
    class(dioph_model), intent(inout) :: self
    character(*), intent(in) :: text
    integer, intent(in), optional :: format
    type(dioph_options), intent(in), optional :: options
    type(dioph_status), intent(out), optional :: status
    type(session), target :: work
    type(c_ptr) :: made

    made = c_null_ptr
    call work%start(options)
    if (work%ok()) call work%check( &
      c_model_read(work%context, text, len(text, int64), chosen(DIOPH_FORMAT_DETECT, format), c_null_ptr, made))
    call adopt(self, made)
    call work%finish(status)
  end subroutine

  ! A buffer that the caller frees.
  type(c_ptr) function written(self, work, format) result(buffer)
    class(dioph_model), intent(in) :: self
    type(session), intent(inout) :: work
    integer, intent(in) :: format

    buffer = c_null_ptr
    call work%check(c_buffer_new(work%context, buffer))
    call work%check(c_model_write(work%context, self%handle, format, buffer))
  end function

  ! A failed write leaves an existing file whole.
  subroutine write_file(self, path, format, status)
    class(dioph_model), intent(in) :: self
    character(*), intent(in) :: path
    integer, intent(in) :: format
    type(dioph_status), intent(out), optional :: status
    type(session), target :: work
    character(:, kind=c_char), allocatable :: letters
    type(c_ptr) :: buffer

    call work%start()
    letters = work%terminated(path)
    buffer = written(self, work, format)
    if (work%ok()) call work%check(c_buffer_write_file(work%context, buffer, letters))
    call c_buffer_free(buffer)
    call work%finish(status)
  end subroutine

  subroutine to_text(self, text, format, status)
    class(dioph_model), intent(in) :: self
    character(:), allocatable, intent(out) :: text
    integer, intent(in) :: format
    type(dioph_status), intent(out), optional :: status
    type(session), target :: work
    type(c_ptr) :: buffer

    call work%start()
    buffer = written(self, work, format)
    text = fortran_text(c_buffer_data(buffer))
    call c_buffer_free(buffer)
    call work%finish(status)
  end subroutine
end module
