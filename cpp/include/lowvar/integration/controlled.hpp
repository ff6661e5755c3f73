// Integrands with controls, strata or a covariate.
#pragma once

#include "lowvar/integration/pilot.hpp"

namespace lowvar::detail {

/// Turns the user's functions into the columns of a Problem.
class ControlledIntegrand {
 public:
  LOWVAR_BOOKKEEPING ControlledIntegrand(Function f, const IntegrateOptions& options,
                                         const Domain& domain)
      : f_(std::move(f)),
        controls_(options.controls),
        strata_(options.strata),
        covariate_(options.covariate),
        probabilities_(flattened(options.stratum_probabilities.values)),
        means_(options.control_means.values),
        powers_(covariate_ ? options.covariate_degree + 1 : 1) {
    require_finite(means_, "control_means");
    require(!controls_ || means_.size() > 0, "controls need control_means, their known integrals");
    require(static_cast<bool>(strata_) == (probabilities_.size() > 0),
            "strata and stratum_probabilities must be given together");
    require(!domain.weighted() || !(strata_ || covariate_),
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

  bool serial() const {
    return f_.serial() || controls_.serial() || strata_.serial() || covariate_.serial();
  }

  /// Post-stratification is regression on the indicators of all the strata but one.
  Vector control_means() const {
    const Index indicators = std::max<Index>(probabilities_.size() - 1, 0);
    Vector means = zeros(means_.size() * powers_ + indicators);
    if (!by_stratum_ && !covariate_) rows_of(means, 0, means_.size()) = row_of(means_, 0);
    last_rows(means, indicators) = rows_of(probabilities_, 0, indicators);
    return means;
  }

  void operator()(const ConstBlock& x, Matrix& values) const {
    const Index count = means_.cols();
    f_.evaluate(x, values);
    check_values(values, x, "the integrand");
    if (controls_) append_columns(values, checked(controls_, x, "controls", count));
    require(values.cols() > count, "with ", count,
            " control_means and no controls, the integrand must return its values and then ", count,
            " controls; it returned ", values.cols(), " columns in all");
    if (strata_ || covariate_) expand(x, values);
  }

 private:
  static Matrix checked(const Function& f, const ConstBlock& x, const char* name, Index columns) {
    Matrix values;
    f.evaluate(x, values);
    require(values.cols() == columns, name, " returned ", values.cols(), " columns where ", columns,
            " were expected (control_means has one entry for each control)");
    check_values(values, x, name);
    return values;
  }

  void expand(const ConstBlock& x, Matrix& values) const {
    const Index count = means_.cols();
    const Index outputs = values.cols() - count;
    const Index width = count * powers_;
    const Matrix controls = last_cols(values, count).matrix();
    const Matrix covariate = covariate_ ? checked(covariate_, x, "covariate", 1) : Matrix();
    resize_columns(values, outputs + control_means().size());
    for (Index h = 0; h < means_.rows() && (by_stratum_ || covariate_); ++h) {
      expand_by_covariate(reading(controls), row_of(means_, h).vector(), covariate.data(),
                          column_range(whole(values), outputs + h * width, width));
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
};

inline void enable_controls(Problem& problem) {
  problem.rule = with_controls;
  problem.pilot = [](const Problem& p, Strategy strategy, std::uint64_t seed, int threads,
                     Count& evaluations) {
    DerivativePilot pilot(p, strategy, seed, threads);
    Matrix coefficients = pilot.coefficients();
    evaluations = pilot.evaluations();
    return coefficients;
  };
}

LOWVAR_BOOKKEEPING inline Problem controlled_problem(const Function& f, const Domain& domain,
                                                     const IntegrateOptions& options) {
  require(!options.derivatives || from_derivatives(options.coefficient),
          "derivatives need the coefficient \"gradient\" or \"mixed_partial\"");
  const ControlledIntegrand integrand(f, options, domain);
  Problem problem{Function::from_kernel(integrand, integrand.serial()), domain,
                  integrand.control_means()};
  problem.derivatives = options.derivatives;
  enable_controls(problem);
  return problem;
}

}  // namespace lowvar::detail
