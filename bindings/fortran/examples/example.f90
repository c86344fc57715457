program example
  use dioph
  implicit none
  type(dioph_number), allocatable :: short(:)
  type(dioph_model) :: model
  type(dioph_result) :: best
  integer :: i

  call dioph_compress([1d40, 1d20, 1d0], dioph_l1(3), short, DIOPH_COMPRESS_SHORTEST)
  print '(*(i0, :, 1x))', dioph_int64(short)

  do i = 1, 3
    call model%add_variable(lower=0)
  end do
  call model%add_row([6, 10, 15], '1000000000000000000000000000001', '1000000000000000000000000000001')
  call model%add_objective(DIOPH_MINIMIZE, [1, 1, 1])
  call dioph_solve(model, best, dioph_options(time_limit=60))
  print '(a)', dioph_text(best%objectives)
end program
