// Separation of variables (Genz 1992): a box for correlated normal variables becomes a sequence of
// conditional bounds on independent ones.
#pragma once

#include "lowvar/core/algebra/symmetric_solver.hpp"
#include "lowvar/core/special/truncated_normal.hpp"

namespace lowvar::detail {

/// Constraint i is lower_i < z_k + sum over j < k of loadings(j, i) z_j < upper_i, where k is its
/// last variable. A variable has several constraints if the correlation is singular.
struct SeparatedBox {
  Matrix loadings;
  Vector lower, upper;
  Indices first;  // the first constraint of each variable, and then their number

  Index rank() const { return length(first) - 1; }
  Index size() const { return first.back(); }
};

/// Cholesky factorization, pivoting on the coordinate least likely to be within its bounds, given
/// the means of the earlier ones (Gibson, Glasbey and Elston 1994). Needs lower < upper. The first
/// `latent` coordinates stay first.
inline SeparatedBox separate(const Matrix& correlation, const Vector& lower, const Vector& upper,
                             Index latent = 0) {
  constexpr double determined = 1e-10;  // a conditional variance below this is rounding error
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
    for (Index i = 0; i < (k < latent ? latent : dim); ++i) {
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

/// The loadings of a one-factor model, by iterated principal axes; empty if it explains little.
/// Drawing the factor first moves the shared variation into one QMC coordinate.
inline Vector common_factor(const Matrix& correlation) {
  constexpr int steps = 30;
  constexpr double min_explained = 0.5;  // of the sum of the squared correlations
  constexpr double max_determined = 0.999;
  const Index dim = correlation.rows();
  const Matrix off_diagonal = correlation - Matrix::Identity(dim, dim);
  Index strongest = 0;
  off_diagonal.colwise().squaredNorm().maxCoeff(&strongest);
  Vector loadings = correlation.col(strongest) / 2;
  for (int step = 0; step < steps; ++step) {
    poll_before_pass(off_diagonal.size());
    const Vector image = off_diagonal * loadings + loadings.array().cube().matrix();
    loadings = (image / std::sqrt(image.norm() * loadings.norm())).cwiseMin(1).cwiseMax(-1);
  }
  Matrix left = off_diagonal - loadings * loadings.transpose();
  left.diagonal().setZero();
  if (!(left.squaredNorm() < (1 - min_explained) * off_diagonal.squaredNorm())) return {};
  // The joint law exists if v' C^-1 v <= 1.
  const Vector solved = SymmetricSolver(correlation).solve(loadings);
  if (!(correlation * solved).isApprox(loadings, 1e-12)) return {};
  return loadings * std::sqrt(std::min(max_determined / solved.dot(loadings), 1.0));
}

/// Prepends that factor as an unbounded first variable.
inline SeparatedBox separate_with_factor(const Vector& factor, const Matrix& correlation,
                                         const Vector& lower, const Vector& upper) {
  const Index dim = lower.size() + 1;
  Matrix joint(dim, dim);
  joint << 1, factor.transpose(), factor, correlation;
  return separate(joint, (Vector(dim) << -infinity, lower).finished(),
                  (Vector(dim) << infinity, upper).finished(), 1);
}

}  // namespace lowvar::detail
