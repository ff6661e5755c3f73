// The discrete Hartley transform (kernel cos + sin): real, and self-inverse up to a factor of n.
#pragma once

#include <complex>
#include <unsupported/Eigen/FFT>

#include "lowvar/base/integers.hpp"
#include "lowvar/sampling/design/walsh.hpp"

namespace lowvar::detail {

/// The multidimensional transform over the digits of the index, in a prime base.
inline Vector digit_transform(Vector x, Index base) {
  if (base == 2) return walsh_transform(std::move(x));
  Eigen::FFT<double> fft;
  Eigen::MatrixXcd lines = x.reshaped(base, x.size() / base).cast<std::complex<double>>();
  Eigen::MatrixXcd spectra(lines.rows(), lines.cols());
  for (Index done = 1; done < x.size(); done *= base) {
    for (Index k = 0; k < lines.cols(); ++k) {
      if (k % 1024 == 0) poll_interrupt();
      fft.fwd(spectra.col(k).data(), lines.col(k).data(), base);
    }
    Eigen::MatrixXcd::Map(lines.data(), lines.cols(), base) = spectra.transpose();  // next digit
  }
  return (lines.real() - lines.imag()).reshaped();
}

/// The transform over the index modulo n. Not thread-safe: it caches Eigen's FFT plans.
class CyclicTransform {
 public:
  Vector operator()(Vector x) const {
    constexpr double cost = 100;  // operations for each point
    const double operations = cost * real(x.size());
    return run_interruptibly(operations, [fft = fft_, x = std::move(x)]() -> Vector {
      Eigen::VectorXcd spectrum;
      if (is_power_of_two(x.size())) {
        fft->fwd(spectrum, x);
      } else {
        spectrum = bluestein(*fft, x);
      }
      return spectrum.real() - spectrum.imag();
    });
  }

 private:
  /// Bluestein's algorithm, since Eigen takes n^2 steps for a prime n. The identity 2 j k = j^2 +
  /// k^2 - (k - j)^2 makes the transform a convolution, which can be padded.
  static Eigen::VectorXcd bluestein(Eigen::FFT<double>& fft, const Vector& x) {
    const Index n = x.size();
    Eigen::VectorXcd chirp = Eigen::VectorXcd::Zero(Index{1} << bit_length(2 * n));
    Eigen::VectorXcd terms = chirp;
    for (Index j = 0; j < n; ++j) chirp[j] = std::polar(1.0, pi * real(j * j % (2 * n)) / real(n));
    chirp.tail(n - 1) = chirp.segment(1, n - 1).reverse();
    terms.head(n) = x.cwiseProduct(chirp.head(n).conjugate());
    Eigen::VectorXcd first, second;
    fft.fwd(first, chirp);
    fft.fwd(second, terms);
    first.array() *= second.array();
    fft.inv(terms, first);
    return terms.head(n).cwiseProduct(chirp.head(n).conjugate());
  }

  std::shared_ptr<Eigen::FFT<double>> fft_ = std::make_shared<Eigen::FFT<double>>();
};

}  // namespace lowvar::detail
