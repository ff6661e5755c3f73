// The search for the mass: each round is drawn from a model of what the ones before it showed.
#pragma once

#include "lowvar/adaptation/fitting/scouts.hpp"
#include "lowvar/adaptation/pilots/evidence.hpp"
#include "lowvar/adaptation/pilots/rounds.hpp"

namespace lowvar::detail {

/// Two models learn from the same evidence. Maps of the axes mend faces, cusps and skew, but would
/// deform separate peaks, so one model has them and the other does not.
class Search {
 public:
  Search(Objective& objective, Index dim, Key key, int threads)
      : evidence_(objective, dim),
        dim_(dim),
        straight_(dim, threads, first_background),
        bent_(dim, threads),
        random_(key) {}

  const Evidence& evidence() const { return evidence_; }

  void absorb(const Round& round) {
    evidence_.absorb(round);
    if (rounds_++ == 0) rare_ = evidence_.scarce() || !evidence_.aimed();
  }

  /// Climbs to any peaks that the fit lacks, and reopens the search if there are some. It starts
  /// from the early points when the fit first stands for the density itself, and later from
  /// outliers.
  void survey(Rounds& rounds, Count budget) {
    if (dim_ > few_dimensions || (!surveyed_ && evidence_.settled() == 0)) return;
    const bool first = !std::exchange(surveyed_, true);
    const Round starts = first ? evidence_.highest_early_points() : evidence_.outliers();
    if (starts.size() == 0) return;
    DensityModel model = straight_;
    if (first) model.fit(evidence_.data(), {}, false);
    const auto log_density = [&](const Matrix& scores) {
      return evidence_.log_density(rounds.evaluate({scores, {}, {}}));
    };
    const std::vector<Summit> summits =
        Survey(model.mixture(), log_density)
            .summits(starts.scores, evidence_.log_density(starts), static_cast<Index>(budget));
    if (summits.empty()) return;
    model.add(summits);
    straight_ = std::move(model);
    bent_ = DensityModel(dim_, rounds.threads());
    bent_turn_ = false;
    last_summits_ = rounds_;
    evidence_.reopen();
  }

  /// The map for another round.
  LearnedMap next_map() {
    constexpr double plain_part = 0.05;
    constexpr double scouting = 0.1;
    constexpr double evening = 0.5;  // a power of the masses, which keeps faint peaks in view
    if (!evidence_.found()) return shared_map(blind_scouts(dim_, 1), scouting, {});
    const DensityModel& model = next_model();
    // A tempered fit is wide enough as it is.
    const std::vector<Share> fitted =
        model.shares(0.75, evidence_.settled() > 0 || last_summits_ == rounds_ ? 1 : 0, evening);
    std::vector<Share> shares = fitted;
    shares.push_back(model.halo(scouting));
    for (Index k = 0; k < length(fitted) && !evidence_.aimed(); ++k) {
      shares[k].part /= 3;
      shares.push_back({loosened(fitted[k].law), 2 * shares[k].part});
    }
    if (!bent_turn_) {
      append(image_scouts(fitted, scouting, random_), shares);
      if (evidence_.scarce() && evidence_.aimed() && rounds_ < 3) {
        append(blind_scouts(dim_, 1), shares);
      }
      if (rare_) shares.push_back(sphere_through(evidence_.data(), scouting));
    }
    return shared_map(shares, plain_part + model.mixture().background, model.axes());
  }

  /// The maps that are worth a trial, the likeliest first, from all the evidence.
  std::vector<LearnedMap> final_maps() {
    constexpr double far_worse = 1;
    constexpr int last_bends = 2;
    if (rounds_ < 3 || bent_turn_) fit(straight_);
    const auto polished = [&](DensityModel& model) {
      model.polish(evidence_.data(), evidence_.graded());
      return final_map(model);
    };
    if (!bend(last_bends)) return {polished(straight_)};
    fit(bent_);
    std::vector<LearnedMap> maps{polished(bent_), polished(straight_)};
    const std::vector<Gaussian>& laws = bent_.mixture().laws;
    if (laws.size() == 1 && laws[0].rank() == 0) return maps;
    if (falls_short(bent_.independent(), far_worse)) return {maps[1], maps[0]};
    maps.push_back(final_map(bent_.independent()));
    return maps;
  }

