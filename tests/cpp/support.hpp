// What several tests share.
#pragma once

#include <doctest/doctest.h>

#include <lowvar/lowvar.hpp>

namespace test {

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

}  // namespace test
