// From a budget of evaluations to the map that a run should use: a search, then a contest.
#pragma once

#include "lowvar/adaptation/pilots/gradients.hpp"
#include "lowvar/adaptation/pilots/search.hpp"
#include "lowvar/sampling/iid.hpp"
#include "lowvar/sampling/sobol.hpp"

namespace lowvar::detail {

struct Budget {
  Count usual;    // evaluations
  Count reserve;  // more, which only a search that has not settled may draw on
  Count size;     // of a replicate of the run to come
};

class Learner {
 public:
  /// Below this, pilots would be too small to tell one map from another.
  static constexpr Count least_budget = 512;

  Learner(Objective& objective, Rounds& rounds, Sampler sampler, std::function<bool()> hurried)
      : objective_(objective),
        rounds_(rounds),
        sampler_(std::move(sampler)),
        hurried_(std::move(hurried)),
        traits_(impl(sampler_)->traits(rounds.dim())),
        search_(objective, rounds.dim(), rounds.fresh_key(), rounds.threads()) {}

  const Evidence& evidence() const { return search_.evidence(); }

  /// The best of the maps that it tries. If `start` still suits, it looks for no other.
  Trial learn(const Budget& budget, const Learned& start) {
    open(budget);
    const Round first = trial_round(start.map, 2 * unit_);
    search_.absorb(first);
    plain_ = start.map.plain() ? first : trial_round({}, unit_);
    constexpr double tolerable = 2;  // times the spread that it had on its own problem
    const bool suits =
        !start.map.plain() && evidence().settled() > 0 &&
        contest(budget).judge(start.map, first).learned.spread < tolerable * start.spread;
    if (!suits) explore(budget);
    return decide(budget, start.map, first, !suits && evidence().found());
  }

  /// Goes on from there, with a further budget.
  Trial relearn(const Budget& budget, const Learned& holder) {
    open(budget);
    plain_ = trial_round({}, unit_);
    const Round defence = holder.map.plain() ? plain_ : trial_round(holder.map, unit_);
    explore(budget);
    return decide(budget, holder.map, defence, true);
  }

 private:
  void open(const Budget& budget) {
    end_ = rounds_.spent() + budget.usual;
    unit_ = std::max<Count>(budget.usual / 16, 128);
  }

  Trial decide(const Budget& budget, const LearnedMap& holder, const Round& defence,
               bool challenged) {
    const Contest judge = contest(budget);
    Trial plain = judge.judge({}, plain_);
    Trial best = holder.plain() ? plain : judge.judge(holder, defence);
    if (challenged) best = hold(judge, best);
    // The plain map has the benefit of the doubt: the trials are small, and smooth functions gain
    // on it as the points grow denser.
    constexpr double margin = 1.5;
    if (!(margin * judge.score(best) < judge.score(plain))) return plain;
    best.learned.gain = judge.score(plain) / judge.score(best);
    return best;
  }

  Contest contest(const Budget& budget) const {
    return {objective_, evidence().witnesses(), traits_, real(budget.size), rounds_.threads()};
  }

  /// Whether plain values are so uneven that a rotation alone cannot do much.
  bool peaked() const {
    constexpr double even = 0.1;  // the share of the points that count
    const Vector heights = objective_.log_heights(plain_.values);
    return heights.maxCoeff() == -infinity ||
           effective_count(normalized_weights(heights)) < even * real(heights.size());
  }

  Count left() const { return end_ - std::min(end_, rounds_.spent()); }

  /// A sampler with no balanced size so small is stood in for.
  Round trial_round(const LearnedMap& map, Count evaluations) {
    const Count most = evaluations / Contest::replicates;
    const Count size =
        impl(sampler_)->balanced(std::min(most, traits_.capacity), rounds_.dim()).below;
    return 8 * size > most
               ? rounds_.draw(map, sampler_, size, Contest::replicates)
               : rounds_.draw(map, Sobol(), power_at_most(2, most), Contest::replicates);
  }

  void explore(const Budget& budget) {
    constexpr Index enough_settled = 2;
    // Three maps, and the gradients and the trial of each rotation.
    const Count for_contest = std::max(unit_, budget.usual * (peaked() ? 5 : 7) / 16);
    const Sampler even = rounds_.dim() <= sobol_dims ? Sampler(Sobol()) : IID();
    const Index settled_before = evidence().settled();
    const Count last_end = end_ + budget.reserve;
    const auto room = [&] { return last_end - std::min(last_end, rounds_.spent() + for_contest); };
    for (Count size = power_at_most(2, unit_); !hurried_();) {
      survey(room() / 2, last_end);
      constexpr Index all_there_is = 5;  // settled rounds; the pool holds no more
      if (evidence().settled() >= all_there_is && evidence().settled() > settled_before + 2) return;
      if (left() < for_contest + size) {
        if (evidence().settled() >= enough_settled || !evidence().found()) return;
        // More rounds of one size would show a stalled search no more than the last did.
        if (evidence().stalled() && 4 * size <= room()) size *= 2;
        if (room() < size) return;
        end_ = rounds_.spent() + for_contest + size;
      }
      search_.absorb(rounds_.draw(search_.next_map(), even, size));
    }
  }

  /// A long survey draws on the reserve, so that the rounds after it are still made.
  void survey(Count room, Count last_end) {
    constexpr Count most_units = 6;
    const Count before = rounds_.spent();
    search_.survey(rounds_, std::min(most_units * unit_, room));
    const Count spent = rounds_.spent() - before;
    if (spent > 2 * unit_) end_ = std::min(end_ + spent, last_end);
  }

  /// Tries the search's maps, then the best of them with rotations, then a rotation alone.
  Trial hold(const Contest& judge, Trial holder) {
    constexpr double edge = 1.15;  // that a later, less likely map must win by
    std::optional<Trial> best;
    Round its_round;
    const auto enter = [&](const LearnedMap& map) {
      if (left() < unit_) return;
      Round round = trial_round(map, unit_);
      Trial trial = judge.judge(map, round);
      if (best && !(edge * judge.score(trial) < judge.score(*best))) return;
      best = std::move(trial);
      its_round = std::move(round);
    };
    for (const LearnedMap& map : search_.final_maps()) enter(map);
    if (!best) return holder;
    // Where maps of the axes leave so little, the axes are the directions that matter.
    constexpr double little = 0.1;
    const bool separable = !best->learned.map.axes.bent().empty() && best->learned.spread < little;
    const auto can_rotate = [&] { return rounds_.dim() > 1 && left() >= 2 * unit_; };
    if (can_rotate() && !separable) {
      enter(rotated(best->learned, its_round, judge, rounds_, peaked() ? left() - unit_ : unit_));
    }
    if (can_rotate() && !peaked()) {
      const Learned unweighted{shared_map({{Gaussian::spherical(rounds_.dim()), 1}}, 0, {})};
      enter(rotated(unweighted, {unweighted.map.at(plain_.scores), plain_.values}, judge, rounds_,
                    left() - unit_));
    }
    return judge.score(*best) < judge.score(holder) ? *best : holder;
  }

  Objective& objective_;
  Rounds& rounds_;
  Sampler sampler_;
  std::function<bool()> hurried_;
  Traits traits_;
  Search search_;
  Round plain_;
  Count end_ = 0;   // the evaluations at which this call must stop
  Count unit_ = 0;  // of a round
};

}  // namespace lowvar::detail
