// Finds the regression variables for the continuation value in an option's own formulas.
#pragma once

#include <set>

#include "lowvar/finance/simulation/setting.hpp"

namespace lowvar::detail {

inline Symbols amounts_of(const std::vector<ExerciseDate>& exercise_dates) {
  return map_vector(exercise_dates, std::mem_fn(&ExerciseDate::amount));
}

/// In order of importance: the underlying, the model's state variables, path-dependent state that
/// later payoffs use, the runners-up of a best-of or worst-of, and the prices.
struct Features {
  Symbols values;
  Indices runners_up = {};  // indices into `values`
  bool given = false;       // the user supplied the regressors
};

class FeatureSearch {
 public:
  FeatureSearch(const std::vector<ExerciseDate>& exercise_dates, Setting& setting)
      : setting_(setting),
        graph_(amounts_of(exercise_dates)),
        known_(setting.book.fixings.times_known(graph_)) {
    for (const Index k : graph_.inputs()) {
      assets_.insert(setting.book.fixings[graph_[k].slot].asset);
    }
    needed_ = known_;
    for (const Index k : graph_.live()) {
      for (const Index operand : graph_[k].operands) {
        needed_[operand] = std::max(needed_[operand], known_[k]);
      }
    }
    for (Index j = 0; j < length(exercise_dates); ++j) {
      double& needed = needed_[graph_.outputs()[j]];
      needed = std::max(needed, exercise_dates[j].time);
    }
  }

  Features operator()(const ExerciseDate& exercise) {
    if (!exercise.regressors.empty()) return {exercise.regressors, {}, true};
    Features found;
    const auto add = [&](const Symbol& x) {
      const auto is_it = [&](const Symbol& known) { return same(known, x); };
      const bool inserted =
          impl(x).varies() && std::none_of(found.values.begin(), found.values.end(), is_it);
      if (inserted) found.values.push_back(x);
      return inserted;
    };
    const Symbols ranks = ranked(underlying(exercise.amount));
    add(ranks[0]);
    for (const Symbol& x : setting_.state(exercise.time)) add(x);
    for (const Symbol& x : path_state(exercise.time)) add(x);
    for (Index r = 1; r < length(ranks); ++r) {
      if (add(ranks[r])) found.runners_up.push_back(length(found.values) - 1);
    }
    for (const Index asset : assets_) add(setting_.book.fixings.price(exercise.time, asset));
    return found;
  }

 private:
  /// Strips the floors, caps, scale and strike from a payoff.
  static Symbol underlying(const Symbol& amount) {
    const LinearForm form(amount);
    if (form.terms.size() != 1) return amount;
    const Recorded& x = impl(form.terms[0].of);
    if (chooses_extreme(x.op()) || compares(x.op())) {
      if (x.operand(1).constant()) return underlying(symbol(x.operand(0)));
      if (x.operand(0).constant()) return underlying(symbol(x.operand(1)));
    }
    return form.terms[0].of;
  }

  /// The value itself and, if it is the extreme of simultaneous values, the next order statistics.
  Symbols ranked(const Symbol& value) const {
    constexpr std::size_t max_ranks = 5;
    const Op op = impl(value).op();
    if (!chooses_extreme(op)) return {value};
    const double now = known_[impl(value).identity().first];
    Symbols ranks;
    for (Symbols open{value}; !open.empty();) {
      Symbol part = open.back();
      open.pop_back();
      if (!impl(part).varies()) continue;
      if (known_[impl(part).identity().first] < now) return {value};
      if (impl(part).op() == op) {
        open.insert(open.end(), {symbol(impl(part).operand(1)), symbol(impl(part).operand(0))});
        continue;
      }
      for (Symbol& rank : ranks) {
        const Symbol better = operation(op, {rank, part});
        part = op == Op::maximum ? min(rank, part) : max(rank, part);
        rank = better;
      }
      if (ranks.size() < max_ranks) ranks.push_back(part);
    }
    return ranks;
  }

  /// The latest few values that are known at `time` and used afterwards.
  Symbols path_state(double time) const {
    constexpr std::size_t most = 4;
    Symbols all;
    for (auto k = graph_.live().rbegin(); k != graph_.live().rend() && all.size() < most; ++k) {
      if (graph_[*k].varies && known_[*k] <= time + same_time && needed_[*k] > time + same_time) {
        all.push_back(graph_.at(*k));
      }
    }
    return all;
  }

  Setting& setting_;
  Graph graph_;
  std::vector<double> known_, needed_;  // when each node becomes known, and is last needed
  std::set<Index> assets_;
};

}  // namespace lowvar::detail
