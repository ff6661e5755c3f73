#include "check.hpp"

int main() try {
  test::interface_tests();
  test::linear_algebra_tests();
  test::step_tests();
  test::integration_tests();
  test::method_tests();
  test::adaptation_tests();
  test::finance_tests();
  test::model_tests();
  test::likelihood_tests();
  test::own_draws_tests();
  test::awkward_input_tests();
  test::awkward_density_tests();
  test::misleading_input_tests();
  test::process_tests();
  test::scale_tests();
  return test::failures == 0 ? 0 : 1;
} catch (const std::exception& error) {
  std::fprintf(stderr, "unexpected in %s: %s\n", test::context.c_str(), error.what());
  return 1;
}
