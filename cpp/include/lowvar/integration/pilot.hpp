// Coefficients from the derivatives of the integrand and its controls, on a pilot sample.
#pragma once

#include "lowvar/integration/problem.hpp"
#include "lowvar/sampling/iid.hpp"

namespace lowvar::detail {

class DerivativePilot {
 public:
  LOWVAR_BOOKKEEPING DerivativePilot(const Problem& problem, Strategy strategy, std::uint64_t seed,
                                     int threads)
      : problem_(problem), mixed_(strategy == Strategy::mixed_partial), threads_(threads) {
    const Index dim = problem.domain.dim();
    require(problem.groups == 1, "the derivative strategies take one strike at a time");
    require(dim <= 512, "the derivative strategies take at most 512 dimensions, not ", dim);
    require(!mixed_ || problem.derivatives || dim <= 6,
            "differences give the mixed partial in at most 6 dimensions, not ", dim,
            "; supply derivatives");
    const Count n = std::min<Count>(4096, power_at_most(2, (1 << 15) / dim));
    points_ = cube_points(Sobol(), replicate_key(seed, pilot_replicate), n, dim, threads);
  }

  LOWVAR_BOOKKEEPING Matrix coefficients() {
    const Index controls = problem_.control_means.size();
    const Index dim = points_.cols();
    if (problem_.derivatives) {
      Matrix rows = evaluate_rows(problem_.derivatives, problem_.domain.transform(points_),
                                  "derivatives", Output::values, threads_);
      const Index each = mixed_ ? 1 : dim;
      require(rows.cols() % each == 0, "derivatives must return a gradient of length ", dim,
              " for each output and control");
      rows.resize(rows.rows() * each, rows.cols() / each);
      return derivative_coefficients(rows, zeros(controls));
    }
    // A short step keeps a jump of the integrand from falling inside a difference.
    const double step = mixed_ && dim > 1 ? std::pow(epsilon, 1 / real(dim + 2)) : 0x1p-27;
    for (Index i = 0; i < points_.size(); ++i) {
      points_.data()[i] = std::clamp(points_.data()[i], 1.01 * step, 1 - 1.01 * step);
    }
    const Index n = points_.rows();
    Matrix differences;
    Vector noise = zeros(controls);
    for (Index corner = 0; corner < (mixed_ ? Index{1} << dim : 2 * dim); ++corner) {
      Matrix moved = points_;
      double sign = 1;
      for (Index j = mixed_ ? 0 : corner / 2; j < (mixed_ ? dim : corner / 2 + 1); ++j) {
        const double direction = ((mixed_ ? corner >> j : corner) & 1) != 0 ? 1 : -1;
        col_of(moved, j) += direction * step;
        sign *= direction;
      }
      const Matrix values = values_at(std::move(moved));
      if (corner == 0) differences = zeros(mixed_ ? n : n * dim, values.cols());
      rows_of(differences, mixed_ ? 0 : corner / 2 * n, n).add(values, sign);
      for (Index j = 0; j < controls; ++j) {
        noise[j] += epsilon * norm(column(values, values.cols() - controls + j), n);
      }
    }
    return derivative_coefficients(differences, noise);
  }

  Count evaluations() const { return evaluations_; }

 private:
  Matrix values_at(Matrix points) {
    Matrix work(points.rows(), points.cols());
    Vector weights = filled(points.rows(), 1);
    problem_.domain.map(whole(points), whole(work), weights.data());
    Matrix values = evaluate_rows(problem_.f, points, "the integrand", Output::values, threads_);
    for (Index j = 0; j < values.cols(); ++j) {
      map_packs(
          values.rows(), column(values, j), [](Pack v, Pack w) { return v * w; }, column(values, j),
          weights.data());
    }
    evaluations_ += points.rows();
    return values;
  }

  const Problem& problem_;
  bool mixed_;
  int threads_;
  Matrix points_;
  Count evaluations_ = 0;
};

}  // namespace lowvar::detail
