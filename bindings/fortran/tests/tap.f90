! Reports cases in the Test Anything Protocol.
module tap
  implicit none
  private
  public :: report, same, plan
  integer :: cases = 0
  logical :: failed = .false.

contains

  subroutine report(name, passed)
    character(*), intent(in) :: name
    logical, intent(in) :: passed

    cases = cases + 1
    failed = failed .or. .not. passed
    print '(a, 1x, i0, 1x, a)', trim(merge('ok    ', 'not ok', passed)), cases, name
  end subroutine

  ! `expected` may hold several answers with " or " between them.
  subroutine same(name, answer, expected)
    character(*), intent(in) :: name, answer, expected
    logical :: passed

    passed = index(' or '//expected//' or ', ' or '//answer//' or ') > 0
    call report(name, passed)
    if (.not. passed) print '(4a)', '# expected ', expected, ', got ', answer
  end subroutine

  subroutine plan()
    print '(a, i0)', '1..', cases
    if (failed .or. cases == 0) stop 1
  end subroutine
end module
