#pragma once

#include <iterator>

#include "lowvar/core/algebra/moments.hpp"
#include "lowvar/core/checks.hpp"
#include "lowvar/core/special/student.hpp"
#include "lowvar/engine/ladder.hpp"
#include "lowvar/engine/options.hpp"
#include "lowvar/integration/profile_likelihood.hpp"
#include "lowvar/methods/profile/scoring.hpp"
#include "lowvar/platform/memory.hpp"

namespace lowvar {
namespace detail {

/// Q(k + 2) = Q(k) + (x / 2)^(k / 2) e^(-x / 2) / Gamma(k / 2 + 1)
inline double chi_squared_survival(double x, Index degrees) {
  if (x == infinity || x <= 0) return x <= 0 ? 1 : 0;
  const bool odd = degrees % 2 == 1;
  double total = odd ? std::erfc(std::sqrt(x / 2)) : 0;
  double log_term = (odd ? std::log(2 * x / pi) / 2 : 0) - x / 2;
  for (Index k = degrees % 2; k < degrees; k += 2) {
    total += std::exp(log_term);
    log_term += std::log(x / real(k + 2));
  }
  return std::min(total, 1.0);
}

/// The data, and then the reference's draws, replicate by replicate.
inline TwoSamples pool_samples(const std::function<Function(const Vector&)>& log_q_at,
                               const Matrix& data, const Distribution& reference, Index parameters,
                               const ProfileOptions& o) {
  const Index dim = reference.dim();
  const Count usual = std::clamp<Count>(16 * data.rows(), Ladder::default_n, 1 << 22);
  const auto size = static_cast<Index>(
      Ladder(o.sampler, dim, o.replicates).size_for(o.n > 0 ? o.n : usual, RunOptions().max_n));
  require_memory(
      (real(size) * real(o.replicates) + real(data.rows())) * real(dim + 3 * parameters + 8),
      "lower n");
  Matrix points = large_matrix(data.rows() + size * o.replicates, dim);
  points.topRows(data.rows()) = data;
  for (Index r = 0; r < o.replicates; ++r) {
    points.middleRows(data.rows() + r * size, size) = reference.transform(
        cube_points(o.sampler, replicate_key(*o.seed, r), size, dim, o.threads));
  }
  Vector log_reference = evaluate_log_density(reference.log_density(), points,
                                              "the log density of the reference", o.threads);
  Index row = 0;
  const bool covered = log_reference.minCoeff(&row) > -infinity;
  require(covered, "the reference has the density 0 at ",
          row < data.rows() ? text("row ", row, " of data") : "one of its own draws",
          "; its support must hold all the values that a datum could have");
  return {log_q_at, std::move(points), data.rows(), std::move(log_reference), o.threads};
}

inline Matrix inverse_information(const Scores& scores) {
  const Indices kept = independent_variables(scores.information, collinear_scores);
  const Indices all = first_indices(scores.gradient.size());
  Indices lost;
  std::set_difference(all.begin(), all.end(), kept.begin(), kept.end(), std::back_inserter(lost));
  if (!lost.empty()) {
    throw IdentifiabilityError(text("the data cannot determine the parameters ", listed(lost),
                                    ": each only scales q, or does what others do. Leave them out "
                                    "of theta, or try another start"));
  }
  return SymmetricSolver(scores.information).solve(Matrix::Identity(length(all), length(all)));
}

/// The score's variance has a part from the data, taken under the fitted model, and one from the
/// draws. For independent draws the two add up to the information, as in logistic regression.
inline void set_profile_errors(const ProfileMaximum& best, const Matrix& inverse, Index data,
                               Index replicates, VectorEstimate& result) {
  const Eigen::ArrayXd& chances = best.point.chances;
  const auto through = [&](const Matrix& middle) {
    return product(inverse, product(middle, inverse));
  };
  if (replicates == 0) return set_covariance(result, inverse);
  set_covariance(result, through(best.scores.products(chances * (1 - chances).square())));
  const Index size = (chances.size() - data) / replicates;
  Matrix sums(replicates, result.size());
  for (Index r = 0; r < replicates; ++r) {
    sums.row(r) = best.scores.slopes.middleRows(data + r * size, size).transpose() *
                  chances.segment(data + r * size, size).matrix();
  }
  centre_columns(sums);
  const Matrix rows = product(sums, inverse) * std::sqrt(real(replicates) / real(replicates - 1));
  for (Index k = 0; k < result.size(); ++k) {
    VarianceSum parts;
    parts.add(result.standard_error[k], infinity);
    parts.add(stable_norm(rows.col(k)), real(replicates - 1));
    result.degrees_of_freedom = std::min(result.degrees_of_freedom, parts.degrees());
  }
  include_errors(rows, result);
}

/// Even draws make the estimate vary less than the likelihood supposes, so the statistic is divided
/// by the mean ratio of the two variances (Rao and Scott 1981).
inline LikelihoodRatio test_null(const TwoSamples& samples, const ProfilePoint& best,
                                 const Matrix& inverse, const Matrix& covariance,
                                 const std::map<Index, double>& null) {
  Vector theta = best.theta;
  Indices fixed;
  Indices free;
  for (Index j = 0; j < theta.size(); ++j) (null.count(j) > 0 ? fixed : free).push_back(j);
  for (const auto& [j, value] : null) theta[j] = value;
  ProfilePoint under = samples.checked(theta, "the null");
  if (!free.empty()) under = maximize(samples, std::move(under), free).point;
  const double ratio =
      SymmetricSolver(inverse(fixed, fixed)).solve(covariance(fixed, fixed)).diagonal().mean();
  const double statistic = 2 * (best.log_likelihood - under.log_likelihood) / ratio;
  if (statistic < -0.01) {
    throw ConvergenceError(
        text("start led to a local maximum, for the null has a higher one; start "
             "from ",
             listed(under.theta)));
  }
  return {std::max(statistic, 0.0), length(fixed), chi_squared_survival(statistic, length(fixed))};
}

}  // namespace detail

LOWVAR_INLINE ProfileEstimate profile_likelihood(
    const std::function<Function(const Vector& theta)>& log_q_at, const MatrixView& data,
    const Distribution& reference, const Vector& start, ProfileOptions options) {
  using namespace detail;
  require(static_cast<bool>(log_q_at), "log_q is missing");
  require(data.rows() >= 2 && data.cols() == reference.dim(),
          "data must have at least 2 rows, and a column for each of the reference's ",
          reference.dim(), " coordinates, not shape (", data.rows(), ", ", data.cols(), ")");
  require(start.size() > 0, "start must hold at least one parameter");
  require_columns(start.size(), "parameters");
  require_finite(start, "start");
  for (const auto& [j, value] : options.null) {
    require(j >= 0 && j < start.size() && std::isfinite(value),
            "null must give finite values to parameters from 0 to ", start.size() - 1, ", not ",
            value, " to ", j);
  }
  const Matrix observed = impl(data).copy();
  require_finite(observed, "data");
  options.seed = seed_or_entropy(options.seed);
  const TwoSamples samples = pool_samples(log_q_at, observed, reference, start.size(), options);
  const ProfileMaximum best =
      maximize(samples, samples.checked(start, "start"), first_indices(start.size()));
  const Matrix inverse = inverse_information(best.scores);

  ProfileEstimate result;
  result.value = best.point.theta;
  result.n = samples.draws();
  result.seed = options.seed;
  const bool independent = impl(options.sampler)->traits(reference.dim()).independent;
  set_profile_errors(best, inverse, samples.data(), independent ? 0 : options.replicates, result);
  // The points that could be of either sample. They are the data, if the reference is ample.
  result.effective_sample_size = (best.point.chances * (1 - best.point.chances)).sum();
  constexpr double enough = 5;  // of them for each parameter, and for the constant
  if (result.effective_sample_size < enough * real(start.size() + 1)) {
    warn(result, "poor_overlap",
         text("only about ", std::round(result.effective_sample_size),
              " of the data lie among the draws of the reference, too few for a reliable error "
              "bar; use more data, or a reference that resembles them"));
  }
  if (!options.null.empty()) {
    result.test = test_null(samples, best.point, inverse, result.covariance(), options.null);
  }
  return result;
}

}  // namespace lowvar
