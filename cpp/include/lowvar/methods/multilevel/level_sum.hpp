// The sum of some levels' means, with the bias of stopping at the last inside its error.
#pragma once

#include "lowvar/core/special/student.hpp"
#include "lowvar/methods/multilevel/remainder.hpp"

namespace lowvar::detail {

/// Levels are independent.
class LevelSum {
 public:
  explicit LevelSum(const std::vector<Conclusion>& levels)
      : errors_(length(levels), levels[0].estimate.size()) {
    VectorEstimate& result = total_.estimate;
    Matrix means(errors_.rows(), errors_.cols());
    result.value.setZero(means.cols());
    result.standard_error.setZero(means.cols());
    result.correlation.setIdentity(means.cols(), means.cols());
    total_.least_errors.setZero(means.cols());
    for (Index l = 0; l < means.rows(); ++l) {
      means.row(l) = levels[l].estimate.value;
      errors_.row(l) = levels[l].estimate.standard_error;
      result.value += levels[l].estimate.value;
      include_errors(levels[l].error_rows, result);
      total_.least_errors = total_.least_errors.cwiseMax(levels[l].least_errors);
    }

    include_remainders(means);
    for (Index k = 0; k < result.size(); ++k) judge(levels, k);
  }

  const Conclusion& total() const { return total_; }

  /// Of each level.
  Vector errors(Index output) const { return errors_.col(output); }

 private:
  /// A bias calls for another level only once the noise is not much larger.
  void include_remainders(const Matrix& means) {
    constexpr double of_noise = 0.75;
    VectorEstimate& result = total_.estimate;
    Matrix biases(1, result.size());
    total_.biases.setZero(result.size());
    for (Index k = 0; k < result.size(); ++k) {
      const Remainder rest(means.col(k), errors_.col(k));
      biases(k) = rest.bias();
      if (std::abs(biases(k)) > of_noise * result.standard_error[k]) {
        total_.biases[k] = std::abs(biases(k));
      }
      if (!rest.stalls()) continue;
      warn_of_output(k, result, "slow_levels",
                     text("the means of the last levels, ", listed(means.col(k).tail(2)),
                          ", hardly shrink, so the bias may exceed the error bar; check that each "
                          "level returns its difference from the one before"));
    }
    include_errors(biases, result);
  }

  /// Only a level that makes much of the error passes on its doubts. So does the first if its tail
  /// is heavy, for then its error says little.
  void judge(const std::vector<Conclusion>& levels, Index output) {
    constexpr double much = 0.5;
    VectorEstimate& result = total_.estimate;
    VarianceSum noise;
    for (Index l = 0; l < length(levels); ++l) {
      noise.add(errors_(l, output), levels[l].estimate.degrees_of_freedom);
      Estimate doubts = levels[l].estimate[output];
      const bool heavy = l == 0 && doubts.has_diagnostic("heavy_tail");
      if (!heavy && errors_(l, output) < much * result.standard_error[output]) continue;
      for (Diagnostic& d : doubts.diagnostics) d.message = text("at level ", l, ", ", d.message);
      attribute(doubts, output, result);
    }
    result.degrees_of_freedom = std::min(result.degrees_of_freedom, noise.degrees());
  }

  Conclusion total_;
  Matrix errors_;
};

}  // namespace lowvar::detail
