// Cyclic correlation by the fast Fourier transform.
#pragma once

#include "lowvar/core/integers.hpp"
#include "lowvar/core/loops.hpp"

namespace lowvar::detail {

/// Computes out[a] = sum over b of kernel[(a + b) mod n] x[b], for one kernel and many x.
class CyclicCorrelation {
 public:
  explicit CyclicCorrelation(const std::vector<double>& kernel) : n_(length(kernel)), size_(n_) {
    // Other lengths are padded until the periodic extension of the kernel does not wrap.
    if (!is_power_of_two(n_)) size_ = Index{1} << bit_length(2 * n_);
    cosines_.resize(size_);
    sines_.resize(size_);
    for (Index half = 1; half < size_; half *= 2) {
      for (Index k = 0; k < half; ++k) {
        if (k % 65536 == 0) poll_before_pass(half);
        cosines_[half + k] = std::cos(pi * real(k) / real(half));
        sines_[half + k] = -std::sin(pi * real(k) / real(half));
      }
    }
    kernel_re_.resize(size_);
    kernel_im_.resize(size_);
    for (Index k = 0; k < size_; ++k) kernel_re_[k] = kernel[k % n_] / real(size_);
    transform<true>(kernel_re_.data(), kernel_im_.data(), size_);
  }

  std::vector<double> operator()(std::vector<double> re) const {
    re.resize(size_);
    std::vector<double> im(size_);
    transform<true>(re.data(), im.data(), size_);
    for (Index k = 0; k < size_; ++k) {
      const double kept = re[k];
      re[k] = kernel_re_[k] * kept + kernel_im_[k] * im[k];
      im[k] = kernel_im_[k] * kept - kernel_re_[k] * im[k];
    }
    transform<false>(re.data(), im.data(), size_);
    re.resize(n_);
    return re;
  }

 private:
  /// Forward leaves the spectrum in bit-reversed order, which is how the inverse takes it.
  template <bool Forward>
  void transform(double* re, double* im, Index n) const {
    if (n < 2) return;
    poll_before_pass(n);
    const Index half = n / 2;
    const auto halves = [&] {
      if (half < 2) return;
      transform<Forward>(re, im, half);
      transform<Forward>(re + half, im + half, half);
    };
    if (!Forward) halves();
    const double* c = cosines_.data() + half;
    const double* s = sines_.data() + half;
    LOWVAR_SIMD
    for (Index k = 0; k < half; ++k) {
      const double x = re[half + k];
      const double y = im[half + k];
      const double turned_x = Forward ? x : x * c[k] + y * s[k];
      const double turned_y = Forward ? y : y * c[k] - x * s[k];
      const double gap_x = re[k] - turned_x;
      const double gap_y = im[k] - turned_y;
      re[k] += turned_x;
      im[k] += turned_y;
      re[half + k] = Forward ? gap_x * c[k] - gap_y * s[k] : gap_x;
      im[half + k] = Forward ? gap_x * s[k] + gap_y * c[k] : gap_y;
    }
    if (Forward) halves();
  }

  Index n_;
  Index size_;
  std::vector<double> cosines_;
  std::vector<double> sines_;
  std::vector<double> kernel_re_;
  std::vector<double> kernel_im_;
};

}  // namespace lowvar::detail