 private:
  static constexpr double first_background = 0.01;

  static void append(const std::vector<Share>& more, std::vector<Share>& shares) {
    shares.insert(shares.end(), more.begin(), more.end());
  }

  /// Splits are costly to try, so they rest once the evidence and both models hold still.
  void fit(DensityModel& model) {
    constexpr Index still = 2;
    const bool changed = model.fit(evidence_.data(), evidence_.graded(),
                                   unchanged_ < still || evidence_.settled() == 0);
    unchanged_ = changed || evidence_.settled() == 0 ? 0 : unchanged_ + 1;
  }

  /// It draws from wider copies of the components, for what a fit leaves lies on their shoulders.
  /// The fit itself is a control.
  LearnedMap final_map(const DensityModel& model) const {
    constexpr double width = 1;
    constexpr double defensive = 1.0 / 32;  // each such part costs 1.5% in error
    std::vector<Share> shares = model.shares(1, width);
    append(model.shares(0, 0), shares);
    // Components that overlap follow a curve or a tail, which goes on past the last of them.
    const bool chain = model.mixture().size() > 1 && !model.has_separate_peaks();
    if (chain) append(model.shares(4 * defensive, DensityModel::halo_width), shares);
    shares.push_back(model.halo((chain ? 4 : 2) * defensive));
    if (rare_ && model.axes().bent().empty()) {
      shares.push_back(sphere_through(evidence_.data(), defensive));
    }
    return shared_map(shares, defensive + model.mixture().background, model.axes());
  }

  /// The two take turns, once the search has settled or is late.
  const DensityModel& next_model() {
    constexpr Index patience = 8;  // rounds; a longer climb may be stuck on a singular face
    constexpr double clearly_worse = 0.15;
    if (last_summits_ == rounds_) return straight_;  // no data could fit them yet
    const bool ready = evidence_.settled() > 0 || (evidence_.aimed() && rounds_ > patience);
    bent_turn_ = ready && !bent_turn_ && bend(1);
    if (bent_turn_) {
      fit(bent_);
      hopeless_ = straight_.mixture().size() > 1 && falls_short(bent_, clearly_worse);
      if (!hopeless_) return bent_;
      bent_turn_ = false;
    }
    fit(straight_);
    return straight_;
  }

  /// Whether a model's mean log density is below the straight one's by more than `gap`.
  bool falls_short(const DensityModel& model, double gap) const {
    const WeightedPoints some = evidence_.data().thinned(1024);
    return model.mean_log_density(some) < straight_.mean_log_density(some) - gap;
  }

  /// Improves the maps of the axes. Returns whether they are of use.
  bool bend(int steps) {
    constexpr double fewest_for_each =
        20;  // points; or many maps would add more noise than they mend
    const WeightedPoints& data = evidence_.data();
    const bool noisy =
        dim_ > few_dimensions && effective_count(data.weights) < fewest_for_each * real(dim_);
    if (hopeless_ || noisy || straight_.has_separate_peaks()) return false;
    if (bent_.axes().bent().empty()) {
      bent_.start_from(straight_);
      bent_.bend_axes(data, evidence_.log_volumes());
      if (bent_.axes().bent().empty()) return false;
    }
    for (int step = 0; step < steps; ++step) bent_.bend_axes(data, evidence_.log_volumes());
    return true;
  }

  Evidence evidence_;
  Index dim_;
  DensityModel straight_, bent_;
  RandomStream random_;
  Index rounds_ = 0;
  Index last_summits_ = 0;  // the round after which some were added
  bool surveyed_ = false;
  Index unchanged_ = 0;  // fits in a row
  bool rare_ = false;    // the mass is in an event that the first round seldom met
  bool bent_turn_ = false;
  bool hopeless_ = false;  // the maps of the axes deform what the straight model fits well
};

}  // namespace lowvar::detail
