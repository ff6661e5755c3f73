// The weighted losses of several replicates, of which only those near a quantile are kept.
#pragma once

#include "lowvar/platform/interrupt.hpp"

namespace lowvar::detail {

class TailWindow {
 public:
  /// `chance` is the mass above the quantile.
  TailWindow(double chance, Index replicates);

  void add(Index replicate, const Vector& losses, const Vector& weights);

  struct Reading {
    double quantile;
    double quantile_error;
    double mean;  // of the tail
    double mean_error;
    double points;  // at the quantile or above
  };

  /// `corrections` have the mean 0, and are taken from each replicate's sums of mass and of excess.
  /// The quantile's error is that of the mass above it, read back through the distribution function
  /// (Woodruff 1952). The mean is q + E (loss - q)+ / chance, which is least at the true quantile
  /// (Rockafellar and Uryasev 2000), so the quantile's error moves it only at second order.
  Reading read(const Matrix& corrections);

  /// After a reading, gives up the entries that more points could not bring the quantile to.
  void narrow();

  /// Whether later points moved the quantile to the edge of what was kept.
  bool at_edge(double quantile) const;

 private:
  struct Entry {
    double loss;
    double weight;
    Index replicate;
    double points;
  };

  static double error_of_mean(const Vector& sums);

  void enter(const Entry& entry);

  /// From the largest loss down. An atom takes one entry for each replicate.
  void sort_and_merge();

  /// The least loss with at most this mass above it.
  double level_for(double mass) const;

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

#ifndef LOWVAR_COMPILED
#include "lowvar/methods/tails/impl/tail_window.ipp"
#endif
