// Enthalpy-entropy decomposition. With u = -log q, a state has the free energy f = -log c, the
// enthalpy h = E[u] and the entropy h - f, all in units of kT.
#pragma once

#include "lowvar/likelihood/fitting/constants.hpp"

namespace lowvar::detail {

/// For each of `columns`, the custom sums of (u - f) P and of P, times the measure's factors.
struct EnthalpyPass : WeightedPass {
  static constexpr const char* name = "enthalpy";
  Indices columns;

  PassSums operator()(const Measure& measure, const Tables&) const;
  auto fields() { return std::tie(columns); }
};

/// Adds the columns (u - h) P.
struct EnthalpyErrorsPass : PlainPass {
  static constexpr const char* name = "enthalpy-errors";
  Indices columns;
  Vector enthalpies;

  PassSums operator()(const Measure& measure, const Tables&) const;
  auto fields() { return std::tie(columns, enthalpies); }
};

/// The changes from the first of `columns` to each of the others: all those of the free energy,
/// then those of the enthalpy, then those of the entropy.
VectorEstimate decomposition_of(const Fitted& fit, const Indices& columns);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/likelihood/inference/impl/decomposition.ipp"
#endif
