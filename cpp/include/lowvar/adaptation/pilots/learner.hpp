// Learns a map within a budget of evaluations: adaptive importance sampling, then model selection.
#pragma once

#include "lowvar/adaptation/pilots/gradients.hpp"
#include "lowvar/adaptation/pilots/search.hpp"
#include "lowvar/sampling/iid.hpp"
#include "lowvar/sampling/sobol.hpp"

namespace lowvar::detail {

struct Budget {
  Count usual;    // evaluations
  Count reserve;  // further evaluations, for a search that has not converged
  Count size;     // of a replicate of the main run
};

class Learner {
 public:
  /// With fewer evaluations, trials could not tell the maps apart.
  static constexpr Count min_budget = 512;

  Learner(Objective& objective, Rounds& rounds, Sampler sampler, std::function<bool()> out_of_time)
      : objective_(objective),
        rounds_(rounds),
        sampler_(std::move(sampler)),
        out_of_time_(std::move(out_of_time)),
        traits_(impl(sampler_)->traits(rounds.dim())),
        search_(objective, rounds.dim(), rounds.fresh_key(), rounds.threads()) {}

  const PilotSample& sample() const { return search_.sample(); }

  /// Returns the best map tried. There is no search if `start` still fits.
  Trial learn(const Budget& budget, const Learned& start) {
    set_budget(budget);
    const Round first = trial_round(start.map, 2 * round_size_);
    search_.add_round(first);
    plain_ = start.map.plain() ? first : trial_round({}, round_size_);
    constexpr double tolerable = 2;  // times its spread on the problem it was learned for
    const bool still_fits =
        !start.map.plain() && sample().untempered() > 0 &&
        make_selection(budget).assess(start.map, first).learned.spread < tolerable * start.spread;
    if (!still_fits) run_search(budget);
    return select(budget, start.map, first, !still_fits && sample().found());
  }

  /// Continues with a further budget.
  Trial relearn(const Budget& budget, const Learned& incumbent) {
    set_budget(budget);
    plain_ = trial_round({}, round_size_);
    const Round round = incumbent.map.plain() ? plain_ : trial_round(incumbent.map, round_size_);
    run_search(budget);
    return select(budget, incumbent.map, round, true);
  }

 private:
  void set_budget(const Budget& budget) {
    end_ = rounds_.spent() + budget.usual;
    round_size_ = std::max<Count>(budget.usual / 16, 128);
  }

  Trial select(const Budget& budget, const LearnedMap& incumbent, const Round& incumbent_round,
               bool try_candidates) {
    const ModelSelection selection = make_selection(budget);
    Trial plain = selection.assess({}, plain_);
    Trial best = incumbent.plain() ? plain : selection.assess(incumbent, incumbent_round);
    if (try_candidates) best = best_candidate(selection, best);
    // Favour the plain map: trials are small, and its rate on a smooth function improves with n.
    constexpr double margin = 1.5;
    if (!(margin * selection.error(best) < selection.error(plain))) return plain;
    best.learned.gain = selection.error(plain) / selection.error(best);
    return best;
  }

  ModelSelection make_selection(const Budget& budget) const {
    return {objective_, sample().validation(), traits_, real(budget.size), rounds_.threads()};
  }

  /// Whether the integrand is too concentrated for a rotation alone to help much.
  bool peaked() const {
    constexpr double even = 0.1;  // effective sample size per point
    const Vector logs = objective_.log_importance(plain_.values);
    return logs.maxCoeff() == -infinity ||
           effective_count(normalized_weights(logs)) < even * real(logs.size());
  }

  Count left() const { return end_ - std::min(end_, rounds_.spent()); }

  /// Sobol' points, or independent ones in more dimensions than their table has.
  Sampler default_sampler() const { return rounds_.dim() <= sobol_dims ? Sampler(Sobol()) : IID(); }

