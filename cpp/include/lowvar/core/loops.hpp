// Vector loops over arrays of doubles.
#pragma once

#include "lowvar/core/elementary.hpp"
#include "lowvar/core/slices.hpp"

namespace lowvar::detail {

/// The last, partial pack of an array, padded with its first element.
LOWVAR_OUT_OF_LINE inline Pack load_partial(const double* from, Index count) {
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

/// The sum over i of function(in[i]...).
template <class Function, class... Doubles>
EIGEN_ALWAYS_INLINE double sum_packs(Index n, Function function, const Doubles*... in) {
  Pack even = 0.0;
  Pack odd = 0.0;
  Index i = 0;
  for (; i + 2 * Pack::lanes <= n; i += 2 * Pack::lanes) {
    even = even + function(Pack::load(in + i)...);
    odd = odd + function(Pack::load(in + i + Pack::lanes)...);
  }
  static constexpr double ramp[] = {0, 1, 2, 3, 4, 5, 6, 7};
  static_assert(Pack::lanes <= 8);
  for (; i < n; i += Pack::lanes) {
    even =
        even + where(Pack::load(ramp) < real(n - i), function(load_partial(in + i, n - i)...), 0.0);
  }
  return (even + odd).sum();
}

LOWVAR_OUT_OF_LINE inline double sum(const double* x, Index n) {
  poll_before_pass(n);
  return sum_packs(n, [](Pack a) { return a; }, x);
}
LOWVAR_OUT_OF_LINE inline double dot(const double* x, const double* y, Index n) {
  poll_before_pass(n);
  return sum_packs(n, [](Pack a, Pack b) { return a * b; }, x, y);
}
/// y += factor * x
LOWVAR_OUT_OF_LINE inline void add_scaled(double* y, double factor, const double* x, Index n) {
  map_packs(n, y, [=](Pack a, Pack b) { return multiply_add(a, factor, b); }, x, y);
}
LOWVAR_OUT_OF_LINE inline void scale(double* x, double factor, Index n) {
  map_packs(n, x, [=](Pack a) { return a * factor; }, x);
}
LOWVAR_OUT_OF_LINE inline bool all_finite(const double* x, Index n) {
  return sum_packs(n, [](Pack a) { return a * 0.0; }, x) == 0;
}

struct Range {
  double low;
  double high;
};

/// The least and greatest of n > 0 numbers, none of them NaN.
LOWVAR_OUT_OF_LINE inline Range range_of(const double* x, Index n) {
  poll_before_pass(n);
  Pack low = x[0];
  Pack high = x[0];
  for (Index i = 0; i < n; i += Pack::lanes) {
    const Pack a = i + Pack::lanes <= n ? Pack::load(x + i) : load_partial(x + i, n - i);
    low = min(low, a);
    high = max(high, a);
  }
  return {low.smallest(), high.largest()};
}

/// log of the sum of e^x.
LOWVAR_OUT_OF_LINE inline double log_sum_exp(const double* x, Index n) {
  const double top = range_of(x, n).high;
  if (top == -infinity) return top;
  return top + std::log(sum_packs(n, [=](Pack a) { return exp(a - top); }, x));
}
inline double log_add_exp(double a, double b) {
  if (a < b) std::swap(a, b);
  return b == -infinity ? a : a + std::log1p(std::exp(b - a));
}

/// to[j * to_stride + i] = from[i * from_stride + j] for i < rows, j < cols.
LOWVAR_OUT_OF_LINE inline void transpose(const double* from, Index from_stride, Index rows,
                                         Index cols, double* to, Index to_stride) {
  constexpr Index lanes = Pack::lanes;
  poll_before_pass(rows * cols);
  if (rows < lanes || cols < lanes) {
    for (Index j = 0; j < cols; ++j) {
      for (Index i = 0; i < rows; ++i) to[j * to_stride + i] = from[i * from_stride + j];
    }
    return;
  }
  // The long direction is the outer loop, so that the larger array is walked in order. The last
  // square of each direction overlaps the one before it.
  const bool tall = rows > cols;
  const Index outer = tall ? rows : cols;
  const Index inner = tall ? cols : rows;
  for (Index next_a = 0; next_a < outer; next_a += lanes) {
    const Index a = std::min(next_a, outer - lanes);
    for (Index next_b = 0; next_b < inner; next_b += lanes) {
      const Index b = std::min(next_b, inner - lanes);
      const Index i = tall ? a : b;
      const Index j = tall ? b : a;
      for (Index k = 0; k < lanes && a + 32 + lanes <= outer; ++k) {
        prefetch(tall ? from + (i + 32 + k) * from_stride + j : to + (j + 32 + k) * to_stride + i);
      }
#ifdef __GNUC__
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wignored-attributes"
#endif
      packets::PacketBlock<Pack::Raw, lanes> square;
#ifdef __GNUC__
#pragma GCC diagnostic pop
#endif
      for (Index k = 0; k < lanes; ++k) {
        square.packet[k] = Pack::load(from + (i + k) * from_stride + j).raw;
      }
      packets::ptranspose(square);
      for (Index k = 0; k < lanes; ++k) {
        Pack::of(square.packet[k]).store(to + (j + k) * to_stride + i);
      }
    }
  }
}

}  // namespace lowvar::detail
