// Fast component-by-component construction of rank-1 lattices (Nuyens and Cools 2006), for the
// criterion e^2 = -1 + mean over points of the product over j of (1 + weight_j B2(x_j)).
#pragma once

#include "lowvar/core/fourier.hpp"
#include "lowvar/core/parallel.hpp"

namespace lowvar::detail {

inline double bernoulli2(double x) { return x * (x - 1) + 1.0 / 6; }

/// The points k / modulus with k a unit, up to sign, in the order of a generator's powers.
/// Multiplying by a candidate then rotates them, so all candidates are scored by one correlation.
struct Orbit {
  Count modulus;
  std::vector<double> kernel;
  std::vector<double> excess;  // the product so far, less 1
  CyclicCorrelation correlate;

  Orbit(Count n, Count generator, Index size)
      : modulus(n), kernel(kernel_of(n, generator, size)), excess(size), correlate(kernel) {}

  static std::vector<double> kernel_of(Count n, Count generator, Index size) {
    std::vector<double> values(size);
    Count k = 1;
    for (double& value : values) {
      value = bernoulli2(real(k) / real(n));
      k = k * generator % n;
    }
    return values;
  }
};

inline Count primitive_root(Count prime) {
  const std::vector<Count> factors = prime_factors(prime - 1);
  Count g = 2;
  const auto falls_short = [&](Count f) { return power_modulo(g, (prime - 1) / f, prime) == 1; };
  while (std::any_of(factors.begin(), factors.end(), falls_short)) ++g;
  return g;
}

class LatticeSearch {
 public:
  explicit LatticeSearch(Count n) : n_(n), generator_(is_power_of_two(n) ? 5 : primitive_root(n)) {
    if (is_power_of_two(n)) {
      for (Count m = 4; m <= n; m *= 2) {
        orbits_.emplace_back(m, generator_, static_cast<Index>(m / 4));
      }
    } else {
      orbits_.emplace_back(n, generator_, static_cast<Index>(n / 2));
    }
    uses_.resize(orbits_.back().kernel.size());
  }

  /// Appends the component that least exceeds the best error, at its worst size from `smallest` up.
  Count extend(double weight, Count smallest) {
    const Index candidates = length(uses_);
    std::vector<double> scores{0};  // for each candidate, the sum over points of excess times B2
    std::vector<double> regret{0};
    double settled = origin_excess_ + (is_power_of_two(n_) ? middle_excess_ : 0);
    scores[0] = origin_excess_ / 6 - (is_power_of_two(n_) ? middle_excess_ / 12 : 0);
    for (const Orbit& orbit : orbits_) {
      std::vector<double> next = orbit.correlate(orbit.excess);
      std::vector<double> next_regret(next.size());
      const Index mask = length(scores) - 1;
      for (Index a = 0; a < length(next); ++a) next[a] = 2 * next[a] + scores[a & mask];
      settled += 2 * sum(orbit.excess.data(), length(orbit.excess));
      const double best = range_of(next.data(), length(next)).low;
      const double error = settled + weight * (best + 1 / (6 * real(orbit.modulus)));
      const double unit = orbit.modulus >= smallest ? 1 / std::max(error, 1e-300) : 0;
      for (Index a = 0; a < length(next); ++a) {
        next_regret[a] = std::max(regret[a & mask], (next[a] - best) * unit);
      }
      scores = std::move(next);
      regret = std::move(next_regret);
    }
    // A component is not used again while others are unused: small weights would allow that.
    Index choice = 0;
    for (Index a = 1; a < candidates; ++a) {
      const bool better =
          regret[a] < regret[choice] * (1 - 1e-6) - 1e-6;  // rounding breaks no ties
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

inline std::vector<Count> construct_vector(Count size, const Vector& weights, Count smallest) {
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
    poll_interrupt();
    vector.push_back(search.extend(weight, smallest == 0 ? size : smallest));
  }
  return vector;
}

}  // namespace lowvar::detail
