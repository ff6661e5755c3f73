#pragma once

#include "lowvar/adaptation/maps/learned_map.hpp"
#include "lowvar/core/special/elementary.hpp"
#include "lowvar/core/special/log_sum_exp.hpp"
#include "lowvar/core/special/to_normal.hpp"

namespace lowvar::detail {

LOWVAR_INLINE Index LearnedMap::cells(Index k) const {
  if (k < size()) return components[k].cells;
  Index left = all_cells;
  for (const Component& component : components) left -= component.cells;
  return left;
}

LOWVAR_INLINE MappedPoints LearnedMap::draw(Matrix cube) const {
  std::vector<Indices> rows = assign(cube.col(0));
  to_normal(cube, cube);
  // To treat every row as the commonest kind and redo the others costs less than to sort them.
  const auto fewer = [](const Indices& a, const Indices& b) { return a.size() < b.size(); };
  const Index commonest = std::max_element(rows.begin(), rows.end(), fewer) - rows.begin();
  Matrix unbent = cube;
  shape(commonest, unbent);
  for (Index k = 0; k <= size(); ++k) {
    if (k == commonest || rows[k].empty()) continue;
    // In whole packs, so that a row's bits do not depend on how many share its kind.
    const Index repeated = rows[k].back();
    rows[k].resize(divide_up(length(rows[k]), Pack::lanes) * Pack::lanes, repeated);
    Matrix some = cube(rows[k], Eigen::indexing::all);
    shape(k, some);
    unbent(rows[k], Eigen::indexing::all) = some;
  }
  cube = unbent;
  const Vector log_jacobian = axes.forward(cube);
  return weigh(std::move(cube), unbent, log_jacobian);
}

LOWVAR_INLINE MappedPoints LearnedMap::place(Index k, Matrix normals) const {
  components[k].law.colour(normals);
  Matrix scores = normals;
  const Vector log_jacobian = axes.forward(scores);
  return weigh(std::move(scores), normals, log_jacobian);
}

LOWVAR_INLINE MappedPoints LearnedMap::at(Matrix scores) const {
  Matrix unbent = scores;
  const Vector log_jacobian = axes.backward(unbent);
  return weigh(std::move(scores), unbent, log_jacobian);
}

LOWVAR_INLINE Vector LearnedMap::log_density(const Matrix& scores) const {
  return Gaussian::spherical(scores.cols()).log_density(scores) - at(scores).log_weights;
}

LOWVAR_INLINE std::vector<Indices> LearnedMap::assign(VectorRef first) const {
  std::vector<Indices> rows(size() + 1);
  Indices owners, starts;
  for (Index k = 0; k <= size(); ++k) {
    starts.push_back(length(owners));
    owners.insert(owners.end(), cells(k), k);
    rows[k].reserve(first.size() * (cells(k) + 1) / all_cells);
  }
  starts.push_back(all_cells);
  for (Index i = 0; i < first.size(); ++i) {
    const double place = first[i] * all_cells;
    const Index k = owners[static_cast<Index>(place)];
    first[i] = std::clamp((place - real(starts[k])) / real(starts[k + 1] - starts[k]), epsilon / 2,
                          1 - epsilon / 2);
    rows[k].push_back(i);
  }
  return rows;
}

LOWVAR_INLINE void LearnedMap::shape(Index k, Matrix& normals) const {
  if (k == size()) {
    axes.backward(normals);
    return;
  }
  components[k].rotation.apply(normals);
  components[k].law.colour(normals);
}

LOWVAR_INLINE MappedPoints LearnedMap::weigh(Matrix scores, const Matrix& unbent,
                                             const Vector& log_jacobian) const {
  Matrix logs(scores.rows(), size() + 1);
  for (Index k = 0; k < size(); ++k) logs.col(k) = components[k].law.log_density(unbent);
  logs.col(size()) = Gaussian::spherical(scores.cols()).log_density(scores) + log_jacobian;
  Matrix terms = logs;
  for (Index k = 0; k <= size(); ++k) terms.col(k).array() += std::log(share(k));
  logs.colwise() -= rowwise_log_sum_exp(terms);
  return {std::move(scores), logs.col(size()), exp_or_zero(logs.array())};
}

LOWVAR_INLINE LearnedMap shared_map(const std::vector<Share>& shares, double plain_part,
                                    const AxisMaps& axes) {
  double total = plain_part;
  for (const Share& share : shares) total += share.part;
  const auto cells_for = [&](double part) -> Index {
    return part > 0 ? std::max<Index>(std::lround(part / total * LearnedMap::all_cells), 1) : 0;
  };
  LearnedMap map{{}, axes};
  for (const Share& share : shares) {
    map.components.push_back({share.law, cells_for(share.part), share.mass});
  }
  const auto largest =
      std::max_element(map.components.begin(), map.components.end(),
                       [](const Component& a, const Component& b) { return a.cells < b.cells; });
  largest->cells += map.cells(map.size()) - cells_for(plain_part);
  return map;
}

LOWVAR_INLINE LearnedMap fitted_part(const LearnedMap& map) {
  std::vector<Share> shares;
  for (const Component& component : map.components) {
    if (component.mass > 0) shares.push_back({component.law, component.mass, component.mass});
  }
  return shares.empty() ? LearnedMap() : shared_map(shares, 0, map.axes);
}

}  // namespace lowvar::detail
