#pragma once

#include "lowvar/estimators/controls/control_problem.hpp"

namespace lowvar::detail {

LOWVAR_INLINE Matrix Observations::x() const { return rows.leftCols(noise.size()); }

LOWVAR_INLINE Vector Observations::y(Index output) const { return rows.col(noise.size() + output); }

LOWVAR_INLINE Vector Observations::residuals(Index output, const Vector& beta) const {
  return y(output) - rows.leftCols(noise.size()) * beta;
}

LOWVAR_INLINE ControlProblem::ControlProblem(std::vector<Moments> parts, bool independent,
                                             const Vector& control_means)
    : parts_(std::move(parts)),
      all_(pooled(parts_)),
      independent_(independent),
      controls_(control_means.size()),
      unit_(all_.cols()),
      part_means_(size(), all_.cols()),
      useful_(controls_, true) {
  const Vector pooled_means = all_.means();
  for (Index j = 0; j < all_.cols(); ++j) {
    const double deviation = all_.spread(j) / std::sqrt(all_.count);
    require(deviation < infinity, "the values are too large: their spread overflows");
    unit_[j] = deviation > 0 ? deviation : pooled_means[j] != 0 ? std::abs(pooled_means[j]) : 1;
  }
  rounding_ = epsilon * (1 + pooled_means.array().abs() / unit_.array());
  for (Index r = 0; r < size(); ++r) part_means_.row(r) = parts_[r].means_above(all_);
  // Replicates count alike, whatever their sizes.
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

LOWVAR_INLINE Vector ControlProblem::part_means(Index r) const {
  return (part_means_.row(r).transpose() - centre_).cwiseQuotient(unit_);
}

LOWVAR_INLINE Vector ControlProblem::coefficient_units(Index output) const {
  return unit_[controls_ + output] / unit_.head(controls_).array();
}

LOWVAR_INLINE Observations ControlProblem::pooled_rows(Index skipped) const {
  return rows_of(skipped < 0 ? all_ : pooled(parts_, skipped));
}

LOWVAR_INLINE Observations ControlProblem::rows_of(const Moments& moments) const {
  return standardized(moments.root, moments.count);
}

LOWVAR_INLINE Observations ControlProblem::replicate_rows(Index skipped) const {
  Matrix means(size() - (skipped < 0 ? 0 : 1), all_.cols());
  for (Index r = 0, row = 0; r < size(); ++r) {
    if (r != skipped) means.row(row++) = part_means_.row(r);
  }
  centre_columns(means);
  return standardized(means, real(means.rows()));
}

LOWVAR_INLINE Observations ControlProblem::standardized(Matrix rows, double count) const {
  for (Index j = 0; j < rows.cols(); ++j) {
    rows.col(j) /= unit_[j];
    if (j < controls_ && !useful_[j]) rows.col(j).setZero();
  }
  return {std::move(rows), count, roundings * std::sqrt(count) * rounding_.head(controls_)};
}

LOWVAR_INLINE Candidate ControlProblem::with_coefficient(Index output, const Vector& beta) const {
  Candidate c{beta,
              Vector::Constant(controls_, not_a_number),
              -beta.dot(gap_),
              0,
              errors_.count - 1,
              errors_.residuals(output, beta)};
  c.error = stable_norm(c.residuals) / std::sqrt(errors_.count * c.degrees);
  return c;
}

LOWVAR_INLINE Candidate ControlProblem::regressed(Index output, const LeastSquares& fit,
                                                  const Vector& at) const {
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

}  // namespace lowvar::detail
