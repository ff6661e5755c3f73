// Maps between constrained parameters x and free numbers y, one draw at a time.
#pragma once

#include "lowvar/core/algebra/symmetric_solver.hpp"

namespace lowvar::detail {

class Chart {
 public:
  virtual ~Chart() = default;
  /// For each free number, the entry of x that it stands for.
  virtual Indices entries() const = 0;
  /// Refuses an x outside the support, in words that follow its name.
  virtual Vector free(const Vector& x) const = 0;
  /// Fills x, and returns log |dx / dy| over those entries.
  virtual double bind(const Vector& y, Vector& x) const = 0;
  virtual bool wraps() const { return false; }
};

/// Draws may have been written in single precision, or to a few digits.
inline constexpr double written_digits = 1e-3;

/// A share of a whole, as Phi(y). Under a beta law the tails of y are then normal, where those of a
/// logit would be heavier than the proposal's.
struct ScoredShare {
  double share, rest;
  double log_slope;  // of the share

  explicit ScoredShare(double y);

  static double score(double part, double rest);

  static constexpr double least = 1e-300;
};

/// Stick-breaking: each entry's share of itself and the later ones. Under a Dirichlet law those are
/// independent.
class SimplexChart : public Chart {
 public:
  explicit SimplexChart(const Matrix& draws);

  Indices entries() const override { return first_indices(size_ - 1); }

  Vector free(const Vector& x) const override;

  double bind(const Vector& y, Vector& x) const override;

 private:
  Index size_;
};

/// The first entry, and the logarithms of the gaps.
class OrderedChart : public Chart {
 public:
  explicit OrderedChart(const Matrix& draws) : size_(draws.cols()) {}

  Indices entries() const override { return first_indices(size_); }

  Vector free(const Vector& x) const override;

  double bind(const Vector& y, Vector& x) const override;

 private:
  Index size_;
};

/// The circle is cut where the draws are thinnest. An angle is the share of a wrapped Cauchy law
/// that lies between the cut and it. That law has the draws' quartiles, and most likely heavier
/// tails, which leaves y light ones.
class CircleChart : public Chart {
 public:
  explicit CircleChart(const Matrix& draws);

  Indices entries() const override { return {0}; }
  bool wraps() const override { return true; }

  Vector free(const Vector& x) const override;

  double bind(const Vector& y, Vector& x) const override;

 private:
  static constexpr double turn = 2 * pi;

  double start_;       // of the turn in which the draws are written
  double centre_ = 0;  // opposite the cut
  double width_ = 1;   // the tangent of half the way from there to a quartile
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/domains/constrained/impl/charts.ipp"
#endif
