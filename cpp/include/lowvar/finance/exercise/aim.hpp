// Importance sampling for an option whose exercise seldom pays: a constant drift for each Brownian
// motion, by the cross-entropy method (Rubinstein 1999).
#pragma once

#include "lowvar/core/special/elementary.hpp"
#include "lowvar/core/special/log_sum_exp.hpp"
#include "lowvar/finance/exercise/features.hpp"
#include "lowvar/formulas/tape.hpp"
#include "lowvar/platform/memory.hpp"

#include "lowvar/finance/simulation/setting.hpp"
#include "lowvar/sampling/iid.hpp"

namespace lowvar::detail {

class ExerciseAim {
 public:
  ExerciseAim(const std::vector<ExerciseDate>& dates, Setting& setting)
      : setting_(setting),
        amounts_(setting.on_log_prices(amounts_of(dates)), setting.known.values()) {
    constexpr Index enough = 5;  // of the pilot's 128 paths
    if ((best_amounts(setting.pilot_log_prices()) > 0).count() >= enough) return;
    find_ends();
    search();
  }

  /// Per year, for each factor of each noise. Empty if none is needed, or none helps.
  Vector drifts;
  Findings findings;

 private:
  /// The end of a Brownian motion that may drift.
  struct End {
    Index noise_factor, column, first_column;
    const Noise* noise;

    double time() const { return noise->grid[noise->grid.size() - 1]; }
  };

  Eigen::ArrayXd best_amounts(const Matrix& log_prices) const {
    const Matrix all = amounts_(log_prices);
    Eigen::ArrayXd best = Eigen::ArrayXd::Zero(all.rows());
    for (const auto& amount : all.colwise()) best = (amount.array() > best).select(amount, best);
    return best;
  }

  void find_ends() {
    Index first = 0;
    for (const Noise& noise : setting_.dynamics->noises) {
      for (Index f = 0; f < noise.factors && !noise.stepwise; ++f) {
        ends_.push_back({factors_ + f, first + noise.dim() - noise.factors + f, first + f, &noise});
      }
      factors_ += noise.factors;
      first += noise.dim();
    }
  }

  /// Moves the standardized ends z of some paths to centre + width z, and returns them.
  Matrix move_ends(const Vector& centre, double width, Matrix& paths) const {
    Matrix moved(paths.rows(), length(ends_));
    for (Index e = 0; e < moved.cols(); ++e) {
      const End& end = ends_[e];
      const Vector z = paths.col(end.column) / std::sqrt(end.time());
      moved.col(e) = centre[e] + width * z.array();
      for (Index k = 0; k < end.noise->grid.size(); ++k) {
        paths.col(end.first_column + k * end.noise->factors) +=
            (moved.col(e) - z) * (end.noise->grid[k] / std::sqrt(end.time()));
      }
    }
    return moved;
  }

  /// The rounds are wide, so that they also meet a second way to the money, if there is one.
  void search() {
    constexpr Count n = 2048;
    constexpr double width = 2.5;
    const CubeMap domain = setting_.plain_draws.map();
    require_memory(3 * real(n) * real(domain.dim), "use fewer exercise dates");
    Matrix plain = cube_points(IID(), replicate_key(0, pilot_replicate + 6), n, domain.dim, 1);
    domain(plain);

    Vector centre = Vector::Zero(length(ends_));
    Matrix paying(0, centre.size());  // the ends in the first round, which looks in every direction
    Vector log_masses(0);
    for (int round = 0; round < 3; ++round) {
      Matrix paths = plain;
      const Matrix ends = move_ends(centre, width, paths);
      const Eigen::ArrayXd amounts = best_amounts(setting_.dynamics->log_prices(paths));
      if (!(amounts > 0).any()) break;
      const Vector logs =
          amounts.log() +
          ((ends.rowwise() - centre.transpose()).rowwise().squaredNorm() / (2 * width * width) -
           ends.rowwise().squaredNorm() / 2)
              .array();
      centre = ends.transpose() * Vector(exp_or_zero(logs.array() - log_sum_exp(logs)));
      if (round > 0) continue;
      paying = ends;
      log_masses = logs.array() - log_sum_exp(logs);
    }
    if (paying.rows() == 0) return;

    // The mean likelihood ratio where the value lies is the factor on the second moment.
    const Vector log_ratios = centre.squaredNorm() / 2 - Vector(paying * centre).array();
    if (log_sum_exp(Vector(log_masses + log_ratios)) > std::log(0.5)) {
      findings = cause::rare_exercise;
      return;
    }
    drifts.setZero(factors_);
    for (Index e = 0; e < centre.size(); ++e) {
      drifts[ends_[e].noise_factor] = centre[e] / std::sqrt(ends_[e].time());
    }
  }

  Setting& setting_;
  Tape amounts_;
  std::vector<End> ends_;
  Index factors_ = 0;
};

}  // namespace lowvar::detail
