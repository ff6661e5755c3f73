// One pass over all the draws.
#pragma once

#include "lowvar/likelihood/passes/passes.hpp"
#include "lowvar/likelihood/passes/sweep_sums.hpp"

namespace lowvar::detail {

/// Over draws that are on this machine.
Sweep sweep(const Measure& measure, const SweepRequest& request);

/// For a sweep that wants the columns, but not their products with each other.
SweepRequest without_products(const Measure& measure);

/// For one that visits every column, to add to a tally of this shape.
SweepRequest tally_request(const Measure& measure, Index rows, Index cols);

/// Sets log D and the factors of the draws that are on this machine.
void weigh_rows(Measure& measure);

/// The sums that the likelihood equations need.
struct Sweeping : PlainPass {
  static constexpr const char* name = "sweep";
  bool thorough = false;  // over every column, with all that the errors and the warnings need

  SweepRequest request(const Measure& measure) const;
  Sweep operator()(const Measure& measure, const Tables&) const;
  template <class Archive>
  void fields(Archive& archive) {
    archive(thorough);
  }
};

/// Those sums at the present constants. Draws that are on this machine keep their log D.
Sweep renew(Measure& measure, const Sweeping& pass = {});

/// log of the sum over draws of q_ij / D_i, for the columns listed.
struct ColumnSumming : WeightedPass {
  static constexpr const char* name = "column-sums";
  Indices columns;

  LogSums operator()(const Measure& measure, const Tables&) const;
  template <class Archive>
  void fields(Archive& archive) {
    archive(columns);
  }
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/likelihood/passes/impl/sweep.ipp"
#endif
