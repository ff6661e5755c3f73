// The few assertions that the C++ tests need.
#pragma once

#include <cstdio>
#include <lowvar/lowvar.hpp>

namespace test {

inline int failures = 0;

inline void check(bool passed, const char* file, int line, const char* expression) {
  if (passed) return;
  ++failures;
  std::fprintf(stderr, "%s:%d: failed: %s\n", file, line, expression);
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
  return lowvar::detail::to_vector(values);
}

inline lowvar::PointOptions seeded(std::uint64_t seed) {
  lowvar::PointOptions options;
  options.seed = seed;
  return options;
}

void likelihood_tests();

}  // namespace test

#define CHECK(...) test::check((__VA_ARGS__), __FILE__, __LINE__, #__VA_ARGS__)
