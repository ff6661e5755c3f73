// What pilot rounds aim at.
#pragma once

#include "lowvar/adaptation/maps/learned_map.hpp"

namespace lowvar::detail {

/// The points of one pilot round, with the values of the user's function.
struct Round : MappedPoints {
  Matrix values;

  Index size() const { return values.rows(); }
};

class Objective {
 public:
  virtual ~Objective() = default;

  /// Sees a new round, and may move its aim. Returns whether that aim is the last.
  virtual bool advance(const Round& round) = 0;
  /// The log of the density that points should have, relative to the domain's own.
  virtual Vector log_heights(const Matrix& values) const = 0;
  /// Numbers that rise towards the mass; -infinity where they say nothing.
  virtual Vector grades(const Matrix& values) const { return log_heights(values); }
  /// What the run will average at such points, before the map's controls: outputs, then controls.
  virtual Matrix weighted(const Round& round) const;
  /// Whose gradients show the directions that matter, given what is left after all controls.
  virtual Matrix varying(const Round& /*round*/, Matrix residuals) const { return residuals; }
  /// How many of the last columns of `weighted` are the user's controls.
  virtual Index controls() const { return 0; }
};

/// The coefficients of least squares, with an intercept that is not returned.
Matrix regression_coefficients(Matrix on, Matrix values);

/// Integrals of the outputs. The best density for one is its size, |f|; for several, the root of
/// the sum of their squares, each relative to its own mean size.
class Integrals : public Objective {
 public:
  explicit Integrals(Index controls) : controls_(controls) {}

  bool advance(const Round& round) override;

  Vector log_heights(const Matrix& values) const override;

  Index controls() const override { return controls_; }

 private:
  Matrix excess(const Matrix& values) const;

  /// No points need go where controls, or a constant, account for the values.
  void leave_out_what_is_known(const Matrix& values);

  Index controls_;
  Vector floors_, sizes_;
  Matrix slopes_;
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/adaptation/pilots/impl/objective.ipp"
#endif
