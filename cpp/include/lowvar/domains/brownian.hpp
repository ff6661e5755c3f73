// Brownian paths on a time grid.
#pragma once

#include "lowvar/domains/distribution.hpp"

namespace lowvar {

/// Which features of a path get the leading, most even, coordinates.
enum class Construction : std::uint8_t { forward, bridge, pca };

namespace detail {

inline void require_times(const Vector& times) {
  require(times.size() > 0, "times must hold at least one time");
  for (Index k = 0; k < times.size(); ++k) {
    require(times[k] < infinity && (k == 0 ? times[k] >= 0 : times[k] > times[k - 1]),
            "times must be finite, not negative and strictly increasing, but times[", k, "] is ",
            times[k]);
  }
}

/// The linear map from independent normal variables to one standard Brownian path.
class PathBuilder {
 public:
  PathBuilder(const Vector& times, Construction construction) {
    require_times(times);
    if (construction == Construction::pca) {
      plan_components(times);
    } else if (construction == Construction::bridge) {
      plan_bridge(times);
    } else {
      for (Index k = 0; k < times.size(); ++k) {
        steps_.push_back({k, k - 1, -1, 1, 0, std::sqrt(times[k] - (k > 0 ? times[k - 1] : 0))});
      }
    }
  }

  void build(const Block& z, Block path) const {
    if (steps_.empty()) multiply(reading(z), reading(components_), path);
    for (Index k = 0; k < length(steps_); ++k) {
      const Step s = steps_[k];
      const double* noise = column(z, k);
      const auto value = [&](Pack e, Pack left, Pack right) {
        return multiply_add(
            e, s.deviation,
            multiply_add(left, s.left < 0 ? 0 : s.left_weight, right * s.right_weight));
      };
      map_packs(z.rows(), column(path, s.at), value, noise,
                s.left < 0 ? noise : column(path, s.left),
                s.right < 0 ? noise : column(path, s.right));
    }
  }

 private:
  struct Step {
    Index at, left, right;  // -1 for none
    double left_weight, right_weight, deviation;
  };

  void plan_bridge(const Vector& times) {
    const Index last = times.size() - 1;
    steps_.push_back({last, -1, -1, 0, 0, std::sqrt(times[last])});
    std::vector<std::pair<Index, Index>> gaps{{-1, last}};
    for (Index next = 0; next < length(gaps); ++next) {
      const Index left = gaps[next].first;
      const Index right = gaps[next].second;
      if (right - left < 2) continue;
      const Index at = left + (right - left) / 2;
      const double before = times[at] - (left < 0 ? 0 : times[left]);
      const double after = times[right] - times[at];
      const double span = before + after;
      steps_.push_back(
          {at, left, right, after / span, before / span, std::sqrt(before * after / span)});
      gaps.emplace_back(left, at);
      gaps.emplace_back(at, right);
    }
  }

  void plan_components(const Vector& times) {
    const Index d = times.size();
    require(d <= max_columns, "the pca construction takes at most ", max_columns, " times, not ", d,
            "; use the bridge");
    const double step = times[d - 1] / real(d);
    bool even = true;
    for (Index k = 0; k < d; ++k) {
      even = even && std::abs(times[k] - step * real(k + 1)) <= 1e-12 * times[k];
    }
    components_.resize(d, d);
    for (Index i = 0; i < d; ++i) {
      for (Index k = 0; k < d; ++k) {
        // Equal steps have sines as their eigenvectors (Akesson and Lehoczky 1998).
        const double angle = real(2 * k + 1) * pi / real(2 * d + 1);
        components_(k, i) = even ? std::sqrt(step / real(2 * d + 1)) *
                                       std::sin(angle * real(i + 1)) / std::sin(angle / 2)
                                 : times[std::min(i, k)];
      }
    }
    if (even) return;
    components_ = transposed(scaled_vectors(spectrum(components_), 0.5));
    if (times[0] == 0) std::fill_n(components_.data(), d, 0.0);
  }

  std::vector<Step> steps_;
  Matrix components_;
};

/// The columns first, first + step, ... of a block.
inline Block every(Block a, Index first, Index step) {
  return {column(a, first), a.rows(), a.cols() / step,
          Eigen::OuterStride<>(a.outerStride() * step)};
}

/// Independent paths of several components. In both blocks the component varies fastest.
inline void build_paths(const PathBuilder& builder, Index components, const Block& z,
                        const Block& paths) {
  for (Index c = 0; c < components; ++c) {
    builder.build(every(z, c, components), every(paths, c, components));
  }
}

inline Domain brownian_domain(const Vector& times, Construction construction,
                              const Matrix& correlation) {
  const Index components = std::max<Index>(correlation.rows(), 1);
  const Matrix mixing =
      correlation.size() == 0
          ? filled(1, 1, 1)
          : transposed(scaled_vectors(correlation_spectrum(correlation, components), 0.5));
  return {times.size() * components, [=, builder = PathBuilder(times, construction)](
                                         const Block& points, const Block& work, double*) {
            to_normal(points, points);
            build_paths(builder, components, points, work);
            for (Index first = 0; first < points.cols(); first += components) {
              multiply(reading(column_range(work, first, components)), reading(mixing),
                       column_range(points, first, components));
            }
          }};
}

}  // namespace detail

/// Standard Brownian motion at `times`. With a c x c correlation, coordinate k c + j is component
/// j at times[k].
class BrownianMotion : public Domain {
 public:
  explicit BrownianMotion(const Vector& times, Construction construction = Construction::pca,
                          const Matrix& correlation = {})
      : Domain(detail::brownian_domain(times, construction, correlation)) {}
};

}  // namespace lowvar
