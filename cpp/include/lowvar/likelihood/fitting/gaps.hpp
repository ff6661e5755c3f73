// Draws whose densities were evaluated only in the states beside their own.
#pragma once

#include "lowvar/likelihood/passes/passes.hpp"

namespace lowvar::detail {

/// A few entries of the first and the last column. If there are gaps, most rows have one there.
Matrix sample_of_ends(const ChunkedArray& log_q);

/// log q in the state before each draw's own, in that one and in the next, where the last state
/// comes before the first. The table holds each draw's state.
struct Banding : PlainPass {
  static constexpr const char* name = "band";

  Stacked operator()(const Measure& measure, const Tables& tables) const;
};

struct Band {
  Indices origins;
  Matrix entries;

  explicit Band(const Measure& measure);

  /// log q of a draw in its own state or one beside it.
  double operator()(Index row, Index state) const { return entries(row, state - origins[row] + 1); }

  /// Whether no draw of an end state was evaluated in the other end. A stray NaN in a full array is
  /// a mistake instead.
  bool is_all(const Vector& counts) const;
};

/// For each j, how many draws have density first in state j, last in it, and in states j apart.
struct Reaches {
  Matrix counts;

  explicit Reaches(Index states = 0);

  void add(Index low, Index high, double draws);
  void merge(const Reaches& later) { counts += later.counts; }
  template <class Archive>
  void fields(Archive& archive) {
    archive(counts);
  }
};

struct Reaching : PlainPass {
  static constexpr const char* name = "reach";

  Reaches operator()(const Measure& measure, const Tables&) const;
};

/// Whether each draw has density exactly in the states within one reach of its own. True supports
/// cannot do that: they depend on where a draw fell, not on who made it.
bool zeros_stand_for_missing(const Measure& measure);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/likelihood/fitting/impl/gaps.ipp"
#endif
