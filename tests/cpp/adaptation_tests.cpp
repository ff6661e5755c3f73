// The parts of the learner, each alone, and then the entry points that stand on it.
#include "lowvar/adaptation/fitting/density_model.hpp"
#include "support.hpp"

namespace test {

using namespace lowvar;

namespace {

Matrix normal_rows(Index n, Index dim) {
  return Normal(Vector::Zero(dim)).transform(Sobol().points(n, dim, seeded(1)));
}

detail::WeightedPoints evenly(const Matrix& points) {
  return {points, Vector::Constant(points.rows(), 1 / detail::real(points.rows()))};
}

TEST_CASE("a spline inverts and has its slope") {
  const detail::MonotoneSpline spline(2, numbers({-9, -1, -0.9, 0, 5}));
  const detail::TileColumn x = detail::TileColumn::LinSpaced(41, -3.01, 3);
  detail::TileColumn y = x;
  detail::TileColumn nearby = x + 1e-7;
  const detail::TileColumn slopes = spline.forward(y);
  spline.forward(nearby);
  CHECK(((nearby - y) / 1e-7 / slopes - 1).abs().maxCoeff() < 1e-4);
  CHECK(spline.backward(y).isApprox(slopes));
  CHECK(y.isApprox(x));
}

TEST_CASE("a rotation puts its directions first") {
  const Matrix directions = detail::thin_qr(normal_rows(8, 3)).q;
  Matrix axes = Matrix::Identity(8, 8);
  detail::Rotation(directions).apply(axes);
  CHECK(axes.isUnitary(1e-12));
  CHECK((axes.topRows(3) * directions).cwiseAbs().isIdentity(1e-12));
}

TEST_CASE("a fit keeps only what is clear") {
  Matrix points = normal_rows(1024, 12);
  points.col(1) = points.col(0) + 0.1 * points.col(1);
  const detail::WeightedPoints data = evenly(points);
  const auto law = detail::fit_gaussian(data.points, data.weights, detail::Gaussian::spherical(12));
  CHECK(law.rank() == 2);
  CHECK(law.mean.norm() < 0.01);
  CHECK(std::abs(law.covariance()(0, 1) - 1) < 0.05);
}

TEST_CASE("a map has the density of its draws") {
  Matrix points = normal_rows(1024, 2) / 4;
  points.topRows(256).array() += 2;
  detail::DensityModel model(2, 1);
  model.fit(evenly(points));
  CHECK(model.mixture().size() == 2);
  model.fit_axis_maps(evenly(points), {});
  const auto map = detail::mixture_map(model.terms(0.5, 1), 0.5, model.axes());
  const auto drawn = map.draw(Sobol().points(4096, 2, seeded(2)));
  REQUIRE(!map.axes.active().empty());
  CHECK((drawn.ratios.colwise().mean().array() - 1).abs().maxCoeff() < 0.02);
  CHECK(map.at(drawn.scores).log_weights.isApprox(drawn.log_weights, 1e-8));
}

TEST_CASE("entry points agree with closed forms") {
  const auto peak = [](const Point& x) {
    return std::exp(-200 * (x.array() - 0.4).square().sum());
  };
  IntegrateOptions options;
  options.n = 4096;
  options.seed = 1;
  options.adapt = true;
  options.threads = 1;
  const Estimate first = integrate(peak, UnitCube(2), options);
  CHECK(near(first, std::acos(-1.0) / 200));
  REQUIRE(first.adaptation);
  CHECK(first.adaptation->gain > 2);
  CHECK(first.n <= 5120);
  options.threads = 3;
  CHECK(integrate(peak, UnitCube(2), options).value == first.value);
  options.adapt = first;
  CHECK(near(integrate(peak, UnitCube(2), options), std::acos(-1.0) / 200));
  CHECK(throws("learned in 2", [&] { integrate(peak, UnitCube(3), options); }));
  CHECK(throws("a run that adapted", [&] { options.adapt = Estimate(); }));

  const TailOptions tail{options, true};
  const Normal plane(Vector::Zero(2));
  const auto loss = [](const Point& z) { return z.sum() / std::sqrt(2.0); };
  CHECK(near(probability(loss, plane, 3, tail), std::erfc(3 / std::sqrt(2.0)) / 2));
  CHECK(near(quantile(loss, plane, 0.975, tail), 1.959963985));
  CHECK(near(tail_mean(loss, plane, 0.975, tail), 2.337802792));

  const Matrix half = (Matrix::Ones(4, 4) + Matrix::Identity(4, 4)) / 2;
  const Vector zero = Vector::Zero(4);
  const Vector endless = Vector::Constant(4, HUGE_VAL);
  CHECK(near(probability(Normal(zero, half), zero, endless, options), 0.2));
  CHECK(near(probability(StudentT(3, zero, half), -endless, zero, options), 0.2));
  CHECK(throws("at most its upper", [&] { probability(Normal(zero, half), endless, zero); }));

  ImportanceOptions sampling;
  sampling.n = 4096;
  sampling.seed = 1;
  sampling.log = true;
  CHECK(near(
      importance_sampling([](const Point& x) { return -std::pow(x[0] - 5, 2) / 2; }, 1, sampling),
      log_root_two_pi));
}

}  // namespace
}  // namespace test
