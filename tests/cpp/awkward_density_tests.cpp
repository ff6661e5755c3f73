// Awkward log densities, counts and layouts, at every entry point that takes them.
#include "entry_points.hpp"

namespace test {
namespace {

/// Unit normals with these means, and equally many draws from each.
Matrix normal_log_q(const std::vector<double>& means, Index each) {
  const auto k = static_cast<Index>(means.size());
  Matrix log_q(k * each, k);
  for (Index i = 0; i < log_q.rows(); ++i) {
    for (Index j = 0; j < k; ++j) {
      log_q(i, j) = -std::pow(draws()[i] + means[i / each] - means[j], 2) / 2;
    }
  }
  return log_q;
}

/// log(c_1 / c_0) from log_q and counts.
using Fit = std::function<Estimate(const MatrixView&, const Vector&)>;

std::map<std::string, Fit> all_fits() {
  std::map<std::string, Fit> all;
  for (const bool correlated : {false, true}) {
    all[correlated ? "correlated" : "fit_measure"] = [=](const MatrixView& q, const Vector& n) {
      FitOptions options;
      options.correlated = correlated;
      return fit_measure(q, n, options).log_ratio(1, 0);
    };
  }
  all["mbar"] = [](const MatrixView& q, const Vector& n) {
    return mbar(Matrix(-detail::impl(q).copy().transpose()), n).log_ratio(1, 0);
  };
  all["optimal bridge"] = [](const MatrixView& q, const Vector& n) {
    return bridge_sampling(q, n)[0];
  };
  all["own bridge"] = [](const MatrixView& q, const Vector& n) {
    BridgeOptions geometric;
    geometric.log_bridge = [&](Index h, Index j) {
      Vector log_alpha(q.rows());
      for (Index i = 0; i < q.rows(); ++i) log_alpha[i] = -(q(i, h) + q(i, j)) / 2;
      for (double& x : log_alpha) x = x > 1e18 ? 0 : x;
      return log_alpha;
    };
    return bridge_sampling(q, n, geometric)[0];
  };
  return all;
}

bool same(const Estimate& a, const Estimate& b, double shift = 0) {
  return std::abs(a.value - shift - b.value) < 1e-7 &&
         std::abs(a.standard_error - b.standard_error) < 1e-7;
}

void awkward_entries(const Fit& fit) {
  const Vector counts = numbers({500, 500});
  const Matrix log_q = normal_log_q({0, 1}, 500);
  const Estimate plain = fit(log_q, counts);
  CHECK(near(plain, 0));
  CHECK(plain.diagnostics.empty());

  const auto with = [&](double first, double second) {
    Matrix changed = log_q;
    changed.row(64) << first, second;
    return fit(changed, counts);
  };
  CHECK(same(with(0, -HUGE_VAL), with(0, -1e23)));
  CHECK(throws("row 64, column 1", [&] { with(0, NAN); }));
  CHECK(throws("row 64, column 0", [&] { with(HUGE_VAL, 0); }));
  CHECK(throws("row 64 has density 0", [&] { with(-HUGE_VAL, -1e23); }));

  Matrix moved = log_q;
  for (Index i = 0; i < moved.rows(); ++i) {
    moved(i, 0) += 1e5 * std::sin(draws()[i]);
    moved(i, 1) += 1e5 * std::sin(draws()[i]) + 1e5;
  }
  CHECK(same(fit(moved, counts), plain, 1e5));

  const RowMatrix by_rows = log_q;
  const std::vector<float> single(log_q.data(), log_q.data() + log_q.size());
  CHECK(same(fit(by_rows, counts), plain));
  CHECK(same(fit({single.data(), 1000, 2, 1, 1000}, counts), plain));
  CHECK(throws("transposed", [&] { fit(log_q.transpose(), counts); }));
  CHECK(throws("sum to", [&] { fit(log_q, numbers({500, 501})); }));
  CHECK(throws("at least 0", [&] { fit(log_q, numbers({1001, -1})); }));
  CHECK(throws("whole", [&] { fit(log_q, numbers({500.5, 499.5})); }));
}

void awkward_overlap(const Fit& fit) {
  const Vector counts = numbers({500, 500});
  const Estimate identical = fit(normal_log_q({0, 0}, 500), counts);
  CHECK(std::abs(identical.value) < 1e-12);
  CHECK(identical.standard_error < 1e-12);
  CHECK(!fit(normal_log_q({0, 1}, 2), numbers({2, 2})).diagnostics.empty());
  for (const auto& [gap, least] : {std::pair(8.0, 1.0), {12.0, 100.0}, {30.0, HUGE_VAL}}) {
    const Matrix log_q = normal_log_q({0, gap}, 500);
    if (throws<IdentifiabilityError>("[0], [1]", [&] { fit(log_q, counts); })) continue;
    const Estimate est = fit(log_q, counts);
    CHECK(est.standard_error > least);
    CHECK(!est.diagnostics.empty());
  }
  Matrix apart = normal_log_q({0, 1}, 500);
  for (Index i = 0; i < 1000; ++i) apart(i, i < 500 ? 1 : 0) = -HUGE_VAL;
  CHECK(throws<IdentifiabilityError>("[0], [1]", [&] { fit(apart, counts); }));
}

TEST_CASE("awkward entries and overlap") {
  for (const auto& entry : all_fits()) {
    INFO(entry.first);
    awkward_entries(entry.second);
    awkward_overlap(entry.second);
  }
}

TEST_CASE("awkward questions") {
  const Matrix log_q = normal_log_q({0, 0.5}, 500);
  const Vector counts = numbers({500, 500});
  const Vector x = draws().head(500);
  CHECK(same(fit_measure(log_q.colwise().reverse(), counts).log_ratio(1, 0),
             fit_measure(log_q, counts).log_ratio(1, 0)));
  CHECK(near(fit_measure(log_q.bottomRows(500), numbers({0, 500})).log_ratio(0, 1), 0));
  CHECK(near(one_sampler().expectation(draws(), 0), 0));
  CHECK(near(one_sampler().expectation(at_draws([](const Point& z) { return z[0] > 0; }), 0), 0.5));

  FitOptions options;
  options.known_log_c = {{0, 0.0}, {1, 0.0}};
  CHECK(fit_measure(normal_log_q({0, 99}, 500), counts, options).log_c[1] == 0);
  options = {};
  options.max_iterations = 1;
  CHECK(throws<ConvergenceError>("max_iterations", [&] {
    fit_measure(normal_log_q({0, 1, 4}, 500), numbers({500, 500, 500}), options);
  }));
  CHECK(throws<ConvergenceError>("regression estimator", [] {
    controlled_averages()["fit_measure"]([](double z) { return z; }, log_normal, numbers({9}));
  }));
  EstimateOptions beyond;
  beyond.controls = x;
  beyond.control_means = numbers({9});
  beyond.coefficient = Strategy::likelihood;
  CHECK(throws<ConvergenceError>("regression estimator", [&] { estimate(x, beyond); }));
}

TEST_CASE("single densities") {
  using Constant = std::function<Estimate(const Function&)>;
  const Vector states = Vector::Zero(256);
  const std::vector<Constant> all{
      [](const Function& log_q) {
        auto options = quick<ImportanceOptions>();
        options.log = true;
        return importance_sampling(log_q, {line()}, options);
      },
      [&](const Function& log_q) {
        return markov_chain_constants(at_draws(log_q).topRows(256), draws().head(256), states,
                                      Transition::normal(numbers({1})))[0];
      },
      [](const Function& log_q) { return one_sampler().log_ratio(at_draws(log_q), 0); },
      [](const Function& log_q) {
        std::vector<double> kept;
        for (const double z : draws()) {
          if (z < 1) kept.push_back(z / std::sqrt(2.0));
        }
        return marginal_likelihood(log_q, numbers(kept), quick<MarginalLikelihoodOptions>());
      }};
  const auto cut = [](double low, double shift) -> Function {
    return [=](const Point& x) { return x[0] < std::sqrt(0.5) ? shift - x[0] * x[0] : low; };
  };
  const double truth = std::log(std::sqrt(std::acos(-1.0)) * std::erfc(-std::sqrt(0.5)) / 2);
  for (const Constant& constant : all) {
    const Estimate plain = constant(cut(-HUGE_VAL, 0));
    CHECK(near(plain, truth));
    CHECK(same(constant(cut(-1e23, 1e5)), plain, 1e5));
    CHECK(throws<std::exception>("density", [&] { constant(cut(-1e23, -HUGE_VAL)); }));
    CHECK(!constant([](const Point& x) { return 30 * x[0]; }).diagnostics.empty());
  }
}

TEST_CASE("awkward draws") {
  Matrix x(2048, 2);
  x << draws(), Vector::Ones(2048);
  CHECK(throws("parameter 1 is constant", [&] { marginal_likelihood(log_normal, x); }));
  MarginalLikelihoodOptions bounded;
  bounded.lower = numbers({-9, 1});
  CHECK(throws("parameter 1 is 1", [&] { marginal_likelihood(log_normal, x, bounded); }));
  const Matrix sound = x;
  x(64, 1) = NAN;
  const char* place = "row 64, column 1";
  const Transition step = Transition::normal(Matrix::Identity(2, 2));
  CHECK(throws(place, [&] { estimate_columns(x); }));
  CHECK(throws(place, [&] { one_sampler().expectations(x, 0); }));
  CHECK(throws(place, [&] { path_sampling(x, numbers({0, 1}), {numbers({1, 1}), false}); }));
  CHECK(throws(place, [&] { markov_chain_constants(x, sound, sound, step); }));
  CHECK(throws(place, [&] { markov_chain_constants(sound, sound, x, step); }));
  CHECK(throws(place, [&] { chib(0, numbers({0, 0}), x, step); }));
  CHECK(throws(place, [&] { product_integral(log_normal, sound, x); }));
}

}  // namespace
}  // namespace test
