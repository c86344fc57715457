cmake_minimum_required(VERSION 3.16)
project(use_dioph C Fortran)
find_package(dioph 1.0 REQUIRED)

add_executable(use_shared use.c)
target_link_libraries(use_shared dioph::dioph)

add_executable(use_static use.c)
target_link_libraries(use_static dioph::static)

add_executable(use_fortran ../../bindings/fortran/examples/example.f90 ${dioph_FORTRAN_SOURCES})
target_link_libraries(use_fortran dioph::dioph)
