! The plain values that calls take and give. None of them holds a C handle.
module dioph_types
  use, intrinsic :: iso_fortran_env, only: int64, real64
  use dioph_constants
  implicit none
  private
  public :: dioph_number, dioph_status, dioph_stats, dioph_options, dioph_progress, dioph_text

  ! An exact rational. In a result the text is "p" or "p/q" in lowest terms; an input may also be "0.1" or "1e40".
  type :: dioph_number
    character(:), allocatable :: text
  end type

  ! How a call ended. A call that fails without one to fill prints the message and stops the program.
  type :: dioph_status
    integer :: code = DIOPH_OK
    character(:), allocatable :: message
    character(:), allocatable :: notes ! warnings and remarks, each ended by a newline
  end type

  ! The counters of dioph.h, and its rounded estimates, which are NaN where there is none.
  type :: dioph_stats
    integer(int64) :: nodes = 0, peak_bits = 0, shortened = 0, reduction_steps = 0, pivots = 0, work = 0
    real(real64) :: seconds = 0, share_done = 0, objective = 0, bound = 0
  end type

  abstract interface
    ! Called about twenty times a second. Setting `halt` stops the computation.
    subroutine dioph_progress(stats, halt)
      import
      type(dioph_stats), intent(in) :: stats
      logical, intent(inout) :: halt
    end subroutine
  end interface

  ! The DIOPH_OPTION_ constants of dioph.h. A limit of 0 is none, and a max_ of 0 is the library's default.
  type :: dioph_options
    real(real64) :: time_limit = huge(1.0_real64)
    integer :: method = DIOPH_METHOD_AUTO, threads = 1, comma = DIOPH_COMMA_DETECT
    integer(int64) :: work_limit = 0, node_limit = 0, solution_limit = 0
    logical :: force_shortening = .false., literal_infinity = .false.
    integer(int64) :: max_digits = 0, max_exponent = 0, max_variables = 0, max_rows = 0
    integer(int64) :: max_line_bytes = 0, max_input_bytes = 0, max_object_bytes = 0
    procedure(dioph_progress), pointer, nopass :: progress => null()
    logical, pointer :: cancel => null() ! another thread or a signal handler stops the call by setting it
  end type

contains

  ! The numbers with a space between each two.
  pure function dioph_text(numbers) result(text)
    type(dioph_number), intent(in) :: numbers(:)
    character(:), allocatable :: text
    integer :: i, used

    used = 0
    do i = 1, size(numbers)
      used = used + len(numbers(i)%text) + 1
    end do
    text = repeat(' ', max(used - 1, 0))
    used = 0
    do i = 1, size(numbers)
      text(used + 1:used + len(numbers(i)%text)) = numbers(i)%text
      used = used + len(numbers(i)%text) + 1
    end do
  end function
end module
