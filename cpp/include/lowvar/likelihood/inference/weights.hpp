// Importance weights under a density: q_i / (c D_i), with c = sum_i q_i / D_i (Tan 2004, 7).
#pragma once

#include "lowvar/likelihood/fitting/constants.hpp"

namespace lowvar::detail {

/// A column of the fit, or log q of a new density.
using DensitySource = std::variant<Index, ChunkedArray>;

/// Where a pass finds a density, and its normalizing constant.
struct Weighting {
  bool is_column = true;
  Index index = 0;  // of the column, or else of the table
  double top = 0;   // c = total exp(top)
  double total = 1;

  /// log(q / D) - top
  Vector log_weights(const Measure& measure, const Tables& tables) const;

  /// q / (c D): the weights before the factors of regression or projection.
  Vector base_weights(const Measure& measure, const Tables& tables) const;

  auto fields() { return std::tie(is_column, index, top, total); }
};

Vector with_factors(const Measure& measure, Vector base_weights);

/// Sums of the weights q / D times their factors, divided by exp(top).
struct WeightSums {
  double top = -infinity;
  double total = 0;
  double squares = 0;
  double base_total = 0;
  Tail largest;

  void merge(WeightSums later);
  auto fields() { return std::tie(top, total, squares, base_total, largest); }

  void rescale(double new_top);
};

struct WeightSumsPass : WeightedPass {
  static constexpr const char* name = "weight-sums";
  Weighting density;

  WeightSums operator()(const Measure& measure, const Tables& tables) const;
  auto fields() { return std::tie(density); }
};

void require_every_density(const Fitted& fit);

struct NormalizedDensity {
  Weighting weighting;
  double log_c;
  double effective_size;
  Findings findings;
};

/// Estimates a density's constant. A new density is appended to `tables`.
NormalizedDensity normalize_density(const Fitted& fit, const DensitySource& density,
                                    Tables& tables);

struct WeightsPass : WeightedPass {
  static constexpr const char* name = "weights";
  Weighting density;

  Stacked operator()(const Measure& measure, const Tables& tables) const;
  auto fields() { return std::tie(density); }
};

Vector weights_under(const Fitted& fit, const DensitySource& density);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/likelihood/inference/impl/weights.ipp"
#endif
