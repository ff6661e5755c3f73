// The quantities to differentiate: each claim minus any highly correlated control variates. The
// controls' means are differentiated too, so the derivatives stay unbiased with less variance.
#pragma once

#include "lowvar/finance/pricing/valuer.hpp"

namespace lowvar::detail {

struct Targets {
  std::vector<Valued> claims;  // without controls
  Matrix coefficients;         // a column for each claim

  explicit Targets(const Valuation& valuation)
      : claims(valuation.claims),
        coefficients(Matrix::Zero(valuation.control_count(), length(claims))) {
    const Setting& setting = valuation.setting;
    // Under other models a control's mean is recorded as a constant, which has no derivative.
    const bool controlled = coefficients.size() > 0 && setting.dynamics->lognormal;
    const Matrix pilot = controlled ? valuation.draws.pilot() : Matrix();
    for (Index k = 0; k < length(claims); ++k) {
      Valued& claim = claims[k];
      if (controlled && claim.black_box.empty()) {
        coefficients.col(k) = fitted(claim, setting, pilot);
      }
      for (Index j = 0; j < coefficients.rows(); ++j) {
        claim.value -= coefficients(j, k) * (claim.controls[j].value - claim.controls[j].mean);
      }
      claim.controls.clear();
    }
  }

 private:
  static Vector fitted(const Valued& claim, const Setting& setting, const Matrix& pilot) {
    constexpr double close = 0.05;  // the largest share of the variance that may remain
    Matrix values;
    Valuer({claim}, setting.known, setting.dynamics)(pilot, values);
    const Matrix controls = values.rightCols(values.cols() - 1);
    Vector beta = regression_coefficients(controls, values.col(0));
    const double left = variance_of(values.col(0) - controls * beta);
    if (!(left < close * variance_of(values.col(0)))) beta.setZero();
    return beta;
  }
};

}  // namespace lowvar::detail
