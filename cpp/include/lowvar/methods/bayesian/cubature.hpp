// Bayesian cubature on one lattice or net. The mean of the process is a constant plus a multiple of
// each control, so the estimate is the usual one, with coefficients by generalized least squares.
#pragma once

#include "lowvar/base/integers.hpp"
#include "lowvar/diagnostics/tails.hpp"
#include "lowvar/estimators/controls/control_problem.hpp"
#include "lowvar/estimators/controls/means.hpp"
#include "lowvar/methods/bayesian/bands.hpp"

namespace lowvar::detail {

/// The weighted mean of each column, and the harmonic coefficients of the rest in units of its
/// size.
struct AnalysedColumns {
  Vector means, units;
  Vector rounding;  // of one value, in those units
  Matrix coefficients;

  AnalysedColumns(const Harmonics& harmonics, Matrix values, const Vector& weights)
      : means(values.cols()),
        units(values.cols()),
        rounding(values.cols()),
        coefficients(std::move(values)) {
    const Vector shares = weights / weights.sum();
    for (Index j = 0; j < means.size(); ++j) {
      auto x = coefficients.col(j);
      const double origin = x[0];
      x.array() -= origin;
      const double offset = shares.dot(x);
      x = (x.array() - offset) * weights.array();
      means[j] = origin + offset;
      const double deviation = stable_norm(x / std::sqrt(real(x.size())));
      require(deviation < infinity, "the values are too large: their spread overflows");
      units[j] = deviation > 0 ? deviation : 1;
      rounding[j] = deviation > 0 ? epsilon * (1 + std::abs(means[j]) / deviation) : 0;
      x = harmonics.analyse(x / units[j]);
    }
  }

  bool constant(Index j) const { return rounding[j] == 0; }

  /// Of the first columns, on coefficients with these factors.
  LeastSquares regression(Index controls, const Vector& whitener) const {
    const double noise =
        ControlProblem::roundings * whitener.norm() / std::sqrt(real(whitener.size()));
    return {whitener.asDiagonal() * coefficients.leftCols(controls),
            noise * rounding.head(controls)};
  }
  Vector residual(Index column, const Vector& beta) const {
    return coefficients.col(column) - coefficients.leftCols(beta.size()) * beta;
  }
};

/// Analyses ever longer runs of one problem, whose rows hold the controls and then the outputs.
class BayesianCubature {
 public:
  /// `fixed` is empty, or holds the coefficients. `base` is the design's, or 0.
  BayesianCubature(const Harmonics& harmonics, Count base, Vector control_means, Matrix fixed,
                   int threads)
      : harmonics_(harmonics),
        base_(base),
        control_means_(std::move(control_means)),
        fixed_(std::move(fixed)),
        threads_(threads) {}

  Means estimate(const Matrix& values, const Vector& weights, double roundoff) {
    const Index outputs = values.cols() - controls();
    require(values.rows() >= 4 * controls(), "these ", controls(), " controls need n of at least ",
            4 * controls(), ", not ", values.rows());
    require_coefficient_columns(fixed_, outputs);
    const AnalysedColumns columns(harmonics_, values, weights);
    const Index head = search_size(values.rows());
    if (head != searched_) {
      search(head < values.rows()
                 ? AnalysedColumns(harmonics_, values.topRows(head), weights.head(head))
                 : columns);
    }
    Means all;
    Vector rounding(outputs);
    all.error_rows.resize(std::min<Index>(values.rows(), 256) - 1, outputs);
    all.estimate.value.resize(outputs);
    all.estimate.coefficient.resize(controls(), outputs);
    all.estimate.n = values.rows();
    for (Index k = 0; k < outputs; ++k) rounding[k] = add_output(columns, k, all);
    set_sampling_error(ErrorTerm::of_rows(all.error_rows), all.estimate);
    add_error(ErrorSource::rounding, {rounding * std::max(1.0, roundoff / epsilon)}, all.estimate);
    return all;
  }

 private:
  Index controls() const { return control_means_.size(); }

  /// The weights of the kernel need few points, and the search passes over them many times.
  Index search_size(Index n) const {
    const Index enough = std::max({Index{1500}, 8 * harmonics_.traits().dim, 4 * controls()});
    return base_ == 0 ? n : std::min<Index>(n, power_at_most(base_, enough) * base_);
  }
  FittedProcess process_of(const Vector& coefficients, const Bands& bands) const {
    const Count parts = base_ == 0 ? 1 : std::max(power_at_most(base_, 31), base_);  // about 16
    return {harmonics_, bands, coefficients, std::min<Index>(coefficients.size(), parts)};
  }

  void search(const AnalysedColumns& head) {
    const KernelSearch search(harmonics_, head.coefficients.rows());
    kernels_.clear();
    for (Index k = 0; controls() + k < head.means.size(); ++k) {
      Vector beta;
      if (controls() > 0) beta = regress(head, k, bands(search.first_guess(), search.size())).beta;
      kernels_.push_back(search.best_weights(head.residual(controls() + k, beta)));
    }
    searched_ = search.size();
  }

  Bands bands(const Vector& kernel, Index n) const {
    return Bands(kernel_eigenvalues(harmonics_, kernel, n, threads_));
  }

  /// The controls' sample means less their known ones.
  Vector gaps(const AnalysedColumns& columns) const {
    return (columns.means.head(controls()) - control_means_)
        .cwiseQuotient(columns.units.head(controls()));
  }
  /// The factors that take a coefficient to the units of the user's values.
  Vector coefficient_units(const AnalysedColumns& columns, Index output) const {
    return columns.units[controls() + output] / columns.units.head(controls()).array();
  }

