! Exact numbers as Fortran's own.
module dioph_conversions
  use, intrinsic :: iso_c_binding, only: c_ptr
  use, intrinsic :: iso_fortran_env, only: int64, real64
  use dioph_c
  use dioph_sessions
  use dioph_types
  implicit none
  private
  public :: dioph_version, dioph_int64, dioph_real64, dioph_fits_int64

contains

  function dioph_version() result(text)
    character(:), allocatable :: text

    text = fortran_text(c_version())
  end function

  subroutine convert(number, whole, nearest, status)
    type(dioph_number), intent(in) :: number
    integer(int64), intent(inout), optional :: whole
    real(real64), intent(inout), optional :: nearest
    type(dioph_status), intent(out), optional :: status
    type(session), target :: work
    type(c_ptr) :: entry, value

    call work%start()
    entry = work%zeros(1)
    value = work%scalar(number)
    call work%check(c_vector_set_mpq(work%context, entry, 0_int64, value))
    if (present(whole)) call work%check(c_vector_get_int64(work%context, entry, 0_int64, whole))
    if (present(nearest)) call work%check(c_vector_get_double(work%context, entry, 0_int64, nearest))
    call work%finish(status)
  end subroutine

  impure elemental logical function dioph_fits_int64(number) result(fits)
    type(dioph_number), intent(in) :: number
    type(dioph_status) :: status
    integer(int64) :: whole

    call convert(number, whole=whole, status=status)
    fits = status%code == DIOPH_OK
  end function

  ! Stops the program unless the number is an integer that fits.
  impure elemental integer(int64) function dioph_int64(number) result(whole)
    type(dioph_number), intent(in) :: number

    call convert(number, whole=whole)
  end function

  ! The nearest double. Stops the program if that is infinite.
  impure elemental real(real64) function dioph_real64(number) result(nearest)
    type(dioph_number), intent(in) :: number

    call convert(number, nearest=nearest)
  end function
end module
