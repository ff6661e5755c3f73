// A model's parameters in one vector, grouped under the names of its arguments.
#pragma once

#include "lowvar/finance/market/curve.hpp"

namespace lowvar::detail {

/// In a model built from quotes, each parameter takes the position of one input, and depends on
/// several. This is the Jacobian of that map minus the identity, stored sparsely.
class QuoteJacobian {
 public:
  /// `slopes` are the derivatives of the parameters from `first` on in the input `given`.
  void add(Index given, Index first, Vector slopes) {
    entries_.push_back({given, first, std::move(slopes)});
  }

  /// Maps a gradient in the parameters to one in the inputs.
  Vector backward(const Vector& gradient) const;

  /// Maps a change in the inputs to the change in the parameters.
  Vector forward(const Vector& move) const;

 private:
  struct Entry {
    Index given, first;
    Vector slopes;
  };
  std::vector<Entry> entries_;
};

struct ParameterList {
  struct Group {
    std::string name;
    Index first, size;
  };
  std::vector<Group> groups;
  Vector values;
  QuoteJacobian quoted = {};     // bootstrapping of curves, and other reparametrizations
  QuoteJacobian fitted = {};     // calibration of a surface, applied after `quoted`
  Indices boundary_quotes = {};  // quotes in which a parameter is not differentiable

  /// Repeating the last name extends its group.
  void add(const std::string& name, const Vector& more);
  void add(const std::string& name, double value);
  void add_curve(const std::string& name, const finance::Curve& curve);
  Index position(const std::string& name) const;
  const Group& operator[](const std::string& name) const { return groups[position(name)]; }

  Vector input_gradient(const Vector& bar) const { return quoted.backward(fitted.backward(bar)); }
  Vector parameter_change(const Vector& move) const { return fitted.forward(quoted.forward(move)); }
};

/// The entries above the diagonal, row by row.
Vector upper_pairs(const Matrix& a);

/// The inverse of `upper_pairs`, with a unit diagonal.
Matrix from_pairs(const Vector& pairs, Index size);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/market/impl/parameters.ipp"
#endif
