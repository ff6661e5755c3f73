#pragma once

#include "lowvar/core/block_kernels.hpp"
#include "lowvar/platform/pack.hpp"

namespace lowvar::detail {

template <int Packs, int Columns>
EIGEN_ALWAYS_INLINE void multiply_patch(const ConstMatrixRef& a, const ConstMatrixRef& b,
                                        MatrixRef& out, Index row, Index col) {
  Pack sums[Columns][Packs];
  for (int c = 0; c < Columns; ++c) {
    for (int p = 0; p < Packs; ++p) sums[c][p] = 0.0;
  }
  for (Index k = 0; k < a.cols(); ++k) {
    Pack left[Packs];
    for (int p = 0; p < Packs; ++p) left[p] = Pack::load(a.col(k).data() + row + p * Pack::lanes);
    for (int c = 0; c < Columns; ++c) {
      const Pack right = b(k, col + c);
      for (int p = 0; p < Packs; ++p) sums[c][p] = multiply_add(left[p], right, sums[c][p]);
    }
  }
  for (int c = 0; c < Columns; ++c) {
    for (int p = 0; p < Packs; ++p) sums[c][p].store(&out(row + p * Pack::lanes, col + c));
  }
}

template <int Packs>
void multiply_strips(const ConstMatrixRef& a, const ConstMatrixRef& b, MatrixRef& out) {
  constexpr Index height = Packs * Pack::lanes;
  for (Index next = 0; next < a.rows(); next += height) {
    poll_before_pass(b.size());
    const Index row = std::min(next, a.rows() - height);
    Index col = 0;
    for (; col + 4 <= b.cols(); col += 4) multiply_patch<Packs, 4>(a, b, out, row, col);
    for (; col < b.cols(); ++col) multiply_patch<Packs, 1>(a, b, out, row, col);
  }
}

LOWVAR_INLINE void multiply(const ConstMatrixRef& a, const ConstMatrixRef& b, MatrixRef out) {
  constexpr int packs = Pack::lanes == 8 ? 4 : 3;  // what the registers hold
  if (a.rows() >= packs * Pack::lanes) {
    multiply_strips<packs>(a, b, out);
  } else if (a.rows() >= Pack::lanes) {
    multiply_strips<1>(a, b, out);
  } else {
    out = a.lazyProduct(b);
  }
}

LOWVAR_INLINE void add_gram(const ConstMatrixRef& tile, const Indices& used, Matrix& gram,
                            Index skipped) {
  constexpr Index wide = 4;
  constexpr Index deep = Pack::lanes == 8 ? 4 : 3;
  const Index count = length(used);
  const auto at = [&](Index k) { return tile.col(used[std::min(k, count - 1)]).data(); };
  for (Index j = 0; j < count; j += deep) {
    for (Index i = std::max(j, skipped); i < count; i += wide) {
      const double* left[wide];
      const double* right[deep];
      Pack sums[deep][wide];
      for (Index a = 0; a < wide; ++a) left[a] = at(i + a);
      for (Index b = 0; b < deep; ++b) {
        right[b] = at(j + b);
        for (Index a = 0; a < wide; ++a) sums[b][a] = 0.0;
      }
      for (Index row = 0; row < tile.rows(); row += Pack::lanes) {
        Pack y[deep];
        for (Index b = 0; b < deep; ++b) y[b] = Pack::load(right[b] + row);
        for (Index a = 0; a < wide; ++a) {
          const Pack x = Pack::load(left[a] + row);
          for (Index b = 0; b < deep; ++b) sums[b][a] = multiply_add(x, y[b], sums[b][a]);
        }
      }
      double totals[deep][wide];
      for (Index b = 0; b < deep; ++b) {
        for (Index a = 0; a < wide; ++a) totals[b][a] = sums[b][a].sum();
      }
      for (Index b = 0; b < deep && j + b < count; ++b) {
        for (Index a = 0; a < wide && i + a < count; ++a) {
          if (i + a >= j + b) gram(used[i + a], used[j + b]) += totals[b][a];
        }
      }
    }
  }
}

LOWVAR_INLINE void transpose(const ConstMatrixRef& from, MatrixRef to) {
  constexpr Index lanes = Pack::lanes;
  constexpr Index ahead = 32;  // how far the larger array is fetched in advance
  if (to.rows() < lanes || to.cols() < lanes) {
    to = from.transpose();
    return;
  }
  const auto source = [data = from.data(), stride = from.outerStride()](Index i, Index j) {
    return data + i * stride + j;
  };
  const auto target = [data = to.data(), stride = to.outerStride()](Index i, Index j) {
    return data + j * stride + i;
  };
  // The long direction is the outer loop, so that the larger array is walked in order. The last
  // square of each direction overlaps the one before it.
  const bool tall = to.rows() > to.cols();
  const Index outer = std::max(to.rows(), to.cols());
  const Index inner = std::min(to.rows(), to.cols());
  for (Index next_a = 0; next_a < outer; next_a += lanes) {
    const Index a = std::min(next_a, outer - lanes);
    for (Index next_b = 0; next_b < inner; next_b += lanes) {
      const Index b = std::min(next_b, inner - lanes);
      const Index i = tall ? a : b;
      const Index j = tall ? b : a;
      for (Index k = 0; k < lanes && a + ahead + lanes <= outer; ++k) {
        prefetch(tall ? source(i + ahead + k, j) : target(i, j + ahead + k));
      }
#ifdef __GNUC__
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wignored-attributes"
#endif
      packets::PacketBlock<Pack::Raw, lanes> square;
#ifdef __GNUC__
#pragma GCC diagnostic pop
#endif
      for (Index k = 0; k < lanes; ++k) square.packet[k] = Pack::load(source(i + k, j)).raw;
      packets::ptranspose(square);
      for (Index k = 0; k < lanes; ++k) Pack::of(square.packet[k]).store(target(i, j + k));
    }
  }
}

}  // namespace lowvar::detail
