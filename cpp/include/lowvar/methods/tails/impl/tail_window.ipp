#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/core/special/student.hpp"
#include "lowvar/methods/tails/tail_window.hpp"

namespace lowvar::detail {

LOWVAR_INLINE TailWindow::TailWindow(double chance, Index replicates)
    : chance_(chance), masses_(Vector::Zero(replicates)), excesses_(masses_) {}

LOWVAR_INLINE void TailWindow::add(Index replicate, const Vector& losses, const Vector& weights) {
  for (Index i = 0; i < losses.size(); ++i) enter({losses[i], weights[i], replicate, 1});
  total_ += real(losses.size());
}

LOWVAR_INLINE TailWindow::Reading TailWindow::read(const Matrix& corrections) {
  sort_and_merge();
  const double size = total_ / real(masses_.size());
  offset_ = corrections.col(0).sum();
  const double q = level_for(chance_);
  Vector masses = masses_ - corrections.col(0);
  Vector excesses = excesses_ - corrections.col(1);
  if (high_ < infinity) excesses += (high_ - q) * masses_;
  double points = points_above_;
  for (const Entry& entry : entries_) {
    if (entry.loss < q) break;
    points += entry.points;
    if (entry.loss > q) masses[entry.replicate] += entry.weight;
    excesses[entry.replicate] += entry.weight * (entry.loss - q);
  }
  mass_error_ = std::hypot(error_of_mean(masses) / size, chance_ / std::max(points, 1.0) / 2);
  const double critical = critical_value(0.95, real(masses.size() - 1));
  const double error = std::max(level_for(chance_ - critical * mass_error_) - q,
                                q - level_for(chance_ + critical * mass_error_)) /
                       critical;
  const double second_order = error * mass_error_ / (2 * chance_);
  return {q, error, q + excesses.mean() / (size * chance_),
          std::hypot(error_of_mean(excesses) / (size * chance_), second_order), points};
}

LOWVAR_INLINE void TailWindow::narrow() {
  constexpr double safe = 12;  // errors
  const double low = level_for(chance_ + safe * mass_error_);
  const double high = level_for(chance_ - safe * mass_error_);
  if (low > entries_.back().loss) low_ = low;
  if (high < entries_.front().loss) {
    if (high_ < infinity) excesses_ += (high_ - high) * masses_;
    high_ = high;
  }
  for (const Entry& entry : std::exchange(entries_, {})) enter(entry);
}

LOWVAR_INLINE bool TailWindow::at_edge(double quantile) const {
  return entries_.front().loss > entries_.back().loss && (quantile <= low_ || quantile >= high_);
}

LOWVAR_INLINE double TailWindow::error_of_mean(const Vector& sums) {
  const double count = real(sums.size());
  return stable_norm(sums.array() - sums.mean()) / std::sqrt(count * (count - 1));
}

LOWVAR_INLINE void TailWindow::enter(const Entry& entry) {
  if (entry.loss > high_) {
    masses_[entry.replicate] += entry.weight;
    excesses_[entry.replicate] += entry.weight * (entry.loss - high_);
    points_above_ += entry.points;
  } else if (entry.loss >= low_) {
    entries_.push_back(entry);
  }
}

LOWVAR_INLINE void TailWindow::sort_and_merge() {
  poll_interrupt();
  std::stable_sort(entries_.begin(), entries_.end(), [](const Entry& a, const Entry& b) {
    return a.loss > b.loss || (a.loss == b.loss && a.replicate < b.replicate);
  });
  std::vector<Entry> merged;
  for (const Entry& entry : entries_) {
    if (merged.empty() || merged.back().loss != entry.loss ||
        merged.back().replicate != entry.replicate) {
      merged.push_back(entry);
    } else {
      merged.back().weight += entry.weight;
      merged.back().points += entry.points;
    }
  }
  entries_ = std::move(merged);
}

LOWVAR_INLINE double TailWindow::level_for(double mass) const {
  double left = mass * total_ + offset_ - masses_.sum();
  for (const Entry& entry : entries_) {
    left -= entry.weight;
    if (left < 0) return entry.loss;
  }
  return entries_.back().loss;
}

}  // namespace lowvar::detail
