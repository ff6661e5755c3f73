#include "support.hpp"

namespace {

using namespace lowvar;
using test::log_root_two_pi;
using test::near;
using test::numbers;
using test::standard_normals;

/// Normal densities with mean 0 and the deviations 1, 2 and 1/2.
Vector log_densities(const Point& x) {
  return numbers({-x[0] * x[0] / 2, -x[0] * x[0] / 8, -2 * x[0] * x[0]});
}

TEST_CASE("fits") {
  Vector x = standard_normals(40001);
  Matrix log_q(x.size(), 3);
  for (Index i = 0; i < x.size(); ++i) {
    if (i > 20000) x[i] *= 2;
    log_q.row(i) = log_densities(Point(&x[i], 1));
  }
  const Vector counts = numbers({20001, 20000, 0});
  const MeasureFit fit = fit_measure(log_q, counts);
  CHECK(near(fit.log_ratio(1, 2), std::log(4.0)));
  CHECK(fit.diagnostics.empty());
  CHECK(near(fit.expectation(x.cwiseAbs2(), 1), 4));
  CHECK(near(fit.integral(Vector(log_q.col(2).array().exp())), 0.5));
  CHECK(mbar(-log_q.transpose(), counts).log_c == fit.log_c);
  CHECK(fit.bootstrap({2, 0, 1}).rows() == 2);
  FitOptions options;
  options.known_log_c = {{0, 0.0}, {1, std::log(2.0)}};
  options.correlated = true;
  for (const FitMethod method :
       {FitMethod::likelihood, FitMethod::regression, FitMethod::projection}) {
    options.method = method;
    CHECK(near(fit_measure(log_q, counts, options).log_ratio(2, 0), std::log(0.5)));
  }
  BridgeOptions bridge;
  bridge.log_bridge = [&](Index, Index j) { return Vector(-log_q.col(j)); };
  CHECK(
      near(bridge_sampling(log_q.leftCols(2), numbers({20001, 20000}), bridge)[0], std::log(2.0)));
  const Symmetry mirror({[](const Point& p) { return numbers({-p[0]}); }});
  CHECK(std::abs(fit_measure(mirror.log_q(log_densities, x), counts).log_c[2] - fit.log_c[2]) <
        1e-8);
  CHECK(fit.counts() == counts);
  REQUIRE(fit.size() == 3);
  CHECK(fit.covariance.rows() == 3);
  CHECK(fit.iterations > 0);
  CHECK(std::abs(fit.weights(2).sum() - 1) < 1e-12);
  CHECK(std::abs(fit.overlap().row(2).sum() - 1) < 1e-9);
  CHECK(fit.effective_sample_sizes()[0] > 20001);
  CHECK(near(fit.contrast(numbers({-2, 1, 1})), 0));
  const LogDensities chunked({30000, 10001}, 3, [&](Index chunk) {
    return MatrixView(log_q.middleRows(30000 * chunk, chunk == 0 ? 30000 : 10001));
  });
  CHECK(std::abs(fit_measure(chunked, counts).log_c[2] - fit.log_c[2]) < 1e-9);
}

TEST_CASE("family") {
  const auto log_normal = [](const Point& x) { return -x.squaredNorm() / 2; };
  ImportanceOptions importance;
  importance.n = 2000;
  importance.seed = 1;
  importance.log = importance.tune_shares = true;
  const std::vector<Distribution> mixture{Normal(numbers({0.5})), StudentT(3, numbers({0}))};
  CHECK(near(importance_sampling(log_normal, mixture, importance), log_root_two_pi));

  const Vector noise = standard_normals(602);
  MarginalLikelihoodOptions marginal;
  marginal.seed = 1;
  marginal.chains = 2;
  marginal.warp = true;
  CHECK(near(marginal_likelihood(log_normal, noise, marginal), log_root_two_pi));

  const Estimate first = marginal_likelihood(log_normal, noise, marginal);
  marginal.seed = 2;
  const Estimate second = marginal_likelihood(log_normal, noise, marginal);
  CHECK(near(log_bayes_factor(first, second), 0));
  CHECK(near(blend(stack({first, second})), log_root_two_pi));

  Vector chain = noise;
  Vector means = Vector::Zero(chain.size());
  Vector log_q(chain.size());
  for (Index i = 0; i < chain.size(); ++i) {
    if (i > 0) means[i] = 0.6 * chain[i - 1];
    chain[i] = means[i] + 0.8 * noise[i];
    log_q[i] = -chain[i] * chain[i] / 2;
  }
  const Transition step = Transition::normal(Matrix::Constant(1, 1, 0.64));
  CHECK(near(markov_chain_constants(log_q, chain, means, step)[0], log_root_two_pi));
  CHECK(near(chib(0, numbers({0}), means, step), log_root_two_pi));

  Matrix pairs(50, 2);
  Matrix log_sampler(50, 2);
  for (Index i = 0; i < pairs.size(); ++i) {
    pairs.data()[i] = noise[i];
    log_sampler.data()[i] = -noise[i] * noise[i] / 2 - log_root_two_pi;
  }
  const auto bell = [](const Point& x) { return std::exp(-x.squaredNorm()); };
  CHECK(near(product_integral(bell, pairs, log_sampler, {true, 0})[0], std::acos(-1.0)));

  IntegrateOptions path;
  path.seed = 1;
  path.n = 2048;
  const auto score = [](const Point& p) { return -1.5 * p[1] * p[1] / (1 + 3 * p[0]); };
  CHECK(near(path_sampling(score, Normal(numbers({0})), path), std::log(0.5)));
}

}  // namespace
