! Runs the file of test vectors that its argument names.
module vector_cases
  use, intrinsic :: iso_fortran_env, only: int64
  use dioph
  implicit none
  private
  public :: answer_to, split, width
  integer, parameter :: width = 200
  integer(int64), allocatable :: total(:)

contains

  function split(text, separator) result(parts)
    character(*), intent(in) :: text, separator
    character(width), allocatable :: parts(:)
    integer :: first, gap

    allocate (parts(0))
    first = 1
    do
      gap = index(trim(text(first:)), separator)
      if (gap == 0) exit
      parts = [character(width) :: parts, text(first:first + gap - 2)]
      first = first + gap - 1 + len(separator)
    end do
    parts = [character(width) :: parts, text(first:)]
  end function

  ! The constant that a name stands for, given the names in the constants' order.
  integer function constant(name, names)
    character(*), intent(in) :: name, names

    constant = findloc(split(names, ' ') == name, .true., 1) - 1
  end function

  type(dioph_guarantee) function guarantee(text)
    character(*), intent(in) :: text

    if (text(1:3) == 'l1 ') then
      guarantee = dioph_l1(text(4:))
    else if (text(1:4) == 'box ') then
      guarantee = dioph_box(split(text(5:), ' '))
    else if (text(1:3) == 'lp ') then
      guarantee = dioph_preset(DIOPH_KEEP_LP, text(4:))
    else
      guarantee = dioph_preset(constant(text, 'subset_sums cliques flows'))
    end if
  end function

  function answer_to(operation, given) result(answer)
    character(*), intent(in) :: operation, given(:)
    character(:), allocatable :: answer
    character(*), parameter :: methods = 'compact paper shortest'
    character(width), allocatable :: weights(:), kinds(:)
    type(dioph_number), allocatable :: values(:), vectors(:, :)
    type(dioph_number) :: one
    type(dioph_status) :: status
    integer :: i
    logical :: agree

    allocate (weights, source=split(given(1), ' '))
    answer = ''
    select case (operation)
    case ('approximate')
      call dioph_approximate(weights, given(2), one, values, constant(given(3), 'revised plain'), status=status)
      answer = one%text//' ; '//dioph_text(values)
    case ('decompose')
      call dioph_decompose(weights, given(2), values, vectors, status=status)
      do i = 1, size(values)
        answer = answer//' ; '//values(i)%text//' ; '//dioph_text(vectors(:, i))
      end do
      answer = answer(4:)
    case ('compress')
      call dioph_compress(weights, guarantee(given(2)), values, constant(given(3), methods), status=status)
      answer = dioph_text(values)
    case ('point')
      call dioph_compress(weights, dioph_preset(DIOPH_KEEP_MATROID), values, constant(given(2), methods), status=status)
      answer = dioph_text(values)
    case ('bits')
      read (given(3), *) i
      if (given(2) == 'none') call dioph_compress_to_bits(weights, i, values, one, status=status)
      if (given(2) /= 'none') call dioph_compress_to_bits(weights, i, values, one, guarantee(given(2)), status=status)
      if (one%text == '-1') one%text = 'all'
      answer = dioph_text(values)//' ; '//one%text//' ; '//trim(merge('weaker', 'kept  ', status%code == DIOPH_WEAKER))
    case ('constraint')
      call dioph_compress_constraint(weights, constant(given(2), '<= >= ='), given(3), split(given(4), ' '), &
                                     split(given(5), ' '), values, one, status=status)
      answer = dioph_text(values)//' ; '//one%text
    case ('verify')
      call dioph_verify(weights, split(given(2), ' '), guarantee(given(3)), agree, values, status=status)
      answer = dioph_text(values)
      if (agree) answer = 'agree'
    case default
      call answer_about_model(operation, given, answer, status)
    end select
    if (status%code == DIOPH_OK .or. status%code == DIOPH_WEAKER) return
    allocate (kinds, source=split('argument syntax overflow too_large memory file internal stopped', ' '))
    answer = 'error '//trim(kinds(status%code))
  end function

  subroutine answer_about_model(operation, given, answer, status)
    character(*), intent(in) :: operation, given(:)
    character(:), allocatable, intent(inout) :: answer
    type(dioph_status), intent(out) :: status
    character(:), allocatable :: text
    character(width) :: line
    type(dioph_model) :: model, other
    type(dioph_options) :: options
    type(dioph_result) :: found
    logical :: feasible

    text = trim(given(1))
    do while (index(text, ';') > 0)
      text(index(text, ';'):index(text, ';')) = new_line('a')
    end do
    call model%parse(text, DIOPH_FORMAT_LP, status=status)
    if (status%code /= DIOPH_OK) return
    select case (operation)
    case ('solve', 'lexmin')
      options%method = constant(given(2), 'auto kannan lenstra')
      if (operation == 'solve') call dioph_solve(model, found, options, status)
      if (operation == 'lexmin') call dioph_lexmin(model, found, options, status)
    case ('shrink')
      call dioph_shrink(model, other)
      call dioph_lexmin(other, found)
    case ('rewrite')
      call model%to_text(text, constant(given(2), 'detect lp mps'))
      call other%parse(text)
      call dioph_lexmin(other, found)
    case ('count')
      read (given(2), *) options%solution_limit
      call dioph_enumerate(model, found, options=options)
    case ('list')
      total = spread(0_int64, 1, model%variable_count())
      call dioph_enumerate(model, found, add_to_total)
      write (line, '(a, " ;", *(1x, i0))') found%count%text, total
      answer = trim(line)
      return
    case ('check')
      call dioph_check(model, split(given(2), ' '), feasible)
      answer = trim(merge('feasible  ', 'infeasible', feasible))
    end select
    if (found%outcome >= 0) answer = described(found)
  end subroutine

  subroutine add_to_total(point, halt)
    type(dioph_number), intent(in) :: point(:)
    logical, intent(inout) :: halt

    total = total + dioph_int64(point)
    halt = .false.
  end subroutine

  function described(found) result(text)
    type(dioph_result), intent(in) :: found
    character(:), allocatable :: text
    character(*), parameter :: outcomes(0:3) = [character(10) :: 'optimal', 'infeasible', 'unbounded', 'limit']

    text = trim(outcomes(found%outcome))
    if (found%outcome == DIOPH_OUTCOME_UNBOUNDED) return
    if (found%count%text /= '') then
      text = text//' ; '//found%count%text
    else if (found%outcome == DIOPH_OUTCOME_OPTIMAL) then
      text = text//' ; '//dioph_text(found%point)//' ; '//dioph_text(found%objectives)
    end if
  end function
end module

program vectors
  use tap
  use vector_cases
  implicit none
  character(4096) :: line
  character(width), allocatable :: fields(:)
  integer :: unit, ended

  call get_command_argument(1, line)
  open (newunit=unit, file=line, action='read', status='old')
  do
    read (unit, '(a)', iostat=ended) line
    if (ended /= 0) exit
    if (line == '' .or. line(1:1) == '#') cycle
    allocate (fields, source=split(line, ' | '))
    call same(trim(fields(1)), answer_to(fields(2), fields(3:size(fields) - 1)), trim(fields(size(fields))))
    deallocate (fields)
  end do
  call plan()
end program
