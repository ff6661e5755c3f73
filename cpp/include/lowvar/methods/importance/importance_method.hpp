// Importance sampling in stages. The shares of the proposals may change from one to the next, so it
// keeps the densities at all its draws.
#pragma once

#include "lowvar/engine/adapting.hpp"
#include "lowvar/engine/loop/stages.hpp"
#include "lowvar/methods/importance/importance_weights.hpp"

namespace lowvar::detail {

inline void require_room_for_draws(double n, Index dim, Index proposals) {
  require_memory(n * real(2 * dim + 4 * proposals + 8),
                 "importance_sampling holds all its draws, so lower n");
}

inline void check_importance_options(const ImportanceOptions& options, Index dim, Index proposals) {
  require(options.f || !options.self_normalized,
          "self_normalized needs f, whose expectation it gives");
  check_options(options);
  const Schedule schedule(options.sampler, dim, options.replicates);
  require_room_for_draws(real(options.n), dim, proposals);
}

/// Its size is that of the proposal with the most draws. `pilots` says what any pilots spent, and
/// has a dimension if they learned the proposals.
class ImportanceSampler : public ReplicatedMethod {
 public:
  ImportanceSampler(const Mixture& mixture, const Vector& shares, Function log_target,
                    const ImportanceOptions& given, Learned pilots)
      : ReplicatedMethod(given, {given.sampler, mixture.dim(), given.replicates}, 0),
        mixture_(mixture),
        log_target_(std::move(log_target)),
        given_(given),
        spent_(pilots.evaluations),
        pilots_(std::move(pilots)) {
    const Vector sizes = mixture.balanced_sizes(
        given.sampler, real(asked_n(given)) / real(given.replicates), shares);
    proportions_ = sizes / sizes.maxCoeff();
    unit_cost = proportions_.sum() * real(given.replicates);
    if (asks_for_n(given)) least_size = static_cast<Count>(sizes.maxCoeff());
    for (Index r = 0; r < given.replicates; ++r) keys_.push_back(replicate_key(*given.seed, r));
  }

  /// An estimate needs some draws at which the integrand is not 0, so this goes on towards n for
  /// them.
  void draw_first_stage(const Monitor& monitor) override {
    ReplicatedMethod::draw_first_stage(monitor);
    while (draws_->hits() < fewest_events && spent_ < asked_n(given_)) {
      if (draw_next_stage({}, monitor)) return;
    }
  }

  Findings diagnose(const StageEstimate& now) const override {
    if (pilots_.dim > 0) return now.findings + check_pilots(pilots_, now.estimate);
    const bool alone = given_.method == ImportanceMethod::plain;
    const Function f = given_.self_normalized ? Function() : given_.f;
    return now.findings + check_support(mixture_, shares_, alone, log_target_, f, log_error_) +
           check_weight_growth(mixture_, shares_, alone, log_target_, f, log_largest_);
  }

 private:
  Vector sizes_at(Count size) const {
    if (size == 0) return Vector::Zero(mixture_.size());
    return mixture_.balanced_sizes(given_.sampler, real(size), proportions_);
  }

  void grow(Count size, const Monitor& monitor) override {
    require_room_for_draws(unit_cost * real(size), mixture_.dim(), mixture_.size());
    const Count kept = schedule.reusable(position.size);
    Matrix points;
    MixtureDraws drawn =
        mixture_.draw(given_.sampler, sizes_at(kept), sizes_at(size), keys_, points);
    const Function counted = monitor.counting(log_target_, spent_, spent_ + points.rows());
    TargetDraws more(std::move(drawn), points, counted, given_.f, given_.threads);
    spent_ += points.rows();
    if (kept > 0) {
      draws_->append(more);
    } else {
      draws_ = std::move(more);
    }
  }

  Count evaluations() const override { return spent_; }

  StageEstimate analyse() override {
    const WeightedValues weighted(*draws_, given_);
    const auto [raw, findings] =
        weighted_means(*draws_, weighted, given_, schedule.traits().independent);
    shares_ = draws_->shares();
    log_largest_ = weighted.log_unit;
    log_error_ = weighted.log_unit + std::log(std::max(raw.standard_error.minCoeff(), epsilon));

    const double of_target = roundoff(log_target_) * (1 + std::abs(weighted.heaviest_target));
    StageEstimate now{
        {{rescaled(raw, weighted, given_), findings + check_log_rounding(of_target)}}};
    VectorEstimate& result = now.estimate;

    result.seed = given_.seed;
    allow_for_stopping(options, result);
    // A ratio is free of the rounding of the target's constant.
    const double relative = std::max(roundoff(given_.f), given_.self_normalized ? 0 : of_target);
    const Vector scale = given_.log ? Vector::Ones(result.size()) : Vector(result.value.cwiseAbs());
    add_error(ErrorSource::rounding, {relative * scale}, result);
    return now;
  }

  const Mixture& mixture_;
  Function log_target_;
  const ImportanceOptions& given_;
  Count spent_;
  Learned pilots_;
  Vector proportions_;  // of each proposal's draws to the size
  std::vector<Key> keys_;
  std::optional<TargetDraws> draws_;
  // Of the last estimate: the shares, its largest weight, and its least error on the same scale.
  Vector shares_;
  double log_largest_ = 0, log_error_ = 0;
};

}  // namespace lowvar::detail