  struct Regression {
    Vector beta;
    Vector unit_errors;    // of beta, over the error of the mean
    double inflation = 1;  // of that error, by those
    Indices dropped = {};
  };

  /// The smoothness is that of the residual, so it and the coefficients are found in turn.
  Regression regress(const AnalysedColumns& columns, Index output, const Bands& bands) const {
    Regression found{Vector::Zero(controls()), Vector::Constant(controls(), not_a_number)};
    if (controls() == 0) return found;
    if (fixed_.size() > 0) {
      found.beta = fixed_.col(fixed_.cols() == 1 ? 0 : output)
                       .cwiseQuotient(coefficient_units(columns, output));
      return found;
    }
    const Index own = controls() + output;
    const auto refit = [&] {
      const Vector whitener = process_of(columns.residual(own, found.beta), bands).whitener();
      LeastSquares fit = columns.regression(controls(), whitener);
      found.beta = fit.coefficients(whitener.cwiseProduct(columns.coefficients.col(own)));
      return fit;
    };
    refit();
    const LeastSquares fit = refit();
    const double count = real(columns.coefficients.rows() - 1);
    found.unit_errors = fit.unit_errors();
    found.inflation = std::hypot(1, stable_norm(fit.whitened(gaps(columns)))) *
                      std::sqrt(count / (count - real(fit.rank())));
    for (Index j = 0; j < controls(); ++j) {
      if (fit.dropped(j)) found.dropped.push_back(j);
    }
    return found;
  }

  /// Returns the rounding of one residual, in double precision.
  double add_output(const AnalysedColumns& columns, Index k, Means& all) const {
    VectorEstimate& result = all.estimate;
    const Index n = columns.coefficients.rows();
    const Index own = controls() + k;
    const Bands own_bands = bands(kernels_[k], n);
    const Regression fit = regress(columns, k, own_bands);
    const Vector residual = columns.residual(own, fit.beta);
    const FittedProcess process = process_of(residual, own_bands);
    const double rounding =
        columns.rounding[own] + fit.beta.cwiseAbs().dot(columns.rounding.head(controls()));
    const double error = fit.inflation * process.error();

    result.value[k] = columns.means[own] - columns.units[own] * fit.beta.dot(gaps(columns));
    result.coefficient.col(k) = fit.beta.cwiseProduct(coefficient_units(columns, k));
    result.degrees_of_freedom = std::min(result.degrees_of_freedom, process.degrees());
    Vector direction = process.sample(all.error_rows.rows());
    if (direction.isZero(0)) direction[0] = 1;
    all.error_rows.col(k) = direction / stable_norm(direction) * (columns.units[own] * error);
    if (controls() > 0) {
      result.report.push_back(report(columns, k, own_bands, fit, process.error()));
    }
    if (controls() > 0 && k == 0) all.findings += check_controls(columns, own_bands);

    Findings found;
    if (columns.constant(own)) {
      found = cause::equal_values;
    } else if (controls() > 0 && residual.norm() <= ControlProblem::roundings * rounding) {
      all.matched.push_back(k);
    } else if (controls() > 0 && differs_at_few_points(columns, k, result.report.back())) {
      found = cause::rare_residual;
    } else if (process.misfits()) {
      const bool tied =
          process.finest_error() <= rounding && harmonics_.traits().best_rate < infinity;
      if (tied) found = {cause::equal_means, {"neighbouring points"}};
      found += cause::kernel_misfit;
    }
    all.findings += found.about(k);
    return columns.units[own] * rounding;
  }

  /// Whether plain least squares leaves almost nothing but a rare event.
  bool differs_at_few_points(const AnalysedColumns& columns, Index k,
                             const ControlReport& report) const {
    constexpr double few = 5;
    const Vector beta = report.mc_coefficient.cwiseQuotient(coefficient_units(columns, k));
    return effective_entries(harmonics_.synthesize(columns.residual(controls() + k, beta))) < few;
  }

  /// The other errors here are those under the kernel of the residual.
  ControlReport report(const AnalysedColumns& columns, Index k, const Bands& bands,
                       const Regression& fit, double residual_error) const {
    const Index n = columns.coefficients.rows();
    const Index own = controls() + k;
    const auto error_of = [&](const Vector& coefficients) {
      return process_of(coefficients, bands).error();
    };
    const Vector units = coefficient_units(columns, k);
    const Vector mc =
        columns.regression(controls(), Vector::Ones(n)).coefficients(columns.coefficients.col(own));
    const double plain_error = error_of(columns.coefficients.col(own));
    return {fixed_.size() > 0 ? "fixed" : "bayesian",
            columns.means[own],
            columns.units[own] * plain_error,
            residual_error * fit.unit_errors.cwiseProduct(units),
            mc.cwiseProduct(units),
            error_of(columns.residual(own, mc)) > plain_error,
            fit.dropped};
  }

  Findings check_controls(const AnalysedColumns& columns, const Bands& bands) const {
    constexpr double far_off = 15;  // errors, which are rough, for the kernel is not the control's
    Vector distances = gaps(columns).cwiseAbs();
    for (Index j = 0; j < controls(); ++j) {
      const double error = process_of(columns.coefficients.col(j), bands).error() +
                           ControlProblem::roundings * columns.rounding[j];
      distances[j] = columns.constant(j) ? 0 : distances[j] / error;
    }
    return check_control_means(distances, far_off);
  }

  const Harmonics& harmonics_;
  Count base_;
  Vector control_means_;
  Matrix fixed_;
  int threads_;
  Index searched_ = 0;           // the points that gave
  std::vector<Vector> kernels_;  // each output's weights
};

}  // namespace lowvar::detail
