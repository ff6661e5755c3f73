#pragma once

#include "lowvar/core/checks.hpp"
#include "lowvar/core/evaluate.hpp"
#include "lowvar/platform/memory.hpp"
#include "lowvar/platform/parallel.hpp"

namespace lowvar::detail {

LOWVAR_INLINE Index block_rows(Index dim, bool serial, Index most) {
  const Index budget = serial ? 1 << 17 : 1 << 15;
  Index rows = serial ? 8192 : most;
  while (rows > 32 && rows * dim > budget) rows /= 2;
  return rows;
}

LOWVAR_INLINE void for_each_row_block(Index rows, Index dim, int threads,
                                      const std::function<void(Index, Index)>& task) {
  const Index most =
      block_rows(dim, false, rows > 2 * long_block_rows ? long_block_rows : tile_rows);
  parallel_for(divide_up(rows, most), threads,
               [&](Index k, int) { task(k * most, std::min(most, rows - k * most)); });
}

LOWVAR_INLINE Matrix evaluate_rows(const Function& f, const Matrix& points, const char* name,
                                   int threads, Allowed allowed) {
  require(static_cast<bool>(f), name, " is missing");
  const Index rows = block_rows(points.cols(), is_serial(f));
  Matrix all;
  ordered_reduce(
      divide_up(points.rows(), rows), is_serial(f) ? 1 : threads,
      [&](Index k, int) {
        const auto x = points.middleRows(k * rows, std::min(rows, points.rows() - k * rows));
        Matrix values;
        evaluate(f, x, values);
        require_columns(values.cols(), "values for each point");
        check_values(values, x, name, allowed);
        return values;
      },
      [&](Index k, const Matrix& values) {
        if (k == 0) all = large_matrix(points.rows(), values.cols());
        require(values.cols() == all.cols(), name, " must return ", all.cols(),
                " value(s) for each point, not ", values.cols());
        all.middleRows(k * rows, values.rows()) = values;
      });
  return all;
}

LOWVAR_INLINE Vector evaluate_log_density(const Function& f, const Matrix& points, const char* name,
                                          int threads) {
  const Matrix values = evaluate_rows(f, points, name, threads, Allowed::logarithm);
  require(values.cols() <= 1, name, " must return 1 value(s) for each point, not ", values.cols());
  return large_copy(values.reshaped());
}

}  // namespace lowvar::detail
