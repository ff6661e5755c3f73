// A model's numbers in one vector, under the names of its arguments.
#pragma once

#include "lowvar/finance/curve.hpp"

namespace lowvar::detail {

/// Where a model is built from quotes, each parameter stands in the place of a number that was
/// given, and depends on several. This is that map's derivative, less the identity.
class Quotation {
 public:
  /// The parameters from `first` on move by `slopes` with the number `given`.
  void add(Index given, Index first, Vector slopes) {
    effects_.push_back({given, first, std::move(slopes)});
  }

  /// From derivatives by the parameters to those by the given numbers.
  Vector backward(const Vector& gradient) const {
    Vector result = gradient;
    for (const Effect& e : effects_) {
      result[e.given] += e.slopes.dot(gradient.segment(e.first, e.slopes.size()));
    }
    return result;
  }

  /// From a move of the given numbers to that of the parameters.
  Vector forward(const Vector& move) const {
    Vector result = move;
    for (const Effect& e : effects_) {
      result.segment(e.first, e.slopes.size()) += move[e.given] * e.slopes;
    }
    return result;
  }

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
  void add(const std::string& name, const Vector& more) {
    if (groups.empty() || groups.back().name != name) groups.push_back({name, values.size(), 0});
    groups.back().size += more.size();
    values.conservativeResize(values.size() + more.size());
    values.tail(more.size()) = more;
  }
  void add(const std::string& name, double value) { add(name, Vector::Constant(1, value)); }

  void add_curve(const std::string& name, const finance::Curve& curve) {
    const Eigen::Matrix2Xd& slopes = impl(curve);
    for (Index k = 0, at = values.size(); k < slopes.cols(); ++k, ++at) {
      const Eigen::Vector2d own = slopes.col(k) - Eigen::Vector2d::UnitX();
      if (own.allFinite()) {
        quoted.add(at, at, own.head(k + 1 < slopes.cols() ? 2 : 1));
      } else {
        edge_quotes.push_back(at);
      }
    }
    add(name, curve.values());
  }

  Index position(const std::string& name) const {
    const auto found = std::find_if(groups.begin(), groups.end(),
                                    [&](const Group& group) { return group.name == name; });
    require(found != groups.end(), "the model has no parameter \"", name, "\"");
    return found - groups.begin();
  }
  const Group& operator[](const std::string& name) const { return groups[position(name)]; }

  Vector by_given(const Vector& gradient) const {
    return quoted.backward(fitted.backward(gradient));
  }
  Vector moved_by(const Vector& given) const { return fitted.forward(quoted.forward(given)); }
};

/// Hands out consecutive parameters.
class ParameterReader {
 public:
  explicit ParameterReader(const Vector& values) : values_(values) {}

  Vector numbers(Index count) { return values_.segment((next_ += count) - count, count); }
  finance::Curve curve(const finance::Curve& like) {
    return {like.times(), numbers(like.values().size())};
  }

 private:
  const Vector& values_;
  Index next_ = 0;
};

/// The entries above the diagonal, row by row.
inline Vector upper_pairs(const Matrix& a) {
  Vector pairs(a.rows() * (a.rows() - 1) / 2);
  for (Index i = 0, at = 0; i < a.rows(); at += a.rows() - ++i) {
    pairs.segment(at, a.rows() - i - 1) = a.row(i).tail(a.rows() - i - 1);
  }
  return pairs;
}

/// The correlation matrix that has them.
inline Matrix from_pairs(const Vector& pairs, Index size) {
  Matrix a = Matrix::Identity(size, size);
  for (Index i = 0, at = 0; i < size; ++i) {
    for (Index j = i + 1; j < size; ++j) a(i, j) = a(j, i) = pairs[at++];
  }
  return a;
}

}  // namespace lowvar::detail
