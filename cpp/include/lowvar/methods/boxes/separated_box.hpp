// A box for correlated normal variables, as bounds on independent ones taken in turn (Genz 1992).
#pragma once

#include "lowvar/core/algebra/symmetric_solver.hpp"
#include "lowvar/core/special/truncated_normal.hpp"

namespace lowvar::detail {

/// Constraint i is lower_i < z_k + sum over j < k of loadings(j, i) z_j < upper_i, where k is the
/// variable that owns it. A variable owns several if the correlation is singular.
struct SeparatedBox {
  Matrix loadings;
  Vector lower, upper;
  Indices first;  // the first constraint of each variable, and then their number

  Index rank() const { return length(first) - 1; }
  Index size() const { return first.back(); }
};

/// Cholesky's method, pivoting at each step on the coordinate that is least likely to be in bounds,
/// given the means of those before it (Gibson, Glasbey and Elston 1994). Needs lower < upper.
/// The first `hidden` coordinates go first.
inline SeparatedBox separate(const Matrix& correlation, const Vector& lower, const Vector& upper,
                             Index hidden = 0) {
  constexpr double determined = 1e-10;  // a variance that rounded entries could leave
  const Index dim = lower.size();
  Matrix root = Matrix::Zero(dim, dim);
  Vector variances = Vector::Ones(dim);
  Vector means = Vector::Zero(dim);
  std::vector<bool> placed(dim);
  SeparatedBox box{Matrix::Zero(dim, dim), Vector(dim), Vector(dim), {0}};
  for (Index k = 0, count = 0; count < dim; ++k) {
    poll_interrupt();
    Index pivot = -1;
    TruncatedNormal tightest{};
    for (Index i = 0; i < (k < hidden ? hidden : dim); ++i) {
      if (placed[i]) continue;
      const double deviation = std::sqrt(variances[i]);
      const auto own = TruncatedNormal::between((lower[i] - means[i]) / deviation,
                                                (upper[i] - means[i]) / deviation);
      constexpr double tie = 1e-9;  // so that rounding does not choose among equals
      if (pivot >= 0 && !(own.log_mass < (1 + tie) * tightest.log_mass - tie)) continue;
      pivot = i;
      tightest = own;
    }
    const Vector explained = root.leftCols(k) * root.row(pivot).head(k).transpose();
    root.col(k) = (correlation.col(pivot) - explained) / std::sqrt(variances[pivot]);
    variances -= root.col(k).cwiseAbs2();
    means += tightest.mean * root.col(k);
    const auto place = [&](Index i) {
      const double own = root(i, k);
      box.loadings.col(count).head(k) = root.row(i).head(k).transpose() / own;
      box.lower[count] = (own > 0 ? lower : upper)[i] / own;
      box.upper[count++] = (own > 0 ? upper : lower)[i] / own;
      placed[i] = true;
    };
    place(pivot);
    for (Index i = 0; i < dim; ++i) {
      if (!placed[i] && variances[i] < determined) place(i);
    }
    box.first.push_back(count);
  }
  box.loadings.conservativeResize(box.rank(), dim);
  return box;
}

/// The correlations of the coordinates with a common factor, by iterated principal axes; empty if
/// it accounts for little. Drawn first, it gives one even coordinate what all of them would share.
inline Vector common_factor(const Matrix& correlation) {
  constexpr int steps = 30;
  constexpr double least_explained = 0.5;  // of the sum of the squared correlations
  constexpr double most_determined = 0.999;
  const Index dim = correlation.rows();
  const Matrix across = correlation - Matrix::Identity(dim, dim);
  Index strongest = 0;
  across.colwise().squaredNorm().maxCoeff(&strongest);
  Vector loadings = correlation.col(strongest) / 2;
  for (int step = 0; step < steps; ++step) {
    poll_before_pass(across.size());
    const Vector image = across * loadings + loadings.array().cube().matrix();
    loadings = (image / std::sqrt(image.norm() * loadings.norm())).cwiseMin(1).cwiseMax(-1);
  }
  Matrix left = across - loadings * loadings.transpose();
  left.diagonal().setZero();
  if (!(left.squaredNorm() < (1 - least_explained) * across.squaredNorm())) return {};
  // The joint law exists if v' C^-1 v <= 1.
  const Vector solved = SymmetricSolver(correlation).solve(loadings);
  if (!(correlation * solved).isApprox(loadings, 1e-12)) return {};
  return loadings * std::sqrt(std::min(most_determined / solved.dot(loadings), 1.0));
}

/// The same box behind such a factor, which has no bounds.
inline SeparatedBox separate_behind(const Vector& factor, const Matrix& correlation,
                                    const Vector& lower, const Vector& upper) {
  const Index dim = lower.size() + 1;
  Matrix joint(dim, dim);
  joint << 1, factor.transpose(), factor, correlation;
  return separate(joint, (Vector(dim) << -infinity, lower).finished(),
                  (Vector(dim) << infinity, upper).finished(), 1);
}

}  // namespace lowvar::detail
