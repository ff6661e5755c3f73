// The block loop: generate, transform, evaluate and tally the spans of a design.
#pragma once

#include <chrono>

#include "lowvar/integration/ladder.hpp"

namespace lowvar::detail {

/// What any worker needs to compute any span.
struct Simulation {
  Problem problem;
  Layout layout;
  Sampler sampler;
  std::uint64_t seed;
  int threads;
};

struct Workload {
  Count design_size = 0;
  Count run = 0;  // see RunSums
  std::vector<Span> spans;

  template <class Archive>
  void fields(Archive& archive) {
    archive(design_size, run, spans);
  }
};

struct OutOfTime : std::exception {};

struct Deadline {
  std::chrono::steady_clock::time_point start = std::chrono::steady_clock::now();
  double limit = infinity;

  double seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  }
  void enforce() const {
    if (limit < infinity && seconds() > limit) throw OutOfTime();
  }
};

class BlockLoop {
 public:
  BlockLoop(const Simulation& simulation, Count design_size)
      : simulation_(simulation),
        domain_(simulation.problem.domain),
        filler_(impl(simulation.sampler)->prepare({domain_.dim, design_size, true})),
        desks_(thread_count(simulation.threads)) {}

  bool serial() const { return is_serial(simulation_.problem.f) || domain_.serial; }

  /// Adds a span to `tally`. Threads that run together differ in `slot`.
  void add(const Span& span, int slot, const Deadline& deadline, Tally& tally) {
    Desk& desk = desks_[slot];
    const Key key = replicate_key(simulation_.seed, span.replicate);
    const Count most = block_rows(domain_.dim, serial(), long_block_rows);
    for (Count done = 0; done < span.count; done += most) {
      poll_interrupt();
      deadline.enforce();
      const auto rows = static_cast<Index>(std::min(most, span.count - done));
      const MatrixRef points = desk.points.block(rows, domain_.dim);
      desk.weights.setOnes(rows);
      generate(key, span.start + done, points, desk);
      evaluate(simulation_.problem.f, points, desk.values);
      require_columns(desk.values.cols(), "outputs and controls");
      if (domain_.weighted) apply_jacobians(desk.weights, points, desk.values);
      tally.add(simulation_.layout, span.start + done, grouped(desk));
      if (const auto& sums = simulation_.problem.sums) {
        tally.add_sums(simulation_.layout,
                       sums->add_up(as_block(points), desk.weights, desk.values), rows);
      }
    }
  }

 private:
  struct Desk {
    Scratch points, work, rows;
    Vector weights;
    Matrix values;
  };

  void generate(Key key, Count start, MatrixRef points, Desk& desk) {
    const auto map = [&](Index row, Index rows, Scratch& work) {
      domain_.apply(points.middleRows(row, rows), work.block(rows, domain_.dim),
                    desk.weights.segment(row, rows));
    };
    if (!serial()) {
      filler_(key, start, points);
      map(0, points.rows(), desk.work);
      return;
    }
    // The function itself is serial, but its points can be made on all threads.
    constexpr Index worth_sharing = 1 << 13;
    const Index most = block_rows(domain_.dim, false, long_block_rows);
    parallel_for(divide_up(points.rows(), most),
                 points.size() < worth_sharing ? 1 : simulation_.threads, [&](Index k, int slot) {
                   const Index rows = std::min(most, points.rows() - k * most);
                   filler_(key, start + k * most, points.middleRows(k * most, rows));
                   if (!domain_.serial) map(k * most, rows, desks_[slot].work);
                 });
    if (domain_.serial) map(0, points.rows(), desk.work);
  }

  /// From all the outputs and then all the controls, to the order of the Layout.
  MatrixRef grouped(Desk& desk) const {
    const Index groups = simulation_.layout.groups;
    const Index controls = simulation_.layout.controls;
    const Index width = desk.values.cols() / groups;
    const Index outputs = width - controls;
    MatrixRef rows = desk.rows.block(desk.values.rows(), desk.values.cols());
    for (Index g = 0; g < groups; ++g) {
      rows.middleCols(g * width, controls) =
          desk.values.middleCols(groups * outputs + g * controls, controls);
      rows.middleCols(g * width + controls, outputs) = desk.values.middleCols(g * outputs, outputs);
    }
    return rows;
  }

  const Simulation& simulation_;
  const CubeMap& domain_;
  PointFiller filler_;
  std::vector<Desk> desks_;
};

using TallyConsumer = std::function<void(Index span, const Tally&)>;

/// Hands each span's tally to `consume`, in order. Extremes that `ledger` would not keep are
/// skipped.
inline void simulate(const Simulation& simulation, const Workload& work, const Ledger& ledger,
                     const Deadline& deadline, const TallyConsumer& consume) {
  BlockLoop loop(simulation, work.design_size);
  const auto produce = [&](Index k, int slot) {
    Tally tally = ledger.blank(work.run);
    loop.add(work.spans[k], slot, deadline, tally);
    return tally;
  };
  if (!loop.serial()) {
    return ordered_reduce(length(work.spans), simulation.threads, produce, consume);
  }
  for (Index k = 0; k < length(work.spans); ++k) consume(k, produce(k, 0));
}

}  // namespace lowvar::detail
