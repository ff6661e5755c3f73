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
  double shift = 0;  // the estimate minus the plain mean
  double error = 0;
  double degrees = 0;
  Vector residuals;  // their products give the correlation between outputs
};

/// Centred observations of the controls and outputs, or any matrix with the same cross products.
struct Observations {
  Matrix rows;
  double count = 0;
  Vector noise;  // the norm that rounding alone could give each control's column

  Matrix x() const { return rows.leftCols(noise.size()); }
  Vector y(Index output) const { return rows.col(noise.size() + output); }
  Vector residuals(Index output, const Vector& beta) const {
    return y(output) - rows.leftCols(noise.size()) * beta;
  }
  LeastSquares regression() const { return {x(), noise}; }
};

/// Each column is centred, and divided by its standard deviation over all rows.
class ControlProblem {
 public:
  /// The number of rounding errors assumed in each value.
  static constexpr double roundings = 4;

  ControlProblem(std::vector<Moments> parts, bool independent, const Vector& control_means)
      : parts_(std::move(parts)),
        all_(pooled(parts_)),
        independent_(independent),
        controls_(control_means.size()),
        unit_(all_.cols()),
        part_means_(size(), all_.cols()),
        useful_(controls_, true) {
    const Vector pooled_means = all_.means();
    for (Index j = 0; j < all_.cols(); ++j) {
      const double deviation = all_.centred_norm(j) / std::sqrt(all_.count);
      require(deviation < infinity, "the values are too large: their spread overflows");
      unit_[j] = deviation > 0 ? deviation : pooled_means[j] != 0 ? std::abs(pooled_means[j]) : 1;
    }
    rounding_ = epsilon * (1 + pooled_means.array().abs() / unit_.array());
    for (Index r = 0; r < size(); ++r) part_means_.row(r) = parts_[r].means_minus(all_);
    // Replicates have equal weights, whatever their sizes.
    centre_.setZero(all_.cols());
    if (!independent) centre_ = (part_means_ / real(size())).colwise().sum();
    const Vector offset = all_.offset + centre_;
    means_ = all_.origin + offset;
    gap_ = ((all_.origin.head(controls_) - control_means) + offset.head(controls_))
               .cwiseQuotient(unit_.head(controls_));
    // A control that does not vary between replicates can only add the error in its mean.
    const Observations errors = error_rows();
    for (Index j = 0; j < controls_; ++j) useful_[j] = errors.rows.col(j).norm() > errors.noise[j];
    errors_ = error_rows();
  }

  Index size() const { return length(parts_); }
  Index controls() const { return controls_; }
  Index outputs() const { return all_.cols() - controls_; }
  bool independent() const { return independent_; }
  bool useful(Index j) const { return useful_[j]; }
  bool constant(Index j) const { return all_.centred_norm(j) == 0; }
  double count() const { return all_.count; }
  const Moments& part(Index r) const { return parts_[r]; }
  const Vector& units() const { return unit_; }
  const Vector& means() const { return means_; }
  /// The controls' sample means minus their known means.
  const Vector& gap() const { return gap_; }
  /// The rounding error of one value of each column.
  const Vector& rounding() const { return rounding_; }
  Vector part_means(Index r) const {
    return (part_means_.row(r).transpose() - centre_).cwiseQuotient(unit_);
  }
  /// The factors that take a coefficient of this output to the units of the user's values.
  Vector coefficient_units(Index output) const {
    return unit_[controls_ + output] / unit_.head(controls_).array();
  }

  /// The independent observations that give the standard error: rows, or replicate means.
  const Observations& errors() const { return errors_; }

  Observations pooled_rows(Index skipped = -1) const {
    return rows_of(skipped < 0 ? all_ : pooled(parts_, skipped));
  }
  Observations rows_of(const Moments& moments) const {
    return standardized(moments.root, moments.count);
  }

  Observations replicate_rows(Index skipped = -1) const {
    Matrix means(size() - (skipped < 0 ? 0 : 1), all_.cols());
    for (Index r = 0, row = 0; r < size(); ++r) {
      if (r != skipped) means.row(row++) = part_means_.row(r);
    }
    centre_columns(means);
    return standardized(means, real(means.rows()));
  }

  Observations standardized(Matrix rows, double count) const {
    for (Index j = 0; j < rows.cols(); ++j) {
      rows.col(j) /= unit_[j];
      if (j < controls_ && !useful_[j]) rows.col(j).setZero();
    }
    return {std::move(rows), count, roundings * std::sqrt(count) * rounding_.head(controls_)};
  }

  /// The estimate with a coefficient that was not fitted to errors().
  Candidate with_coefficient(Index output, const Vector& beta) const {
    Candidate c{beta,
                Vector::Constant(controls_, not_a_number),
                -beta.dot(gap_),
                0,
                errors_.count - 1,
                errors_.residuals(output, beta)};
    c.error = stable_norm(c.residuals) / std::sqrt(errors_.count * c.degrees);
    return c;
  }

  /// The estimate with coefficients fitted to errors(), where `at` holds the regressors' sample
  /// means minus their known means. Its variance is that of the intercept,
  /// s^2 (1 / R + at' (X'X)^-1 at); section 5.1 has only the first term.
  Candidate regressed(Index output, const LeastSquares& fit, const Vector& at) const {
    Candidate c;
    c.beta = fit.coefficients(errors_.y(output));
    c.residuals = fit.residuals(errors_.y(output));
    c.shift = -c.beta.dot(at);
    c.degrees = errors_.count - 1 - real(fit.rank());
    const double deviation = stable_norm(c.residuals) / std::sqrt(c.degrees);
    c.error = deviation * std::hypot(1 / std::sqrt(errors_.count), stable_norm(fit.whitened(at)));
    c.beta_error = deviation * fit.unit_errors();
    return c;
  }

 private:
  Observations error_rows() const { return independent_ ? pooled_rows() : replicate_rows(); }

  std::vector<Moments> parts_;
  Moments all_;
  bool independent_;
  Index controls_;
  Vector unit_;
  Matrix part_means_;  // minus the pooled mean
  Vector centre_;      // the mean of the replicate means, minus the pooled mean
  Vector means_, gap_, rounding_;
  std::vector<bool> useful_;
  Observations errors_;
};

}  // namespace lowvar::detail
