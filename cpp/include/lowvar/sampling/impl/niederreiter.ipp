#pragma once

#include <numeric>

#include "lowvar/sampling/nets/prime_net.hpp"
#include "lowvar/sampling/niederreiter.hpp"

namespace lowvar {
namespace detail {

/// A monic polynomial modulo a prime, with the constant coefficient first.
using Monic = std::vector<Count>;

inline Monic monic_product(const Monic& a, const Monic& b, Count base) {
  Monic result(a.size() + b.size() - 1);
  for (std::size_t i = 0; i < a.size(); ++i) {
    for (std::size_t j = 0; j < b.size(); ++j) result[i + j] += a[i] * b[j];
  }
  for (Count& coefficient : result) coefficient %= base;
  return result;
}

inline bool monic_divides(const Monic& divisor, Monic rest, Count base) {
  for (; rest.size() >= divisor.size(); rest.pop_back()) {
    const Count times = base - rest.back() % base;
    const std::size_t shift = rest.size() - divisor.size();
    for (std::size_t i = 0; i < divisor.size(); ++i) rest[shift + i] += times * divisor[i];
  }
  return std::all_of(rest.begin(), rest.end(), [=](Count c) { return c % base == 0; });
}

/// In order of degree. They start x, x - 1, x - 2, ..., which give Faure's coordinates.
inline std::vector<Monic> irreducible_polynomials(Index count, Count base) {
  std::vector<Monic> found;
  for (Monic p{0, 1}; length(found) < count;) {
    poll_interrupt();
    const auto factors = std::partition_point(
        found.begin(), found.end(), [&](const Monic& q) { return 2 * q.size() <= p.size() + 1; });
    const auto divides = [&](const Monic& q) { return monic_divides(q, p, base); };
    if (std::none_of(found.begin(), factors, divides)) found.push_back(p);
    std::size_t k = 0;  // count down, and borrow
    for (; k + 1 < p.size(); ++k) {
      p[k] = (p[k] + base - 1) % base;
      if (p[k] != 0) break;
    }
    if (k + 1 == p.size()) p.insert(p.begin(), 0);
  }
  return found;
}

class NiederreiterDesign : public PrimeNetDesign {
 public:
  NiederreiterDesign(Scramble scramble, Count base) : PrimeNetDesign(scramble), radix_(base) {}

  Traits traits(Index dim) const override {
    require_dim(dim, 4720, "Niederreiter");  // in base 2, the polynomials up to degree 15
    return net_traits(scramble_, radix_.base);
  }

 protected:
  std::vector<NetCoordinate> coordinates(Index dim) const override {
    std::vector<NetCoordinate> all;
    for (const Monic& p : irreducible_polynomials(dim, radix_.base)) {
      poll_interrupt();
      const auto rows = matrix_rows(p, RandomStream(branch(0, all.size())));
      all.emplace_back(radix_, [&](int k, int l) { return rows[k][l]; });
    }
    return all;
  }

 private:
  /// Row k has q = 1 + k / degree, and starts with 1 at column k. The free digits are pseudo-random
  /// (Tezuka 1993): zeros would give coordinates of equal degree the same leading digits.
  std::vector<std::vector<Count>> matrix_rows(const Monic& p, RandomStream free_digits) const {
    const Count base = radix_.base;
    const Index size = radix_.digits;
    std::vector<std::vector<Count>> rows(size, std::vector<Count>(size));
    Monic power{1};
    for (Index k = 0; k < size; ++k) {
      if (k == length(power) - 1) power = monic_product(power, p, base);
      const Index order = length(power) - 1;
      std::vector<Count>& row = rows[k];
      row[k] = 1;
      for (Index l = k + 1; l < std::min(order, size); ++l) row[l] = free_digits.below(base);
      for (Index l = order; l < size; ++l) {
        const Count total =
            std::inner_product(power.begin(), power.end() - 1, &row[l - order], Count{0});
        row[l] = (base - total % base) % base;
      }
    }
    return rows;
  }

  Radix radix_;
};

}  // namespace detail

LOWVAR_INLINE Niederreiter::Niederreiter(Scramble scramble, Count base)
    : Sampler(std::make_shared<detail::NiederreiterDesign>(scramble, base)) {}

}  // namespace lowvar
