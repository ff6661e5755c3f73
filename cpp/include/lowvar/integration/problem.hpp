// An integrand with its domain and its controls, as the block loop sees it.
#pragma once

#include "lowvar/core/evaluate.hpp"
#include "lowvar/domains/domain.hpp"
#include "lowvar/estimators/strata.hpp"
#include "lowvar/integration/options.hpp"

namespace lowvar::detail {

struct Problem {
  /// Returns finite values: all the outputs, then all the controls.
  Function f;
  Domain domain;
  Vector control_means;
  Index groups = 1;  // see Layout
  /// Amends each estimate with what the maker of the problem knows.
  std::function<void(VectorEstimate&)> amend = nullptr;
  Function derivatives = {};
};

/// Turns the user's functions into the columns of a Problem.
class ControlledIntegrand {
 public:
  ControlledIntegrand(Function f, const IntegrateOptions& options, const Domain& domain)
      : f_(std::move(f)),
        controls_(options.controls),
        strata_(options.strata),
        covariate_(options.covariate),
        probabilities_(options.stratum_probabilities),
        means_(options.control_means),
        powers_(covariate_ ? options.covariate_degree + 1 : 1) {
    require(static_cast<bool>(f_), "the integrand is missing");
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
    require(control_means().size() < max_columns, "there must be fewer than ", max_columns,
            " controls, not ", control_means().size());
  }

  bool serial() const {
    return f_.serial() || controls_.serial() || strata_.serial() || covariate_.serial();
  }

  /// Post-stratification is regression on the indicators of all the strata but one.
  Vector control_means() const {
    const Index indicators = std::max<Index>(probabilities_.size() - 1, 0);
    Vector means = Vector::Zero(means_.size() * powers_ + indicators);
    if (!by_stratum_ && !covariate_) means.head(means_.size()) = means_.row(0);
    means.tail(indicators) = probabilities_.head(indicators);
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
    const Matrix controls = values.rightCols(count);
    const Matrix covariate = covariate_ ? checked(covariate_, x, "covariate", 1) : Matrix();
    values.conservativeResize(Eigen::NoChange, outputs + control_means().size());
    for (Index h = 0; h < means_.rows() && (by_stratum_ || covariate_); ++h) {
      expand_by_covariate(reading(controls), means_.row(h), covariate.data(),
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
        if (h + 1 < strata)
          values(i, outputs + means_.rows() * width + h) = label == real(h) ? 1 : 0;
        for (Index j = 0; j < width && by_stratum_ && label != real(h); ++j)
          values(i, outputs + h * width + j) = 0;
      }
    }
  }

  Function f_, controls_, strata_, covariate_;
  Vector probabilities_;
  Matrix means_;
  Index powers_;
  bool by_stratum_ = false;
};

inline Problem make_problem(const Function& f, const Domain& domain,
                            const IntegrateOptions& options) {
  require(!options.derivatives || from_derivatives(options.coefficient),
          "derivatives need the coefficient \"gradient\" or \"mixed_partial\"");
  const ControlledIntegrand integrand(f, options, domain);
  return {Function::from_kernel(integrand, integrand.serial()),
          domain,
          integrand.control_means(),
          1,
          nullptr,
          options.derivatives};
}

/// The first n points of one replicate, in the cube.
inline Matrix cube_points(const Sampler& sampler, Key key, Count n, Index dim, int threads) {
  Matrix points(static_cast<Index>(n), dim);
  const PointFiller filler = sampler.design().prepare({dim, n, true});
  parallel_for(divide_up(points.rows(), tile_rows), threads, [&](Index k, int) {
    filler(key, k * tile_rows,
           row_range(whole(points), k * tile_rows,
                     std::min(tile_rows, points.rows() - k * tile_rows)));
  });
  return points;
}

inline Traits random_traits(const Sampler& sampler, Index dim, Index replicates) {
  const Traits traits = sampler.design().traits(dim);
  require(
      traits.randomized,
      "the sampler is not randomized, so it gives no error estimate; use a scramble or a shift");
  require(replicates >= (traits.independent ? 1 : 2) && replicates <= 1 << 20,
          "replicates must be from 2 to 2^20, for an error estimate, not ", replicates);
  return traits;
}

}  // namespace lowvar::detail
