// Bayesian cubature, multilevel sums, Sobol' indices, the profile likelihood and copulas.
#include "entry_points.hpp"
#include "lowvar/methods/bayesian/kernel.hpp"

namespace test {
namespace {

/// The transform gives the posterior variance that the whole matrix of the kernel does.
TEST_CASE("harmonics diagonalize the kernel") {
  const std::vector<std::pair<Sampler, Index>> designs{
      {Sobol(), 32}, {Faure(), 27}, {Lattice(), 32}, {Lattice::korobov(12, 31, 3), 31}};
  const Vector weights = numbers({1.5, 0.7, 0.1});
  for (const auto& [sampler, n] : designs) {
    const auto harmonics = detail::impl(sampler)->harmonics(3);
    const Matrix x = sampler.points(n, 3, seeded(4));
    const double base = n == 27 ? 3 : 2;
    const auto coordinate_kernels = [&](double a, double b) {
      if (harmonics->traits().periodic) return 1 - 6 * std::abs(a - b) * (1 - std::abs(a - b));
      double cells = base;
      while (cells < 1e15 && std::floor(a * cells) == std::floor(b * cells)) cells *= base;
      return 1 - (base + 1) / cells;
    };
    const Vector values = draws().head(n);
    Vector image = Vector::Zero(n);
    for (Index i = 0; i < n; ++i) {
      for (Index k = 0; k < n; ++k) {
        double kernel = 1;
        for (Index j = 0; j < 3; ++j) {
          kernel *= 1 + weights[j] * coordinate_kernels(x(i, j), x(k, j));
        }
        image[i] += (kernel - 1) * values[k] / static_cast<double>(n);
      }
    }
    const Vector eigenvalues = detail::kernel_eigenvalues(*harmonics, weights, n, 1);
    CHECK(harmonics->synthesize(eigenvalues.cwiseProduct(harmonics->analyse(values)))
              .isApprox(image, 1e-10));
  }
}

TEST_CASE("cubature") {
  IntegrateOptions options = bayesian();
  options.n = 0;
  options.atol = 1e-6;
  options.sampler = Lattice();
  const Estimate found =
      integrate([](const Point& x) { return std::exp(x.sum()); }, UnitCube(2), options);
  REQUIRE(found.converged);
  CHECK(found.n <= 4096);
  CHECK(near(found, std::pow(std::expm1(1.0), 2)));
  options.sampler = Halton();
  CHECK(throws("lattice", [&] { integrate(log_normal, line(), options); }));
}

/// (1 + z / m)^m tends to e^z.
TEST_CASE("levels") {
  const auto difference_at = [](Index level) -> Function {
    return [=](const Point& z) {
      const auto compounded = [&](double m) { return std::pow(1 + z[0] / m, m); };
      const double m = std::ldexp(1.0, static_cast<int>(level));
      return compounded(m) - (level > 0 ? compounded(m / 2) : 0);
    };
  };
  auto options = quick<MultilevelOptions>();
  options.atol = 5e-3;
  const auto sum = multilevel(difference_at, [](Index) { return UnitCube(1); }, options);
  REQUIRE(sum.converged);
  CHECK(near(sum, std::expm1(1.0)));
  CHECK(sum.levels.size() > 6);
  CHECK(near(sum.levels[0], 1.5));
}

TEST_CASE("indices") {
  const auto f = [](const Point& z) { return z[0] + z[0] * z[1]; };
  const SobolIndices found = sobol_indices(f, Normal(Vector::Zero(3)), quick<SobolIndexOptions>());
  CHECK(near(found.first[0], 0.5));
  CHECK(near(found.total[1], 0.5));
  CHECK(found.total.value[2] == 0);
  REQUIRE(found.mean_dimension);
  CHECK(near(*found.mean_dimension, 1.5));
}

TEST_CASE("profile") {
  const auto log_q_at = [](const Vector& theta) -> Function {
    return [=](const Point& x) { return theta[0] * x[0] - theta[1] * x[0] * x[0] / 2; };
  };
  auto options = quick<ProfileOptions>();
  options.null = {{1, 2.0}};
  const auto fit = profile_likelihood(log_q_at, draws(), line(), numbers({1, 3}), options);
  CHECK(near(fit[0], 0));
  CHECK(near(fit[1], 1));
  REQUIRE(fit.test);
  CHECK(fit.test->p_value < 1e-9);
}

TEST_CASE("best sampler") {
  Matrix log_q(draws().size(), 2);
  log_q << -draws().array().square() / 2, -(draws().array() - 0.5).square() / 2;
  const BestSampler best = fit_measure(log_q, numbers({2048, 0})).best_sampler();
  CHECK(near(best.variance, std::pow(2 * std::erf(0.25 / std::sqrt(2.0)), 2)));
  CHECK(best.efficiency() < 1);
  CHECK(best.log_density(log_q).allFinite());
}

/// Two uniform variables under any such copula are both below 1/2 with one chance in three.
TEST_CASE("copulas") {
  const Matrix correlation = (Matrix::Identity(2, 2) + Matrix::Ones(2, 2)) / 2;
  const auto low = [](const Point& u) { return u.maxCoeff() < 0.5; };
  for (const Copula& law :
       {Copula(UnitCube(2), correlation), Copula(UnitCube(2), correlation, 3)}) {
    CHECK(near(integrate(low, law, quick<IntegrateOptions>()), 1.0 / 3));
  }
  CHECK(throws("independent", [&] { Copula(Normal(Vector::Zero(2), correlation), correlation); }));
}

}  // namespace
}  // namespace test
