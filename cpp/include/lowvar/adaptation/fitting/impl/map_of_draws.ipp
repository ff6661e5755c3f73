#pragma once

#include "lowvar/adaptation/fitting/density_model.hpp"
#include "lowvar/adaptation/fitting/map_of_draws.hpp"

namespace lowvar::detail {

LOWVAR_INLINE LearnedMap map_of_draws(const Matrix& points, int bends) {
  const WeightedPoints data{points, Vector::Constant(points.rows(), 1 / real(points.rows()))};
  DensityModel model(points.cols(), 1);
  for (int step = 0; step < bends; ++step) model.bend_axes(data, {});
  for (int step = 0; step < 2; ++step) model.fit(data);
  model.polish(data);
  // A bridge bounds each term, so the map needs little width, and no plain share.
  std::vector<Share> shares = model.shares(0.95, 0.15);
  shares.push_back(model.halo(0.05));
  return shared_map(shares, 0, model.axes());
}

}  // namespace lowvar::detail
