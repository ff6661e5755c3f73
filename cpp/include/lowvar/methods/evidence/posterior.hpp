// The user's log posterior, on the unbounded scale.
#pragma once

#include "lowvar/core/evaluate.hpp"
#include "lowvar/core/matrix_view.hpp"
#include "lowvar/core/special/log_sum_exp.hpp"
#include "lowvar/domains/constrained/parameter_space.hpp"

namespace lowvar::detail {

struct Posterior {
  Function log_density;
  const ParameterSpace& space;
  int threads;

  Vector operator()(Matrix y) const {
    const Vector log_jacobian = space.constrain(y);
    return log_jacobian + evaluate_log_density(log_density, y, "log_posterior", threads);
  }

  Vector at_draws(const Matrix& y) const {
    Vector values = (*this)(y);
    const Index row = std::min_element(values.begin(), values.end()) - values.begin();
    Matrix worst = y.middleRows(row, 1);
    space.constrain(worst);
    require(values[row] > log_zero, "log_posterior gives density 0 to the draw ",
            listed(Vector(worst.reshaped())), ", so the draws do not come from that posterior");
    return values;
  }

  /// Draws of an angle may run over several turns, if the density is the same in each. `y` holds
  /// the free numbers of `draws`, in their order.
  void require_periodic(const MatrixView& draws, const Matrix& y, const Names& names) const {
    constexpr Index looked_at = 16;
    constexpr double same = 1e-3;
    for (const Index j : space.angles()) {
      Vector given(draws.rows());
      impl(draws).read(0, j, given);
      if (given.maxCoeff() - given.minCoeff() < 2 * pi + same) continue;
      const auto rows = Eigen::seqN(0, looked_at, draws.rows() / looked_at);
      Matrix x = y(rows, Eigen::indexing::all);
      space.constrain(x);
      const Vector wrapped = evaluate_log_density(log_density, x, "log_posterior", threads);
      x.col(j) = given(rows);
      const Vector gaps = evaluate_log_density(log_density, x, "log_posterior", threads) - wrapped;
      require(
          largest_magnitude(gaps) <= same + 8 * roundoff(log_density) * largest_magnitude(wrapped),
          "parameter ", names[j], " runs from ", given.minCoeff(), " to ", given.maxCoeff(),
          ", but log_posterior does not repeat after 2 pi; a circular parameter must be in "
          "radians");
    }
  }

  /// From its values at y, those of its average with its mirror image about `centre`.
  Vector mirrored(const Matrix& y, Vector values, const Vector& centre) const {
    Matrix image = -y;
    for (Index j = 0; j < y.cols(); ++j) image.col(j).array() += 2 * centre[j];
    const Vector others = (*this)(std::move(image));
    for (Index i = 0; i < y.rows(); ++i) {
      values[i] = log_sum_exp(values[i], others[i]) - std::log(2.0);
    }
    return values;
  }
};

}  // namespace lowvar::detail
