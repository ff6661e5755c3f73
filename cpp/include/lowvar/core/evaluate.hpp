// A function's values at all the rows of a matrix.
#pragma once

#include "lowvar/core/function.hpp"
#include "lowvar/core/parallel.hpp"

namespace lowvar::detail {

/// Rows in a block: few enough for the cache, or enough to hide the cost of a serial call.
inline Index block_rows(Index dim, bool serial, Index most = tile_rows) {
  const Index budget = serial ? 1 << 17 : 1 << 15;
  Index rows = serial ? 8192 : most;
  while (rows > 32 && rows * dim > budget) rows /= 2;
  return rows;
}

enum class Output : std::uint8_t { values, log_densities, log_density };

/// Checked values of `f`, named `name` in errors.
inline Matrix evaluate_rows(const Function& f, const Matrix& points, const char* name,
                            Output output, int threads) {
  require(static_cast<bool>(f), name, " is missing");
  const Index rows = block_rows(points.cols(), f.serial());
  Matrix all;
  ordered_reduce(
      divide_up(points.rows(), rows), f.serial() ? 1 : threads,
      [&](Index k, int) {
        const ConstBlock x(points.data() + k * rows, std::min(rows, points.rows() - k * rows),
                           points.cols(), Eigen::OuterStride<>(points.rows()));
        Matrix values;
        f.evaluate(x, values);
        require_columns(values.cols(), "values for each point");
        check_values(values, x, name, output != Output::values);
        return values;
      },
      [&](Index k, const Matrix& values) {
        if (k == 0) all = fresh(points.rows(), output == Output::log_density ? 1 : values.cols());
        require(values.cols() == all.cols(), name, " must return ", all.cols(),
                " value(s) for each point, not ", values.cols());
        rows_of(all, k * rows, values.rows()) = values;
      });
  return all;
}

}  // namespace lowvar::detail
