// Variances as means over pairs of points A and B, and over A with a group's inputs taken from B,
// which is C. The group alone explains f(B) (f(C) - f(A)) (Saltelli 2010), and with all its
// interactions (f(C) - f(A))^2 / 2 (Jansen 1999).
//
// With f = surrogate + r, those formulas are applied to r alone. A term c phi of the surrogate adds
// c^2 + 2 c phi r to each variance that it belongs to, so any surrogate leaves the means exact.
#pragma once

#include "lowvar/domains/domain.hpp"
#include "lowvar/estimators/combine.hpp"
#include "lowvar/estimators/results/reporting.hpp"
#include "lowvar/methods/indices/surrogate.hpp"

namespace lowvar::detail {

/// The user's function, less a centre and over a unit, so that its squares stay in range.
struct StandardizedFunction {
  Function f;
  double centre = 0;
  double unit = 1;

  Vector operator()(const Matrix& x) const {
    Matrix values;
    evaluate(f, x, values);
    require(values.cols() == 1, "f must return 1 value for each point, not ", values.cols(),
            "; find the indices of one output at a time");
    check_values(values, x, "f");
    return (values.array() - centre) / unit;
  }
};

/// A function on a cube of twice the dimension, where the coordinates of A and B alternate.
struct PickFreeze {
  /// The columns: the mean of r, the mean square of f, its variance by the plain formula, and four
  /// for each group.
  enum Column : std::uint8_t { mean, square, plain_variance, shared };
  enum GroupColumn : std::uint8_t { first, total, plain_first, plain_total, each };

  StandardizedFunction f;
  CubeMap domain;
  std::vector<Indices> groups;
  bool separate;  // then images can be mixed, and need not be made anew
  Surrogate surrogate;

  /// What the pilot sets.
  auto fields() { return std::tie(f.centre, f.unit, surrogate.terms, surrogate.coefficients); }

  void operator()(const ConstBlock& cube, Matrix& values) const {
    const auto all = Eigen::indexing::all;
    const Matrix a = cube(all, Eigen::seqN(0, domain.dim, 2));
    const Matrix b = cube(all, Eigen::seqN(1, domain.dim, 2));
    LegendreTable table_a(a);
    LegendreTable table_b(b);
    const Matrix image_a = image(a);
    const Matrix image_b = image(b);
    const Eigen::ArrayXd f_a = f(image_a);
    const Eigen::ArrayXd f_b = f(image_b);
    const Vector& c = surrogate.coefficients;
    const Eigen::ArrayXXd h_a = surrogate.columns(table_a) * c.asDiagonal();
    const Eigen::ArrayXXd h_b = surrogate.columns(table_b) * c.asDiagonal();
    const Eigen::ArrayXd r_a = f_a - h_a.rowwise().sum();
    const Eigen::ArrayXd r_b = f_b - h_b.rowwise().sum();
    const Eigen::ArrayXXd parts =
        (h_a.colwise() * r_a + h_b.colwise() * r_b).rowwise() + c.array().square().transpose();

    values.setZero(cube.rows(), shared + each * length(groups));
    values.col(mean) = (r_a + r_b) / 2;
    values.col(square) = (r_a.square() + r_b.square()) / 2 + parts.rowwise().sum();
    values.col(plain_variance) = (f_a - f_b).square() / 2;
    for (Index g = 0; g < length(groups); ++g) {
      poll_interrupt();
      const Indices& group = groups[g];
      Matrix mixed = separate ? image_a : a;
      mixed(all, group) = (separate ? image_b : b)(all, group);
      Eigen::ArrayXd change = f(separate ? mixed : image(mixed)).array() - f_a;
      auto own = values.middleCols(shared + each * g, each).array();
      own.col(plain_first) = f_b * change;
      own.col(plain_total) = change.square() / 2;
      for (Index t = 0; t < c.size(); ++t) {
        const SurrogateTerm& term = surrogate.terms[t];
        const bool one = std::binary_search(group.begin(), group.end(), term.input);
        const bool other = std::binary_search(group.begin(), group.end(), term.other);
        if (!one && !other) continue;
        change -=
            c[t] * term.at(one ? table_b : table_a, other ? table_b : table_a).array() - h_a.col(t);
        own.col(total) += parts.col(t);
        if (one && other) own.col(first) += parts.col(t);
      }
      own.col(first) += r_b * change;
      own.col(total) += change.square() / 2;
    }
  }

  /// From the means of those columns: the first-order indices, and then the total ones. The plain
  /// formulas are far better for an input that hardly matters, and exact for one that does not.
  static Analysis indices(const VectorEstimate& means) {
    constexpr double clear_gain = 3;
    const Index count = (means.size() - shared) / each;
    const Vector& errors = means.standard_error;
    double variance = means.value[square] - means.value[mean] * means.value[mean];
    Vector of_variance = Vector::Zero(means.size());
    if (variance > 0) {
      of_variance.head(2) << -2 * means.value[mean], 1;
    } else {  // heavy tails can take the control that far off
      variance = means.value[plain_variance];
      of_variance[plain_variance] = 1;
    }
    require(means.value[plain_variance] > 0,
            "f took one value at every point, so it has no variance to share out; if it is the "
            "mark of a rare event, raise n");
    Vector value(2 * count);
    Matrix slopes = Matrix::Zero(value.size(), means.size());
    for (Index k = 0; k < value.size(); ++k) {
      const Index controlled = shared + each * (k % count) + k / count;
      const Index plain = controlled + plain_first;
      const Index column = clear_gain * errors[plain] < errors[controlled] ? plain : controlled;
      value[k] = means.value[column] / variance;
      slopes.row(k) = Vector::Unit(means.size(), column) - value[k] * of_variance;
    }
    return {propagate(means, value, slopes * (errors / variance).asDiagonal()),
            check_denominator(variance, of_variance.cwiseProduct(errors).norm())};
  }

 private:
  Matrix image(Matrix points) const {
    domain(points);
    return points;
  }
};

}  // namespace lowvar::detail
