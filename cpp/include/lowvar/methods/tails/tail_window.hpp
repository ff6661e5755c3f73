// The weighted losses of several replicates, of which only those near a quantile are kept.
#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/core/special/student.hpp"
#include "lowvar/error/budget.hpp"
#include "lowvar/platform/interrupt.hpp"

namespace lowvar::detail {

class TailWindow {
 public:
  /// `chance` is the mass above the quantile.
  TailWindow(double chance, Index replicates)
      : chance_(chance), masses_(Vector::Zero(replicates)), excesses_(masses_) {}

  void add(Index replicate, const Vector& losses, const Vector& weights) {
    for (Index i = 0; i < losses.size(); ++i) enter({losses[i], weights[i], replicate, 1});
    total_ += real(losses.size());
  }

  struct Reading {
    double quantile;
    double quantile_error;
    double mean;  // of the tail
    double mean_error;
    double points;       // at the quantile or above
    Vector mean_errors;  // of the replicates; their norm is mean_error
  };

  /// `corrections` have the mean 0, and are taken from each replicate's sums of mass and of excess.
  /// The quantile's error is that of the mass above it, read back through the distribution function
  /// (Woodruff 1952). The mean is q + E (loss - q)+ / chance, which is least at the true quantile
  /// (Rockafellar and Uryasev 2000), so the quantile's error moves it only at second order.
  Reading read(const Matrix& corrections) {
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

    return {q,
            error,
            q + excesses.mean() / (size * chance_),
            error_of_mean(excesses) / (size * chance_),
            points,
            error_rows_of_mean(excesses) / (size * chance_)};
  }

  /// After a reading, gives up the entries that more points could not bring the quantile to.
  void narrow() {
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

  /// Whether later points moved the quantile to the edge of what was kept.
  bool at_edge(double quantile) const {
    return entries_.front().loss > entries_.back().loss && (quantile <= low_ || quantile >= high_);
  }

 private:
  struct Entry {
    double loss;
    double weight;
    Index replicate;
    double points;
  };

  static double error_of_mean(const Vector& sums) {
    const double count = real(sums.size());
    return stable_norm(sums.array() - sums.mean()) / std::sqrt(count * (count - 1));
  }

  void enter(const Entry& entry) {
    if (entry.loss > high_) {
      masses_[entry.replicate] += entry.weight;
      excesses_[entry.replicate] += entry.weight * (entry.loss - high_);
      points_above_ += entry.points;
    } else if (entry.loss >= low_) {
      entries_.push_back(entry);
    }
  }

  /// From the largest loss down. An atom takes one entry for each replicate.
  void sort_and_merge() {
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

  /// The least loss with at most this mass above it.
  double level_for(double mass) const {
    double left = mass * total_ + offset_ - masses_.sum();
    for (const Entry& entry : entries_) {
      left -= entry.weight;
      if (left < 0) return entry.loss;
    }
    return entries_.back().loss;
  }

  double chance_;
  double low_ = -infinity;
  double high_ = infinity;
  Vector masses_, excesses_;  // of each replicate's losses above the window, and over its top
  double points_above_ = 0;
  std::vector<Entry> entries_;
  double total_ = 0;
  double offset_ = 0;
  double mass_error_ = 0;
};

}  // namespace lowvar::detail
