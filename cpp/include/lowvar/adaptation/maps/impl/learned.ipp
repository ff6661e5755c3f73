#pragma once

#include "lowvar/adaptation/maps/learned.hpp"
#include "lowvar/core/evaluate.hpp"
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
  // From standard normal rows to component k, in the latent space before the marginal transforms.
  const auto to_latent = [this](Index k, Matrix& normals) {
    if (k == size()) {
      axes.backward(normals);
    } else {
      components[k].rotation.apply(normals);
      components[k].law.colour(normals);
    }
  };
  std::vector<Indices> rows = assign(cube.col(0));
  to_normal(cube, cube);
  // Transforming all rows by the commonest component and redoing the rest is faster than sorting.
  const auto fewer = [](const Indices& a, const Indices& b) { return a.size() < b.size(); };
  const Index commonest = std::max_element(rows.begin(), rows.end(), fewer) - rows.begin();
  Matrix latent = cube;
  to_latent(commonest, latent);
  for (Index k = 0; k <= size(); ++k) {
    if (k == commonest || rows[k].empty()) continue;
    // Pad to whole SIMD packs, so that a row's rounding does not depend on the size of its group.
    const Index repeated = rows[k].back();
    rows[k].resize(divide_up(length(rows[k]), Pack::lanes) * Pack::lanes, repeated);
    Matrix some = cube(rows[k], Eigen::indexing::all);
    to_latent(k, some);
    latent(rows[k], Eigen::indexing::all) = some;
  }
  cube = latent;
  const Vector log_jacobian = axes.forward(cube);
  return with_weights(std::move(cube), latent, log_jacobian);
}

LOWVAR_INLINE MappedPoints LearnedMap::place(Index k, Matrix normals) const {
  components[k].law.colour(normals);
  Matrix scores = normals;
  const Vector log_jacobian = axes.forward(scores);
  return with_weights(std::move(scores), normals, log_jacobian);
}

LOWVAR_INLINE MappedPoints LearnedMap::at(Matrix scores) const {
  Matrix latent = scores;
  const Vector log_jacobian = axes.backward(latent);
  return with_weights(std::move(scores), latent, log_jacobian);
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

LOWVAR_INLINE MappedPoints LearnedMap::with_weights(Matrix scores, const Matrix& latent,
                                                    const Vector& log_jacobian) const {
  Matrix logs(scores.rows(), size() + 1);
  for (Index k = 0; k < size(); ++k) logs.col(k) = components[k].law.log_density(latent);
  logs.col(size()) = Gaussian::spherical(scores.cols()).log_density(scores) + log_jacobian;
  Matrix terms = logs;
  for (Index k = 0; k <= size(); ++k) terms.col(k).array() += std::log(share(k));
  logs.colwise() -= rowwise_log_sum_exp(terms);
  return {std::move(scores), logs.col(size()), exp_or_zero(logs.array())};
}

LOWVAR_INLINE LearnedMap mixture_map(const std::vector<MixtureTerm>& terms, double plain_weight,
                                     const AxisMaps& axes) {
  double total = plain_weight;
  for (const MixtureTerm& term : terms) total += term.weight;
  const auto cells_for = [&](double weight) -> Index {
    return weight > 0 ? std::max<Index>(std::lround(weight / total * LearnedMap::all_cells), 1) : 0;
  };
  LearnedMap map{{}, axes};
  for (const MixtureTerm& term : terms) {
    map.components.push_back({term.law, cells_for(term.weight), term.mass});
  }
  const auto largest =
      std::max_element(map.components.begin(), map.components.end(),
                       [](const Component& a, const Component& b) { return a.cells < b.cells; });
  largest->cells += map.cells(map.size()) - cells_for(plain_weight);
  return map;
}

LOWVAR_INLINE LearnedMap fitted_part(const LearnedMap& map) {
  std::vector<MixtureTerm> terms;
  for (const Component& component : map.components) {
    if (component.mass > 0) terms.push_back({component.law, component.mass, component.mass});
  }
  return terms.empty() ? LearnedMap() : mixture_map(terms, 0, map.axes);
}

LOWVAR_INLINE void Learned::apply_controls(const Matrix& ratios, MatrixRef weighted) const {
  if (coefficients.size() == 0) return;
  require(weighted.cols() == coefficients.cols(),
          "the number of values for each point changed from ", coefficients.cols(), " to ",
          weighted.cols());
  Matrix corrections(weighted.rows(), weighted.cols());
  multiply(Matrix(ratios.array() - 1), coefficients, corrections);
  weighted -= corrections;
}

LOWVAR_INLINE bool Learned::is_consistent() const {
  const auto fits = [this](const Component& c) {
    return c.law.is_valid(dim) && c.rotation.is_valid(dim) && c.cells <= LearnedMap::all_cells;
  };
  const Indices bent = map.axes.active();
  return std::all_of(map.components.begin(), map.components.end(), fits) &&
         map.cells(map.size()) >= 0 && (bent.empty() || bent.back() < dim) &&
         (coefficients.size() == 0 || coefficients.rows() == map.size() + 1) &&
         coefficients.allFinite();
}

LOWVAR_INLINE MappedPoints map_in_blocks(const ConstMatrixRef& rows, const LearnedMap& map,
                                         MappedPoints (LearnedMap::*part)(Matrix) const,
                                         int threads) {
  MappedPoints all{Matrix(rows.rows(), rows.cols()), Vector(rows.rows()),
                   Matrix(rows.rows(), map.size() + 1)};
  for_each_row_block(rows.rows(), rows.cols(), threads, [&](Index first, Index count) {
    const MappedPoints some = (map.*part)(rows.middleRows(first, count));
    all.scores.middleRows(first, count) = some.scores;
    all.log_weights.segment(first, count) = some.log_weights;
    all.ratios.middleRows(first, count) = some.ratios;
  });
  return all;
}

}  // namespace lowvar::detail
