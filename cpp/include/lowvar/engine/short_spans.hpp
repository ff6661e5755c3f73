// Spans cut shorter, when there are too few for the workers, and put together again with the bits
// that they would have had whole.
#pragma once

#include "lowvar/engine/spans.hpp"
#include "lowvar/platform/memory.hpp"

namespace lowvar::detail {

/// The last bits of a point's value depend on at most so many rows around it, which share a
/// division or a strip of a product.
inline constexpr Count rows_together = 32;

/// The most rows, up to `wanted` if that can be, that hold only whole groups of those.
inline Count whole_groups(Count wanted) {
  return std::max<Count>(wanted / rows_together, 1) * rows_together;
}

/// Stretches of `each` points. A remainder of fewer than `least` joins the one before it.
inline std::vector<Span> cut(const std::vector<Span>& spans, Count each, Count least) {
  std::vector<Span> pieces;
  for (Span rest : spans) {
    for (; rest.count >= each + least; rest.start += each, rest.count -= each) {
      pieces.push_back({rest.replicate, rest.start, each});
    }
    pieces.push_back(rest);
  }
  return pieces;
}

/// A span's accumulator is that of its blocks, merged in turn. So it can be made from the
/// accumulators of single blocks, or from the rows of shorter pieces.
class ShortSpans {
 public:
  /// No piece is longer than `wanted`, if that can be helped.
  ShortSpans(const Simulation& simulation, const Workload& whole, Count wanted)
      : simulation_(simulation),
        whole_(whole),
        work_(whole),
        accumulator_(Accumulators().blank(whole.run)) {
    const auto fits = [=](const Span& span) { return span.count <= wanted; };
    if (std::all_of(work_.spans.begin(), work_.spans.end(), fits)) return;
    work_.spans = cut(work_.spans, simulation.block_capacity(), 1);
    if (simulation.problem.block_sums ||
        std::all_of(work_.spans.begin(), work_.spans.end(), fits)) {
      return;
    }
    work_.spans = cut(work_.spans, whole_groups(wanted), rows_together);
    work_.run = rows_.run = 1;
  }

  const Workload& work() const { return work_; }
  bool finished() const { return span_ == length(whole_.spans); }

  /// Takes the accumulator of the next piece, and hands on that of a span which it completes.
  void add(const Accumulator& piece, const SpanConsumer& consume) {
    const Count count = whole_.spans[span_].count;
    if (rows_.run == 0) {
      accumulator_.merge(piece);
      merge_extremes(piece.extremes, accumulator_.extremes);
    } else {
      add_rows(piece.runs, std::min(simulation_.block_capacity(), count - accumulated()));
    }
    if (accumulated() == count) {
      consume(span_++, std::exchange(accumulator_, Accumulators().blank(whole_.run)));
    }
  }

 private:
  Count accumulated() const {
    return accumulator_.groups.empty() ? 0 : static_cast<Count>(accumulator_.groups[0].count);
  }

  void add_rows(const RunSums& more, Count in_block) {
    require(rows_.rows() == 0 || more.cols == rows_.cols,
            "the number of values for each point changed from ", rows_.cols, " to ", more.cols);
    rows_.merge(more);
    if (static_cast<Count>(rows_.rows()) < in_block) return;
    Block block = scratch_.block(rows_.rows(), rows_.cols);
    block = rows_.matrix();
    accumulator_.add(simulation_.layout, rows_.first, block);
    rows_.sums.clear();
  }

  const Simulation& simulation_;
  const Workload& whole_;
  Workload work_;
  Index span_ = 0;
  Accumulator accumulator_;  // of that span so far
  RunSums rows_;             // of its present block, if the pieces are shorter than blocks
  Scratch scratch_;
};

}  // namespace lowvar::detail
