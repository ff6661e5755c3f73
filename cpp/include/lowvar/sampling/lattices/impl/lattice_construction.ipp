#pragma once

#include <unsupported/Eigen/FFT>

#include "lowvar/base/integers.hpp"
#include "lowvar/platform/interrupt.hpp"
#include "lowvar/sampling/lattices/lattice_construction.hpp"

namespace lowvar::detail {

/// Computes out[a] = sum over b of kernel[(a + b) mod n] x[b], for one kernel and many x.
class CyclicCorrelation {
 public:
  /// Lengths other than powers of 2 are padded until the periodic kernel does not wrap.
  explicit CyclicCorrelation(const Vector& kernel) : size_(kernel.size()) {
    if (!is_power_of_two(size_) || size_ < 4) size_ = Index{1} << bit_length(2 * size_);
    fft_->SetFlag(Eigen::FFT<double>::HalfSpectrum);
    kernel_ = forward(kernel.replicate(4, 1).topRows(size_));
  }

  Vector operator()(const Vector& x) const {
    Vector padded = Vector::Zero(size_);
    padded.head(x.size()) = x;
    Eigen::VectorXcd spectrum = kernel_.cwiseProduct(forward(std::move(padded)).conjugate());
    auto inverse = [fft = fft_, spectrum = std::move(spectrum)] {
      Vector sums;
      fft->inv(sums, spectrum);
      return sums;
    };
    return run_interruptibly(cost * real(size_), std::move(inverse)).head(x.size());
  }

 private:
  static constexpr double cost = 100;  // operations for each point

  Eigen::VectorXcd forward(Vector x) const {
    return run_interruptibly(cost * real(size_), [fft = fft_, x = std::move(x)] {
      Eigen::VectorXcd spectrum;
      fft->fwd(spectrum, x);
      return spectrum;
    });
  }

  std::shared_ptr<Eigen::FFT<double>> fft_ = std::make_shared<Eigen::FFT<double>>();
  Index size_;
  Eigen::VectorXcd kernel_;
};

inline double bernoulli2(double x) { return x * (x - 1) + 1.0 / 6; }

/// The points k / modulus with k a unit, up to sign, in the order of a generator's powers.
/// Multiplying by a candidate then rotates them, so all candidates are scored by one correlation.
struct Orbit {
  Count modulus;
  Vector kernel;
  Vector excess;  // the product over the earlier components, minus 1
  CyclicCorrelation correlate;
};

inline Count primitive_root(Count prime) {
  const std::vector<Count> factors = prime_factors(prime - 1);
  Count g = 2;
  const auto has_lower_order = [&](Count f) {
    return power_modulo(g, (prime - 1) / f, prime) == 1;
  };
  while (std::any_of(factors.begin(), factors.end(), has_lower_order)) ++g;
  return g;
}

class LatticeSearch {
 public:
  explicit LatticeSearch(Count n) : n_(n), generator_(is_power_of_two(n) ? 5 : primitive_root(n)) {
    const bool binary = is_power_of_two(n);
    for (Count modulus = binary ? 4 : n; modulus <= n; modulus *= 2) {
      Vector kernel(static_cast<Index>(modulus / (binary ? 4 : 2)));
      Count k = 1;
      for (double& value : kernel) {
        value = bernoulli2(real(k) / real(modulus));
        k = k * generator_ % modulus;
      }
      orbits_.push_back({modulus, kernel, Vector::Zero(kernel.size()), CyclicCorrelation(kernel)});
    }
    uses_.resize(orbits_.back().kernel.size());
  }

  /// Appends the component that minimizes the worst relative excess over the best error, among the
  /// sizes from `smallest` up.
  Count extend(double weight, Count smallest) {
    const Index candidates = length(uses_);
    const double middle = is_power_of_two(n_) ? middle_excess_ : 0;
    double common = origin_excess_ + middle;
    // For each candidate, the sum over points of excess times B2.
    Vector scores = Vector::Constant(1, origin_excess_ / 6 - middle / 12);
    Vector regret = Vector::Zero(1);
    for (const Orbit& orbit : orbits_) {
      poll_interrupt();
      const Index copies = orbit.kernel.size() / scores.size();
      scores = Vector(2 * orbit.correlate(orbit.excess) + scores.replicate(copies, 1));
      common += 2 * orbit.excess.sum();
      const double best = scores.minCoeff();
      const double error = common + weight * (best + 1 / (6 * real(orbit.modulus)));
      const double unit = orbit.modulus >= smallest ? 1 / std::max(error, 1e-300) : 0;
      regret = Vector(((scores.array() - best) * unit).max(regret.replicate(copies, 1).array()));
    }
    constexpr double margin = 1e-6;  // so that rounding breaks no ties
    // Prefer unused components: under small weights the criterion would allow repeats.
    Index choice = 0;
    for (Index a = 1; a < candidates; ++a) {
      const bool better = regret[a] < regret[choice] * (1 - margin) - margin;
      if (uses_[a] < uses_[choice] || (uses_[a] == uses_[choice] && better)) choice = a;
    }
    accept(choice, weight);
    const Count z = power_modulo(generator_, choice, n_);
    return std::min(z, n_ - z);
  }

 private:
  void accept(Index choice, double weight) {
    ++uses_[choice];
    origin_excess_ += (1 + origin_excess_) * weight / 6;
    middle_excess_ -= (1 + middle_excess_) * weight / 12;
    for (Orbit& orbit : orbits_) {
      Index at = choice % length(orbit.kernel);
      for (double& excess : orbit.excess) {
        excess += (1 + excess) * weight * orbit.kernel[at];
        if (++at == length(orbit.kernel)) at = 0;
      }
    }
  }

  Count n_;
  Count generator_;
  std::vector<Orbit> orbits_;
  std::vector<int> uses_;
  double origin_excess_ = 0;  // at the points 0 and 1/2, which no candidate moves
  double middle_excess_ = 0;
};

LOWVAR_INLINE std::vector<Count> construct_vector(Count size, const Vector& weights,
                                                  Count smallest) {
  require(size >= 4 && size <= (Count{1} << 26) && (is_power_of_two(size) || is_prime(size)),
          "size must be a prime or a power of 2, from 4 to 2^26, not ", size);
  require(smallest <= size, "smallest must be at most size = ", size, ", not ", smallest);
  require(weights.size() > 0, "weights must have one entry for each dimension");
  for (const double weight : weights) {
    require(weight > 0 && weight < infinity, "weights must be positive, not ", weight);
  }
  LatticeSearch search(size);
  std::vector<Count> vector;
  for (const double weight : weights) {
    vector.push_back(search.extend(weight, smallest == 0 ? size : smallest));
  }
  return vector;
}

}  // namespace lowvar::detail
