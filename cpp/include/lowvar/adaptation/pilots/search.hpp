// Adaptive importance sampling: each round is drawn from a model fitted to the earlier ones.
#pragma once

#include "lowvar/adaptation/fitting/defensive.hpp"
#include "lowvar/adaptation/pilots/pilot_sample.hpp"
#include "lowvar/adaptation/pilots/rounds.hpp"

namespace lowvar::detail {

/// Fits two models to the same sample: a base Gaussian mixture, and one with marginal splines.
/// The splines handle singular faces, cusps and skewness, but distort well-separated modes.
class Search {
 public:
  Search(Objective& objective, Index dim, Key key, int threads)
      : sample_(objective, dim),
        dim_(dim),
        base_model_(dim, threads, first_background),
        spline_model_(dim, threads),
        random_(key) {}

  const PilotSample& sample() const { return sample_; }

  void add_round(const Round& round) {
    sample_.add_round(round);
    if (rounds_++ == 0) rare_ = sample_.few_hits() || !sample_.at_final_target();
  }

  /// Adds the modes that the mixture lacks. The first search starts from the early points, once
  /// tempering has ended; later ones start from outliers.
  void find_modes(Rounds& rounds, Count budget) {
    if (dim_ > max_low_dim || (!modes_searched_ && sample_.untempered() == 0)) return;
    const bool first = !std::exchange(modes_searched_, true);
    const Round starts = first ? sample_.highest_early_points() : sample_.outliers();
    if (starts.size() == 0) return;
    DensityModel model = base_model_;
    if (first) model.fit(sample_.data(), {}, false);
    const auto log_density = [&](const Matrix& scores) {
      return sample_.log_density(rounds.evaluate({scores, {}, {}}));
    };
    const std::vector<Mode> modes =
        ModeSearch(model.mixture(), log_density)
            .find(starts.scores, sample_.log_density(starts), static_cast<Index>(budget));
    if (modes.empty()) return;
    model.add(modes);
    base_model_ = std::move(model);
    spline_model_ = DensityModel(dim_, rounds.threads());
    use_splines_ = false;
    modes_added_at_ = rounds_;
    sample_.clear_pool();
  }

  LearnedMap next_map() {
    constexpr double plain_weight = 0.05;
    constexpr double defensive = 0.1;
    constexpr double flattening = 0.5;  // a power of the masses; keeps minor modes sampled
    if (!sample_.found()) return mixture_map(spherical_components(dim_, 1), defensive, {});
    const DensityModel& model = next_model();
    // A tempered fit needs no widening.
    const std::vector<MixtureTerm> fitted = model.terms(
        0.75, sample_.untempered() > 0 || modes_added_at_ == rounds_ ? 1 : 0, flattening);
    std::vector<MixtureTerm> terms = fitted;
    terms.push_back(model.defensive_component(defensive));
    for (Index k = 0; k < length(fitted) && !sample_.at_final_target(); ++k) {
      terms[k].weight /= 3;
      terms.push_back({with_variance_floor(fitted[k].law), 2 * terms[k].weight});
    }
    if (!use_splines_) {
      append(symmetric_copies(fitted, defensive, random_), terms);
      if (sample_.few_hits() && sample_.at_final_target() && rounds_ < 3) {
        append(spherical_components(dim_, 1), terms);
      }
      if (rare_) terms.push_back(spherical_fit(sample_.data(), defensive));
    }
    return mixture_map(terms, plain_weight + model.mixture().background, model.axes());
  }

  /// The candidates for model selection, the most promising first.
  std::vector<LearnedMap> final_maps() {
    constexpr double far_worse = 1;
    constexpr int final_axis_steps = 2;
    if (rounds_ < 3 || use_splines_) fit(base_model_);
    const auto refined = [&](DensityModel& model) {
      model.refine(sample_.data(), sample_.performance_sample());
      return final_map(model);
    };
    if (!update_splines(final_axis_steps)) return {refined(base_model_)};
    fit(spline_model_);
    std::vector<LearnedMap> maps{refined(spline_model_), refined(base_model_)};
    const std::vector<Gaussian>& laws = spline_model_.mixture().laws;
    if (laws.size() == 1 && laws[0].rank() == 0) return maps;
    if (fits_worse(spline_model_.independent(), far_worse)) return {maps[1], maps[0]};
    maps.push_back(final_map(spline_model_.independent()));
    return maps;
  }

