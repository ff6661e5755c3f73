// The unit of work: generate, transform, evaluate and tally a stretch of one replicate.
#pragma once

#include <chrono>

#include "lowvar/core/archive.hpp"
#include "lowvar/integration/problem.hpp"

namespace lowvar::detail {

struct Span {
  Index replicate = 0;
  Count start = 0;
  Count count = 0;

  template <class Archive>
  void fields(Archive& archive) {
    archive(replicate, start, count);
  }
};

/// Spans of one design. The cut depends on the sizes alone, never on the number of workers.
struct Workload {
  Count design_size = 0;
  Count run = 0;  // see RunSums
  std::vector<Span> spans;

  void add_stage(Count from, Count to, Index replicates) {
    const Count pieces = std::clamp<Count>((to - from) >> 14, 1, 8);
    const Count piece = divide_up<Count>(to - from, pieces * long_block_rows) * long_block_rows;
    for (Count start = from; start < to; start += piece) {
      for (Index r = 0; r < replicates; ++r) {
        spans.push_back({r, start, std::min(piece, to - start)});
      }
    }
  }

  template <class Archive>
  void fields(Archive& archive) {
    archive(design_size, run, spans);
  }
};

struct OutOfTime : std::exception {};

class Clock {
 public:
  double seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  }
  void enforce() const {
    if (limit < infinity && seconds() > limit) throw OutOfTime();
  }
  double limit = infinity;

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

class SpanRunner {
 public:
  SpanRunner(const Problem& problem, const Layout& layout, PointFiller filler, std::uint64_t seed,
             int threads, const Clock& clock)
      : problem_(problem),
        layout_(layout),
        filler_(std::move(filler)),
        seed_(seed),
        threads_(threads),
        clock_(clock),
        serial_(problem.f.serial() || problem.domain.serial()),
        desks_(thread_count(threads)) {}

  /// Hands each span's tally to `consume`, in order. `blank` gives the tally to start from.
  void run(const std::vector<Span>& spans, const std::function<Tally()>& blank,
           const std::function<void(Index, const Tally&)>& consume) {
    const auto produce = [&](Index k, int slot) {
      Tally tally = blank();
      run_span(spans[k], desks_[slot], tally);
      return tally;
    };
    if (!serial_) {
      ordered_reduce(length(spans), threads_, produce, consume);
      return;
    }
    for (Index k = 0; k < length(spans); ++k) consume(k, produce(k, 0));
  }

 private:
  struct Desk {
    Scratch points, work, weights, rows;
    Matrix values;
  };

  void run_span(const Span& span, Desk& desk, Tally& tally) {
    const Index dim = problem_.domain.dim();
    const Key key = replicate_key(seed_, span.replicate);
    const Count most = block_rows(dim, serial_, long_block_rows);
    for (Count done = 0; done < span.count; done += most) {
      poll_interrupt();
      clock_.enforce();
      const auto rows = static_cast<Index>(std::min(most, span.count - done));
      const Block points = desk.points.block(rows, dim);
      double* weights = desk.weights.block(rows, 1).data();
      generate(key, span.start + done, points, weights, desk);
      problem_.f.evaluate(reading(points), desk.values);
      require_columns(desk.values.cols(), "outputs and controls");
      if (problem_.domain.weighted()) apply_weights(desk.values, points, weights);
      record(desk, span.start + done, tally);
    }
  }

  void generate(Key key, Count start, const Block& points, double* weights, Desk& desk) {
    const Domain& domain = problem_.domain;
    const auto tile = [&](Index row, Index rows, Desk& at) {
      const Block block = row_range(points, row, rows);
      filler_(key, start + row, block);
      if (!domain.serial()) domain.map(block, at.work.block(rows, block.cols()), weights + row);
    };
    if (!serial_) {
      tile(0, points.rows(), desk);
      return;
    }
    // The function itself is serial, but its points can be made on all threads.
    const Index rows = block_rows(points.cols(), false, long_block_rows);
    parallel_for(divide_up(points.rows(), rows), points.size() < 1 << 13 ? 1 : threads_,
                 [&](Index k, int slot) {
                   tile(k * rows, std::min(rows, points.rows() - k * rows), desks_[slot]);
                 });
    if (domain.serial()) domain.map(points, desk.work.block(points.rows(), points.cols()), weights);
  }

  static void apply_weights(Matrix& values, const Block& points, const double* weights) {
    const auto weighted = [](Pack v, Pack w) { return where(Pack(0.0) < abs(v), v * w, 0.0); };
    for (Index j = 0; j < values.cols(); ++j) {
      map_packs(values.rows(), column(values, j), weighted, column(values, j), weights);
    }
    check_values(values, reading(points), "the integrand times the Jacobian of the domain");
  }

  void record(Desk& desk, Count position, Tally& tally) const {
    const Matrix& values = desk.values;
    const Index width = values.cols() / layout_.groups;
    const Index outputs = width - layout_.controls;
    const Block rows = desk.rows.block(values.rows(), values.cols());
    for (Index g = 0; g < layout_.groups; ++g) {
      for (Index j = 0; j < width; ++j) {
        const Index source = j < layout_.controls
                                 ? layout_.groups * outputs + g * layout_.controls + j
                                 : g * outputs + j - layout_.controls;
        std::copy_n(column(values, source), values.rows(), column(rows, g * width + j));
      }
    }
    tally.add(layout_, position, rows);
  }

  const Problem& problem_;
  Layout layout_;
  PointFiller filler_;
  std::uint64_t seed_;
  int threads_;
  const Clock& clock_;
  bool serial_;
  std::vector<Desk> desks_;
};

}  // namespace lowvar::detail
