// A model's numbers in one vector, under the names of its arguments.
#pragma once

#include "lowvar/finance/market/curve.hpp"

namespace lowvar::detail {

/// Where a model is built from quotes, each parameter stands in the place of a number that was
/// given, and depends on several. This is that map's derivative, less the identity.
class Quotation {
 public:
  /// The parameters from `first` on move by `slopes` with the number `given`.
  void add(Index given, Index first, Vector slopes);

  /// From derivatives by the parameters to those by the given numbers.
  Vector backward(const Vector& gradient) const;

  /// From a move of the given numbers to that of the parameters.
  Vector forward(const Vector& move) const;

 private:
  struct Effect {
    Index given, first;
    Vector slopes;
  };
  std::vector<Effect> effects_;
};

struct ParameterList {
  struct Group {
    std::string name;
    Index first, size;
  };
  std::vector<Group> groups;
  Vector values;
  Quotation quoted = {};     // of single arguments
  Quotation fitted = {};     // of a surface, in the parameters that `quoted` gives
  Indices edge_quotes = {};  // by which a parameter has no derivative

  /// A name that follows itself extends its group.
  void add(const std::string& name, const Vector& more);
  void add(const std::string& name, double value);

  void add_curve(const std::string& name, const finance::Curve& curve);

  Index position(const std::string& name) const;
  const Group& operator[](const std::string& name) const { return groups[position(name)]; }

  Vector by_given(const Vector& gradient) const;
  Vector moved_by(const Vector& given) const;
};

/// Hands out consecutive parameters.
class ParameterReader {
 public:
  explicit ParameterReader(const Vector& values) : values_(values) {}

  Vector numbers(Index count);
  finance::Curve curve(const finance::Curve& like);

 private:
  const Vector& values_;
  Index next_ = 0;
};

/// The entries above the diagonal, row by row.
Vector upper_pairs(const Matrix& a);

/// The correlation matrix that has them.
Matrix from_pairs(const Vector& pairs, Index size);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/market/impl/parameters.ipp"
#endif
