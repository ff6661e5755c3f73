#pragma once

#include "lowvar/core/checks.hpp"
#include "lowvar/estimators/controls/strata.hpp"
#include "lowvar/methods/integrate/controlled.hpp"
#include "lowvar/methods/integrate/overflow.hpp"

namespace lowvar::detail {

/// Turns the user's functions into the columns of a Problem.
class ControlledIntegrand {
 public:
  ControlledIntegrand(const Function& f, const IntegrateOptions& options, const CubeMap& domain)
      : f_(without_far_overflow(f, domain)),
        controls_(without_far_overflow(options.controls, domain)),
        strata_(options.strata),
        covariate_(options.covariate),
        probabilities_(impl(options.stratum_probabilities).reshaped()),
        means_(impl(options.control_means)),
        powers_(covariate_ ? options.covariate_degree + 1 : 1) {
    require_finite(means_, "control_means");
    require(!controls_ || means_.size() > 0, "controls need control_means, their known integrals");
    require(static_cast<bool>(strata_) == (probabilities_.size() > 0),
            "strata and stratum_probabilities must be given together");
    require(!domain.weighted || !(strata_ || covariate_),
            "strata and covariate need a probability domain, not a Box");
    if (strata_) check_probabilities(probabilities_, "stratum_probabilities");
    by_stratum_ = probabilities_.size() > 1 && means_.rows() == probabilities_.size();
    if (!by_stratum_) {
      require(means_.rows() <= 1 || means_.cols() == 1,
              "control_means must have one mean for each control, or a row for each stratum");
      means_.resize(1, means_.size());
    }
    if (covariate_) check_covariate(options.covariate_degree, means_.cols());
    require_columns(control_means().size() + 1, "outputs and controls");
  }

  /// A copy that leaves it to its caller to refuse values of f that are not finite.
  ControlledIntegrand unchecked() const {
    ControlledIntegrand copy = *this;
    copy.allowed_ = Allowed::anything;
    return copy;
  }

  bool serial() const {
    return is_serial(f_) || is_serial(controls_) || is_serial(strata_) || is_serial(covariate_);
  }

  /// Post-stratification is regression on the indicators of all the strata but one.
  Vector control_means() const {
    const Index indicators = std::max<Index>(probabilities_.size() - 1, 0);
    Vector means = Vector::Zero(means_.size() * powers_ + indicators);
    if (!by_stratum_ && !covariate_) means.head(means_.size()) = means_.reshaped();
    means.tail(indicators) = probabilities_.head(indicators);
    return means;
  }

  void operator()(const ConstBlock& x, Matrix& values) const {
    const Index count = means_.cols();
    evaluate(f_, x, values);
    check_values(values, x, "the integrand", allowed_);
    if (controls_) {
      values.conservativeResize(Eigen::NoChange, values.cols() + count);
      values.rightCols(count) = checked(controls_, x, "controls", count);
    }
    require(values.cols() > count, "with ", count,
            " control_means and no controls, the integrand must return its values and then ", count,
            " controls; it returned ", values.cols(), " columns in all");
    if (strata_ || covariate_) expand(x, values);
  }

 private:
  static Matrix checked(const Function& f, const ConstBlock& x, const char* name, Index columns) {
    Matrix values;
    evaluate(f, x, values);
    require(values.cols() == columns, name, " returned ", values.cols(), " columns where ", columns,
            " were expected (control_means has one entry for each control)");
    check_values(values, x, name);
    return values;
  }

  void expand(const ConstBlock& x, Matrix& values) const {
    const Index count = means_.cols();
    const Index outputs = values.cols() - count;
    const Index width = count * powers_;
    const Matrix controls = values.rightCols(count);
    const Matrix covariate = covariate_ ? checked(covariate_, x, "covariate", 1) : Matrix();
    values.conservativeResize(Eigen::NoChange, outputs + control_means().size());
    for (Index h = 0; h < means_.rows() && (by_stratum_ || covariate_); ++h) {
      expand_by_covariate(controls, means_.row(h), covariate,
                          values.middleCols(outputs + h * width, width));
    }
    if (!strata_) return;
    const Matrix labels = checked(strata_, x, "strata", 1);
    const Index strata = probabilities_.size();
    for (Index i = 0; i < x.rows(); ++i) {
      const double label = labels(i, 0);
      require(label >= 0 && label < real(strata) && label == std::floor(label),
              "strata must return whole numbers from 0 to ", strata - 1, ", not ", label);
      for (Index h = 0; h < strata; ++h) {
        if (h + 1 < strata) {
          values(i, outputs + means_.rows() * width + h) = label == real(h) ? 1 : 0;
        }
        for (Index j = 0; j < width && by_stratum_ && label != real(h); ++j) {
          values(i, outputs + h * width + j) = 0;
        }
      }
    }
  }

  Function f_, controls_, strata_, covariate_;
  Vector probabilities_;
  Matrix means_;
  Index powers_;
  bool by_stratum_ = false;
  Allowed allowed_ = Allowed::finite;
};

LOWVAR_INLINE Problem make_problem(const Function& f, const Domain& domain,
                                   const IntegrateOptions& options) {
  require(static_cast<bool>(f), "the integrand is missing");
  if (impl(options.control_means).size() == 0 && impl(options.stratum_probabilities).size() == 0) {
    require(!options.controls && !options.covariate && !options.derivatives,
            "controls, a covariate and derivatives need control_means");
    require(!options.strata, "strata need stratum_probabilities");
  }
  require(!options.derivatives || impl(options.coefficient).from_derivatives(),
          "derivatives need the coefficient \"gradient\" or \"mixed_partial\"");
  const ControlledIntegrand integrand(f, options, impl(domain));
  Problem problem{Function::from_kernel(integrand, integrand.serial()), impl(domain),
                  integrand.control_means()};
  problem.unchecked = Function::from_kernel(integrand.unchecked(), integrand.serial());
  problem.derivatives = options.derivatives;
  problem.sources = {f, options.controls};

  return problem;
}

}  // namespace lowvar::detail
