# Two files that each include every header: the link shows that nothing is defined twice.
add_executable(lowvar_tests integration_tests.cpp likelihood_tests.cpp)
target_link_libraries(lowvar_tests PRIVATE lowvar::lowvar)
if(NOT MSVC)
  target_compile_options(lowvar_tests PRIVATE -Wall -Wextra -Wpedantic -Werror)
endif()
add_test(NAME lowvar_tests COMMAND lowvar_tests)
