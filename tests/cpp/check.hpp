// The few assertions that the C++ tests need.
#pragma once

#include <cstdio>

// As <windows.h> leaves them. They must do no harm, and survive.
#define min(a, b) ((a) < (b) ? (a) : (b))
#define max(a, b) ((a) > (b) ? (a) : (b))
#define near
#define far
#define pascal __stdcall
#define small char
#include <lowvar/lowvar.hpp>
static_assert(min(1, 2) + max(1, 2) == 3 && sizeof(small near far) == 1);
#undef min
#undef max
#undef near
#undef far
#undef pascal
#undef small

namespace test {

inline int failures = 0;
inline std::string context;  // the entry point under test, where a loop chooses it

inline void check(bool passed, const char* file, int line, const char* expression) {
  if (passed) return;
  ++failures;
  std::fprintf(stderr, "%s:%d: failed: %s %s\n", file, line, context.c_str(), expression);
}

inline bool near(const lowvar::Estimate& estimate, double truth) {
  const auto [low, high] = estimate.interval(0.9999);
  return low - 1e-9 <= truth && truth <= high + 1e-9;
}

template <class Error = std::invalid_argument, class Action>
bool throws(const char* words, Action action) {
  try {
    action();
  } catch (const Error& error) {
    return std::string(error.what()).find(words) != std::string::npos;
  }
  return false;
}

inline lowvar::Vector numbers(const std::vector<double>& values) {
  return lowvar::Vector::Map(values.data(), lowvar::detail::length(values));
}

inline lowvar::PointOptions seeded(std::uint64_t seed) {
  lowvar::PointOptions options;
  options.seed = seed;
  return options;
}

inline const double log_root_two_pi = std::log(2 * std::acos(-1.0)) / 2;

inline lowvar::Vector standard_normals(lowvar::Index n) {
  return lowvar::Normal(numbers({0})).transform(lowvar::IID().points(n, 1, seeded(1)));
}

inline std::vector<lowvar::Sampler> all_samplers() {
  using namespace lowvar;
  return {IID(),
          Sobol(),
          Sobol(Scramble::linear, 2),
          Faure(),
          Faure(Scramble::linear, 5, true),
          Halton(),
          Lattice(),
          Lattice::construct(251, Vector::Ones(3)),
          Lattice::korobov(76, 1021, 3),
          LatinHypercube(),
          Stratified(),
          Antithetic(Halton(Scramble::shift)),
          AntitheticTuples(3),
          Niederreiter(),
          Niederreiter(Scramble::linear, 3),
          Kronecker()};
}

void interface_tests();
void linear_algebra_tests();
void step_tests();
void integration_tests();
void method_tests();
void adaptation_tests();
void finance_tests();
void model_tests();
void likelihood_tests();
void own_draws_tests();
void awkward_input_tests();
void awkward_density_tests();
void misleading_input_tests();
void process_tests();
void scale_tests();

}  // namespace test

#define CHECK(...) test::check((__VA_ARGS__), __FILE__, __LINE__, #__VA_ARGS__)
