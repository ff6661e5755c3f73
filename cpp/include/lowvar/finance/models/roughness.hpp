// A step sees the volatility at three points. Wiggles between those give both grids the same bias,
// which their gap would not show, so the steps must be short enough to follow them.
#pragma once

#include "lowvar/finance/models/surface.hpp"
#include "lowvar/finance/stepping/time_grid.hpp"

namespace lowvar::detail {

/// How far a function is from a cubic at this spacing, within `reach` of `centre`: the typical size
/// of its wiggles, by fourth differences.
inline double wiggle(const std::function<double(double)>& f, double centre, double reach,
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

/// Raises a pace until its steps follow a surface. If they cannot, it returns a warning.
inline std::optional<Diagnostic> follow_surface(const Surface& surface, const RecordedAsset& asset,
                                                Pace& pace) {
  constexpr double tolerable = 0.01;  // of the volatility; its bias is about twice the square
  constexpr double most = 1000;       // steps a year
  const Vector ends = surface.times();
  Vector needed(ends.size());
  std::optional<Diagnostic> doubt;
  for (Index k = 0; k < ends.size(); ++k) {
    const Surface::Slice slice = surface.over(k > 0 ? ends[k - 1] : 0, ends[k]);
    const double centre = impl(surface.coordinate(0, asset.log_forward(ends[k], ends[k]))).value();
    const double level = slice(centre);
    const double reach = 2 * level * std::sqrt(ends[k]);
    const auto follows = [&](double per_year) {
      const double size = std::max({level, slice(centre - reach), slice(centre + reach)});
      return wiggle(slice, centre, reach, level / std::sqrt(per_year)) <= tolerable * size;
    };
    const double usual = pace.chosen(0, ends[k], ends[k]) / ends[k];
    double rate = usual;
    // Twice, for a regular wiggle can hide from one spacing.
    while (!(follows(rate) && follows(2 * rate)) && rate < std::max(most, 4 * usual)) rate *= 2;
    needed[k] = rate > usual ? rate : 0;
    if (follows(rate) || doubt) continue;
    doubt = {"step_bias", text("the local volatility before the time ", ends[k],
                               " is too rough for the time steps to follow, so the error may leave "
                               "out some of their bias; smooth the grid or the quotes")};
  }
  pace.needs.emplace_back(ends, needed);
  return doubt;
}

}  // namespace lowvar::detail