 private:
  static constexpr double first_background = 0.01;

  static void append(const std::vector<MixtureTerm>& more, std::vector<MixtureTerm>& terms) {
    terms.insert(terms.end(), more.begin(), more.end());
  }

  /// Splits are costly, so none is tried once tempering has ended and the models are stable.
  void fit(DensityModel& model) {
    constexpr Index stable_fits = 2;
    const bool changed = model.fit(sample_.data(), sample_.performance_sample(),
                                   unchanged_ < stable_fits || sample_.untempered() == 0);
    unchanged_ = changed || sample_.untempered() == 0 ? 0 : unchanged_ + 1;
  }

  /// Samples from widened components, because a fit's residual lies in its tails. The fitted
  /// components serve as control variates.
  LearnedMap final_map(const DensityModel& model) const {
    constexpr double width = 1;
    constexpr double defensive = 1.0 / 32;  // each such weight adds 1.5% to the error
    std::vector<MixtureTerm> terms = model.terms(1, width);
    append(model.terms(0, 0), terms);
    // Overlapping components follow a ridge or a tail, which continues beyond the last of them.
    const bool overlapping = model.mixture().size() > 1 && !model.has_separate_modes();
    if (overlapping) append(model.terms(4 * defensive, DensityModel::defensive_width), terms);
    terms.push_back(model.defensive_component((overlapping ? 4 : 2) * defensive));
    if (rare_ && model.axes().active().empty()) {
      terms.push_back(spherical_fit(sample_.data(), defensive));
    }
    return mixture_map(terms, defensive + model.mixture().background, model.axes());
  }

  /// The two models alternate once tempering has ended, or has taken too long.
  const DensityModel& next_model() {
    constexpr Index patience = 8;  // rounds; tempering may be stuck on a singular face
    constexpr double clearly_worse = 0.15;
    if (modes_added_at_ == rounds_) return base_model_;  // the new modes have no sample yet
    const bool ready =
        sample_.untempered() > 0 || (sample_.at_final_target() && rounds_ > patience);
    use_splines_ = ready && !use_splines_ && update_splines(1);
    if (use_splines_) {
      fit(spline_model_);
      splines_rejected_ =
          base_model_.mixture().size() > 1 && fits_worse(spline_model_, clearly_worse);
      if (!splines_rejected_) return spline_model_;
      use_splines_ = false;
    }
    fit(base_model_);
    return base_model_;
  }

  /// Whether a model's mean log density is below the base model's by more than `gap`.
  bool fits_worse(const DensityModel& model, double gap) const {
    const WeightedPoints some = sample_.data().thinned(1024);
    return model.mean_log_density(some) < base_model_.mean_log_density(some) - gap;
  }

  /// Updates the marginal transforms. Returns whether they are worth using.
  bool update_splines(int steps) {
    constexpr double min_points_per_dim = 20;  // with fewer, the splines mostly fit noise
    const WeightedPoints& data = sample_.data();
    const bool noisy =
        dim_ > max_low_dim && effective_count(data.weights) < min_points_per_dim * real(dim_);
    if (splines_rejected_ || noisy || base_model_.has_separate_modes()) return false;
    if (spline_model_.axes().active().empty()) {
      spline_model_.start_from(base_model_);
      spline_model_.fit_axis_maps(data, sample_.log_volumes());
      if (spline_model_.axes().active().empty()) return false;
    }
    for (int k = 0; k < steps; ++k) spline_model_.fit_axis_maps(data, sample_.log_volumes());
    return true;
  }

  PilotSample sample_;
  Index dim_;
  DensityModel base_model_, spline_model_;
  RandomStream random_;
  Index rounds_ = 0;
  Index modes_added_at_ = 0;  // the round after which modes were last added
  bool modes_searched_ = false;
  Index unchanged_ = 0;  // consecutive fits with the same number of components
  bool rare_ = false;    // the first round seldom hit the event
  bool use_splines_ = false;
  bool splines_rejected_ = false;  // the marginal transforms made the fit worse
};

}  // namespace lowvar::detail
