// The fast Walsh-Hadamard transform.
#pragma once

#include "lowvar/platform/interrupt.hpp"
#include "lowvar/platform/pack.hpp"

namespace lowvar::detail {

/// In place, for n a power of 2.
inline void walsh_transform(double* x, Index n) {
  const Index half = n / 2;
  if (n == 4) {
    const Eigen::Vector4d pairs(x[0] + x[1], x[0] - x[1], x[2] + x[3], x[2] - x[3]);
    Eigen::Vector4d::Map(x) = pairs;
  } else if (n > 4) {
    poll_before_pass(n);
    walsh_transform(x, half);
    walsh_transform(x + half, half);
  }
  LOWVAR_SIMD
  for (Index i = 0; i < half; ++i) {
    const double later = x[half + i];
    x[half + i] = x[i] - later;
    x[i] += later;
  }
}

inline Vector walsh_transform(Vector x) {
  walsh_transform(x.data(), x.size());
  return x;
}

}  // namespace lowvar::detail
