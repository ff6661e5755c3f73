#pragma once

#include "lowvar/core/algebra/principal_components.hpp"
#include "lowvar/domains/brownian.hpp"

namespace lowvar {
namespace detail {

LOWVAR_INLINE void require_times(const Vector& times) {
  require(times.size() > 0, "times must hold at least one time");
  for (Index k = 0; k < times.size(); ++k) {
    require(times[k] < infinity && (k == 0 ? times[k] >= 0 : times[k] > times[k - 1]),
            "times must be finite, not negative and strictly increasing, but times[", k, "] is ",
            times[k]);
  }
}

LOWVAR_INLINE PathBuilder::PathBuilder(const Vector& times, Construction construction) {
  require_times(times);
  // Keeps the dense PCA product to a few operations per date, like the bridge.
  const Index leading = times.size() < 256 ? 32 : times.size() < 1024 ? 64 : 128;
  const bool automatic = construction == Construction::automatic;
  if (construction == Construction::pca || (automatic && times.size() <= leading)) {
    plan_components(times);
  } else if (construction == Construction::bridge || automatic) {
    plan_bridge(times);
    if (!automatic) return;
    // Rotate the bridge's leading variables to their principal components.
    Matrix unit = Matrix::Identity(leading, length(steps_));
    Matrix responses(leading, length(steps_));
    build(unit, responses);
    Matrix rotation =
        PrincipalComponents(spectrum(product(responses, responses.transpose()))).axes();
    if (rotation(0, 0) < 0) rotation.col(0) *= -1;  // the first component has a positive sign
    components_ = rotation.transpose();
  } else {
    for (Index k = 0; k < times.size(); ++k) {
      steps_.push_back({k, k - 1, -1, 1, 0, std::sqrt(times[k] - (k > 0 ? times[k - 1] : 0))});
    }
  }
}

LOWVAR_INLINE void PathBuilder::build(MatrixRef z, MatrixRef path) const {
  const Index dense = components_.rows();
  if (dense > 0) multiply(z.leftCols(dense), components_, path.leftCols(dense));
  if (!steps_.empty()) z.leftCols(dense) = path.leftCols(dense);
  for (Index k = 0; k < length(steps_); ++k) {
    const Step& s = steps_[k];
    // A missing neighbour has the weight 0, so any finite column can stand in for it.
    const auto at = [&](Index date) { return date < 0 ? z.col(k) : path.col(date); };
    path.col(s.at) = s.deviation * z.col(k) + (s.left < 0 ? 0 : s.left_weight) * at(s.left) +
                     s.right_weight * at(s.right);
  }
}

LOWVAR_INLINE void PathBuilder::plan_bridge(const Vector& times) {
  const Index last = times.size() - 1;
  steps_.push_back({last, -1, -1, 0, 0, std::sqrt(times[last])});
  std::vector<std::pair<Index, Index>> gaps{{-1, last}};
  for (Index next = 0; next < length(gaps); ++next) {
    const auto [left, right] = gaps[next];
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

LOWVAR_INLINE void PathBuilder::plan_components(const Vector& times) {
  const Index d = times.size();
  require(d <= max_columns, "the pca construction takes at most ", max_columns, " times, not ", d,
          "; use the bridge");
  const double step = times[d - 1] / real(d);
  constexpr double rounding = 1e-12;  // of times that were meant to be evenly spaced
  bool even = true;
  for (Index k = 0; k < d; ++k) {
    even = even && std::abs(times[k] - step * real(k + 1)) <= rounding * times[k];
  }
  components_.resize(d, d);
  for (Index i = 0; i < d; ++i) {
    for (Index k = 0; k < d; ++k) {
      // Equal steps have sines as their eigenvectors (Akesson and Lehoczky 1998).
      const double angle = real(2 * k + 1) * pi / real(2 * d + 1);
      components_(k, i) = even ? std::sqrt(step / real(2 * d + 1)) * std::sin(angle * real(i + 1)) /
                                     std::sin(angle / 2)
                               : times[std::min(i, k)];
    }
  }
  if (even) return;
  components_ = PrincipalComponents(spectrum(components_)).scaled_axes(0.5).transpose();
  if (times[0] == 0) components_.col(0).setZero();
}

LOWVAR_INLINE void build_paths(const PathBuilder& builder, Index components, MatrixRef z,
                               MatrixRef paths) {
  const auto columns_of = [=](MatrixRef& a, Index c) {
    return Block(a.col(c).data(), a.rows(), a.cols() / components,
                 Eigen::OuterStride<>(a.outerStride() * components));
  };
  for (Index c = 0; c < components; ++c) builder.build(columns_of(z, c), columns_of(paths, c));
}

inline CubeMap brownian_map(const Vector& times, Construction construction,
                            const Matrix& correlation) {
  const Index components = std::max<Index>(correlation.rows(), 1);
  Matrix mixing = Matrix::Ones(1, 1);
  if (correlation.size() > 0) {
    mixing = correlation_components(correlation, components).scaled_axes(0.5).transpose();
  }
  const auto build = [=, builder = PathBuilder(times, construction)](MatrixRef points,
                                                                     MatrixRef work) {
    build_paths(builder, components, points, work);
    for (Index first = 0; first < points.cols(); first += components) {
      multiply(work.middleCols(first, components), mixing, points.middleCols(first, components));
    }
  };
  return map_of_scores(times.size() * components, build);
}

}  // namespace detail

LOWVAR_INLINE BrownianMotion::BrownianMotion(const Vector& times, Construction construction,
                                             const Matrix& correlation)
    : Domain(detail::brownian_map(times, construction, correlation)) {}

}  // namespace lowvar
