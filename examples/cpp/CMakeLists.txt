cmake_minimum_required(VERSION 3.21)
project(lowvar_examples LANGUAGES CXX)

find_package(lowvar REQUIRED)
foreach(name both_jobs two_peaks worst_of_note own_model own_sampler own_method)
  add_executable(${name} ${name}.cpp)
  target_link_libraries(${name} PRIVATE lowvar::compiled)
endforeach()
