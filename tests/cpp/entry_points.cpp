#include "entry_points.hpp"

namespace test {

std::map<std::string, Caller> callers() {
  const auto run = quick<IntegrateOptions>();
  const auto pricing = quick<finance::PriceOptions>();
  const auto sampling = quick<ImportanceOptions>();
  const Symmetry mirror({[](const Point& x) { return -x[0]; }});
  std::map<std::string, Caller> all;
  all["integrate"] = [=](const Function& f) { return integrate(f, line(), run).value; };
  all["adapt"] = [=](const Function& f) {
    IntegrateOptions options = run;
    options.adapt = true;
    return integrate(f, line(), options).value;
  };
  all["Bayesian"] = [](const Function& f) { return integrate(f, line(), bayesian()).value; };
  all["multilevel"] = [](const Function& f) {
    return multilevel([&](Index) { return f; }, [](Index) { return line(); },
                      {quick<RunOptions>(), 2, {}})
        .value;
  };
  all["sobol_indices"] = [](const Function& f) {
    return sobol_indices(f, line(), quick<SobolIndexOptions>()).total.value[0];
  };
  all["profile_likelihood"] = [](const Function& f) {
    const auto log_q_at = [&](const Vector& theta) {
      return Function::from_kernel([=](const ConstBlock& x, Matrix& values) {
        detail::evaluate(f, x, values);
        values.colwise() -= theta[0] * x.col(0).cwiseAbs2();
      });
    };
    return profile_likelihood(log_q_at, draws(), line(), numbers({1}), quick<ProfileOptions>())
        .value[0];
  };
  all["probability"] = [=](const Function& f) {
    return probability(f, line(), 0.5, {run, true}).value;
  };
  all["quantile"] = [=](const Function& f) { return quantile(f, line(), 0.95, {run, true}).value; };
  all["tail_mean"] = [=](const Function& f) {
    return tail_mean(f, line(), 0.9, {run, true}).value;
  };
  all["importance learned"] = [=](const Function& f) {
    return importance_sampling(f, 1, sampling).value;
  };
  all["controls"] = [=](const Function& f) {
    IntegrateOptions options = run;
    options.controls = f;
    options.control_means = 0.1;
    return integrate(log_normal, line(), options).value;
  };
  all["strata"] = [=](const Function& f) {
    IntegrateOptions options = run;
    options.strata = f;
    options.stratum_probabilities = numbers({0.9, 0.1});
    return integrate(log_normal, line(), options).value;
  };
  all["price"] = [=](const Function& f) {
    return finance::price(finance::Payoff(f, numbers({1})), unit_model(), pricing).value;
  };
  all["greeks"] = [=](const Function& f) {
    return finance::greeks(finance::Payoff(f, numbers({1})), unit_model(), pricing)[0].delta.value;
  };
  all["sensitivities"] = [=](const Function& f) {
    const finance::Payoff payoff(f, numbers({1}));
    return finance::sensitivities(payoff, unit_model(), pricing)["spot"].value[0];
  };
  all["importance f"] = [=](const Function& f) {
    ImportanceOptions options = sampling;
    options.f = f;
    return importance_sampling(log_normal, {line()}, options).value;
  };
  all["importance target"] = [=](const Function& f) {
    return importance_sampling(f, {line()}, sampling).value;
  };
  all["importance proposal"] = [=](const Function& f) {
    return importance_sampling(log_normal, {Distribution(line(), f)}, sampling).value;
  };
  all["marginal_likelihood"] = [](const Function& f) {
    return marginal_likelihood(f, draws(), quick<MarginalLikelihoodOptions>()).value;
  };
  all["marginal_likelihood, supported"] = [](const Function& f) {
    auto options = quick<MarginalLikelihoodOptions>();
    options.supports = {Support::ordered({0})};
    return marginal_likelihood(f, draws(), options).value;
  };
  all["product_integral"] = [](const Function& f) {
    return product_integral(f, draws(), at_draws(log_normal)).value[0];
  };
  all["Symmetry::log_q"] = [=](const Function& f) { return mirror.log_q(f, draws()).sum(); };
  all["Symmetry::values"] = [=](const Function& f) {
    return mirror.values(f, log_normal, draws()).sum();
  };
  // These see the unit interval first, so the function is given its points doubled.
  const auto doubled = [](const Function& f) {
    return Function::from_kernel(
        [=](const ConstBlock& x, Matrix& values) { detail::evaluate(f, 2 * x, values); });
  };
  all["path_sampling"] = [=](const Function& f) {
    return path_sampling(doubled(f), line(), run).value;
  };
  all["Mapped"] = [=](const Function& f) {
    return integrate(log_normal, Mapped(1, doubled(f)), run).value;
  };
  const auto transition = [](const Function& f) {
    return Transition([=](const ConstBlock&, const ConstBlock& states, Block log_p) {
      Matrix values;
      detail::evaluate(f, states, values);
      for (Index j = 0; j < log_p.cols(); ++j) log_p.col(j).setConstant(values(j, 0));
    });
  };
  all["markov_chain_constants"] = [=](const Function& f) {
    const Vector some = draws().head(64);
    return markov_chain_constants(some, some, some, transition(f)).value[0];
  };
  all["chib"] = [=](const Function& f) {
    return chib(0, numbers({0}), draws(), transition(f)).value;
  };
  return all;
}

std::map<std::string, Average> averages() {
  const auto run = quick<IntegrateOptions>();
  const auto pricing = quick<finance::PriceOptions>();
  const auto weighted = [](const Scalar& f) -> Function {
    return [=](const Point& x) { return f(x[0]) * std::exp(log_normal(x)); };
  };
  std::map<std::string, Average> all;
  all["integrate"] = [=](const Scalar& f) { return integrate(of_point(f), line(), run); };
  all["Bayesian"] = [](const Scalar& f) { return integrate(of_point(f), line(), bayesian()); };
  all["path_sampling"] = [=](const Scalar& f) { return path_sampling(of_point(f), line(), run); };
  all["price"] = [=](const Scalar& f) {
    return finance::price(payoff_of(f), unit_model(), pricing);
  };
  all["greeks"] = [=](const Scalar& f) {
    return finance::greeks(payoff_of(f), unit_model(), pricing)[0].price;
  };
  all["sensitivities"] = [=](const Scalar& f) {
    return finance::sensitivities(payoff_of(f), unit_model(), pricing).price;
  };
  all["estimate"] = [](const Scalar& f) { return estimate(at_draws(of_point(f))); };
  for (const bool normalized : {false, true}) {
    all[normalized ? "self-normalized" : "importance_sampling"] = [=](const Scalar& f) {
      auto options = quick<ImportanceOptions>();
      options.f = of_point(f);
      options.self_normalized = normalized;
      return importance_sampling(log_normal, {Normal(numbers({normalized ? 0.1 : 0}))}, options);
    };
  }
  all["expectation"] = [](const Scalar& f) {
    return one_sampler().expectation(at_draws(of_point(f)), 0);
  };
  all["integral"] = [=](const Scalar& f) { return one_sampler().integral(at_draws(weighted(f))); };
  all["path nodes"] = [](const Scalar& f) {
    return path_sampling(at_draws(of_point(f)), numbers({0}), {numbers({1}), true});
  };
  all["product_integral"] = [=](const Scalar& f) {
    return product_integral(weighted(f), draws(), at_draws(log_normal))[0];
  };
  return all;
}

std::map<std::string, ControlledAverage> controlled_averages() {
  std::map<std::string, ControlledAverage> all;
  for (const bool alone : {false, true}) {
    all[alone ? "Bayesian" : "integrate"] = [=](const Scalar& f, const Function& h,
                                                const Vector& means) {
      auto options = alone ? bayesian() : quick<IntegrateOptions>();
      options.controls = h;
      options.control_means = means;
      return integrate(of_point(f), line(), options);
    };
  }
  all["estimate"] = [](const Scalar& f, const Function& h, const Vector& means) {
    EstimateOptions options;
    options.controls = at_draws(h);
    options.control_means = means;
    return estimate(at_draws(of_point(f)), options);
  };
  all["fit_measure"] = [](const Scalar& f, const Function& h, const Vector& means) {
    FitOptions options;
    options.controls = at_draws(h);
    options.control_means = means;
    options.controls_under = 0;
    return one_sampler(options).expectation(at_draws(of_point(f)), 0);
  };
  return all;
}

}  // namespace test
