// Input that would give a tight error bar around a wrong number, if nothing looked for it.
#include "entry_points.hpp"

namespace test {
namespace {

TEST_CASE("single precision bounds the error") {
  auto options = quick<IntegrateOptions>();
  options.atol = 1e-10;
  const auto tenth = [](const Point& x) { return 0.1F * static_cast<float>(1 + x[0] / 1000); };
  const Estimate est = integrate(tenth, UnitCube(1), options);
  CHECK(!est.converged);
  CHECK(est.standard_error > 5e-9);
  CHECK(near(est, 0.10005));
}

TEST_CASE("an unbounded integrand has its tail in the budget") {
  const auto growing = [](const Point& z) { return std::exp(z[0]); };
  const Estimate est = integrate(growing, Normal(numbers({0})), quick<IntegrateOptions>());
  CHECK(est.error_budget.count("unseen_mass") == 1);
  CHECK(near(est, std::exp(0.5)));
}

TEST_CASE("a jump beside the boundary of a stratum is found") {
  const auto stepped = [](const Point& x) { return x[1] + (x[0] < 0.5001 ? 1 : 0); };
  const Estimate est = integrate(stepped, UnitCube(2), quick<IntegrateOptions>());
  CHECK(est.standard_error > 1e-4);
  CHECK(near(est, 1.0001));
}

TEST_CASE("an overflow far out counts as nothing") {
  const auto logistic = [](const Point& x) {
    return std::exp(x[0]) / std::pow(1 + std::exp(x[0]), 2);
  };
  const Box half_line(numbers({0}), numbers({detail::infinity}));
  CHECK(near(integrate(logistic, half_line, quick<IntegrateOptions>()), 0.5));
}

TEST_CASE("a damaged checkpoint is refused") {
  auto options = quick<IntegrateOptions>();
  const auto first = [](const Point& x) { return x[0]; };
  options.resume = integrate(first, UnitCube(1), options).checkpoint;
  double& number = options.resume[options.resume.size() / 2];
  number = std::nextafter(number, detail::infinity);
  CHECK(throws("damaged", [&] { integrate(first, UnitCube(1), options); }));
}

TEST_CASE("a chain is told from independent draws") {
  Vector chain = draws();
  for (Index i = 1; i < chain.size(); ++i) chain[i] += 0.8 * chain[i - 1];
  EstimateOptions independent;
  independent.correlated = false;
  CHECK(estimate(chain).standard_error > 2 * estimate(chain, independent).standard_error);
  CHECK(estimate(draws()).standard_error == estimate(draws(), independent).standard_error);
}

TEST_CASE("boxes may be reversed or empty") {
  const auto first = [](const Point& x) { return x[0]; };
  const auto options = quick<IntegrateOptions>();
  CHECK(near(integrate(first, Box(numbers({1}), numbers({0})), options), -0.5));
  const Estimate empty = integrate(first, Box(numbers({1}), numbers({1})), options);
  CHECK(empty.value == 0);
  CHECK(empty.diagnostics.empty());
}

TEST_CASE("a target beyond the proposal is told") {
  const Distribution uniform(UnitCube(1), [](const Point&) { return 0.0; });
  CHECK(importance_sampling(log_normal, {uniform}, quick<ImportanceOptions>())
            .has_diagnostic("uncovered_target"));
}

TEST_CASE("draws from another posterior are told") {
  const auto options = quick<MarginalLikelihoodOptions>();
  CHECK(
      marginal_likelihood(log_normal, Vector(2 * draws()), options).has_diagnostic("wrong_draws"));
  CHECK(marginal_likelihood(log_normal, draws(), options).diagnostics.empty());
}

/// Unit normals 2 apart, with 300 draws from each.
Matrix three_states() {
  Matrix log_q(900, 3);
  for (Index i = 0; i < 900; ++i) {
    const Index own = i / 300;
    for (Index j = 0; j < 3; ++j) {
      log_q(i, j) = -std::pow(draws()[i] + 2 * detail::real(own - j), 2) / 2;
    }
  }
  return log_q;
}

TEST_CASE("correlated rows need their order or their steps") {
  const Vector counts = numbers({300, 300, 300});
  const Matrix backwards = three_states().colwise().reverse();
  FitOptions options;
  options.correlated = true;
  CHECK(fit_measure(backwards, counts, options).log_ratio(2, 0).has_diagnostic("row_order"));
  options.steps = Vector::LinSpaced(300, 299, 0).replicate(3, 1);
  const Estimate est = fit_measure(backwards, counts, options).log_ratio(2, 0);
  CHECK(near(est, 0));
  CHECK(est.diagnostics.empty());
}

TEST_CASE("missing energies are nan and not infinite") {
  const auto fit = [](double missing) {
    Matrix log_q = three_states();
    log_q.topRightCorner(300, 1).setConstant(missing);
    log_q.bottomLeftCorner(300, 1).setConstant(missing);
    return fit_measure(std::move(log_q), numbers({300, 300, 300})).log_ratio(2, 0);
  };
  CHECK(near(fit(NAN), 0));
  CHECK(fit(NAN).diagnostics.empty());
  CHECK(fit(-HUGE_VAL).has_diagnostic("filled_densities"));
}

}  // namespace
}  // namespace test
