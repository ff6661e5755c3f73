#pragma once

#include "lowvar/adaptation/pilots/learner.hpp"
#include "lowvar/engine/adapting.hpp"
#include "lowvar/engine/learning.hpp"

namespace lowvar::detail {

/// Pilots keep their points, so this bounds their memory. More would hardly improve a fit.
inline Count most_for_pilots(Index dim) {
  return std::clamp<Count>((Count{1} << 26) / dim, 1 << 12, 1 << 18);
}

/// What a run of a given size leaves, and in reserve half of that run.
inline Budget budget_for_size(const Plan& plan) {
  const Count cap = most_for_pilots(plan.simulation.problem.domain.dim);
  const Count n = asked_n(plan.options);
  const Count replicates = plan.schedule.replicates();
  const Count size = std::max<Count>(plan.schedule.balanced_below((n + n / 8) / replicates), 1);
  const Count usual =
      std::min(std::max(most_n(plan.options) - std::min(size * replicates, most_n(plan.options)),
                        plan.schedule.traits().base > 0 ? 0 : n / 4),
               n / 2);
  return {std::min(usual, cap), std::min(3 * n / 4 - usual, cap), size};
}

/// The share of the mass that lies nearer to a face than the domain's points can go. The mass
/// within a distance of the faces is taken to be a power of it, which two of its quantiles fix.
inline double unresolved_share(const WeightedPoints& data, const CubeMap& domain) {
  constexpr double shares[] = {0.005, 0.05};
  if (domain.from_scores) return 0;
  const auto slack = [](double z, double margin) {
    return std::log(std::max(normal_cdf(z), 1e-300) / margin);
  };
  const WeightedPoints some = data.thinned(4096);
  std::vector<std::pair<double, double>> by_slack;
  by_slack.reserve(some.size());
  for (Index i = 0; i < some.size(); ++i) {
    by_slack.emplace_back(std::min(slack(some.points.row(i).minCoeff(), domain.lower_margin),
                                   slack(-some.points.row(i).maxCoeff(), domain.upper_margin)),
                          some.weights[i]);
  }
  std::sort(by_slack.begin(), by_slack.end());
  double quantiles[2] = {by_slack[0].first, by_slack[0].first};
  double below = 0;
  double beyond = 0;
  for (const auto& [distance, weight] : by_slack) {
    for (int k = 0; k < 2; ++k) {
      if (below < shares[k]) quantiles[k] = distance;
    }
    below += weight;
    if (distance < 0) beyond += weight;
  }
  // Values beyond the margin are cut off. For x^-0.9 the true ones sum to 10 times as much.
  const double cut_off = 10 * beyond;
  if (quantiles[0] <= 0) return cut_off;
  return std::max(cut_off, shares[0] * std::pow(shares[0] / shares[1],
                                                quantiles[0] / (quantiles[1] - quantiles[0])));
}

/// Whether a run to a tolerance would be so long that more pilots would pay.
inline bool deserves_more(const Plan& plan, const Trial& trial, Count spent) {
  constexpr double dwarfs = 16;
  const RunOptions& o = plan.options;
  const double replicates = real(plan.schedule.replicates());
  const Eigen::ArrayXd allowed = (o.rtol * trial.means.array().abs()).max(o.atol);
  return (2 * trial.errors(dwarfs * real(spent) / replicates, replicates).array() > allowed).any();
}

LOWVAR_INLINE ScoreValues values_for_pilots(const Plan& plan, const Matrix& scores) {
  const Simulation& own = plan.simulation;
  return plan.executor ? delegate_scores(plan.executor, own.problem, scores)
                       : plan.values_at(scores);
}

/// Once a point has had to retreat, the margins of `domain` are taken to be that wide.
inline Rounds pilot_rounds(const Plan& plan, const Monitor& monitor, const Count& planned,
                           CubeMap& domain) {
  const auto evaluate = [&, done = Count{0}](const Matrix& scores) mutable {
    ScoreValues at = values_for_pilots(plan, scores);
    if (at.clamped) domain.lower_margin = domain.upper_margin = normal_cdf(-safe_score);
    done += scores.rows();
    monitor.show(done, std::max(planned, done + 1));
    return std::move(at.values);
  };
  return {evaluate, plan.simulation.problem.domain.dim, plan.simulation.seed,
          plan.simulation.threads};
}

LOWVAR_INLINE Learned learn(const Plan& plan, const Monitor& monitor) {
  const RunOptions& o = plan.options;
  CubeMap domain = plan.simulation.problem.domain;
  const Count cap = std::min(most_for_pilots(domain.dim), std::max(o.max_n, o.n) / 4);
  const auto open_budget = [&](Count usual) {
    return Budget{std::min(usual, cap), cap, 8 * usual / plan.schedule.replicates() + 1};
  };
  constexpr Count first_open = 1 << 14;
  Budget budget =
      open_ended(o)
          ? open_budget(std::max({first_open, 256 * static_cast<Count>(domain.dim), o.n / 4}))
          : budget_for_size(plan);
  Learned learned{plan.pilots->start.map};
  learned.dim = domain.dim;
  if (budget.usual < Learner::min_budget || domain.empty) return learned;

  Count planned = open_ended(o) ? budget.usual : asked_n(plan.options);
  Rounds rounds = pilot_rounds(plan, monitor, planned, domain);
  const auto hurried = [&] { return monitor.seconds() > o.time_limit / 4; };
  const std::unique_ptr<Objective> objective = plan.pilots->objective();
  Learner learner(*objective, rounds, o.sampler, hurried);
  Trial best = learner.learn(budget, plan.pilots->start);
  while (open_ended(o) && learner.sample().found() &&
         rounds.spent() + 4 * budget.usual <= 2 * cap && budget.usual < cap && !hurried() &&
         deserves_more(plan, best, rounds.spent())) {
    budget = open_budget(4 * budget.usual);
    budget.reserve = 0;
    planned = rounds.spent() + budget.usual;
    best = learner.relearn(budget, best.learned);
  }
  learned = best.learned;
  learned.dim = domain.dim;
  learned.evaluations = rounds.spent();
  learned.target_not_found = !learner.sample().found() || !learner.sample().at_final_target();
  if (learned.target_not_found) {
    learned.coefficients = {};  // or they would hide that the values are all 0
  }
  const double replicates = real(plan.schedule.replicates());
  for (Index j = 0; j < best.means.size(); ++j) {
    const ErrorForecast& forecast = best.forecasts[j];
    if (forecast.missed > forecast.curve.at(real(budget.size)) / std::sqrt(replicates)) {
      learned.missed.push_back(j);
    }
  }
  if (!learned.map.plain() && !learned.target_not_found) {
    const double share = unresolved_share(learner.sample().data(), domain);
    // It is a share of the integral of |f|, which is far more than that of an oscillating f.
    const Matrix last = objective->weighted(learner.sample().validation().back());
    const Vector absolute = last.leftCols(best.means.size()).cwiseAbs().colwise().mean();
    if (share > 1e3 * epsilon) {
      learned.unresolved = share * absolute.cwiseMax(best.means.cwiseAbs());
    }
  }
  return learned;
}

}  // namespace lowvar::detail
