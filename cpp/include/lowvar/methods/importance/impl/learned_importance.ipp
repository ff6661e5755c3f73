#pragma once

#include "lowvar/adaptation/fitting/weighted_points.hpp"
#include "lowvar/domains/constrained/unbounding.hpp"
#include "lowvar/engine/adapting.hpp"
#include "lowvar/engine/learning.hpp"
#include "lowvar/methods/importance/importance_method.hpp"
#include "lowvar/methods/importance/learned_importance.hpp"

namespace lowvar::detail {

/// From normal scores to the target's space. Nothing is known of its place or scale, so the map is
/// near the identity up to 1, and then grows exponentially: 4 goes to 440, and 7 to 800,000.
class WholeSpace {
 public:
  explicit WholeSpace(BoundsTransform bounds) : bounds_(std::move(bounds)) {}

  /// Returns the log Jacobians.
  Vector operator()(Matrix& points) const {
    constexpr double growth = 2.5;
    constexpr double part = 0.1;
    constexpr double farthest = 100;  // so that squares of the points stay finite
    Vector log_jacobian = Vector::Zero(points.rows());
    for (auto column : points.colwise()) {
      const Eigen::ArrayXd rise = (growth * column.array().min(farthest).max(-farthest)).exp();
      log_jacobian.array() += (1 - part + part / 2 * (rise + rise.inverse())).log();
      column = (1 - part) * column.array() + part / (2 * growth) * (rise - rise.inverse());
    }
    return log_jacobian + bounds_.constrain(points);
  }

  /// A log density, or with `is_density` false any function, as a function of the scores.
  Function pull_back(const Function& f, const char* name, bool is_density) const {
    BlockFunction pulled = impl(f);  // shares its record of rounding
    pulled.kernel = [*this, f, name, is_density](const ConstBlock& scores, Matrix& values) {
      Matrix points = scores;
      const Vector log_jacobian = (*this)(points);
      evaluate(f, points, values);
      check_values(values, points, name, is_density ? Allowed::logarithm : Allowed::finite);
      if (is_density) values.colwise() += log_jacobian;
    };
    return Access::wrap<Function>(std::move(pulled));
  }

 private:
  BoundsTransform bounds_;
};

/// For a row of values that holds log(target / standard normal density), and then any f.
class LogTarget : public Objective {
 public:
  explicit LogTarget(bool self_normalized) : self_normalized_(self_normalized) {}

  bool advance(const Round& round) override {
    const Vector logs = round.values.col(0) + round.log_weights;
    const Index outputs = round.values.cols() - 1;
    if (centres_.size() != outputs) centres_ = sizes_ = Vector::Zero(outputs);
    if (logs.maxCoeff() == -infinity) return true;
    log_unit_ = logs.maxCoeff();
    const Vector weights = normalized_weights(logs);
    if (self_normalized_) centres_ = round.values.rightCols(outputs).transpose() * weights;
    sizes_ = centred(round.values).cwiseAbs().transpose() * weights;
    // Until the weights are even, the spread of f under them says nothing.
    constexpr double even = 30;
    if (self_normalized_ && effective_count(weights) < even) sizes_.setConstant(infinity);
    return true;
  }

  Vector log_importance(const Matrix& values) const override {
    if (values.cols() == 1) return values;
    const Vector units = (sizes_.array() > 0).select(sizes_.cwiseInverse(), 1);
    Eigen::ArrayXd squares = (centred(values) * units.asDiagonal()).rowwise().squaredNorm();
    if (self_normalized_) squares += 1;
    return values.col(0).array() + squares.min(1e300).log() / 2;
  }

  Matrix weighted(const Round& round) const override {
    constexpr double highest = 300;  // a point far above all the others must not overflow
    const Eigen::ArrayXd weights =
        exp_or_zero(((round.values.col(0) + round.log_weights).array() - log_unit_).min(highest));
    if (round.values.cols() == 1) return weights;
    return centred(round.values).array().colwise() * weights;
  }

 private:
  Matrix centred(const Matrix& values) const {
    return values.rightCols(centres_.size()).rowwise() - centres_.transpose();
  }

