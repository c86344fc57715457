! What is particular to Fortran: argument types, copies, callbacks and statuses.
module interface_cases
  use, intrinsic :: ieee_arithmetic, only: ieee_quiet_nan, ieee_value
  use, intrinsic :: iso_fortran_env, only: int64, real64
  use dioph
  use tap
  implicit none
  logical, target :: cancelled = .false.
  integer :: calls = 0

contains

  ! The values scaled to coprime integers, or the error's message.
  function scaled(values) result(text)
    class(*), intent(in) :: values(:)
    character(:), allocatable :: text
    type(dioph_number), allocatable :: short(:)
    type(dioph_status) :: status

    call dioph_compress(values, dioph_l1('1e60'), short, status=status)
    text = dioph_text(short)
    if (status%code /= DIOPH_OK) text = status%message
  end function

  subroutine test_numbers()
    integer(int64) :: table(2, 3)
    character(8) :: texts(3)
    type(dioph_number) :: numbers(3)

    table = reshape([1, 2, 3, 4, 5, 6], shape(table))
    texts = [character(8) :: '0.1', ' 1/5', '7']
    numbers(1)%text = '1/3'
    numbers(2)%text = '9223372036854775808'
    numbers(3)%text = '-4'
    call same('default integers', scaled([4, -6]), '2 -3')
    call same('int64', scaled([huge(1_int64), 2_int64]), '9223372036854775807 2')
    call same('a row of a matrix', scaled(table(1, :)), '1 3 5')
    call same('an expression', scaled(table(:, 2) + 1), '4 5')
    call same('reals are exact', scaled([0.1_real64, 1.0_real64]), '3602879701896397 36028797018963968')
    call same('padded strings', scaled(texts), '1 2 70')
    call same('a section of strings', scaled(texts(3:1:-2)), '70 1')
    call same('a section of numbers', scaled(numbers(1:3:2)), '1 -12')
    call same('NaN', scaled([ieee_value(1.0_real64, ieee_quiet_nan)]), 'a value is NaN')
    call same('logicals', scaled([.true.]), 'a number must be an integer, a real, a string or a dioph_number')
    call report('what fits int64', all(dioph_fits_int64(numbers) .eqv. [.false., .false., .true.]))
    call report('nearest real', abs(dioph_real64(numbers(1)) - 1/3.0_real64) <= 0)
  end subroutine

  subroutine test_models()
    type(dioph_model) :: model, copy
    type(dioph_result) :: found
    type(dioph_status) :: status
    integer :: unit

    call model%add_variable('x', 0, 10)
    call model%add_variable('long_name  ', lower='1/2', kind=DIOPH_CONTINUOUS)
    call model%add_row([2], upper=7, columns=[2], name='cap')
    call model%add_objective(DIOPH_MAXIMIZE, [1, 1], constant=100)
    copy = model
    call model%set_sides(1, upper=9.0_real64)
    call model%set_variable(1, DIOPH_INTEGER, 0, 3)
    call dioph_solve(model, found)
    call same('a changed model', dioph_text(found%point), '3 9/2')
    call dioph_solve(copy, found)
    call same('its copy is apart', dioph_text(found%objectives), '227/2')

    call model%add_row([1, 2], columns=[1], status=status)
    call report('unequal lengths', status%code == DIOPH_ERROR_ARGUMENT)
    call model%add_row([1, 2], lower='many', status=status)
    call report('a bad side adds no row', all([status%code, model%row_count()] == [DIOPH_ERROR_SYNTAX, 1]))

    call model%write('fortran-interface.lp', DIOPH_FORMAT_LP)
    call copy%read('fortran-interface.lp')
    open (newunit=unit, file='fortran-interface.lp')
    close (unit, status='delete')
    call copy%read('fortran-interface.lp', status=status)
    call report('a missing file', status%code == DIOPH_ERROR_FILE)
    call same('a file read back', copy%variable_name(2), 'long_name')
  end subroutine

  ! A market split instance that takes far longer than any test waits.
  subroutine make_hard(model)
    type(dioph_model), intent(inout) :: model
    integer(int64) :: state, row(130)
    integer :: i, j

    do j = 1, size(row)
      call model%add_variable(lower=0, upper=1)
    end do
    state = 1
    do i = 1, 14
      do j = 1, size(row)
        state = mod(state*48271, 2147483647_int64)
        ! Squared, because lattice reduction sees through the generator's own output.
        row(j) = mod(state*state/1024, 100_int64)
      end do
      call model%add_row(row, sum(row)/2, sum(row)/2)
    end do
  end subroutine

  subroutine halt_on_second_tick(stats, halt)
    type(dioph_stats), intent(in) :: stats
    logical, intent(inout) :: halt

    calls = calls + 1
    halt = calls >= 2 .and. stats%seconds > 0
  end subroutine

  subroutine cancel_on_tick(stats, halt)
    type(dioph_stats), intent(in) :: stats
    logical, intent(inout) :: halt

    cancelled = stats%work > 0
    halt = .false.
  end subroutine

  subroutine halt_on_third_point(point, halt)
    type(dioph_number), intent(in) :: point(:)
    logical, intent(inout) :: halt

    calls = calls + size(point)
    halt = calls == 3
  end subroutine

  subroutine test_stopping()
    type(dioph_model) :: hard, line
    type(dioph_options) :: options
    type(dioph_result) :: found
    type(dioph_status) :: status

    call make_hard(hard)
    call dioph_solve(hard, found, dioph_options(time_limit=0.05_real64))
    call report('time limit', found%outcome == DIOPH_OUTCOME_LIMIT)
    call dioph_solve(hard, found, dioph_options(threads=-1), status)
    call report('a bad option', status%code == DIOPH_ERROR_ARGUMENT .and. found%outcome == -1)
    options%progress => halt_on_second_tick
    call dioph_solve(hard, found, options)
    call report('progress halts', found%outcome == DIOPH_OUTCOME_LIMIT .and. calls >= 2)
    options%progress => cancel_on_tick
    options%cancel => cancelled
    call dioph_solve(hard, found, options)
    call report('cancel', found%outcome == DIOPH_OUTCOME_LIMIT .and. cancelled)
    calls = 0
    call line%add_variable(lower=1, upper=10)
    call dioph_enumerate(line, found, halt_on_third_point)
    call report('a visitor halts', found%outcome == DIOPH_OUTCOME_LIMIT .and. calls == 3)
  end subroutine
end module

program interface_tests
  use interface_cases
  implicit none

  call test_numbers()
  call test_models()
  call test_stopping()
  call plan()
end program
