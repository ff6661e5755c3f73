#pragma once

#include "lowvar/core/checks.hpp"
#include "lowvar/core/special/student.hpp"
#include "lowvar/domains/box.hpp"
#include "lowvar/engine/run.hpp"
#include "lowvar/integration/box_probability.hpp"
#include "lowvar/integration/tail_risk.hpp"
#include "lowvar/methods/boxes/box_weights.hpp"

namespace lowvar {
namespace detail {

inline void check_box(const Vector& lower, const Vector& upper, Index dim) {
  require_pairs(lower, upper);
  require(lower.size() == dim, "lower and upper must have an entry for each of the ", dim,
          " coordinates, not ", lower.size());
  require_columns(dim, "coordinates in a box probability");
  for (Index j = 0; j < dim; ++j) {
    require(lower[j] <= upper[j], "a lower bound must be at most its upper one, but coordinate ", j,
            " has ", lower[j], " and ", upper[j]);
  }
}

/// The coordinates that are random and bounded, in standard units. One with a lower bound alone is
/// negated, so that it costs one distribution function.
struct StandardBox {
  Matrix correlation;
  Vector lower, upper;
  bool empty = false;

  StandardBox(const Elliptical& law, const Vector& given_lower, const Vector& given_upper) {
    const Index dim = law.location.size();
    check_box(given_lower, given_upper, dim);
    const Matrix covariance = law.matrix.size() == 0   ? Matrix(Matrix::Identity(dim, dim))
                              : law.matrix.cols() == 1 ? Matrix(law.matrix.col(0).asDiagonal())
                                                       : law.matrix;
    const Vector low = given_lower - law.location;
    const Vector high = given_upper - law.location;
    Vector units(dim);
    Indices kept;
    for (Index j = 0; j < dim; ++j) {
      const bool random = covariance(j, j) > 0;
      empty = empty || (random ? low[j] == high[j] : low[j] > 0 || high[j] < 0);
      if (random && (low[j] > -infinity || high[j] < infinity)) kept.push_back(j);
      units[j] = (high[j] < infinity ? 1 : -1) / std::sqrt(covariance(j, j));
    }
    const Vector scale = units(kept);
    correlation = scale.asDiagonal() * covariance(kept, kept) * scale.asDiagonal();
    const Vector a = scale.cwiseProduct(low(kept));
    const Vector b = scale.cwiseProduct(high(kept));
    lower = a.cwiseMin(b);
    upper = a.cwiseMax(b);
  }
};

/// The chance that a standard t or normal variable is above x.
inline double chance_above(double x, double degrees) {
  if (degrees == infinity || !std::isfinite(x)) return normal_cdf(-x);
  const double tail = std::exp(Student(degrees).log_survival(std::abs(x)));
  return x > 0 ? tail : 1 - tail;
}

inline double chance_between(double low, double high, double degrees) {
  if (low + high < 0) return chance_between(-high, -low, degrees);
  return chance_above(low, degrees) - chance_above(high, degrees);
}

/// `outside` is the sum of the chances that each coordinate lies outside the box.
class BoxEstimator : public Estimator {
 public:
  BoxEstimator(Index factors, double outside) : factors_(factors), outside_(outside) {}

  StageEstimate estimate(const Plan& plan, const RunState& state) override {
    StageEstimate now = Estimator::estimate(plan, state);
    VectorEstimate& result = now.estimate;
    const double value = result.value[0] = std::min(result.value[0], 1.0);
    // The functions behind each factor have about 15 digits.
    add_relative_rounding(1e-15 * real(factors_) * (1 - std::log(std::max(value, 1e-300))), result);
    // Near 1, few points see what lies outside, but that is at most the sum of its parts.
    constexpr double few = 100;
    if (outside_ * real(result.n) < few) {
      add_error(ErrorSource::unseen_mass, ErrorTerm::of_size(std::abs(value - (1 - outside_)) / 2),
                result);
    }
    return now;
  }

  Findings diagnose(const Plan& plan, const RunState& state,
                    const StageEstimate& now) const override {
    if (outside_ == infinity) return {};
    constexpr double nearly_sure = 0.01;  // then the error allows for the tail
    const Findings found =
        outside_ < nearly_sure ? now.findings : Estimator::diagnose(plan, state, now);
    return now.estimate.value[0] > 0 ? found.without(Code::no_variation) : found;
  }

