// Bridge sampling in stages. Each adds proposal points, and more of the held-out posterior draws.
#pragma once

#include "lowvar/engine/loop/stages.hpp"
#include "lowvar/methods/evidence/bridge_proposal.hpp"
#include "lowvar/methods/evidence/options.hpp"
#include "lowvar/methods/evidence/posterior.hpp"
#include "lowvar/methods/evidence/posterior_checks.hpp"
#include "lowvar/methods/evidence/weighted_bridge.hpp"

namespace lowvar::detail {

/// How n is shared out. Proposal points are the more efficient, so they get most of it.
struct BridgeSizes {
  Count size;  // of each replicate of proposal points
  Index replicates;
  Index draws;

  BridgeSizes(Count n, Index held_out, const Sampler& sampler, Index dim) {
    constexpr Count per_draw = 8;  // evaluations in all, for each one at a draw
    constexpr Count fewest_replicates =
        10;  // for a t interval that is not much wider than a normal one
    const Count for_points = n - std::min<Count>(n / per_draw, held_out);
    size = Schedule(sampler, dim, 2).balanced_below(for_points / fewest_replicates);
    require(size > 0, "this sampler has no balanced size of at most ",
            for_points / fewest_replicates, "; raise n");
    replicates = static_cast<Index>(for_points / size);
    draws = std::min(held_out, static_cast<Index>(n - size * replicates));
  }
};

class BridgeMethod : public ReplicatedMethod {
 public:
  /// `held_out` are the draws that the proposal was not fitted to, and `of_draws` the findings
  /// about all.
  BridgeMethod(Posterior posterior, BridgeProposal proposal, Matrix held_out, Findings of_draws,
               const BridgeSizes& sizes, const MarginalLikelihoodOptions& given)
      : ReplicatedMethod(
            given, {given.sampler, held_out.cols(), sizes.replicates, first_size(sizes, given)},
            asks_for_n(given) ? sizes.size : 0),
        posterior_(std::move(posterior)),
        proposal_(std::move(proposal)),

        held_out_(std::move(held_out)),
        of_draws_(std::move(of_draws)),
        sizes_(sizes),
        given_(given),
        seed_(seed_or_entropy(given.seed)) {
    unit_cost = (given.warp ? 2 : 1) * (unit_cost + real(sizes.draws) / real(sizes.size));
  }

  Findings diagnose(const StageEstimate& now) const override {
    Findings found = now.findings + of_draws_;
    if (found.has(Code::low_precision)) return found;
    const auto side = [&](const Side& s) {
      return BridgeSide{s.points, s.log_ratios.array() - now.estimate.value[0]};
    };
    return found + check_same_distribution(side(draws_.in_order()), side(points_),
                                           posterior_.space.names());
  }

 private:
  /// Half of the default run. A large n that has a time limit starts from there too.
  static Count first_size(const BridgeSizes& sizes, const StoppingOptions& given) {
    return std::max<Count>(
        given.n == 0 ? sizes.size / 2 : std::min(sizes.size / 2, Schedule::usual_first_size), 1);
  }

  struct Side {
    Matrix points;
    Vector log_ratios;  // of the posterior to the proposal
    Vector of_target;   // the same for what is bridged to, which warp changes
    Indices labels;     // a point's replicate, or a draw's place among those held out

    void append(const Side& later) {
      const auto join = [](auto& a, const auto& b) {
        a.conservativeResize(a.rows() + b.rows(), b.cols());
        a.bottomRows(b.rows()) = b;
      };
      join(points, later.points);
      join(log_ratios, later.log_ratios);
      join(of_target, later.of_target);
      labels.insert(labels.end(), later.labels.begin(), later.labels.end());
    }

    /// By label, which for draws is the order simulated.
    Side in_order() const {
      Indices rows = first_indices(length(labels));
      std::sort(rows.begin(), rows.end(), [&](Index a, Index b) { return labels[a] < labels[b]; });
      return {points(rows, Eigen::indexing::all), log_ratios(rows), of_target(rows), {}};
    }
  };

