// A function's checked values at all the rows of a matrix.
#pragma once

#include "lowvar/core/function.hpp"
#include "lowvar/core/memory.hpp"
#include "lowvar/core/parallel.hpp"

namespace lowvar::detail {

/// Rows in a block: few enough for the cache, or enough to hide the cost of a serial call.
inline Index block_rows(Index dim, bool serial, Index most = tile_rows) {
  const Index budget = serial ? 1 << 17 : 1 << 15;
  Index rows = serial ? 8192 : most;
  while (rows > 32 && rows * dim > budget) rows /= 2;
  return rows;
}

/// Runs `task` on stretches of rows that do not depend on the number of threads.
inline void for_each_stretch(Index rows, Index dim, int threads,
                             const std::function<void(Index, Index)>& task) {
  const Index most =
      block_rows(dim, false, rows > 2 * long_block_rows ? long_block_rows : tile_rows);
  parallel_for(divide_up(rows, most), threads,
               [&](Index k, int) { task(k * most, std::min(most, rows - k * most)); });
}

/// `name` stands for `f` in errors.
inline Matrix evaluate_rows(const Function& f, const Matrix& points, const char* name, int threads,
                            Allowed allowed = Allowed::finite) {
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

/// The same for one log density.
inline Vector evaluate_log_density(const Function& f, const Matrix& points, const char* name,
                                   int threads) {
  const Matrix values = evaluate_rows(f, points, name, threads, Allowed::logarithm);
  require(values.cols() <= 1, name, " must return 1 value(s) for each point, not ", values.cols());
  return large_copy(values.reshaped());
}

}  // namespace lowvar::detail
