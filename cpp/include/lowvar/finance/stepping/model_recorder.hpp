// The inputs of a recorded model: its parameters and its Brownian motions.
#pragma once

#include "lowvar/finance/market/dynamics.hpp"

namespace lowvar::detail {

/// A curve whose nodes are parameters.
struct RecordedCurve {
  finance::Curve shape;
  Symbols nodes;

  Symbol integral(double from, double to) const {
    Symbol total = 0;
    for_each_flat_part(shape, from, to, [&](Index k, double start, double end) {
      total += nodes[k] * (end - start);
    });
    return total;
  }
};

struct RecordedNoise {
  Noise shape;
  Symbols levels;

  /// The number of grid times up to and including this one.
  Index count_to(double time) const {
    return std::upper_bound(shape.grid.begin(), shape.grid.end(), time) - shape.grid.begin();
  }

  /// The increment between two grid times, or from 0.
  Symbol change(double from, double to, Index factor) const {
    return level(count_to(to), factor) - level(count_to(from), factor);
  }
  /// The standardized increment.
  Symbol normal(double from, double to, Index factor) const {
    return change(from, to, factor) * (1 / std::sqrt(to - from));
  }

 private:
  Symbol level(Index count, Index factor) const {
    return count > 0 ? levels[(count - 1) * shape.factors + factor] : 0;
  }
};

/// Values computed from the parameters outside the record, such as a matrix square root.
struct Derived {
  /// Adds to the parameters' adjoints, given the adjoints of these values.
  using Pullback = std::function<void(const ConstVectorRef& derived_bar, VectorRef parameters_bar)>;

  Index first, size;
  Pullback pullback;
};

class ModelRecorder {
 public:
  ModelRecorder(const ParameterList& list, const Vector& values)
      : list_(list), values_(values.begin(), values.end()), taken_(list.groups.size(), 0) {}

  const Recorder& recorder() const { return recorder_; }
  Index parameters() const { return list_.values.size(); }
  /// The parameters, then the derived values.
  Eigen::Map<const Vector> values() const { return {values_.data(), length(values_)}; }
  const std::vector<Derived>& derived() const { return derived_; }
  const std::vector<Noise>& noises() const { return noises_; }

  /// Consumes the next `count` parameters of this name, and returns the first one's slot.
  Index take(const std::string& name, Index count) {
    const Index group = list_.position(name);
    return list_.groups[group].first + std::exchange(taken_[group], taken_[group] + count);
  }

  Symbol at(Index slot) const { return recorder_.parameter(slot, values_[slot]); }
  Symbol number(const std::string& name) { return at(take(name, 1)); }

  RecordedCurve curve(const std::string& name, const finance::Curve& like) {
    const Index count = like.values().size();
    const Index first = take(name, count);
    RecordedCurve curve{{like.times(), values().segment(first, count)}, Symbols(count)};
    for (Index k = 0; k < count; ++k) curve.nodes[k] = at(first + k);
    return curve;
  }

  /// Appends derived values, and returns the first one's slot.
  Index derive(const Vector& numbers, Derived::Pullback pullback) {
    derived_.push_back({length(values_), numbers.size(), std::move(pullback)});
    values_.insert(values_.end(), numbers.begin(), numbers.end());
    return derived_.back().first;
  }

  RecordedNoise noise(const Noise& shape) {
    RecordedNoise noise{shape, Symbols(shape.dim())};
    const Index first = dim_of(noises_);
    for (Index j = 0; j < shape.dim(); ++j) noise.levels[j] = recorder_.input(first + j);
    if (shape.dim() > 0) noises_.push_back(shape);
    return noise;
  }

 private:
  const ParameterList& list_;
  Recorder recorder_;
  std::vector<double> values_;
  Indices taken_;
  std::vector<Derived> derived_;
  std::vector<Noise> noises_;
};

}  // namespace lowvar::detail