  bool self_normalized_;
  double log_unit_ = 0;
  Vector centres_, sizes_;
};

/// The rows that LogTarget takes. As ever, f need not be defined where the target vanishes.
inline Function log_target_rows(const Function& log_target, const Function& f) {
  const auto kernel = [=](const ConstBlock& scores, Matrix& values) {
    const Vector logs = evaluate_log_density(log_target, scores, "log_target", 1);
    values = (logs.array() > log_zero)
                 .select(logs - Gaussian::spherical(scores.cols()).log_density(scores), -infinity);
    if (!f) return;
    Indices support;
    for (Index i = 0; i < logs.size(); ++i) {
      if (logs[i] > log_zero) support.push_back(i);
    }
    if (support.empty()) return;
    const Matrix some = evaluate_rows(f, scores(support, Eigen::indexing::all), "f", 1);
    values.conservativeResize(Eigen::NoChange, 1 + some.cols());
    values.rightCols(some.cols()).setZero();
    values(support, Eigen::seqN(1, some.cols())) = some;
  };
  return Function::from_kernel(kernel, is_serial(log_target) || is_serial(f));
}

inline Distribution as_distribution(const LearnedMap& map, Index dim) {
  const auto draw = [map](MatrixRef points, const auto&...) { points = map.draw(points).scores; };
  const auto log_density = [map](const ConstBlock& scores, Matrix& values) {
    values = map.log_density(scores);
  };
  return {Access::wrap<Domain>(CubeMap{dim, draw}), Function::from_kernel(log_density)};
}

LOWVAR_INLINE VectorEstimate learned_importance(const Function& log_target, Index dim,
                                                ImportanceOptions options) {
  require(static_cast<bool>(log_target), "log_target is missing");
  require(dim >= 1, "dim must be at least 1, not ", dim);
  require(options.shares.size() == 0 && !options.tune_shares,
          "shares are for your own proposals; leave them out");
  require(options.method != ImportanceMethod::plain,
          "method \"plain\" is for your own proposals, each of which must cover the target");
  check_importance_options(options, dim, 2);
  const WholeSpace space({options.lower, options.upper, dim});
  const Function target = space.pull_back(log_target, "log_target", true);
  if (options.f) options.f = space.pull_back(options.f, "f", false);

  Monitor monitor(options);
  RunOptions run;
  static_cast<StoppingOptions&>(run) = options;
  run.sampler = options.sampler;
  run.replicates = std::max<Index>(options.replicates, 2);
  run.seed = options.seed = seed_or_entropy(options.seed);
  run.threads = options.threads;
  const CubeMap scores = map_of_scores(dim, [](const auto&...) {});
  Plan plan = plan_run({log_target_rows(target, {}), scores, {}}, run);
  const auto objective = [&] { return std::make_unique<LogTarget>(options.self_normalized); };
  plan.pilots = Pilots{log_target_rows(target, options.f), objective, learn};
  const Learned learned = learn(plan, monitor);

  // The fitted part is a control for the whole map, which is wider.
  std::vector<Distribution> proposals{as_distribution(learned.map, dim)};
  const LearnedMap fitted = fitted_part(learned.map);
  if (!fitted.plain()) proposals.push_back(as_distribution(fitted, dim));
  // These replicates must be balanced, so where the pilots took much there are more and smaller
  // ones.
  const Count size = least_size_after(learned, plan);
  const Count balanced = plan.schedule.balanced_below(size);
  if (balanced < size) {
    const Count room = most_n(run) - std::min(learned.evaluations, most_n(run));
    options.replicates = std::max(run.replicates, static_cast<Index>(room / balanced));
  }
  options.n = balanced * std::max(options.replicates, run.replicates);
  const Mixture mixture(proposals, options.threads);
  ImportanceSampler method(mixture, Vector::Constant(mixture.size(), 1 / real(mixture.size())),
                           target, options, learned);
  VectorEstimate result = run_in_stages(method, options, monitor).estimate;
  result.adaptation = describe(learned, scores);
  space(result.adaptation->centres);
  return result;
}

}  // namespace lowvar::detail
