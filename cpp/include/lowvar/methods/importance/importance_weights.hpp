// The estimators of importance sampling from a stratified mixture, on any sampler's points.
#pragma once

#include "lowvar/diagnostics/tails.hpp"
#include "lowvar/estimators/combine.hpp"
#include "lowvar/methods/importance/options.hpp"
#include "lowvar/methods/importance/proposal_checks.hpp"

namespace lowvar::detail {

/// Draws with the target at each.
struct TargetDraws : MixtureDraws {
  Vector log_target;
  Matrix f;  // 0 where the target is, for f need not be defined there

  TargetDraws(MixtureDraws draws, const Matrix& points, const Function& log_density,
              const Function& function, int threads)
      : MixtureDraws(std::move(draws)),
        log_target(evaluate_log_density(log_density, points, "log_target", threads)),
        f(size(), 0) {
    const Indices inside = support();
    if (!function || inside.empty()) return;
    const Matrix values =
        evaluate_rows(function, points(inside, Eigen::indexing::all), "f", threads);
    f = large_copy(Matrix::Zero(size(), values.cols()));
    f(inside, Eigen::indexing::all) = values;
  }

  /// The rows at which the target is positive.
  Indices support() const {
    Indices rows = large_list(size());
    for (Index i = 0; i < size(); ++i) {
      if (log_target[i] > log_zero) rows.push_back(i);
    }
    return rows;
  }

  /// How many rows have an integrand that is not 0, in its first output.
  Index hits() const { return f.cols() > 0 ? (f.col(0).array() != 0).count() : length(support()); }

  void append(const TargetDraws& later) {
    const Index rows = size() + later.size();
    require(f.cols() * later.f.cols() == 0 || later.f.cols() == f.cols(),
            "the number of values of f changed from ", f.cols(), " to ", later.f.cols());
    owner.insert(owner.end(), later.owner.begin(), later.owner.end());
    replicate.insert(replicate.end(), later.replicate.begin(), later.replicate.end());
    log_densities =
        (large_matrix(rows, log_densities.cols()) << log_densities, later.log_densities).finished();
    log_target = (large_vector(rows) << log_target, later.log_target).finished();
    f.conservativeResizeLike(Matrix::Zero(rows, std::max(f.cols(), later.f.cols())));
    f.bottomLeftCorner(later.size(), later.f.cols()) = later.f;
  }
};

/// The importance weights of some draws, and their products with f.
struct WeightedValues {
  Vector log_mixture;  // log q*
  Matrix columns;      // the weights times f - centres, then the weights, all over exp(log_unit)
  double log_unit = 0;
  double heaviest_target = 0;  // log_target at the largest weight
  /// A self-normalized f is measured from its weighted mean, or the errors of the ratio's two parts
  /// would cancel.
  Vector centres;
  Findings findings;

  WeightedValues(const TargetDraws& draws, const ImportanceOptions& options) {
    Vector w = draws.log_target - log_denominators(draws, options.method);
    Index heaviest = 0;
    log_unit = w.maxCoeff(&heaviest);
    if (!(log_unit > log_zero)) {
      throw IdentifiabilityError(
          "the target has density 0 at every draw; move or widen the proposals");
    }
    heaviest_target = draws.log_target[heaviest];
    w = exp_or_zero(w.array() - log_unit);
    const Index outputs = draws.f.cols();
    centres.setZero(std::max<Index>(outputs, 1));
    columns = large_matrix(w.size(), outputs + 1);
    for (Index j = 0; j < outputs; ++j) {
      poll_before_pass(columns.size());
      const auto f = draws.f.col(j);
      if (options.self_normalized) {
        const Vector inside = f(draws.support());
        findings += check_rare_event(extremes_of(inside), real(inside.size()));
        centres[j] = f[heaviest] + ((f.array() - f[heaviest]) * w.array()).sum() / w.sum();
      }
      columns.col(j) = (f.array() - centres[j]) * w.array();
    }
    columns.col(outputs) = w;
  }

