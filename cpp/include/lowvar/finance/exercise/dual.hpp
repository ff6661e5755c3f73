// Bounds on the price of early exercise. Each date's fitted value, less its inner mean, adds to a
// martingale M. What the rule pays, less M then, is a lower bound with little noise. The most that
// any date pays, less M, is an upper bound (Rogers 2002; Haugh and Kogan 2004).
#pragma once

#include "lowvar/finance/exercise/rule.hpp"

namespace lowvar::detail {

class DualBounds {
 public:
  DualBounds(std::shared_ptr<const ExerciseRule> rule, const Dynamics& dynamics,
             const Setting& setting)
      : rule_(std::move(rule)) {
    const std::vector<Stage> stages = rule_->stages_on(dynamics, setting);
    for (Index k = 0; k < length(stages); ++k) {
      const ExerciseRule::Choice choice = rule_->choice(k, stages[k]);
      Symbols outputs{choice.now, choice.later};
      outputs.insert(outputs.end(), stages[k].handed_on.begin(), stages[k].handed_on.end());
      tapes_.push_back({{outputs, {}}, {{choice.value()}, {}}});
    }
  }

  /// The lower and the upper bound on each row, which holds a path and as many uniform variables.
  Eigen::ArrayX2d operator()(const ConstMatrixRef& points) const {
    const Index rows = points.rows();
    const Index dim = points.cols() / 2;
    Eigen::ArrayXd martingale = Eigen::ArrayXd::Zero(rows);
    Eigen::ArrayXd alive = Eigen::ArrayXd::Ones(rows);
    Eigen::ArrayX2d bounds(rows, 2);
    bounds << martingale, -infinity * alive;
    Matrix end(rows, 2);
    for (Index k = 0; k < length(tapes_); ++k) {
      const Period& period = rule_->dates()[k].period;
      Matrix inputs(rows, end.cols() - 2 + period.dim());
      inputs.leftCols(end.cols() - 2) = end.rightCols(end.cols() - 2);
      period.cut(points.leftCols(dim), inputs.rightCols(period.dim()));
      end = tapes_[k].outer(inputs);
      const auto now = end.col(0).array();
      const auto later = end.col(1).array();
      const Eigen::ArrayXd change =
          now.max(later) - period.mean(tapes_[k].value, inputs, points.rightCols(dim)).array();
      martingale += change;
      const Eigen::ArrayXd exercises = (now > later).select(alive, 0);
      bounds.col(0) += exercises * now - alive * change;
      alive -= exercises;
      // To take nothing is never better than to wait.
      bounds.col(1) = (now > 0).select(bounds.col(1).max(now - martingale), bounds.col(1));
    }
    bounds.col(1) = bounds.col(1).max(-martingale);
    require(bounds.allFinite(),
            "the payoff or the basis is not finite at some prices; guard a log, "
            "a root or a division with where");
    return bounds;
  }

  /// From the cube to those rows.
  static CubeMap domain(const Setting& setting) {
    const CubeMap paths = setting.plain_draws.map();
    return {2 * paths.dim, [paths](MatrixRef points, MatrixRef work, const VectorRef& weights) {
              paths.apply(points.leftCols(paths.dim), work.leftCols(paths.dim), weights);
            }};
  }

  /// The mean gap between the bounds on a few paths, which is more than the rule loses.
  double rough_gap(const Setting& setting) const {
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

  std::shared_ptr<const ExerciseRule> rule_;
  std::vector<Tapes> tapes_;
};

}  // namespace lowvar::detail
