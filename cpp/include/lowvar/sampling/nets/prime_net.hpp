// Digital nets in any prime base, and their randomizations.
#pragma once

#include <map>

#include "lowvar/sampling/design/hartley.hpp"
#include "lowvar/sampling/nets/binary_net.hpp"
#include "lowvar/sampling/nets/net_harmonics.hpp"

namespace lowvar::detail {

/// Sums of products of digits must fit in 32 bits.
inline constexpr Count max_base = 32749;

/// A prime base, with the digits that a double can hold.
class Radix {
 public:
  explicit Radix(Count prime) : base(static_cast<std::uint32_t>(prime)) {
    require(prime <= max_base && is_prime(prime), "base must be a prime of at most ", max_base,
            ", not ", prime);
    reciprocal_ = static_cast<std::uint32_t>((Count{1} << 32) / prime);
    for (; cells <= (Count{1} << 52) / prime; cells *= prime) ++digits;
    spare_bits = bit_length((Count{1} << 52) / cells) - 1;
  }
  EIGEN_ALWAYS_INLINE static std::uint32_t high_product(std::uint32_t a, std::uint32_t b) {
    return static_cast<std::uint32_t>((std::uint64_t{a} * b) >> 32);
  }
  EIGEN_ALWAYS_INLINE std::uint32_t reduce_once(std::uint32_t x) const {
    return std::min(x, x - base);
  }
  EIGEN_ALWAYS_INLINE std::uint32_t reduce(std::uint32_t x) const {
    return reduce_once(x - base * high_product(x, reciprocal_));
  }

  std::uint32_t base;
  int digits = 0;
  int spare_bits = 0;
  Count cells = 1;  // base^digits

 private:
  std::uint32_t reciprocal_ = 0;
};

/// The base-b digits of a block of consecutive indices, the lowest first.
struct IndexDigits {
  std::uint32_t base = 0;
  int used = 0;
  alignas(64) std::uint32_t digit[31][tile_rows];

  void expand(std::uint32_t new_base, Count start, Index n) {
    base = new_base;
    used = 0;
    for (Count unit = 1; unit < start + n; unit *= base, ++used) {
      auto value = static_cast<std::uint32_t>(start / unit % base);
      Count run = unit - start % unit;
      for (Index i = 0; i < n; run = unit) {
        const auto count = static_cast<Index>(std::min<Count>(run, n - i));
        std::fill_n(digit[used] + i, count, value);
        i += count;
        value = value + 1 == base ? 0 : value + 1;
      }
    }
  }
};

class NetCoordinate {
 public:
  /// entry(k, l) is the weight of digit l of the index in digit k of the point.
  template <class Entry>
  NetCoordinate(const Radix& radix, Entry entry)
      : radix_(radix), entries_(std::size_t{1} * radix.digits * radix.digits) {
    for (int k = 0; k < radix.digits; ++k) {
      for (int l = 0; l < radix.digits; ++l) {
        const auto value = static_cast<std::uint32_t>(entry(k, l));
        entries_[k * radix.digits + l] = value;
        if (radix.base == 2 && l < length(binary_)) binary_[l] |= std::uint64_t{value} << k;
      }
    }
  }

  Count base() const { return radix_.base; }

  /// `shuffle` is a fixed permutation of the digits, or empty. See shuffled_digits.
  void fill(Scramble scramble, Key key, Count start, Index n,
            const std::vector<std::uint32_t>& shuffle, IndexDigits& index, double* out) const {
    const Radix radix = radix_;
    if (radix.base == 2) {
      fill_binary(binary_, scramble, key, start, n, out);
      return;
    }
    if (index.base != radix.base) index.expand(radix.base, start, n);
    alignas(64) std::uint32_t digit[tile_rows];
    alignas(64) std::uint32_t node[tile_rows];
    std::fill_n(node, n, static_cast<std::uint32_t>(key));
    std::fill_n(out, n, 0.0);
    RandomStream shifts(key);
    for (int k = 0; k < radix.digits; ++k) {
      const bool varies = multiply_row(k, scramble == Scramble::linear, key, index, n, digit);
      const std::uint64_t random = shifts.next();
      const auto shift =
          static_cast<std::uint32_t>(scramble == Scramble::none ? 0 : random % radix.base);
      if (scramble == Scramble::nested) {
        if (varies && !shuffle.empty()) {
          for (Index i = 0; i < n; ++i) digit[i] = shuffle[digit[i]];
        }
        permute_by_node(static_cast<std::uint32_t>(random >> 32), varies, node, digit, n);
      }
      // Every sum is an integer below 2^52, so fused and separate operations agree.
      LOWVAR_SIMD
      for (Index i = 0; i < n; ++i) {
        out[i] =
            out[i] * radix.base + static_cast<std::int32_t>(radix.reduce_once(digit[i] + shift));
      }
    }
    const double spare = scramble == Scramble::none ? 1 : real(Count{1} << radix.spare_bits);
    const double half_cell = scramble == Scramble::none ? 0 : 0.5;
    const auto mask = static_cast<std::uint32_t>(spare) - 1;
    const auto flips = static_cast<std::uint32_t>(shifts.next());
    const double cells = real(radix.cells) * spare;
    LOWVAR_SIMD
    for (Index i = 0; i < n; ++i) {
      const auto rest = static_cast<std::int32_t>((mix32(node[i]) ^ flips) & mask);
      out[i] = (out[i] * spare + rest + half_cell) / cells;
    }
  }

