// The first 2^32 nested-scrambled Sobol' points in row-major order, which saves a transposition.
#pragma once

#include "lowvar/sampling/nets/binary_net.hpp"

namespace lowvar::detail {

class NestedRows {
 public:
  static constexpr Index min_dim = 16;
  static constexpr Index max_dim = 256;

  NestedRows(const std::vector<BinaryColumns>& columns, Key key)
      : dim_(length(columns)), steps_(33 * dim_ + word_lanes) {
    for (Index j = 0; j < dim_; ++j) {
      const NestedScramble owen(branch(key, j));
      for (Index i = j; i < max_dim; i += dim_) {
        for (int k = 0; k < 8; ++k) words_[k][i] = owen.words[k];
      }
      // Counting up flips the index's lowest k + 1 bits.
      std::uint32_t flips = 0;
      for (int k = 0; k < 32; ++k) {
        steps_[k * dim_ + j] = flips ^= static_cast<std::uint32_t>(columns[j][k]);
      }
    }
  }

  void write(Count start, Index rows, double* out) const {
    const Index dim = dim_;
    alignas(64) std::uint32_t state[max_dim] = {};
    alignas(64) std::uint32_t head[max_dim + word_lanes] = {};
    for (int k = 0; k < 32; ++k) {
      const auto used = static_cast<std::uint32_t>(((start ^ (start >> 1)) >> k) & 1);
      for (Index j = 0; j < dim; ++j) state[j] ^= used * steps_[k * dim + j];
    }
    for (Index row = 0; row < rows;) {
      Index n = 0;
      for (; n + dim <= max_dim && row < rows; n += dim, ++row) {
        const std::uint32_t* step = &steps_[trailing_zeros(start + row + 1) * dim];
        // Words past the end of a row are overwritten by the next.
        LOWVAR_OVER_WORDS
        for (Index j = 0; j < dim; j += word_lanes) {
          // The operating system's zeroing of a new page has evicted it from the cache.
          for (Index k = 0; k + 8 <= word_lanes; k += 8) prefetch(out + n + j + k);
          const Words x = load_words(state + j);
          store_words(x, head + n + j);
          store_words(x ^ load_words(step + j), state + j);
        }
      }
      double spare[max_dim];
      double* to = n % word_lanes != 0 && row == rows ? spare : out;
      scramble_nested([this](int k, Index i) { return load_words(words_[k] + i); }, n, head,
                      [](Index) { return 0U; }, to);
      if (to == spare) std::copy_n(spare, n, out);
      out += n;
    }
  }

 private:
  Index dim_;
  std::vector<std::uint32_t> steps_;
  alignas(64) std::uint32_t words_[8][max_dim] = {};
};

}  // namespace lowvar::detail
