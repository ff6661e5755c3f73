// Primal and dual bounds by nested simulation (Andersen and Broadie). The fitted values minus their
// inner means add up to a martingale M. The lower bound is payoff - M at the policy's exercise, and
// the upper bound is the maximum of payoff - M (Rogers 2002; Haugh and Kogan 2004). On paths that
// drift, each value is weighted by the likelihood ratio up to its date.
#pragma once

#include "lowvar/finance/exercise/policy.hpp"

namespace lowvar::detail {

class DualBounds {
 public:
  DualBounds(std::shared_ptr<const ExercisePolicy> policy, const Dynamics& dynamics,
             const Setting& setting)
      : policy_(std::move(policy)) {
    const std::vector<Stage> stages = policy_->stages_on(dynamics, setting);
    for (Index k = 0; k < length(stages); ++k) {
      const ExercisePolicy::Choice choice = policy_->choice(k, stages[k]);
      Symbols outputs{choice.exercise_value, choice.continuation_value};
      outputs.insert(outputs.end(), stages[k].carried_out.begin(), stages[k].carried_out.end());
      tapes_.push_back({{outputs, {}}, {{choice.value()}, {}}});
    }
  }

  /// Both bounds for each row, which holds a path and as many uniforms for the inner simulation.
  Eigen::ArrayX2d operator()(const ConstMatrixRef& points) const {
    const Index rows = points.rows();
    const Index dim = points.cols() / 2;
    Eigen::ArrayXd martingale = Eigen::ArrayXd::Zero(rows);
    Eigen::ArrayXd alive = Eigen::ArrayXd::Ones(rows);
    Eigen::ArrayXd ratio = alive;
    Eigen::ArrayX2d bounds(rows, 2);
    bounds << martingale, -infinity * alive;
    Matrix end(rows, 2);
    for (Index k = 0; k < length(tapes_); ++k) {
      const Period& period = policy_->dates()[k].period;
      Matrix inputs(rows, end.cols() - 2 + period.dim());
      inputs.leftCols(end.cols() - 2) = end.rightCols(end.cols() - 2);
      period.cut(points.leftCols(dim), inputs.rightCols(period.dim()));
      end = tapes_[k].outer(inputs);
      const Eigen::ArrayXd before = ratio;
      ratio *= period.likelihood_ratios(inputs.rightCols(period.dim()));
      const Eigen::ArrayXd payoff = ratio * end.col(0).array();
      const Eigen::ArrayXd continuation = ratio * end.col(1).array();
      const Vector inner = period.mean(tapes_[k].value, inputs, points.rightCols(dim));
      const Eigen::ArrayXd change = payoff.max(continuation) - before * inner.array();
      martingale += change;
      const Eigen::ArrayXd exercises = (payoff > continuation).select(alive, 0);
      bounds.col(0) += exercises * payoff - alive * change;
      alive -= exercises;
      // Exercising for nothing is never better than continuing.
      bounds.col(1) = (payoff > 0).select(bounds.col(1).max(payoff - martingale), bounds.col(1));
    }
    bounds.col(1) = bounds.col(1).max(-martingale);
    require(bounds.allFinite(),
            "the payoff or the basis is not finite at some prices; guard a log, "
            "a root or a division with where");
    return bounds;
  }

  /// Maps the unit cube to those rows.
  static CubeMap domain(const Setting& setting) {
    const CubeMap paths = setting.plain_draws.map();
    return {2 * paths.dim, [paths](MatrixRef points, MatrixRef work, const VectorRef& weights) {
              paths.apply(points.leftCols(paths.dim), work.leftCols(paths.dim), weights);
            }};
  }

  /// The duality gap on a few pilot paths, which bounds the policy's loss of value.
  double duality_gap(const Setting& setting) const {
    const CubeMap map = domain(setting);
    Matrix points =
        cube_points(IID(), replicate_key(0, pilot_replicate + 5), 2 * tile_rows, map.dim, 1);
    map(points);
    const Eigen::ArrayX2d bounds = (*this)(points);
    return (bounds.col(1) - bounds.col(0)).mean();
  }

 private:
  struct Tapes {
    Tape outer, value;
  };

  std::shared_ptr<const ExercisePolicy> policy_;
  std::vector<Tapes> tapes_;
};

}  // namespace lowvar::detail
