// Finds the samplers' constants, which minimize the convex sum of log D_i + sum of n_j log c_j.
#pragma once

#include "lowvar/core/symmetric.hpp"
#include "lowvar/estimators/multipliers.hpp"
#include "lowvar/likelihood/sweep.hpp"

namespace lowvar::detail {

/// The unknowns: -log c of the `free` samplers, then the multipliers. They move D_i by the relative
/// amount X_i . x, where X = [n_j P_j, gamma].
struct Unknowns {
  std::vector<Index> columns;  // of a sweep
  Vector scales;
  Index free = 0;

  Unknowns() = default;
  Unknowns(const Measure& measure, const std::vector<Index>& free_samplers)
      : columns(free_samplers), free(length(free_samplers)) {
    for (Index j = measure.cols(); j < measure.width(); ++j) columns.push_back(j);
    scales = filled(size(), 1);
    for (Index a = 0; a < free; ++a) scales[a] = measure.counts[columns[a]];
  }

  Index size() const { return length(columns); }

  /// X' times the other columns, from their rows of a Gram matrix.
  Matrix pick(const Matrix& rows) const {
    Matrix picked = zeros(size(), rows.cols());
    for (Index a = 0; a < size(); ++a) row_of(picked, a).add(row_of(rows, columns[a]), scales[a]);
    return picked;
  }

  /// X x as combinations of all `width` columns.
  Matrix spread(const Matrix& x, Index width) const {
    Matrix all = zeros(width, x.cols());
    for (Index a = 0; a < size(); ++a) row_of(all, columns[a]).add(row_of(x, a), scales[a]);
    return all;
  }

  /// The slope is K = diag(n_j sum P_j, 0) - X'X. Each row of [n P, delta gamma] sums to 1, so the
  /// diagonal is written as a sum of the other entries: that has no cancellation at poor overlap.
  Linearization linearize(const Measure& measure, const Sweep& s) const {
    Linearization at{Matrix(size(), size()), Vector(size())};
    for (Index b = 0; b < size(); ++b) {
      const Index j = columns[b];
      for (Index a = 0; a < size(); ++a) {
        at.slope(a, b) = -scales[a] * scales[b] * s.gram(columns[a], j);
      }
      at.residual[b] = b < free ? scales[b] * (s.sums[j] - 1) : s.sums[j];
      if (b >= free) continue;
      double others = 0;
      for (Index i = 0; i < measure.width(); ++i) {
        if (i != j) {
          others += (i < measure.cols() ? measure.counts[i] : measure.delta[i - measure.cols()]) *
                    s.gram(i, j);
        }
      }
      at.slope(b, b) = scales[b] * others;
    }
    return at;
  }
};

/// Newton's method, damped to keep each step within a radius that adapts.
class ConstantSolver {
 public:
  ConstantSolver(Measure& measure, const std::vector<Index>& free, Vector& log_mixture)
      : measure_(measure), unknowns_(measure, free), log_mixture_(log_mixture) {
    log_mixture.resize(measure.rows());
  }

  const Sweep& last_sweep() const { return sweep_; }
  Index iterations() const { return iterations_; }
  double residual() const { return residual_; }

  /// One step of c_j <- sum_i q_ij / D_i. It is slow to converge, but works from any distance.
  void rescale() {
    evaluate();
    const Vector sums = log_column_sums(measure_, log_mixture_, true);
    for (const Index j : unknowns_.columns) {
      if (sums[j] > vanishing) measure_.log_c[j] = sums[j];
    }
  }

  /// Stops when the Newton step, in squared standard errors, is below `tolerance`.
  bool solve(Index max_iterations, double tolerance) {
    evaluate();
    double radius = 8;
    double earlier = infinity;
    for (iterations_ = 0;; ++iterations_) {
      const Linearization at = unknowns_.linearize(measure_, sweep_);
      residual_ = 0;
      for (Index a = 0; a < unknowns_.size(); ++a) {
        residual_ = std::max(residual_, std::abs(at.residual[a]) / unknowns_.scales[a]);
      }
      const Vector newton = damped_step(at, 1e-14);
      const double distance = dot(newton.data(), at.residual.data(), newton.size());
      if (distance < tolerance || (residual_ < 1e-9 && distance > 0.6 * earlier)) {
        return true;  // or rounding's floor
      }
      earlier = distance;
      const Vector from = measure_.log_c;
      const double level = sweep_.log_mixture;
      for (;; ++iterations_) {
        if (iterations_ >= max_iterations) return false;
        // The slope is an M-matrix, so this damping bounds every entry of the step by the radius.
        const Vector step =
            largest_size(newton) <= radius ? newton : damped_step(at, residual_ / radius);
        double rise = 0;
        for (Index a = 0; a < step.size(); ++a) {
          const Index j = unknowns_.columns[a];
          measure_.log_c[j] = from[j] + step[a];
          rise += unknowns_.scales[a] * (measure_.log_c[j] - from[j]);
        }
        evaluate();
        rise += sweep_.log_mixture - level;
        const double foreseen = dot(step.data(), at.residual.data(), step.size());
        if (rise <= -1e-3 * foreseen + 16 * epsilon * (sweep_.magnitude + real(measure_.rows()))) {
          if (rise < -0.4 * foreseen) radius = std::min(3 * radius, 1e12);
          break;
        }
        radius = std::min(radius, 2 * largest_size(step)) / 5;
      }
    }
  }

