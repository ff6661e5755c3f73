// What pilot rounds aim at.
#pragma once

#include "lowvar/adaptation/learned_map.hpp"
#include "lowvar/core/symmetric_solver.hpp"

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
  virtual Matrix weighted(const Round& round) const {
    return round.values.array().colwise() * exp_or_zero(round.log_weights.array());
  }
  /// Whose gradients show the directions that matter, given what is left after all controls.
  virtual Matrix varying(const Round& /*round*/, Matrix residuals) const { return residuals; }
  /// How many of the last columns of `weighted` are the user's controls.
  virtual Index controls() const { return 0; }
};

/// The coefficients of least squares, with an intercept that is not returned.
inline Matrix regression_coefficients(Matrix on, Matrix values) {
  constexpr double ridge =
      1e-10;  // the columns may be collinear, as the ratios of a map always are
  const Eigen::ArrayXd sizes = on.colwise().lpNorm<Eigen::Infinity>().transpose();
  on.rowwise() -= on.colwise().mean();
  values.rowwise() -= values.colwise().mean();
  const Eigen::ArrayXd lengths = normalize_columns(on);
  const Eigen::ArrayXd varies = (lengths > std::sqrt(epsilon) * sizes).cast<double>();
  on *= varies.matrix().asDiagonal();
  Matrix gram = product(on.transpose(), on);
  gram.diagonal().array() += ridge;
  const Vector units = (varies > 0).select(lengths.inverse(), 0);
  return units.asDiagonal() * SymmetricSolver(gram).solve(product(on.transpose(), values));
}

/// Integrals of the outputs. The best density for one is its size, |f|; for several, the root of
/// the sum of their squares, each relative to its own mean size.
class Integrals : public Objective {
 public:
  explicit Integrals(Index controls) : controls_(controls) {}

  bool advance(const Round& round) override {
    if (floors_.size() == 0) leave_out_what_is_known(round.values);
    const Matrix sizes = excess(round.values).cwiseAbs();
    sizes_ =
        sizes.transpose() * exp_or_zero(round.log_weights.array()).matrix() / real(round.size());
    return true;
  }

  Vector log_heights(const Matrix& values) const override {
    const Matrix all = excess(values);
    Matrix logs(all.rows(), all.cols());
    for (Index j = 0; j < all.cols(); ++j) {
      const double log_size = all.cols() > 1 && sizes_[j] > 0 ? std::log(sizes_[j]) : 0;
      logs.col(j) = 2 * (all.col(j).array().abs().log() - log_size);
    }
    return all.cols() > 1 ? Vector(rowwise_log_sum_exp(logs) / 2) : Vector(logs / 2);
  }

  Index controls() const override { return controls_; }

 private:
  Matrix excess(const Matrix& values) const {
    require(values.cols() == floors_.size() + controls_,
            "the number of values for each point changed from ", floors_.size() + controls_, " to ",
            values.cols());
    Matrix left = values.leftCols(floors_.size()).rowwise() - floors_.transpose();
    if (controls_ > 0) left -= product(values.rightCols(controls_), slopes_);
    return left;
  }

  /// No points need go where controls, or a constant, account for the values.
  void leave_out_what_is_known(const Matrix& values) {
    constexpr double flat = 0.05;           // the middle half of the values, over their median
    constexpr double well_explained = 0.1;  // of the typical size of a value is left
    const Index outputs = values.cols() - controls_;
    floors_.setZero(outputs);
    slopes_.setZero(controls_, outputs);
    if (controls_ > 0) {
      slopes_ = regression_coefficients(values.rightCols(controls_), values.leftCols(outputs));
    }
    const Matrix left = excess(values);
    for (Index j = 0; j < outputs; ++j) {
      const double median = order_statistic(left.col(j), 0.5);
      const double usual = order_statistic(values.col(j).cwiseAbs(), 0.9);
      if (controls_ > 0 &&
          order_statistic((left.col(j).array() - median).abs(), 0.9) < well_explained * usual) {
        floors_[j] = median;
        continue;
      }
      slopes_.col(j).setZero();
      const double middle = order_statistic(values.col(j), 0.5);
      const double range =
          order_statistic(values.col(j), 0.75) - order_statistic(values.col(j), 0.25);
      if (range < flat * std::abs(middle)) floors_[j] = middle;
    }
  }

  Index controls_;
  Vector floors_, sizes_;
  Matrix slopes_;
};

}  // namespace lowvar::detail
