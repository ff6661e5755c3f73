// A step evaluates the volatility at three points. Finer oscillations give both grids the same
// bias, which their difference would miss, so the steps must be short enough to resolve them.
#pragma once

#include "lowvar/finance/models/surface.hpp"
#include "lowvar/finance/stepping/time_grid.hpp"

namespace lowvar::detail {

/// The root mean square of f's normalized fourth differences, within `reach` of `centre`.
inline double oscillation(const std::function<double(double)>& f, double centre, double reach,
                          double spacing) {
  constexpr Index points = 101;
  const Eigen::Matrix<double, 5, 1> weights(1, -4, 6, -4, 1);
  double squares = 0;
  for (const double x : Vector::LinSpaced(points, centre - reach, centre + reach)) {
    double difference = 0;
    for (Index k = 0; k < 5; ++k) difference += weights[k] * f(x + real(k - 2) * spacing);
    squares += difference * difference;
  }
  return std::sqrt(squares / points) / weights.norm();
}

/// Adds steps until they resolve the surface. If they cannot, it returns a warning.
inline Findings follow_surface(const Surface& surface, const RecordedAsset& asset,
                               StepPolicy& stepping) {
  constexpr double tolerable = 0.01;  // relative; the bias is about twice its square
  constexpr double most = 1000;       // steps a year
  const Vector ends = surface.times();
  Vector needed(ends.size());
  Findings found;
  for (Index k = 0; k < ends.size(); ++k) {
    const Surface::Slice slice = surface.over(k > 0 ? ends[k - 1] : 0, ends[k]);
    const double centre = impl(surface.coordinate(0, asset.log_forward(ends[k], ends[k]))).value();
    const double level = slice(centre);
    const double reach = 2 * level * std::sqrt(ends[k]);
    const auto follows = [&](double per_year) {
      const double size = std::max({level, slice(centre - reach), slice(centre + reach)});
      return oscillation(slice, centre, reach, level / std::sqrt(per_year)) <= tolerable * size;
    };
    const double usual = stepping.chosen(0, ends[k], ends[k]) / ends[k];
    double rate = usual;
    // Two spacings are tested, since a periodic oscillation can alias with one.
    while (!(follows(rate) && follows(2 * rate)) && rate < std::max(most, 4 * usual)) rate *= 2;
    needed[k] = rate > usual ? rate : 0;
    if (found.empty() && !follows(rate)) found = {cause::rough_surface, {ends[k]}};
  }
  stepping.needs.emplace_back(ends, needed);
  return found;
}

}  // namespace lowvar::detail
