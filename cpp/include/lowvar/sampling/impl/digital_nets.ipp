#pragma once

#include "lowvar/sampling/digital_nets.hpp"
#include "lowvar/sampling/nets/prime_net.hpp"

namespace lowvar {
namespace detail {

class FaureDesign : public PrimeNetDesign {
 public:
  FaureDesign(Scramble scramble, Count base, bool generalized)
      : PrimeNetDesign(scramble),
        base_(base == 0 ? 0 : Radix(base).base),
        generalized_(generalized) {}

  Traits traits(Index dim) const override {
    require_dim(dim, static_cast<Index>(base_ == 0 ? max_base : base_),
                base_ == 0 ? "Faure" : "Faure in this base");
    return net_traits(scramble_, base_ == 0 ? prime_at_least(dim) : base_);
  }

 protected:
  std::vector<NetCoordinate> coordinates(Index dim) const override {
    const Radix radix(traits(dim).base);
    std::vector<NetCoordinate> all;
    // P^j has the entries binomial(l, k) j^(l - k).
    std::vector<std::vector<Count>> pascal(radix.digits, std::vector<Count>(radix.digits));
    for (Index j = 0; j < dim; ++j) {
      pascal[0][0] = 1;
      for (int l = 1; l < radix.digits; ++l) {
        for (int k = 0; k <= l; ++k) {
          pascal[k][l] = (j * pascal[k][l - 1] + (k > 0 ? pascal[k - 1][l - 1] : 0)) % radix.base;
        }
      }
      all.emplace_back(radix, [&](int k, int l) {
        if (!generalized_) return pascal[k][l];
        RandomStream lower(branch(j, k));  // row k of a fixed unit lower triangular matrix
        Count total = pascal[k][l];
        for (int i = 0; i < k; ++i) total += lower.below(radix.base) * pascal[i][l];
        return total % radix.base;
      });
    }
    return all;
  }

 private:
  Count base_;
  bool generalized_;
};

class HaltonDesign : public PrimeNetDesign {
 public:
  using PrimeNetDesign::PrimeNetDesign;

  Traits traits(Index dim) const override {
    require_dim(dim, 3512, "Halton");                 // the number of primes up to max_base
    return net_traits(scramble_, 0, Count{1} << 37);  // every base has digits for this many
  }

 protected:
  std::vector<NetCoordinate> coordinates(Index dim) const override {
    std::vector<NetCoordinate> all;
    for (Count base = 2; length(all) < dim; base = prime_at_least(base + 1)) {
      all.emplace_back(Radix(base), [](int k, int l) { return k == l; });
    }
    return all;
  }
};

class MatrixNetDesign : public PrimeNetDesign {
 public:
  MatrixNetDesign(const std::vector<Eigen::MatrixXi>& matrices, Count base, Scramble scramble)
      : PrimeNetDesign(scramble), radix_(base) {
    require(!matrices.empty() && matrices[0].size() > 0, "matrices must hold at least one entry");
    for (const Eigen::MatrixXi& c : matrices) {
      require(c.rows() == matrices[0].rows() && c.cols() == matrices[0].cols(),
              "matrices must all have one shape");
      for (const int digit : c.reshaped()) {
        require(digit >= 0 && static_cast<Count>(digit) < base,
                "matrices must hold digits from 0 to ", base - 1, ", not ", digit);
      }
      all_.emplace_back(radix_,
                        [&](int k, int l) { return k < c.rows() && l < c.cols() ? c(k, l) : 0; });
    }
    for (Index l = 0; l < matrices[0].cols() && capacity_ < max_points; ++l) capacity_ *= base;
  }

  Traits traits(Index dim) const override {
    require_dim(dim, length(all_), "these matrices");
    return net_traits(scramble_, radix_.base, capacity_);
  }

 protected:
  std::vector<NetCoordinate> coordinates(Index dim) const override {
    return {all_.begin(), all_.begin() + dim};
  }

 private:
  Radix radix_;
  Count capacity_ = 1;
  std::vector<NetCoordinate> all_;
};

}  // namespace detail

LOWVAR_INLINE Faure::Faure(Scramble scramble, Count base, bool generalized)
    : Sampler(std::make_shared<detail::FaureDesign>(scramble, base, generalized)) {}

LOWVAR_INLINE Halton::Halton(Scramble scramble)
    : Sampler(std::make_shared<detail::HaltonDesign>(scramble)) {}

LOWVAR_INLINE DigitalNet::DigitalNet(const std::vector<Eigen::MatrixXi>& matrices, Count base,
                                     Scramble scramble)
    : Sampler(std::make_shared<detail::MatrixNetDesign>(matrices, base, scramble)) {}

}  // namespace lowvar
