// Loops that apply a SIMD kernel. They serve formulas with branches or special functions, which as
// Eigen expressions would take several passes or not be vectorized.
#pragma once

#include "lowvar/platform/pack.hpp"

namespace lowvar::detail {

/// The last, partial pack of an array, padded with its first element.
inline Pack load_partial(const double* from, Index count) {
  double lanes[Pack::lanes];
  for (Index i = 0; i < Pack::lanes; ++i) lanes[i] = from[i < count ? i : 0];
  return Pack::load(lanes);
}

/// out[i] = function(in[i]...). An element's result does not depend on its position.
template <class Function, class... Doubles>
EIGEN_ALWAYS_INLINE void map_packs(Index n, double* out, Function function, const Doubles*... in) {
  Index i = 0;
  for (; i + Pack::lanes <= n; i += Pack::lanes) function(Pack::load(in + i)...).store(out + i);
  if (i == n) return;
  double lanes[Pack::lanes];
  function(load_partial(in + i, n - i)...).store(lanes);
  for (Index k = 0; k < Pack::lanes && i + k < n; ++k) out[i + k] = lanes[k];
}

/// The same for a long computation, which `function` must accept Wide arguments for too.
template <class Function, class... Doubles>
EIGEN_ALWAYS_INLINE void map_wide(Index n, double* out, Function function, const Doubles*... in) {
  Index i = 0;
  for (; i + Wide::lanes <= n; i += Wide::lanes) function(Wide::load(in + i)...).store(out + i);
  map_packs(n - i, out + i, function, (in + i)...);
}

}  // namespace lowvar::detail
