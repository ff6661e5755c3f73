// A jump across one coordinate lies in one stratum, where each replicate has one point. All those
// points may fall on the same side of it, and then the spread of the replicates leaves it out. At
// smaller sizes they fell on both sides, which split the replicate means into two clusters.
#pragma once

#include "lowvar/estimators/conclude.hpp"

namespace lowvar::detail {

/// How readily two clusters are taken for a jump.
struct Credence {
  double looseness = 1;  // times the spread within clusters that normal means rarely come under
  Count memory = 256;    // a jump is forgotten if the run grows by more than this without a sign

  /// One harmonic can rule the errors of a shifted design, and then vanish. Its values cluster.
  static Credence of_shifts() { return {0.25, 32}; }

  /// The largest share of the sum of squares that may lie within the clusters. For R normal means,
  /// the chance of a share under e is about (4 e)^(R / 2 - 1).
  double loosest(Index replicates) const {
    constexpr double chance = 1e-4;
    constexpr double most = 0.1;  // well under the quarter that uniform means have
    return looseness * std::min(std::pow(chance, 2 / real(replicates - 2)) / 4, most);
  }
};

/// The distance between the two clusters of some sorted numbers, or 0 if they form none.
inline double distance_of_clusters(const Vector& x, double loosest) {
  const Index count = x.size();
  Index below = 0;
  const double gap = (x.tail(count - 1) - x.head(count - 1)).maxCoeff(&below);
  const Index above = count - ++below;
  // A heavy tail or a narrow peak may throw a single mean far out.
  if (std::min(below, above) < 2 || !(gap > 0)) return 0;
  const auto z = (x.array() - x[0]) / gap;
  const double distance = z.tail(above).mean() - z.head(below).mean();
  const double between = distance * distance * real(below) * real(above) / real(count);
  return between > (1 - loosest) * (z - z.mean()).square().sum() ? distance * gap : 0;
}

/// The replicate means that a run has had on its way.
class AxisJumps {
 public:
  static constexpr Index fewest_replicates = 4;  // two in each cluster

  /// At replicates of equal size.
  void look(const std::vector<Tally>& replicates, const Layout& layout, const Credence& credence) {
    const Moments& first = replicates[0].groups[0];
    Matrix means(length(replicates), layout.groups * first.cols());
    for (Index r = 0; r < means.rows(); ++r) {
      for (Index g = 0; g < layout.groups; ++g) {
        means.row(r).segment(g * first.cols(), first.cols()) = replicates[r].groups[g].means();
      }
    }
    const auto size = static_cast<Count>(first.count);
    stages_.push_back({size, std::move(means)});
    const auto recent = [&](const Stage& s) { return s.size >= size / credence.memory; };
    stages_.erase(stages_.begin(), std::find_if(stages_.begin(), stages_.end(), recent));
  }

  /// At their first `size` points, which are whole runs of their openings.
  void look_back(const std::vector<Tally>& replicates, Count size) {
    Matrix means(length(replicates), replicates[0].opening.cols);
    const auto runs = static_cast<Index>(size / Tally::opening_run);
    for (Index r = 0; r < means.rows(); ++r) {
      means.row(r) = replicates[r].opening.matrix().topRows(runs).colwise().sum() / real(size);
    }
    stages_.push_back({size, std::move(means)});
  }

  /// No error stays below the effect of moving so many points across the jump. With k of the R
  /// replicates across it, their spread gives that of sqrt(k (R - k) / (R - 1)) points.
  void allow_for(Conclusion& all, const Layout& layout, const Credence& credence,
                 double points) const {
    if (stages_.empty()) return;
    VectorEstimate& result = all.estimate;
    const double loosest = credence.loosest(stages_[0].means.rows());
    for (Index k = 0; k < result.size(); ++k) {
      double& error = result.standard_error[k];
      const double least = points * effect_of_a_point(result, k, layout, loosest);
      if (!(error < least)) continue;
      if (error > 0) all.error_rows.col(k) = all.error_rows.col(k) / error * least;
      error = least;
    }
  }

  template <class Archive>
  void fields(Archive& archive) {
    archive(stages_);
  }

 private:
  struct Stage {
    Count size = 0;
    Matrix means;  // a row for each replicate, in the order of the Layout

    template <class Archive>
    void fields(Archive& archive) {
      archive(size, means);
    }
  };

  /// J / n, for the highest jump J in what the controls leave of output k.
  double effect_of_a_point(const VectorEstimate& result, Index k, const Layout& layout,
                           double loosest) const {
    const Index outputs = result.size() / layout.groups;
    const Index group_start = k / outputs * (layout.controls + outputs);
    double effect = 0;
    Vector x;
    for (const Stage& stage : stages_) {
      require(stage.means.rows() >= fewest_replicates &&
                  stage.means.cols() == layout.groups * (layout.controls + outputs),
              "the saved state is damaged");
      x = stage.means.col(group_start + layout.controls + k % outputs);
      for (Index j = 0; j < layout.controls; ++j) {
        x -= result.coefficient(j, k) * stage.means.col(group_start + j);
      }
      x *= real(stage.size) / real(result.n);
      if (!x.allFinite()) continue;
      std::sort(x.begin(), x.end());
      const double distance = distance_of_clusters(x, loosest);
      // A jump shows whole or not at all. What shows in part is a slope, now being resolved.
      const double range = x[x.size() - 1] - x[0];
      const bool in_part = distance == 0 && range > 0.5 * effect && range < 0.85 * effect;
      effect = in_part ? 0 : std::max(effect, distance);
    }
    return effect;
  }

  std::vector<Stage> stages_;
};

}  // namespace lowvar::detail
