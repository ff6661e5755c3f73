find_package(Threads REQUIRED)
add_executable(lowvar_tests main.cpp interface_tests.cpp linear_algebra_tests.cpp step_tests.cpp
  integration_tests.cpp method_tests.cpp adaptation_tests.cpp finance_tests.cpp model_tests.cpp
  likelihood_tests.cpp own_draws_tests.cpp awkward_input_tests.cpp awkward_density_tests.cpp
  misleading_input_tests.cpp process_tests.cpp scale_tests.cpp)
target_link_libraries(lowvar_tests PRIVATE lowvar::lowvar Threads::Threads)
# Eight files to a unit make two that include every header: the link shows that nothing is defined
# twice.
set_target_properties(lowvar_tests PROPERTIES UNITY_BUILD ON)
if(NOT MSVC)
  target_compile_options(lowvar_tests PRIVATE -Wall -Wextra -Wpedantic -Werror)
endif()
add_test(NAME lowvar_tests COMMAND lowvar_tests)
