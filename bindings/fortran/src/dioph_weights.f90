! Approximation, decomposition, compression and verification. dioph.h states what each promises.
! A class(*) argument is an integer, a real (taken exactly), a string or a dioph_number.
module dioph_weights
  use, intrinsic :: iso_c_binding
  use, intrinsic :: iso_fortran_env, only: int64
  use dioph_c
  use dioph_sessions
  use dioph_types
  implicit none
  private
  public :: dioph_guarantee, dioph_l1, dioph_box, dioph_preset
  public :: dioph_approximate, dioph_decompose, dioph_compress, dioph_compress_to_bits, dioph_compress_constraint
  public :: dioph_verify

  integer, parameter :: unset = 0, ball = 1, box = 2, preset = 3

  ! The integer vectors b for which the sign of weights . b must be kept. A bad one fails where it is used.
  type :: dioph_guarantee
    private
    integer :: form = unset, keep = 0
    type(dioph_number), allocatable :: numbers(:)
    type(dioph_status) :: status
  end type

contains

  subroutine describe(guarantee, form, one, many)
    type(dioph_guarantee), intent(inout) :: guarantee
    integer, intent(in) :: form
    class(*), intent(in), optional :: one, many(:)
    type(session), target :: work
    type(c_ptr) :: values, value

    call work%start()
    values = c_null_ptr
    if (present(many)) values = work%vector(many)
    if (present(one)) then
      values = work%zeros(1)
      value = work%scalar(one)
      call work%check(c_vector_set_mpq(work%context, values, 0_int64, value))
    end if
    guarantee%form = form
    call work%numbers(values, guarantee%numbers)
    call work%finish(guarantee%status)
  end subroutine

  ! Every b with |b_1| + ... + |b_n| <= radius.
  type(dioph_guarantee) function dioph_l1(radius) result(guarantee)
    class(*), intent(in) :: radius

    call describe(guarantee, ball, one=radius)
  end function

  ! Every b with |b_i| <= bounds(i).
  type(dioph_guarantee) function dioph_box(bounds) result(guarantee)
    class(*), intent(in) :: bounds(:)

    call describe(guarantee, box, many=bounds)
  end function

  ! `keep` is a DIOPH_KEEP_ constant, and `delta` is for DIOPH_KEEP_LP.
  type(dioph_guarantee) function dioph_preset(keep, delta) result(guarantee)
    integer, intent(in) :: keep
    class(*), intent(in), optional :: delta

    guarantee%keep = keep
    call describe(guarantee, preset, one=delta)
  end function

  ! The caller frees it. NULL if the guarantee is absent or bad.
  type(c_ptr) function handle_of(work, guarantee) result(made)
    type(session), intent(inout) :: work
    type(dioph_guarantee), intent(in), optional :: guarantee
    type(c_ptr) :: values, first

    made = c_null_ptr
    if (.not. present(guarantee)) return
    if (guarantee%form == unset) call work%fail(DIOPH_ERROR_ARGUMENT, 'the guarantee has no value')
    if (guarantee%status%code /= DIOPH_OK) call work%fail(guarantee%status%code, guarantee%status%message)
    if (.not. work%ok()) return
    values = work%vector(guarantee%numbers)
    first = c_null_ptr
    if (size(guarantee%numbers) > 0) call work%check(c_vector_get_mpq(work%context, values, 0_int64, first))
    select case (guarantee%form)
    case (ball)
      call work%check(c_guarantee_new_l1(work%context, first, made))
    case (box)
      call work%check(c_guarantee_new_box(work%context, values, made))
    case (preset)
      call work%check(c_guarantee_new_preset(work%context, guarantee%keep, first, made))
    end select
  end function

  recursive subroutine dioph_approximate(alpha, accuracy, q, p, variant, options, status)
    class(*), intent(in) :: alpha(:), accuracy
    type(dioph_number), intent(out) :: q
    type(dioph_number), allocatable, intent(out) :: p(:)
    integer, intent(in), optional :: variant
    type(dioph_options), intent(in), optional :: options
    type(dioph_status), intent(out), optional :: status
    type(session), target :: work
    type(c_ptr) :: given, n, q_out, p_out
    integer :: chosen

    chosen = DIOPH_APPROXIMATE_REVISED
    if (present(variant)) chosen = variant
    call work%start(options)
    given = work%vector(alpha)
    n = work%scalar(accuracy)
    q_out = work%zeros(0)
    p_out = work%zeros(0)
    if (work%ok()) call work%check(c_approximate(work%context, given, n, chosen, q_out, p_out))
    call work%number(q_out, q)
    call work%numbers(p_out, p)
    call work%finish(status)
  end subroutine

  ! weights = sum over i of lambdas(i) * vectors(:, i)
  recursive subroutine dioph_decompose(weights, accuracy, lambdas, vectors, options, status)
    class(*), intent(in) :: weights(:), accuracy
    type(dioph_number), allocatable, intent(out) :: lambdas(:), vectors(:, :)
    type(dioph_options), intent(in), optional :: options
    type(dioph_status), intent(out), optional :: status
    type(session), target :: work
    type(c_ptr) :: given, n, lambdas_out, vectors_out
    type(dioph_number), allocatable :: entries(:)
    integer :: i

    call work%start(options)
    given = work%vector(weights)
    n = work%scalar(accuracy)
    lambdas_out = work%zeros(0)
    vectors_out = work%zeros(0)
    if (work%ok()) call work%check(c_decompose(work%context, given, n, lambdas_out, vectors_out))
    call work%numbers(lambdas_out, lambdas)
    call work%numbers(vectors_out, entries)
    allocate (vectors(size(weights), size(lambdas)))
    do i = 1, size(lambdas)
      vectors(:, i) = entries((i - 1)*size(weights) + 1:i*size(weights))
    end do
    call work%finish(status)
  end subroutine

  ! After DIOPH_STOPPED, `compressed` is empty or keeps the whole guarantee.
  recursive subroutine dioph_compress(weights, guarantee, compressed, method, options, status)
    class(*), intent(in) :: weights(:)
    type(dioph_guarantee), intent(in) :: guarantee
    type(dioph_number), allocatable, intent(out) :: compressed(:)
    integer, intent(in), optional :: method
    type(dioph_options), intent(in), optional :: options
    type(dioph_status), intent(out), optional :: status
    type(session), target :: work
    type(c_ptr) :: given, keep, short
    integer :: chosen

    chosen = DIOPH_COMPRESS_COMPACT
    if (present(method)) chosen = method
    call work%start(options)
    given = work%vector(weights)
    keep = handle_of(work, guarantee)
    short = work%zeros(0)
    if (work%ok()) call work%check(c_compress(work%context, given, keep, chosen, short))
    call c_guarantee_free(keep)
    call work%numbers(short, compressed)
    call work%finish(status)
  end subroutine

  ! `radius` is -1 if every sign is kept. With DIOPH_WEAKER the outputs are set but do not keep `guarantee`.
  recursive subroutine dioph_compress_to_bits(weights, max_bits, compressed, radius, guarantee, options, status)
    class(*), intent(in) :: weights(:)
    integer, intent(in) :: max_bits
    type(dioph_number), allocatable, intent(out) :: compressed(:)
    type(dioph_number), intent(out) :: radius
    type(dioph_guarantee), intent(in), optional :: guarantee
    type(dioph_options), intent(in), optional :: options
    type(dioph_status), intent(out), optional :: status
    type(session), target :: work
    type(c_ptr) :: given, keep, short, reached

    call work%start(options)
    given = work%vector(weights)
    keep = handle_of(work, guarantee)
    short = work%zeros(0)
    reached = work%zeros(0)
    if (work%ok()) call work%check(c_compress_to_bits(work%context, given, keep, int(max_bits, int64), short, reached))
    call c_guarantee_free(keep)
    call work%numbers(short, compressed)
    call work%number(reached, radius)
    call work%finish(status)
  end subroutine

  recursive subroutine dioph_compress_constraint(weights, relation, side, lower, upper, new_weights, new_side, &
                                                 options, status)
    class(*), intent(in) :: weights(:), side, lower(:), upper(:)
    integer, intent(in) :: relation
    type(dioph_number), allocatable, intent(out) :: new_weights(:)
    type(dioph_number), intent(out) :: new_side
    type(dioph_options), intent(in), optional :: options
    type(dioph_status), intent(out), optional :: status
    type(session), target :: work
    type(c_ptr) :: given, right, least, most, short, short_side

    call work%start(options)
    given = work%vector(weights)
    right = work%scalar(side)
    least = work%vector(lower)
    most = work%vector(upper)
    short = work%zeros(0)
    short_side = work%zeros(0)
    if (work%ok()) &
      call work%check(c_compress_constraint(work%context, given, relation, right, least, most, short, short_side))
    call work%numbers(short, new_weights)
    call work%number(short_side, new_side)
    call work%finish(status)
  end subroutine

  recursive subroutine dioph_verify(weights, other, guarantee, agree, witness, options, status)
    class(*), intent(in) :: weights(:), other(:)
    type(dioph_guarantee), intent(in) :: guarantee
    logical, intent(out) :: agree
    type(dioph_number), allocatable, intent(out), optional :: witness(:)
    type(dioph_options), intent(in), optional :: options
    type(dioph_status), intent(out), optional :: status
    type(session), target :: work
    type(c_ptr) :: first, second, keep, found
    integer(c_int32_t) :: answer

    call work%start(options)
    first = work%vector(weights)
    second = work%vector(other)
    keep = handle_of(work, guarantee)
    found = work%zeros(0)
    answer = 0
    if (work%ok()) call work%check(c_verify(work%context, first, second, keep, answer, found))
    call c_guarantee_free(keep)
    agree = answer /= 0
    if (present(witness)) call work%numbers(found, witness)
    call work%finish(status)
  end subroutine
end module