 private:
  /// The log of what divides the target at each draw. Sets log_mixture on the way.
  Vector log_denominators(const MixtureDraws& draws, ImportanceMethod method) {
    const Vector shares = draws.shares();
    const Matrix terms = draws.log_terms(shares);
    log_mixture = rowwise_log_sum_exp(terms);
    const Matrix& own_terms = method == ImportanceMethod::plain ? draws.log_densities : terms;
    Vector own = large_vector(draws.size());
    for (Index i = 0; i < own.size(); ++i) {
      own[i] = own_terms(i, draws.owner[i]);
      require(own[i] > -infinity, "proposal ", draws.owner[i],
              " has density 0 at one of its own draws");
    }
    if (method == ImportanceMethod::power) return rowwise_log_sum_exp(Matrix(2 * terms)) - own;
    if (method != ImportanceMethod::plain) own = log_mixture;
    return own;
  }
};

/// Minimizes the pilot's estimate of the second moment, sum of y^2 q* / (shares . q), which is
/// convex in the shares.
inline Vector tuned_shares(const MixtureDraws& pilot, const WeightedValues& weighted) {
  Vector values = weighted.columns.col(0);
  constexpr double defensive = 0.1;  // of the draws stay evenly spread, for what the pilot missed
  if (normalize_columns(values)[0] == 0) return pilot.shares();
  const Matrix ratios = pilot.density_ratios(weighted.log_mixture);
  Vector shares = pilot.shares();
  for (int iteration = 0; iteration < 100; ++iteration) {
    poll_before_pass(ratios.size());
    const Vector mixture = ratios * shares;
    const Vector squares = values.cwiseQuotient(mixture).cwiseAbs2();
    for (Index j = 0; j < shares.size(); ++j) {
      shares[j] *= std::sqrt(ratios.col(j).dot(squares)) + 1e-12;
    }
    shares /= shares.sum();
  }
  return (1 - defensive) * shares.array() + defensive / real(shares.size());
}

/// The means of the weighted columns. Where the method asks, the controls are q_j / q* (4, 14).
inline Analysis weighted_means(const MixtureDraws& draws, const WeightedValues& weighted,
                               const ImportanceOptions& options, bool independent) {
  const ImportanceMethod how = options.method;
  const Index k = draws.log_densities.cols();
  const bool mixed = k > 1 && how != ImportanceMethod::plain;
  const Matrix ratios = mixed ? draws.density_ratios(weighted.log_mixture) : Matrix();
  EstimateOptions estimator;
  estimator.threads = options.threads;
  if (mixed && how != ImportanceMethod::balance && how != ImportanceMethod::power) {
    estimator.controls = ratios.rightCols(k - 1);
    estimator.control_means.setOnes(k - 1, 1);
    estimator.coefficient = how == ImportanceMethod::automatic    ? Strategy::automatic
                            : how == ImportanceMethod::regression ? Strategy::mc
                                                                  : Strategy::likelihood;
  } else if (independent) {
    estimator.strata = draws.owner;
  }
  if (!independent) estimator.replicates = draws.replicate;
  const Matrix& columns = weighted.columns;
  const Index outputs = weighted.centres.size();
  auto [result, found] =
      column_means(columns.leftCols(options.self_normalized ? outputs + 1 : outputs), estimator);
  const double effective = result.effective_sample_size =
      effective_size(columns.col(columns.cols() - 1));

  // A target may well be a combination of the proposals, or one of them.
  const bool proportional = effective > (1 - 1e-9) * real(columns.rows());
  const bool varied = result.standard_error.head(outputs).minCoeff() > 0;
  const bool may_agree = proportional && (!options.f || (options.self_normalized && varied));
  found = found.without(Code::rare_residual);
  if (may_agree) found = found.without(Code::no_variation);
  for (Finding& finding : found.list) {
    if (finding.output == outputs) finding.output.reset();  // the weights concern every output
  }
  if (mixed) found += check_densities(draws, ratios, independent);
  if (!options.f || options.self_normalized) found += check_effective_size(effective, "the target");
  return {result, found + weighted.findings};
}

/// From those means to the integrals, the expectations or their logarithms, by the delta method.
inline VectorEstimate rescaled(const VectorEstimate& raw, const WeightedValues& weighted,
                               const ImportanceOptions& options) {
  const Index outputs = weighted.centres.size();
  const double divisor = options.self_normalized ? raw.value[outputs] : 1;
  const double log_unit = options.self_normalized ? 0 : weighted.log_unit;
  Vector value(outputs);
  Matrix changes = Matrix::Zero(outputs, raw.size());
  for (Index j = 0; j < outputs; ++j) {
    const double excess = raw.value[j] / divisor;
    const double mean = excess + weighted.centres[j];
    require(!options.log || mean > 0, "log needs a positive estimate, but this one is not",
            options.f ? "" : "; method \"likelihood\" keeps it so");
    require(options.log || std::abs(log_unit) < 700, "the integral is of the order of exp(",
            log_unit, "), beyond a double; set log");
    const double slope = (options.log ? 1 / mean : std::exp(log_unit)) / divisor;
    value[j] = options.log ? std::log(mean) + log_unit : mean * std::exp(log_unit);
    changes(j, j) = slope * raw.standard_error[j];
    if (options.self_normalized) {
      changes(j, outputs) = -slope * excess * raw.standard_error[outputs];
    }
  }
  return propagate(raw, value, changes);
}

}  // namespace lowvar::detail
