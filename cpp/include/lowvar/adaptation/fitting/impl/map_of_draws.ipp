#pragma once

#include "lowvar/adaptation/fitting/density_model.hpp"
#include "lowvar/adaptation/fitting/map_of_draws.hpp"

namespace lowvar::detail {

LOWVAR_INLINE LearnedMap map_of_draws(const Matrix& points, int axis_steps) {
  const WeightedPoints data{points, Vector::Constant(points.rows(), 1 / real(points.rows()))};
  DensityModel model(points.cols(), 1);
  for (int step = 0; step < axis_steps; ++step) model.fit_axis_maps(data, {});
  for (int step = 0; step < 2; ++step) model.fit(data);
  model.refine(data);
  // Bridge sampling bounds each term, so little widening and no plain component are needed.
  std::vector<MixtureTerm> terms = model.terms(0.95, 0.15);
  terms.push_back(model.defensive_component(0.05));
  return mixture_map(terms, 0, model.axes());
}

}  // namespace lowvar::detail
