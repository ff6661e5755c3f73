// A jump across one coordinate lies in one stratum, where each replicate has one point. All those
// points may fall on the same side of it, and then the spread of the replicates leaves it out. At
// smaller sizes they fell on both sides, which split the replicate means into clusters.
#pragma once

#include "lowvar/estimators/controls/conclude.hpp"

namespace lowvar::detail {

/// How readily clusters are taken for a jump.
struct Credence {
  double looseness = 1;  // see Clusters::of
  Count memory = 256;    // a jump is forgotten if the run grows by more than this without a sign

  /// One harmonic can rule the errors of a shifted design, and then vanish. Its values cluster.
  static Credence of_shifts() { return {0.25, 32}; }
};

/// The replicate means that a run has had on its way.
class AxisJumps {
 public:
  static constexpr Index fewest_replicates = 4;  // two in each cluster

  /// At replicates of equal size.
  void look(const std::vector<Tally>& replicates, const Layout& layout, const Credence& credence);

  /// At their first `size` points, which are whole runs of their openings.
  void look_back(const std::vector<Tally>& replicates, Count size);

  /// No error stays below the effect of moving so many points across the jump. With k of the R
  /// replicates across it, their spread gives that of sqrt(k (R - k) / (R - 1)) points.
  void allow_for(Conclusion& all, const Layout& layout, const Credence& credence,
                 double points) const;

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
                           const Credence& credence) const;

  std::vector<Stage> stages_;
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/error/impl/axis_jumps.ipp"
#endif
