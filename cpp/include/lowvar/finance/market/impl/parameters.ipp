#pragma once

#include "lowvar/finance/market/parameters.hpp"

namespace lowvar::detail {

LOWVAR_INLINE Vector QuoteJacobian::backward(const Vector& gradient) const {
  Vector result = gradient;
  for (const Entry& e : entries_) {
    result[e.given] += e.slopes.dot(gradient.segment(e.first, e.slopes.size()));
  }
  return result;
}

LOWVAR_INLINE Vector QuoteJacobian::forward(const Vector& move) const {
  Vector result = move;
  for (const Entry& e : entries_) {
    result.segment(e.first, e.slopes.size()) += move[e.given] * e.slopes;
  }
  return result;
}

LOWVAR_INLINE void ParameterList::add(const std::string& name, const Vector& more) {
  if (groups.empty() || groups.back().name != name) groups.push_back({name, values.size(), 0});
  groups.back().size += more.size();
  values.conservativeResize(values.size() + more.size());
  values.tail(more.size()) = more;
}

LOWVAR_INLINE void ParameterList::add(const std::string& name, double value) {
  add(name, Vector::Constant(1, value));
}

LOWVAR_INLINE void ParameterList::add_curve(const std::string& name, const finance::Curve& curve) {
  const Eigen::Matrix2Xd& slopes = impl(curve);
  for (Index k = 0, at = values.size(); k < slopes.cols(); ++k, ++at) {
    const Eigen::Vector2d own = slopes.col(k) - Eigen::Vector2d::UnitX();
    if (own.allFinite()) {
      quoted.add(at, at, own.head(k + 1 < slopes.cols() ? 2 : 1));
    } else {
      boundary_quotes.push_back(at);
    }
  }
  add(name, curve.values());
}

LOWVAR_INLINE Index ParameterList::position(const std::string& name) const {
  const auto found = std::find_if(groups.begin(), groups.end(),
                                  [&](const Group& group) { return group.name == name; });
  require(found != groups.end(), "the model has no parameter \"", name, "\"");
  return found - groups.begin();
}

LOWVAR_INLINE Vector upper_pairs(const Matrix& a) {
  Vector pairs(a.rows() * (a.rows() - 1) / 2);
  for (Index i = 0, at = 0; i < a.rows(); at += a.rows() - ++i) {
    pairs.segment(at, a.rows() - i - 1) = a.row(i).tail(a.rows() - i - 1);
  }
  return pairs;
}

LOWVAR_INLINE Matrix from_pairs(const Vector& pairs, Index size) {
  Matrix a = Matrix::Identity(size, size);
  for (Index i = 0, at = 0; i < size; ++i) {
    for (Index j = i + 1; j < size; ++j) a(i, j) = a(j, i) = pairs[at++];
  }
  return a;
}

}  // namespace lowvar::detail
