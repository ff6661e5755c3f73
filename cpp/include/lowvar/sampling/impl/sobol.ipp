#pragma once

#include "lowvar/platform/memory.hpp"
#include "lowvar/sampling/design/walsh.hpp"
#include "lowvar/sampling/nets/nested_rows.hpp"
#include "lowvar/sampling/nets/net_harmonics.hpp"
#include "lowvar/sampling/nets/sobol_table.hpp"
#include "lowvar/sampling/sobol.hpp"

namespace lowvar {
namespace detail {

/// Generating matrices, changed so that counting in binary visits the points in Gray code order.
inline std::vector<BinaryColumns> sobol_columns(Index dim) {
  std::size_t position = 0;
  const auto take = [&](int bits) {
    const std::size_t shift = position % 64;
    std::uint64_t word = sobol_table[position / 64] >> shift;
    if (shift != 0) word |= sobol_table[position / 64 + 1] << (64 - shift);
    position += bits;
    return word & ((std::uint64_t{1} << bits) - 1);
  };
  std::vector<BinaryColumns> all(dim);
  for (Index j = 0; j < dim; ++j) {
    BinaryColumns& v = all[j];
    const std::uint64_t polynomial = j == 0 ? 0 : take(19);
    const int degree = j == 0 ? index_bits : bit_length(polynomial) - 1;
    for (int k = 0; k < degree; ++k) {
      const std::uint64_t m = j == 0 ? 1 : 2 * take(k) + 1;
      v[k] = reverse_bits(m << (63 - k));
    }
    for (int k = degree; k < index_bits; ++k) {
      v[k] = v[k - degree] << degree;
      for (int lag = 1; lag <= degree; ++lag) {
        v[k] ^= v[k - lag] * ((polynomial >> (degree - lag)) & 1);
      }
    }
    for (int k = index_bits - 1; k > 0; --k) v[k] ^= v[k - 1];
  }
  return all;
}

/// Digit interlacing of `order` coordinates into one (Dick 2011).
inline void interlace(const ConstMatrixRef& parts, double half_cell, double* out) {
  const Index order = parts.cols();
  std::uint64_t bits[tile_rows] = {};
  for (Index digit = 0; digit < 52; ++digit) {
    const double* part = parts.col(digit % order).data();
    const Index place = 51 - digit / order;
    LOWVAR_SIMD
    for (Index i = 0; i < parts.rows(); ++i) {
      bits[i] = 2 * bits[i] + ((same_bits<std::uint64_t>(part[i] - half_cell + 1) >> place) & 1);
    }
  }
  for (Index i = 0; i < parts.rows(); ++i) out[i] = cell_corner(bits[i]) + half_cell;
}

class SobolDesign : public Design {
 public:
  SobolDesign(Scramble scramble, Index interlacing) : scramble_(scramble), order_(interlacing) {
    require(order_ >= 1 && order_ <= 8, "interlacing must be from 1 to 8, not ", order_);
  }
  Traits traits(Index dim) const override {
    require_dim(dim, sobol_dims / order_, "Sobol");
    return net_traits(scramble_, 2);
  }
  Sizes balanced(Count n, Index /*dim*/) const override { return net_sizes(n, 2); }

  PointFiller prepare(const Purpose& purpose) const override {
    PointFiller filler = [columns = sobol_columns(purpose.dim * order_), scramble = scramble_,
                          order = order_](Key key, Count start, MatrixRef out) {
      Scratch scratch;
      for (Index j = 0; j < out.cols(); ++j) {
        MatrixRef parts =
            order == 1 ? MatrixRef(out.middleCols(j, 1)) : scratch.block(out.rows(), order);
        for (Index k = 0; k < order; ++k) {
          const Index c = j * order + k;
          fill_binary(columns[c], scramble, branch(key, c), start, out.rows(), parts.col(k).data());
        }
        if (order > 1) {
          interlace(parts, scramble == Scramble::none ? 0 : 0x1p-53, out.col(j).data());
        }
      }
    };
    return order_ == 1 ? filler : tile_by_tile(filler);
  }

  RowWriter prepare_rows(const Purpose& purpose, Key key) const override {
    const bool suits = purpose.dim >= NestedRows::min_dim && purpose.dim <= NestedRows::max_dim &&
                       purpose.size <= Count{1} << 32;
    if (!suits || scramble_ != Scramble::nested || order_ != 1) return nullptr;
    return [rows = NestedRows(sobol_columns(purpose.dim), key)](
               Count start, Index count, double* out) { rows.write(start, count, out); };
  }

  /// An interlaced net uses the harmonics of the underlying net.
  std::shared_ptr<const Harmonics> harmonics(Index dim) const override {
    const auto transform = [](Vector x) { return walsh_transform(std::move(x)); };
    return std::make_shared<NetHarmonics>(SobolDesign(Scramble::none, 1), transform, dim * order_,
                                          order_);
  }

 private:
  Scramble scramble_;
  Index order_;
};

}  // namespace detail

LOWVAR_INLINE Sobol::Sobol(Scramble scramble, Index interlacing)
    : Sampler(std::make_shared<detail::SobolDesign>(scramble, interlacing)) {}

}  // namespace lowvar
