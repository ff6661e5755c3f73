// Matrix products of tall blocks. Unlike Eigen's general product they compile quickly, start no
// threads, and sum in an order that does not depend on the size of the cache.
#pragma once

#include "lowvar/core/loops.hpp"

namespace lowvar::detail {

template <int Packs, int Columns>
EIGEN_ALWAYS_INLINE void multiply_patch(const ConstBlock& a, const ConstBlock& b, Block& out,
                                        Index row, Index col) {
  Pack sums[Columns][Packs];
  for (int c = 0; c < Columns; ++c) {
    for (int p = 0; p < Packs; ++p) sums[c][p] = 0.0;
  }
  for (Index k = 0; k < a.cols(); ++k) {
    Pack left[Packs];
    for (int p = 0; p < Packs; ++p) left[p] = Pack::load(column(a, k) + row + p * Pack::lanes);
    for (int c = 0; c < Columns; ++c) {
      const Pack right = column(b, col + c)[k];
      for (int p = 0; p < Packs; ++p) sums[c][p] = multiply_add(left[p], right, sums[c][p]);
    }
  }
  for (int c = 0; c < Columns; ++c) {
    for (int p = 0; p < Packs; ++p) sums[c][p].store(column(out, col + c) + row + p * Pack::lanes);
  }
}

template <int Packs>
void multiply_strips(const ConstBlock& a, const ConstBlock& b, Block& out) {
  constexpr Index height = Packs * Pack::lanes;
  for (Index next = 0; next < a.rows(); next += height) {
    poll_before_pass(b.size());
    const Index row = std::min(next, a.rows() - height);
    Index col = 0;
    for (; col + 4 <= b.cols(); col += 4) multiply_patch<Packs, 4>(a, b, out, row, col);
    for (; col < b.cols(); ++col) multiply_patch<Packs, 1>(a, b, out, row, col);
  }
}

/// out = a b, where out shares no memory with a.
LOWVAR_OUT_OF_LINE inline void multiply(const ConstBlock& a, const ConstBlock& b, Block out) {
  constexpr int packs = Pack::lanes == 8 ? 4 : 3;  // what the registers hold
  if (a.rows() >= packs * Pack::lanes) {
    multiply_strips<packs>(a, b, out);
  } else if (a.rows() >= Pack::lanes) {
    multiply_strips<1>(a, b, out);
  } else {
    for (Index j = 0; j < b.cols(); ++j) {
      std::fill_n(column(out, j), a.rows(), 0.0);
      for (Index k = 0; k < a.cols(); ++k) {
        for (Index i = 0; i < a.rows(); ++i) out(i, j) += a(i, k) * b(k, j);
      }
    }
  }
}

LOWVAR_OUT_OF_LINE inline Matrix product(const Matrix& a, const Matrix& b) {
  Matrix out = fresh(a.rows(), b.cols());
  multiply(reading(a), reading(b), whole(out));
  return out;
}

LOWVAR_OUT_OF_LINE inline Matrix transposed(const Matrix& a) {
  Matrix out = fresh(a.cols(), a.rows());
  transpose(a.data(), a.rows(), a.cols(), a.rows(), out.data(), out.rows());
  return out;
}

/// a' b
LOWVAR_OUT_OF_LINE inline Matrix cross(const Matrix& a, const Matrix& b) {
  Matrix out(a.cols(), b.cols());
  for (Index j = 0; j < b.cols(); ++j) {
    if (a.size() > 4096) poll_interrupt();
    for (Index i = 0; i < a.cols(); ++i) out(i, j) = dot(column(a, i), column(b, j), a.rows());
  }
  return out;
}

/// Adds the inner products among the rising list of columns `used` to the lower triangle of
/// `gram`. The number of rows is a multiple of the pack size.
inline void add_gram(const Block& tile, const std::vector<Index>& used, Matrix& gram) {
  constexpr Index wide = 4;
  constexpr Index deep = Pack::lanes == 8 ? 4 : 3;
  const Index count = length(used);
  const auto at = [&](Index k) { return column(tile, used[std::min(k, count - 1)]); };
  for (Index j = 0; j < count; j += deep) {
    for (Index i = j; i < count; i += wide) {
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

inline void mirror_lower(Matrix& a) {
  for (Index j = 0; j < a.cols(); ++j) {
    for (Index i = 0; i < j; ++i) a(i, j) = a(j, i);
  }
}

/// The Euclidean norm, free of overflow and underflow.
LOWVAR_OUT_OF_LINE inline double norm(const double* x, Index n) {
  if (n == 0) return 0;
  const Range range = range_of(x, n);
  const double top = std::max(range.high, -range.low);
  if (top == 0 || top == infinity) return top;
  return top * std::sqrt(sum_packs(n, [=](Pack a) { return (a / top) * (a / top); }, x));
}
inline double norm(const Vector& x) { return norm(x.data(), x.size()); }

inline double largest_size(const Vector& x) {
  double largest = 0;
  for (const double value : x) largest = std::max(largest, std::abs(value));
  return largest;
}

}  // namespace lowvar::detail
