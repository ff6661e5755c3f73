// Log and logit transforms of bounded parameters to the real line.
#pragma once

#include "lowvar/domains/box.hpp"
#include "lowvar/platform/interrupt.hpp"

namespace lowvar::detail {

class BoundsTransform {
 public:
  /// Errors use the `names`, or else the columns' numbers.
  BoundsTransform(const Vector& lower, const Vector& upper, Index dim, Names names = {})
      : lower_(lower.size() > 0 ? lower : Vector::Constant(dim, -infinity)),
        upper_(upper.size() > 0 ? upper : Vector::Constant(dim, infinity)),
        names_(std::move(names)) {
    require(names_.empty() || length(names_) == dim, "names must have one entry for each of the ",
            dim, " parameters, not ", names_.size());
    for (Index j = length(names_); j < dim; ++j) names_.push_back(std::to_string(j));
    require(lower_.size() == dim, "bounds must have one pair for each of the ", dim,
            " parameters, not ", lower_.size());
    require_pairs(lower_, upper_);
    for (Index j = 0; j < dim; ++j) {
      require(lower_[j] < upper_[j], "the lower bound must be below the upper one, but parameter ",
              names_[j], " has ", lower_[j], " and ", upper_[j]);
    }
  }

  const Names& names() const { return names_; }
  bool is_bounded(Index j) const { return lower_[j] > -infinity || upper_[j] < infinity; }

  void unconstrain(Matrix& x) const {
    for (Index j = 0; j < x.cols(); ++j) {
      poll_before_pass(x.rows());
      for (Index i = 0; i < x.rows(); ++i) {
        const double value = x(i, j);
        require(value > lower_[j] && value < upper_[j], "parameter ", names_[j], " is ", value,
                " in draw ", i, ", but must be finite and strictly inside its bounds (", lower_[j],
                ", ", upper_[j], ")");
        if (!is_bounded(j)) continue;
        x(i, j) = (lower_[j] > -infinity ? std::log(value - lower_[j]) : 0) -
                  (upper_[j] < infinity ? std::log(upper_[j] - value) : 0);
      }
    }
  }

  /// The inverse; returns the log Jacobians.
  Vector constrain(Matrix& y) const {
    Vector log_jacobian = Vector::Zero(y.rows());
    for (Index j = 0; j < y.cols(); ++j) {
      poll_before_pass(y.rows());
      const double low = lower_[j];
      const double high = upper_[j];
      for (Index i = 0; i < y.rows() && is_bounded(j); ++i) {
        const double t = y(i, j);
        if (low > -infinity && high < infinity) {
          const double gap = (high - low) / (1 + std::exp(std::abs(t)));
          y(i, j) = t < 0 ? low + gap : high - gap;
          log_jacobian[i] +=
              std::log(high - low) - std::abs(t) - 2 * std::log1p(std::exp(-std::abs(t)));
        } else {
          y(i, j) = low > -infinity ? low + std::exp(t) : high - std::exp(-t);
          log_jacobian[i] += low > -infinity ? t : -t;
        }
        y(i, j) = std::clamp(y(i, j), std::nextafter(low, high), std::nextafter(high, low));
      }
    }
    return log_jacobian;
  }

 private:
  Vector lower_, upper_;
  Names names_;
};

}  // namespace lowvar::detail
