#pragma once

#include "lowvar/core/checks.hpp"
#include "lowvar/core/evaluate.hpp"
#include "lowvar/engine/spans.hpp"
#include "lowvar/platform/memory.hpp"
#include "lowvar/platform/parallel.hpp"

namespace lowvar::detail {

LOWVAR_INLINE Count Simulation::block_capacity() const {
  const Index usual = block_rows(problem.domain.dim, serial(), long_block_rows);
  if (!costly_calls || !serial()) return usual;
  return std::max(usual, std::min(long_block_rows, 8 * usual));
}

class BlockLoop {
 public:
  BlockLoop(const Simulation& simulation, Count design_size)
      : simulation_(simulation),
        domain_(simulation.problem.domain),
        filler_(impl(simulation.sampler)->prepare({domain_.dim, design_size, true})),
        workspaces_(thread_count(simulation.threads)) {}

  /// Adds a span to `accumulator`. Threads that run together differ in `slot`.
  void add(const Span& span, int slot, const Monitor& monitor, Accumulator& accumulator) {
    Workspace& workspace = workspaces_[slot];
    const Key key = replicate_key(simulation_.seed, span.replicate);
    const Count capacity = simulation_.block_capacity();
    for (Count done = 0; done < span.count; done += capacity) {
      const auto rows = static_cast<Index>(std::min(capacity, span.count - done));
      const MatrixRef points = workspace.points.block(rows, domain_.dim);
      const auto fill = [&](Index row, const MatrixRef& some) {
        filler_(key, span.start + done + row, some);
      };
      accumulator.add(simulation_.layout, span.start + done,
                      compute(fill, points, rows, monitor, workspace));
      if (const BlockSums& sums = simulation_.problem.block_sums) {
        accumulator.add_sums(simulation_.layout,
                             sums(as_block(points), workspace.weights, workspace.values), rows);
      }
    }
  }

  /// The same for a span for each accumulator, all of one length, that fit a block together.
  void add_joined(const Span* spans, const Monitor& monitor,
                  std::vector<Accumulator>& accumulators) {
    const auto each = static_cast<Index>(spans->count);
    const auto fill = [&](Index row, const MatrixRef& some) {
      const Span& span = spans[row / each];
      filler_(replicate_key(simulation_.seed, span.replicate), span.start + row % each, some);
    };
    Workspace& workspace = workspaces_[0];
    MatrixRef rows = compute(fill, workspace.points.block(each * length(accumulators), domain_.dim),
                             each, monitor, workspace);
    for (Index k = 0; k < length(accumulators); ++k) {
      accumulators[k].add(simulation_.layout, spans[k].start, rows.middleRows(k * each, each));
    }
  }

 private:
  struct Workspace {
    Scratch points, work, rows;
    Vector weights;
    Matrix values;
  };
  /// Writes the uniform points of a block, from one of its rows.
  using Fill = std::function<void(Index row, MatrixRef)>;

  /// The rows that a accumulator takes, for spans of `each` points.
  MatrixRef compute(const Fill& fill, const MatrixRef& points, Index each, const Monitor& monitor,
                    Workspace& workspace) {
    poll_interrupt();
    monitor.check_time();
    workspace.weights.setOnes(points.rows());
    generate(fill, points, each, workspace);
    evaluate(simulation_.problem.f, points, workspace.values);
    require_columns(workspace.values.cols(), "outputs and controls");
    if (domain_.weighted) apply_jacobians(workspace.weights, points, workspace.values);
    return grouped(workspace);
  }

  /// Each span is mapped by itself, for the last bits of a map depend on how its points are
  /// grouped.
  void generate(const Fill& fill, MatrixRef points, Index each, Workspace& workspace) {
    const auto map = [&](Index row, Index rows, Scratch& work) {
      domain_.apply(points.middleRows(row, rows), work.block(rows, domain_.dim),
                    workspace.weights.segment(row, rows));
    };
    if (!simulation_.serial()) {
      fill(0, points);
      map(0, points.rows(), workspace.work);
      return;
    }
    // The function itself is serial, but its points can be made on all threads.
    constexpr Index worth_sharing = 1 << 13;
    const Index most = block_rows(domain_.dim, false, long_block_rows);
    const Index pieces = divide_up(each, most);
    parallel_for(points.rows() / each * pieces,
                 points.size() < worth_sharing ? 1 : simulation_.threads, [&](Index k, int slot) {
                   const Index first = k / pieces * each + k % pieces * most;
                   const Index rows = std::min(most, each - k % pieces * most);
                   fill(first, points.middleRows(first, rows));
                   if (!domain_.serial) map(first, rows, workspaces_[slot].work);
                 });
    if (domain_.serial) map(0, points.rows(), workspace.work);
  }

  /// From all the outputs and then all the controls, to the order of the Layout.
  MatrixRef grouped(Workspace& workspace) const {
    const Index groups = simulation_.layout.groups;
    const Index controls = simulation_.layout.controls;
    const Index width = workspace.values.cols() / groups;
    const Index outputs = width - controls;
    MatrixRef rows = workspace.rows.block(workspace.values.rows(), workspace.values.cols());
    for (Index g = 0; g < groups; ++g) {
      rows.middleCols(g * width, controls) =
          workspace.values.middleCols(groups * outputs + g * controls, controls);
      rows.middleCols(g * width + controls, outputs) =
          workspace.values.middleCols(g * outputs, outputs);
    }
    return rows;
  }

  const Simulation& simulation_;
  const CubeMap& domain_;
  PointFiller filler_;
  std::vector<Workspace> workspaces_;
};

LOWVAR_INLINE void simulate(const Simulation& simulation, const Workload& work,
                            const Accumulators& so_far, const Monitor& monitor,
                            const SpanConsumer& consume) {
  BlockLoop loop(simulation, work.design_size);
  const auto produce = [&](Index k, int slot) {
    Accumulator accumulator = so_far.blank(work.run);
    loop.add(work.spans[k], slot, monitor, accumulator);
    return accumulator;
  };
  if (!simulation.serial()) {
    return ordered_reduce(length(work.spans), simulation.threads, produce, consume);
  }
  const auto joinable = [&](Index k) {
    const Count count = work.spans[k].count;
    const auto first = work.spans.begin() + k;
    const auto last =
        first + std::min<Index>(work.spans.end() - first, simulation.block_capacity() / count);
    return std::find_if(first, last, [&](const Span& s) { return s.count != count; }) - first;
  };
  for (Index k = 0; k < length(work.spans);) {
    const Index joined = simulation.costly_calls ? joinable(k) : 1;
    std::vector<Accumulator> accumulators(std::max<Index>(joined, 1), so_far.blank(work.run));
    if (joined > 1) {
      loop.add_joined(&work.spans[k], monitor, accumulators);
    } else {
      loop.add(work.spans[k], 0, monitor, accumulators[0]);
    }
    for (const Accumulator& accumulator : accumulators) consume(k++, accumulator);
  }
}

}  // namespace lowvar::detail
