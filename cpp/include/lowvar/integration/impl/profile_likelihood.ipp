#pragma once

#include <iterator>

#include "lowvar/core/algebra/moments.hpp"
#include "lowvar/core/checks.hpp"
#include "lowvar/core/special/student.hpp"
#include "lowvar/engine/loop/stages.hpp"
#include "lowvar/integration/profile_likelihood.hpp"
#include "lowvar/methods/profile/scoring.hpp"
#include "lowvar/platform/memory.hpp"
#include "lowvar/sampling/iid.hpp"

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

/// The chance that two of the numbers are equal.
inline double tie_probability(Vector x) {
  std::sort(x.begin(), x.end());
  double pairs = 0;
  for (Index i = 1, run = 0; i < x.size(); ++i) {
    run = x[i] == x[i - 1] ? run + 1 : 0;
    pairs += real(run);
  }
  return 2 * pairs / (real(x.size()) * real(x.size() - 1));
}

/// The constant is an integral under a continuous reference, but a sum for counts. The two are
/// close only if the values are fine beside their spread.
inline void require_same_sample_space(const Matrix& data, const Distribution& reference) {
  constexpr double coarse = 0.1;  // as for whole numbers with a deviation of 3
  constexpr Index fewest = 20;
  if (data.rows() < fewest) return;
  Matrix draws;
  for (Index j = 0; j < data.cols(); ++j) {
    const double ties = tie_probability(data.col(j));
    if (ties < coarse) continue;
    if (draws.size() == 0) {
      draws = reference.transform(
          cube_points(IID(), replicate_key(0, pilot_replicate), 1024, data.cols(), 1));
    }
    require(tie_probability(draws.col(j)) > 0, "column ", j,
            " of data is discrete, for two of its values "
            "are equal with the probability ",
            std::round(100 * ties) / 100,
            ", but the reference is continuous "
            "there. Give a discrete reference, or spread each rounded value over its interval");
  }
}

/// The data, and then the reference's draws, replicate by replicate.
inline TwoSamples pool_samples(const std::function<Function(const Vector&)>& log_q_at,
                               const Matrix& data, const Distribution& reference, Index parameters,
                               Index size, const ProfileOptions& o) {
  const Index dim = reference.dim();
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
inline VectorEstimate profile_estimate(const ProfileMaximum& best, const Matrix& inverse,
                                       Index data, Index replicates) {
  VectorEstimate result;
  result.value = best.point.theta;
  const Eigen::ArrayXd& chances = best.point.chances;
  const auto through = [&](const Matrix& middle) {
    return ErrorTerm::of_covariance(product(inverse, product(middle, inverse)));
  };
  const ErrorTerm of_data = through(best.scores.products(chances * (1 - chances).square()));
  if (replicates == 0) {
    set_budget(
        {{ErrorSource::data, of_data},
         {ErrorSource::sampling, through(best.scores.products(chances.square() * (1 - chances)))}},
        result);
    return result;
  }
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
    parts.add(of_data.size[k], infinity);
    parts.add(stable_norm(rows.col(k)), real(replicates - 1));
    result.degrees_of_freedom = std::min(result.degrees_of_freedom, parts.degrees());
  }
  set_budget({{ErrorSource::data, of_data}, {ErrorSource::sampling, ErrorTerm::of_rows(rows)}},
             result);
  return result;
}

/// Quasi-random draws make the estimate vary less than the likelihood supposes, so the statistic is
/// divided by the mean ratio of the two variances (Rao and Scott 1981).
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

/// Each stage fits anew, from the last estimate. So n counts the draws of the last stage alone.
class ProfileMethod : public ReplicatedMethod {
 public:
  ProfileMethod(std::function<Function(const Vector&)> log_q_at, Matrix data,
                const Distribution& reference, Vector start, const ProfileOptions& given)
      : ReplicatedMethod(
            given,
            {given.sampler, reference.dim(), given.replicates,
             divide_up<Count>(usual_n(data) / 4, std::max<Index>(given.replicates, 1))},
            0),
        log_q_at_(std::move(log_q_at)),
        data_(std::move(data)),
        reference_(reference),
        theta_(std::move(start)),
        given_(given) {
    if (asks_for_n(given)) {
      least_size = schedule.size_for(given.n > 0 ? given.n : usual_n(data_), given.max_n);
    }
  }

  LikelihoodRatio test(const VectorEstimate& result) const {
    return test_null(*samples_, best_, inverse_, result.covariance(), given_.null);
  }

 private:
  static Count usual_n(const Matrix& data) {
    return std::clamp<Count>(16 * data.rows(), Schedule::default_n, 1 << 22);
  }

  void grow(Count size, const Monitor& monitor) override {
    const auto timed = [this, &monitor](const Vector& theta) {
      monitor.check_time();
      return log_q_at_(theta);
    };
    TwoSamples samples =
        pool_samples(timed, data_, reference_, theta_.size(), static_cast<Index>(size), given_);
    ProfileMaximum best =
        maximize(samples, samples.checked(theta_, "start"), first_indices(theta_.size()));
    inverse_ = inverse_information(best.scores);
    latest_ = profile_estimate(best, inverse_, samples.data(),
                               schedule.traits().independent ? 0 : given_.replicates);
    latest_.n = samples.draws();
    theta_ = best.point.theta;
    best_ = std::move(best.point);
    samples_ = std::move(samples);
  }

  Count evaluations() const override { return latest_.n; }

  StageEstimate analyse() override {
    StageEstimate now{{{latest_}}};
    // The points that could be of either sample. They are the data, if the reference is ample.
    const double effective = now.estimate.effective_sample_size =
        (best_.chances * (1 - best_.chances)).sum();
    constexpr double enough = 5;  // of them for each parameter, and for the constant
    if (effective < enough * real(theta_.size() + 1)) {
      now.findings = {cause::far_reference, {std::round(effective)}};
    }
    return now;
  }

  std::function<Function(const Vector&)> log_q_at_;
  Matrix data_;
  const Distribution& reference_;
  Vector theta_;
  const ProfileOptions& given_;
  std::optional<TwoSamples> samples_;
  ProfilePoint best_;
  Matrix inverse_;
  VectorEstimate latest_;
};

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
  require_same_sample_space(observed, reference);
  options.seed = seed_or_entropy(options.seed);
  check_options(options);
  Monitor monitor(options);
  ProfileMethod method(log_q_at, observed, reference, start, options);
  ProfileEstimate result{run_in_stages(method, options, monitor).estimate, {}};
  result.seed = options.seed;
  monitor.set_time_limit(infinity);
  if (!options.null.empty()) result.test = method.test(result);
  return result;
}

}  // namespace lowvar
