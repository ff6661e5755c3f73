// What we add to Eigen: the rules for redundant columns and for equal eigenvalues, the per-block
// kernels, and products that start no threads.
#include "lowvar/core/algebra/principal_components.hpp"
#include "lowvar/core/special/log_sum_exp.hpp"
#include "support.hpp"

namespace test {

using namespace lowvar;

namespace {

Matrix uniform(Index rows, Index cols, std::uint64_t seed) {
  return IID().points(rows, cols, seeded(seed));
}

Matrix equal_correlations(Index dim, double correlation) {
  Matrix a = Matrix::Constant(dim, dim, correlation);
  a.diagonal().setOnes();
  return a;
}

Matrix root_of(const Matrix& covariance) {
  return detail::CovarianceRoot(covariance, covariance.rows(), "covariance").root;
}

TEST_CASE("the first of redundant columns is kept") {
  Matrix x = uniform(20, 6, 1);
  x.col(0).setZero();
  x.col(2) = 1e200 * x.col(1);
  x.col(4) = x.col(1) - 3 * x.col(3);
  CHECK(detail::independent_columns(x, Vector::Zero(6)) == detail::Indices{1, 3, 5});
  CHECK(detail::independent_columns(x.topRows(2), Vector::Zero(6)) == detail::Indices{1, 3});
  x.col(4) += 1e-7 * uniform(20, 1, 2);
  CHECK(detail::independent_columns(x, Vector::Zero(6)) == detail::Indices{1, 3, 4, 5});
  // The noise of column 3 comes along with its multiple.
  const Vector noise = 1e-6 * Vector::Unit(6, 3);
  CHECK(detail::independent_columns(x, noise) == detail::Indices{1, 3, 5});
}

TEST_CASE("equal eigenvalues get the basis of the rule") {
  Matrix twins = Matrix::Identity(4, 4);
  twins(0, 3) = twins(3, 0) = twins(1, 2) = twins(2, 1) = 0.5;
  for (const Matrix& a : {equal_correlations(3, 0.4), equal_correlations(40, -0.01), twins}) {
    const Matrix root = root_of(a);
    CHECK(root.lazyProduct(root.transpose()).isApprox(a, 1e-13));
    const Matrix noise = 1e-15 * uniform(a.rows(), a.rows(), 3);
    CHECK(root_of(a + noise + noise.transpose()).isApprox(root, 1e-10));
  }
  CHECK(root_of(Matrix::Identity(5, 5)).isIdentity(1e-14));
  // Eigenvalues that are close, but not equal, still give an exact root.
  const Matrix close = equal_correlations(2, 1e-9);
  CHECK(std::abs(root_of(close).row(0).dot(root_of(close).row(1)) - 1e-9) < 1e-15);
}

TEST_CASE("kernels agree with eigen") {
  for (const Index rows : {1, 7, 37, 64}) {
    const Matrix a = uniform(rows, 9, 4);
    const Matrix b = uniform(9, 6, 5);
    Matrix out(rows, 6);
    detail::multiply(a, b, out);
    CHECK(out.isApprox(a.lazyProduct(b)));
    CHECK(detail::product(a, b).isApprox(out));
    out.resize(9, rows);
    detail::transpose(a, out);
    CHECK(out == a.transpose());
    const Vector sums = (a.array().exp().rowwise().sum()).log();
    CHECK(detail::rowwise_log_sum_exp(a).isApprox(sums));
    CHECK(std::abs(detail::log_sum_exp(Vector(a.row(0).array() + 1e3)) - 1e3 - sums[0]) < 1e-12);
  }
  const Matrix nothing = Matrix::Constant(1, 3, -detail::infinity);
  CHECK(detail::rowwise_log_sum_exp(nothing)[0] == -detail::infinity);
}

TEST_CASE("eigens threads change no bits") {
  const Matrix a = uniform(70, 700, 6);
  const Matrix b = a.transpose();
  const Matrix alone = detail::product(a, b);
  for (const int threads : {1, 2, 7, 0}) {
    Eigen::setNbThreads(threads);
    CHECK(detail::product(a, b) == alone);
  }
}

}  // namespace
}  // namespace test
