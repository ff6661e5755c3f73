// The target density of adaptive importance sampling.
#pragma once

#include "lowvar/adaptation/maps/learned.hpp"

namespace lowvar::detail {

/// The points of one pilot round, with the values of the user's function.
struct Round : MappedPoints {
  Matrix values;

  Index size() const { return values.rows(); }
};

class Objective {
 public:
  virtual ~Objective() = default;

  /// Updates the target from a new round. Returns whether the target is final.
  virtual bool advance(const Round& round) = 0;
  /// The log of the unnormalized target density, relative to the domain's distribution.
  virtual Vector log_importance(const Matrix& values) const = 0;
  /// A performance function that increases towards the target's mass; -infinity if uninformative.
  virtual Vector performance(const Matrix& values) const { return log_importance(values); }
  /// The weighted values that the run will average: outputs, then the user's control variates.
  virtual Matrix weighted(const Round& round) const;
  /// The function whose gradients give the important directions.
  virtual Matrix gradient_source(const Round& /*round*/, Matrix residuals) const {
    return residuals;
  }
  /// The number of the user's control variates.
  virtual Index controls() const { return 0; }
};

/// Least squares with an intercept, which is not returned.
Matrix regression_coefficients(Matrix on, Matrix values);

/// The optimal density for one integral is proportional to |f|. For several, |f| is the Euclidean
/// norm of the outputs, each divided by its mean absolute value.
class Integrals : public Objective {
 public:
  explicit Integrals(Index controls) : controls_(controls) {}

  bool advance(const Round& round) override;
  Vector log_importance(const Matrix& values) const override;
  Index controls() const override { return controls_; }

 private:
  Matrix excess(const Matrix& values) const;

  /// Removes from the target what the control variates, or a constant, already explain.
  void fit_baseline(const Matrix& values);

  Index controls_;
  Vector offsets_, sizes_;
  Matrix slopes_;
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/adaptation/pilots/impl/objective.ipp"
#endif