 private:
  void evaluate() {
    SweepRequest request;
    request.log_mixture = log_mixture_.data();
    sweep_ = sweep(measure_, request);
  }

  Vector damped_step(const Linearization& at, double damping) const {
    Matrix slope = at.slope;
    for (Index a = 0; a < slope.rows(); ++a) slope(a, a) += damping * unknowns_.scales[a];
    return SymmetricSolver(std::move(slope)).solve(at.residual);
  }

  Measure& measure_;
  Unknowns unknowns_;
  Vector& log_mixture_;
  Sweep sweep_;
  Index iterations_ = 0;
  double residual_ = 0;
};

inline std::vector<Index> sampled_columns(const Vector& counts) {
  std::vector<Index> sampled;
  for (Index j = 0; j < counts.size(); ++j) {
    if (counts[j] > 0) sampled.push_back(j);
  }
  return sampled;
}

/// Sets log_c near the solution, up to a constant: from a subsample if there are many draws.
inline void find_start(Measure& measure, Vector& log_mixture) {
  constexpr Index stride = 32;
  const std::vector<Index> sampled = sampled_columns(measure.counts);
  measure.log_c = zeros(measure.cols());
  if (sampled.size() == 1) return;
  double fewest = infinity;
  for (const Index j : sampled) fewest = std::min(fewest, measure.counts[j]);
  const Index step = std::max(stride, measure.rows() * measure.cols() >> 22);
  if (fewest < real(16 * step)) {
    ConstantSolver solver(measure, sampled, log_mixture);
    for (int k = 0; k < 2; ++k) solver.rescale();
    return;
  }
  Matrix some(divide_up(measure.rows(), step), measure.cols());
  measure.log_q.for_each_chunk([&](const MatrixView& chunk, Index first) {
    const Index skipped = divide_up(first, step) * step - first;
    const MatrixView rows = chunk.every(skipped, step);
    rows.read(0, 0, row_range(whole(some), divide_up(first, step), rows.rows()));
  });
  // Right for draws grouped by sampler, and on average for any other order.
  Vector counts(measure.cols());
  for (Index j = 0, end = 0; j < counts.size(); ++j) {
    const Index begin = end;
    end += static_cast<Index>(measure.counts[j]);
    counts[j] = real(divide_up(end, step) - divide_up(begin, step));
  }
  Measure sample{measure.log_q.sign() > 0 ? LogDensities(some) : LogDensities(some).negated(),
                 counts, measure.threads};
  try {
    Vector mixture;
    find_start(sample, mixture);
    const Vector rough = sample.log_c;
    const bool solved =
        ConstantSolver(sample, {sampled.begin() + 1, sampled.end()}, mixture).solve(200, 0.1);
    measure.log_c = solved ? sample.log_c : rough;
  } catch (const std::invalid_argument&) {
    sweep(measure, {});  // finds the same flaw, and names its true row
    throw;
  }
}

/// Groups of samplers between which less than `threshold` draws' worth of weight passes. Each grows
/// by the sampler most tightly tied to it, until little leaves it. Those in `joined` start as one.
inline std::vector<std::vector<Index>> overlapping_groups(const Vector& counts, const Matrix& gram,
                                                          const std::vector<Index>& joined,
                                                          double threshold) {
  std::vector<Index> rest = sampled_columns(counts);
  std::vector<std::vector<Index>> groups;
  Vector ties = zeros(counts.size());
  for (const Index j : joined) ties[j] = infinity;
  double leaving = 0;
  while (!rest.empty()) {
    const auto next = std::max_element(rest.begin(), rest.end(),
                                       [&](Index a, Index b) { return ties[a] < ties[b]; });
    const Index j = *next;
    rest.erase(next);
    if (leaving < threshold) {
      if (!groups.empty()) ties = zeros(counts.size());
      groups.emplace_back();
    }
    groups.back().push_back(j);
    leaving = 0;
    for (const Index a : rest) leaving += ties[a] += counts[a] * counts[j] * gram(a, j);
  }
  for (auto& group : groups) std::sort(group.begin(), group.end());
  return groups;
}

inline std::string listed_groups(const std::vector<std::vector<Index>>& groups) {
  std::vector<std::string> names;
  names.reserve(groups.size());
  for (const auto& group : groups) names.push_back(listed(group));
  return listed(names);
}

}  // namespace lowvar::detail