  Side side_at(Matrix points, const Vector& values, Indices labels,
               const Posterior& posterior) const {
    const Vector proposal = proposal_.log_density(points);
    Vector of_target =
        (given_.warp ? posterior.mirrored(points, values, proposal_.mean) : values) - proposal;
    return {std::move(points), values - proposal, std::move(of_target), std::move(labels)};
  }

  /// Evenly thinned draws, in proportion to the size, less those of earlier stages.
  Indices new_draws(Count size) const {
    constexpr double fewest = 16;
    const double count =
        std::min(std::max(real(sizes_.draws) * real(size) / real(sizes_.size), fewest),
                 real(held_out_.rows()));
    std::vector<bool> known(held_out_.rows());
    for (const Index row : draws_.labels) known[row] = true;
    Indices rows;
    for (Index i = 0; real(i) < count; ++i) {
      const auto row = static_cast<Index>(real(i * held_out_.rows()) / count);
      if (!known[row]) rows.push_back(row);
    }
    return rows;
  }

  void grow(Count size, const Monitor& monitor) override {
    const Index dim = held_out_.cols();
    require_memory(unit_cost * real(size) * real(3 * dim + 6), "lower n");
    const auto count = static_cast<Index>(size - schedule.reusable(position.size));
    Matrix cube = large_matrix(sizes_.replicates * count, dim);
    Indices replicates = large_list(cube.rows());
    for (Index r = 0; r < sizes_.replicates; ++r) {
      cube.middleRows(r * count, count) =
          cube_points(given_.sampler, replicate_key(seed_, r), size, dim, given_.threads)
              .bottomRows(count);
      replicates.insert(replicates.end(), count, r);
    }
    const Indices rows = new_draws(size);
    const Count planned = spent_ + (given_.warp ? 2 : 1) * (cube.rows() + rows.size());
    const Posterior counted{monitor.counting(posterior_.log_density, spent_, planned),
                            posterior_.space, given_.threads};
    Side draws{Matrix(0, dim), {}, {}, {}};
    if (!rows.empty()) {
      const Matrix at = held_out_(rows, Eigen::indexing::all);
      const Vector values = counted.at_draws(at);
      largest_log_density_ = std::max(largest_log_density_, largest_magnitude(values));
      draws = side_at(at, values, rows, counted);
    }
    Matrix points = proposal_.transform(std::move(cube));
    const Vector values = counted(large_copy(points));
    Side more = side_at(std::move(points), values, std::move(replicates), counted);
    draws_.append(draws);
    if (count < static_cast<Index>(size)) {
      points_.append(more);
    } else {
      points_ = std::move(more);
    }
    spent_ = planned;
  }

  Count evaluations() const override { return spent_; }

  StageEstimate analyse() override {
    const double most_gain = 16 / (1 + 5 * proposal_.heaviness);  // less on a heavier posterior
    StageEstimate now{
        {WeightedBridge(draws_.in_order().of_target, points_.of_target, points_.labels)
             .solve(most_gain)}};
    VectorEstimate& result = now.estimate;

    result.seed = seed_;
    allow_for_stopping(options, result);
    // A thin tail with the mass of one point escapes most runs, and so their spread too.
    add_error(ErrorSource::unseen_mass, ErrorTerm::of_size(1 / real(points_.points.rows())),
              result);
    add_error(ErrorSource::unseen_mass, ErrorTerm::of_size(proposal_.unreached), result);
    const double rounding =
        std::max(roundoff(posterior_.log_density), epsilon) * largest_log_density_;
    add_error(ErrorSource::rounding, ErrorTerm::of_size(rounding), result);
    now.findings += check_log_rounding(rounding);
    return now;
  }

  Posterior posterior_;
  BridgeProposal proposal_;

  Matrix held_out_;
  Findings of_draws_;
  BridgeSizes sizes_;
  const MarginalLikelihoodOptions& given_;
  std::uint64_t seed_;
  Side draws_, points_;
  double largest_log_density_ = 0;  // in size, at the draws
  Count spent_ = 0;
};

}  // namespace lowvar::detail
