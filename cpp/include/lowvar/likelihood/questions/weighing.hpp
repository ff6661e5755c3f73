// The weights of the draws under a density: q_i / (c D_i), with c = sum_i q_i / D_i (Tan 2004, 7).
#pragma once

#include "lowvar/likelihood/fitting/constants.hpp"

namespace lowvar::detail {

/// A column of the fit, or log q of a new density.
using DensitySource = std::variant<Index, ChunkedArray>;

/// A density, as a pass finds it.
struct Weighting {
  bool is_column = true;
  Index place = 0;  // among the columns, or the tables
  double top = 0;   // c = total exp(top)
  double total = 1;

  /// log(q / D) - top
  Vector log_heights(const Measure& measure, const Tables& tables) const;

  /// q / (c D): the weights without the factors of the first-order methods.
  Vector shape(const Measure& measure, const Tables& tables) const;

  template <class Archive>
  void fields(Archive& archive) {
    archive(is_column, place, top, total);
  }
};

Vector with_factors(const Measure& measure, Vector shape);

/// Of the weights q / D with their factors, over exp(top).
struct WeightSums {
  double top = -infinity;
  double total = 0;
  double squares = 0;
  double unfactored = 0;
  Tail largest;

  void merge(WeightSums later);
  template <class Archive>
  void fields(Archive& archive) {
    archive(top, total, squares, unfactored, largest);
  }

  void rescale(double new_top);
};

struct Weighing : WeightedPass {
  static constexpr const char* name = "weigh";
  Weighting density;

  WeightSums operator()(const Measure& measure, const Tables& tables) const;
  template <class Archive>
  void fields(Archive& archive) {
    archive(density);
  }
};

void require_every_density(const Fitted& fit);

struct Weighed {
  Weighting weighting;
  double log_c;
};

/// Finds a density's constant, and adds its doubts to `result`. A new one joins `tables`.
Weighed weigh(const Fitted& fit, const DensitySource& density, Tables& tables, Provenance& result);

struct WeightListing : WeightedPass {
  static constexpr const char* name = "weights";
  Weighting density;

  Stacked operator()(const Measure& measure, const Tables& tables) const;
  template <class Archive>
  void fields(Archive& archive) {
    archive(density);
  }
};

Vector weights_under(const Fitted& fit, const DensitySource& density);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/likelihood/questions/impl/weighing.ipp"
#endif