  /// Falls back on the default if the sampler has no suitable balanced size.
  Round trial_round(const LearnedMap& map, Count evaluations) {
    const Count most = evaluations / ModelSelection::replicates;
    const Count size =
        impl(sampler_)->balanced(std::min(most, traits_.capacity), rounds_.dim()).below;
    return 8 * size > most ? rounds_.draw(map, sampler_, size, ModelSelection::replicates)
                           : rounds_.draw(map, default_sampler(), power_at_most(2, most),
                                          ModelSelection::replicates);
  }

  void run_search(const Budget& budget) {
    constexpr Index enough_untempered = 2;
    // Enough for three maps, and for the gradients and the trial of each rotation.
    const Count set_aside = std::max(round_size_, budget.usual * (peaked() ? 5 : 7) / 16);
    const Index untempered_before = sample().untempered();
    const Count last_end = end_ + budget.reserve;
    const auto room = [&] { return last_end - std::min(last_end, rounds_.spent() + set_aside); };
    for (Count size = power_at_most(2, round_size_); !out_of_time_();) {
      find_modes(room() / 2, last_end);
      constexpr Index max_untempered = 5;  // the pool holds no more rounds
      const Index untempered = sample().untempered();
      if (untempered >= max_untempered && untempered > untempered_before + 2) return;
      if (left() < set_aside + size) {
        if (untempered >= enough_untempered || !sample().found()) return;
        // A stalled search needs larger rounds, not more of them.
        if (sample().stalled() && 4 * size <= room()) size *= 2;
        if (room() < size) return;
        end_ = rounds_.spent() + set_aside + size;
      }
      search_.add_round(rounds_.draw(search_.next_map(), default_sampler(), size));
    }
  }

  /// A long mode search is charged to the reserve, so that it does not displace later rounds.
  void find_modes(Count room, Count last_end) {
    constexpr Count max_rounds = 6;
    const Count before = rounds_.spent();
    search_.find_modes(rounds_, std::min(max_rounds * round_size_, room));
    const Count spent = rounds_.spent() - before;
    if (spent > 2 * round_size_) end_ = std::min(end_ + spent, last_end);
  }

  /// Tries the search's maps, then the best of them with rotations, then a rotation alone.
  Trial best_candidate(const ModelSelection& selection, Trial incumbent) {
    constexpr double margin = 1.15;  // by which a later, less promising map must win
    std::optional<Trial> best;
    Round best_round;
    const auto try_map = [&](const LearnedMap& map) {
      if (left() < round_size_) return;
      Round round = trial_round(map, round_size_);
      Trial trial = selection.assess(map, round);
      if (best && !(margin * selection.error(trial) < selection.error(*best))) return;
      best = std::move(trial);
      best_round = std::move(round);
    };
    for (const LearnedMap& map : search_.final_maps()) try_map(map);
    if (!best) return incumbent;
    // If the marginal transforms leave little variance, the axes are the important directions.
    constexpr double little = 0.1;
    const bool separable =
        !best->learned.map.axes.active().empty() && best->learned.spread < little;
    const auto can_rotate = [&] { return rounds_.dim() > 1 && left() >= 2 * round_size_; };
    if (can_rotate() && !separable) {
      try_map(rotated(best->learned, best_round, selection, rounds_,
                      peaked() ? left() - round_size_ : round_size_));
    }
    if (can_rotate() && !peaked()) {
      const Learned unweighted{mixture_map({{Gaussian::spherical(rounds_.dim()), 1}}, 0, {})};
      try_map(rotated(unweighted, {unweighted.map.at(plain_.scores), plain_.values}, selection,
                      rounds_, left() - round_size_));
    }
    return selection.error(*best) < selection.error(incumbent) ? *best : incumbent;
  }

  Objective& objective_;
  Rounds& rounds_;
  Sampler sampler_;
  std::function<bool()> out_of_time_;
  Traits traits_;
  Search search_;
  Round plain_;
  Count end_ = 0;  // the evaluations at which this call must stop
  Count round_size_ = 0;
};

}  // namespace lowvar::detail