 private:
  Index factors_;
  double outside_;  // infinite if the value is known
};

/// A run whose every value is the answer.
inline Plan plan_known(double value, Index factors, RunOptions options) {
  const auto kernel = [=](const ConstBlock& x, Matrix& values) {
    values.setConstant(x.rows(), 1, value);
  };
  Problem problem{Function::from_kernel(kernel), impl(UnitCube(1)), {}};
  problem.estimator = std::make_shared<BoxEstimator>(factors, infinity);
  options.n = 1;
  options.atol = options.rtol = 0;
  options.time_limit = infinity;
  return plan_run(std::move(problem), options);
}

/// For independent coordinates.
inline Plan plan_product(const StandardBox& box, double degrees, const RunOptions& options) {
  double value = box.empty ? 0 : 1;
  for (Index j = 0; j < box.lower.size(); ++j) {
    value *= chance_between(box.lower[j], box.upper[j], degrees);
  }
  return plan_known(value, box.lower.size(), options);
}

/// The relative error of a few small replicates. Their seed is fixed, so the choice that rests on
/// them is a property of the box.
inline double trial_error(const BoxWeights& weights) {
  constexpr Count size = 64;
  Vector means(8);
  Matrix values;
  for (Index r = 0; r < means.size(); ++r) {
    weights(as_block(cube_points(Sobol(), replicate_key(0, pilot_replicate + r), size,
                                 weights.dim(), 1)),
            values);
    means[r] = values.mean();
  }
  return (means.array() / means.mean() - 1).matrix().norm();
}

/// With a common factor in front, if that does better.
inline BoxWeights better_weights(const StandardBox& box, SeparatedBox separated, double degrees) {
  const bool singular = separated.rank() < separated.size();
  BoxWeights direct(std::move(separated), degrees);
  const Vector factor =
      singular || box.lower.size() < 3 ? Vector() : common_factor(box.correlation);
  if (factor.size() == 0) return direct;
  BoxWeights factored(separate_with_factor(factor, box.correlation, box.lower, box.upper), degrees);
  return trial_error(factored) < trial_error(direct) ? factored : direct;
}

LOWVAR_INLINE Plan plan_box(const Elliptical& law, const Vector& lower, const Vector& upper,
                            const RunOptions& options) {
  const StandardBox box(law, lower, upper);
  const Index dim = box.lower.size();
  if (box.empty || dim <= 1 || (law.degrees == infinity && box.correlation.isDiagonal(0))) {
    return plan_product(box, law.degrees, options);
  }
  SeparatedBox separated = separate(box.correlation, box.lower, box.upper);
  if (separated.rank() == 1) {
    const double chance =
        chance_between(separated.lower.maxCoeff(), separated.upper.minCoeff(), law.degrees);
    return plan_known(std::max(chance, 0.0), 1, options);
  }
  double outside = 0;
  for (Index j = 0; j < dim; ++j) {
    outside += chance_above(-box.lower[j], law.degrees) + chance_above(box.upper[j], law.degrees);
  }
  const BoxWeights weights = better_weights(box, std::move(separated), law.degrees);
  Problem problem{Function::from_kernel(weights), impl(UnitCube(weights.dim())), {}};
  problem.estimator = std::make_shared<BoxEstimator>(dim, outside);
  return plan_run(std::move(problem), options);
}

LOWVAR_INLINE Plan plan_box(const Normal& normal, const Vector& lower, const Vector& upper,
                            const RunOptions& options) {
  return plan_box(Access::parameters(normal), lower, upper, options);
}

LOWVAR_INLINE Plan plan_box(const StudentT& t, const Vector& lower, const Vector& upper,
                            const RunOptions& options) {
  const Elliptical& law = Access::parameters(t).law;
  if (!Access::parameters(t).independent) return plan_box(law, lower, upper, options);
  const StandardBox box(law, lower, upper);
  if (law.matrix.cols() <= 1 || law.matrix.isDiagonal(0) || box.empty || box.lower.size() == 0) {
    return plan_product(box, law.degrees, options);
  }
  const Vector deviations = law.matrix.diagonal().cwiseSqrt();
  const auto inside = [=](const ConstBlock& x, Matrix& values) {
    values.setConstant(x.rows(), 1, infinity);
    for (Index j = 0; j < x.cols(); ++j) {
      if (deviations[j] == 0) continue;
      values = values.array().min((x.col(j).array() - lower[j]).min(upper[j] - x.col(j).array()) /
                                  deviations[j]);
    }
  };
  return plan_probability(Function::from_kernel(inside), t, 0, {options, true});
}

}  // namespace detail

LOWVAR_INLINE Estimate probability(const Normal& normal, const Vector& lower, const Vector& upper,
                                   const RunOptions& options) {
  return detail::run(detail::plan_box(normal, lower, upper, options))[0];
}

LOWVAR_INLINE Estimate probability(const StudentT& t, const Vector& lower, const Vector& upper,
                                   const RunOptions& options) {
  return detail::run(detail::plan_box(t, lower, upper, options))[0];
}

}  // namespace lowvar
