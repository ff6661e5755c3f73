// The regression behind control variates, in standardized units. Equations are those of
// Hickernell, Lemieux and Owen (2005): the estimate is mean(f) - beta . (mean(h) - theta).
#pragma once

#include "lowvar/core/algebra/moments.hpp"
#include "lowvar/estimators/controls/least_squares.hpp"

namespace lowvar::detail {

/// One output's estimate under one choice of coefficient.
struct Candidate {
  Vector beta;
  Vector beta_error;
  double shift = 0;  // from the plain mean
  double error = 0;
  double degrees = 0;
  Vector residuals;  // their products give the correlation between outputs
};

/// Centred observations of the controls and outputs, as rows whose cross products are right.
struct Observations {
  Matrix rows;
  double count = 0;
  Vector noise;  // the norm that rounding alone could give each control's column

  Matrix x() const;
  Vector y(Index output) const;
  Vector residuals(Index output, const Vector& beta) const;
  LeastSquares regression() const { return {x(), noise}; }
};

/// Each column is measured from its mean, in units of its deviation over all rows.
class ControlProblem {
 public:
  /// The roundings that a value is taken to have been through.
  static constexpr double roundings = 4;

  ControlProblem(std::vector<Moments> parts, bool independent, const Vector& control_means);

  Index size() const { return length(parts_); }
  Index controls() const { return controls_; }
  Index outputs() const { return all_.cols() - controls_; }
  bool independent() const { return independent_; }
  bool useful(Index j) const { return useful_[j]; }
  bool constant(Index j) const { return all_.spread(j) == 0; }
  double count() const { return all_.count; }
  const Moments& part(Index r) const { return parts_[r]; }
  const Vector& units() const { return unit_; }
  const Vector& means() const { return means_; }
  /// The controls' sample means less their known ones.
  const Vector& gap() const { return gap_; }
  /// The rounding error of one value of each column.
  const Vector& rounding() const { return rounding_; }
  Vector part_means(Index r) const;
  /// The factors that take a coefficient of this output to the units of the user's values.
  Vector coefficient_units(Index output) const;

  /// The independent things whose spread gives the error: rows, or replicate means.
  const Observations& errors() const { return errors_; }

  Observations pooled_rows(Index skipped = -1) const;
  Observations rows_of(const Moments& moments) const;

  Observations replicate_rows(Index skipped = -1) const;

  Observations standardized(Matrix rows, double count) const;

  /// The estimate with a coefficient that was not fitted to errors().
  Candidate with_coefficient(Index output, const Vector& beta) const;

  /// The estimate with coefficients fitted to errors(), where `at` holds the regressors' gaps. Its
  /// variance is the intercept's, s^2 (1 / R + at' (X'X)^-1 at); section 5.1 has only the first
  /// term.
  Candidate regressed(Index output, const LeastSquares& fit, const Vector& at) const;

 private:
  Observations error_rows() const { return independent_ ? pooled_rows() : replicate_rows(); }

  std::vector<Moments> parts_;
  Moments all_;
  bool independent_;
  Index controls_;
  Vector unit_;
  Matrix part_means_;  // less the pooled mean
  Vector centre_;      // the mean of the replicate means, less the pooled mean
  Vector means_, gap_, rounding_;
  std::vector<bool> useful_;
  Observations errors_;
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/estimators/controls/impl/control_problem.ipp"
#endif
