// A free energy as an enthalpy less an entropy. With u = -log q, a state has the free energy
// f = -log c, the enthalpy h = E[u] and the entropy h - f, all in units of kT.
#pragma once

#include "lowvar/likelihood/fitting/constants.hpp"

namespace lowvar::detail {

/// For each of `columns`, the sums of (u - f) P and of P, with their factors, in a tally.
struct EnergySumming : WeightedPass {
  static constexpr const char* name = "enthalpy";
  Indices columns;

  Sweep operator()(const Measure& measure, const Tables&) const;
  template <class Archive>
  void fields(Archive& archive) {
    archive(columns);
  }
};

/// A sweep with the extra columns (u - h) P.
struct EnergyTerms : PlainPass {
  static constexpr const char* name = "enthalpy-errors";
  Indices columns;
  Vector enthalpies;

  Sweep operator()(const Measure& measure, const Tables&) const;
  template <class Archive>
  void fields(Archive& archive) {
    archive(columns, enthalpies);
  }
};

/// The changes from the first of `columns` to each of the others: all those of the free energy,
/// then those of the enthalpy, then those of the entropy.
VectorEstimate decomposition_of(const Fitted& fit, const Indices& columns);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/likelihood/questions/impl/decomposition.ipp"
#endif