 private:
  /// Digit k of each unscrambled or linearly scrambled point. False if they are all 0.
  bool multiply_row(int k, bool linear, Key key, const IndexDigits& index, Index n,
                    std::uint32_t* digit) const {
    const Radix radix = radix_;
    std::uint32_t row[31];
    std::copy_n(&entries_[std::size_t{1} * k * radix.digits], index.used, row);
    if (linear) {
      RandomStream stream(branch(key, k));
      const auto diagonal = static_cast<std::uint32_t>(1 + stream.below(radix.base - 1));
      for (int l = 0; l < index.used; ++l) row[l] = radix.reduce(row[l] * diagonal);
      for (int above = 0; above < k; ++above) {
        const std::uint32_t weight =
            Radix::high_product(static_cast<std::uint32_t>(stream.next()), radix.base);
        for (int l = 0; l < index.used; ++l) {
          row[l] = radix.reduce(row[l] + weight * entries_[above * radix.digits + l]);
        }
      }
    }
    std::fill_n(digit, n, 0U);
    bool varies = false;
    for (int l = 0; l < index.used; ++l) {
      const std::uint32_t weight = row[l];
      if (weight == 0) continue;
      varies = true;
      LOWVAR_SIMD
      for (Index i = 0; i < n; ++i) digit[i] += weight * index.digit[l][i];
    }
    if (varies) {
      LOWVAR_SIMD
      for (Index i = 0; i < n; ++i) digit[i] = radix.reduce(digit[i]);
    }
    return varies;
  }

  /// Applies a -> g + h a (mod b), with g and h != 0 hashed from the digits before. Any two digits
  /// go to a uniform pair of distinct digits, as under a uniform permutation.
  void permute_by_node(std::uint32_t salt, bool varies, std::uint32_t* node, std::uint32_t* digit,
                       Index n) const {
    const Radix radix = radix_;
    if (!varies) {
      LOWVAR_SIMD
      for (Index i = 0; i < n; ++i) {
        node[i] = mix32(node[i] ^ salt);
        digit[i] = Radix::high_product(node[i], radix.base);
      }
      return;
    }
    LOWVAR_SIMD
    for (Index i = 0; i < n; ++i) {
      const std::uint32_t hash = mix32(node[i] ^ salt);
      const std::uint32_t slope = 1 + Radix::high_product(hash * radix.base, radix.base - 1);
      node[i] = hash + digit[i];
      digit[i] = radix.reduce(Radix::high_product(hash, radix.base) + slope * digit[i]);
    }
  }

  Radix radix_;
  std::vector<std::uint32_t> entries_;
  BinaryColumns binary_{};
};

/// A fixed permutation that keeps 0 in place, applied before the affine ones. Without it, a digit
/// that takes only some of its values maps to an arithmetic progression, which can cluster badly.
inline std::vector<std::uint32_t> shuffled_digits(Count base) {
  if (base <= 3 || base > 4096) return {};
  std::vector<std::uint32_t> shuffle(base);
  RandomStream(base).permutation(shuffle.data(), length(shuffle));
  std::swap(shuffle[0], *std::find(shuffle.begin(), shuffle.end(), 0U));
  return shuffle;
}

class PrimeNetDesign : public Design {
 public:
  explicit PrimeNetDesign(Scramble scramble) : scramble_(scramble) {}

  Sizes balanced(Count n, Index dim) const override {
    const Count base = traits(dim).base;
    return base == 0 ? Sizes{n, n} : net_sizes(n, base);
  }

  PointFiller prepare(const Purpose& purpose) const override {
    std::vector<NetCoordinate> all = coordinates(purpose.dim);
    std::map<Count, std::vector<std::uint32_t>> shuffles;
    for (const NetCoordinate& c : all) {
      if (shuffles.count(c.base()) == 0) shuffles[c.base()] = shuffled_digits(c.base());
    }
    return tile_by_tile([all = std::move(all), shuffles = std::move(shuffles),
                         scramble = scramble_](Key key, Count start, MatrixRef out) {
      IndexDigits index;
      for (Index j = 0; j < out.cols(); ++j) {
        all[j].fill(scramble, branch(key, j), start, out.rows(), shuffles.at(all[j].base()), index,
                    out.col(j).data());
      }
    });
  }

  std::shared_ptr<const Harmonics> harmonics(Index dim) const override {
    const auto base = static_cast<Index>(traits(dim).base);
    if (base == 0) return nullptr;
    const auto transform = [base](Vector x) { return digit_transform(std::move(x), base); };
    return std::make_shared<NetHarmonics>(*this, transform, dim);
  }

 protected:
  virtual std::vector<NetCoordinate> coordinates(Index dim) const = 0;

  Scramble scramble_;
};

}  // namespace lowvar::detail
