// The regression behind control variates, in standardized units.
#pragma once

#include "lowvar/core/moments.hpp"
#include "lowvar/estimators/least_squares.hpp"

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
  Index controls = 0;

  Matrix x() const { return cols_of(rows, 0, controls).matrix(); }
  Vector y(Index output) const { return col_of(rows, controls + output).vector(); }
  Vector residuals(Index output, const Vector& beta) const {
    Vector r = y(output);
    for (Index j = 0; j < controls; ++j) add_scaled(r.data(), -beta[j], column(rows, j), r.size());
    return r;
  }
};

inline void centre_columns(Block a) {
  for (Index j = 0; j < a.cols(); ++j) {
    const double mean = sum(column(a, j), a.rows()) / real(a.rows());
    map_packs(a.rows(), column(a, j), [=](Pack x) { return x - mean; }, column(a, j));
  }
}

/// Each column is measured from its mean, in units of its deviation over all rows.
class ControlProblem {
 public:
  LOWVAR_BOOKKEEPING ControlProblem(std::vector<Moments> parts, bool independent,
                                    const Vector& control_means)
      : parts_(std::move(parts)),
        all_(pooled(parts_)),
        independent_(independent),
        controls_(control_means.size()),
        unit_(all_.cols()),
        centre_(zeros(all_.cols())),
        gap_(controls_),
        useful_(controls_, true) {
    for (Index j = 0; j < all_.cols(); ++j) {
      const double deviation = all_.spread(j) / std::sqrt(all_.count);
      require(deviation < infinity, "the values are too large: their spread overflows");
      unit_[j] = deviation > 0 ? deviation : all_.mean(j) != 0 ? std::abs(all_.mean(j)) : 1;
      for (Index r = 0; r < size() && !independent; ++r) {
        centre_[j] += parts_[r].mean_above(all_, j) / real(size());
      }
    }
    for (Index j = 0; j < controls_; ++j) {
      gap_[j] = ((all_.origin[j] - control_means[j]) + (all_.offset[j] + centre_[j])) / unit_[j];
    }
    // A control that does not vary between replicates can only add the error in its mean.
    const Observations errors = error_rows();
    for (Index j = 0; j < controls_; ++j) {
      useful_[j] = norm(column(errors.rows, j), errors.rows.rows()) > errors.noise[j];
    }
    errors_ = error_rows();
  }

  Index size() const { return length(parts_); }
  Index controls() const { return controls_; }
  Index outputs() const { return all_.cols() - controls_; }
  bool independent() const { return independent_; }
  bool useful(Index j) const { return useful_[j]; }
  bool constant(Index j) const { return all_.spread(j) == 0; }
  double count() const { return all_.count; }
  const Moments& part(Index r) const { return parts_[r]; }
  double unit(Index j) const { return unit_[j]; }
  double mean(Index j) const { return all_.origin[j] + (all_.offset[j] + centre_[j]); }
  /// The controls' sample means less their known ones.
  const Vector& gap() const { return gap_; }
  /// The rounding error of one value.
  double rounding(Index j) const { return epsilon * (1 + std::abs(all_.mean(j)) / unit_[j]); }
  double part_mean(Index r, Index j) const {
    return (parts_[r].mean_above(all_, j) - centre_[j]) / unit_[j];
  }

  /// The independent things whose spread gives the error: rows, or replicate means.
  const Observations& errors() const { return errors_; }

  Observations pooled_rows(Index skipped = -1) const {
    return rows_of(skipped < 0 ? all_ : pooled(parts_, skipped));
  }
  Observations rows_of(const Moments& moments) const {
    return standardized(moments.root, moments.count);
  }

  LOWVAR_BOOKKEEPING Observations replicate_rows(Index skipped = -1) const {
    Matrix means(size() - (skipped < 0 ? 0 : 1), all_.cols());
    for (Index j = 0; j < means.cols(); ++j) {
      for (Index r = 0, row = 0; r < size(); ++r) {
        if (r != skipped) means(row++, j) = parts_[r].mean_above(all_, j);
      }
    }
    centre_columns(whole(means));
    return standardized(means, real(means.rows()));
  }

  Observations standardized(Matrix rows, double count) const {
    Vector noise(controls_);
    for (Index j = 0; j < rows.cols(); ++j) {
      const bool kept = j >= controls_ || useful_[j];
      for (Index i = 0; i < rows.rows(); ++i) rows(i, j) = kept ? rows(i, j) / unit_[j] : 0;
      if (j < controls_) noise[j] = 4 * rounding(j) * std::sqrt(count);
    }
    return {std::move(rows), count, noise, controls_};
  }

  /// The estimate with a coefficient that was not fitted to errors().
  LOWVAR_BOOKKEEPING Candidate with_coefficient(Index output, const Vector& beta) const {
    Candidate c{beta,
                filled(controls_, not_a_number),
                -dot(beta.data(), gap_.data(), controls_),
                0,
                errors_.count - 1,
                errors_.residuals(output, beta)};
    c.error = norm(c.residuals) / std::sqrt(errors_.count * c.degrees);
    return c;
  }

  /// The estimate with coefficients fitted to errors(), where `at` holds the regressors' gaps. The
  /// error is that of the intercept, so it includes the error of the coefficients.
  LOWVAR_BOOKKEEPING Candidate regressed(Index output, const LeastSquares& fit,
                                         const Vector& at) const {
    Candidate c;
    c.residuals = errors_.y(output);
    c.beta = fit.solve(c.residuals);
    c.shift = -dot(c.beta.data(), at.data(), at.size());
    c.degrees = errors_.count - 1 - real(fit.rank());
    const double deviation = norm(c.residuals) / std::sqrt(c.degrees);
    c.error = deviation * std::hypot(1 / std::sqrt(errors_.count), norm(fit.whitened(at)));
    c.beta_error = scaled(fit.unit_errors(), deviation);
    return c;
  }

 private:
  Observations error_rows() const { return independent_ ? pooled_rows() : replicate_rows(); }

  std::vector<Moments> parts_;
  Moments all_;
  bool independent_;
  Index controls_;
  Vector unit_;
  Vector centre_;  // the mean of the replicate means, less the pooled mean
  Vector gap_;
  std::vector<bool> useful_;
  Observations errors_;
};

}  // namespace lowvar::detail
