#include "lowvar/domains/constrained/matrix_charts.hpp"
#include "lowvar/domains/constrained/parameter_space.hpp"
#include "lowvar/likelihood/inference/worker.hpp"
#include "support.hpp"

namespace {

using namespace lowvar;
using test::near;
using test::numbers;
using test::standard_normals;
using test::throws;

/// 1,000 draws from each of three springs, with the deviations 1, 0.7 and 0.5.
struct Springs {
  Vector x = standard_normals(3000);
  Matrix log_q{3000, 3};
  Vector counts = Vector::Constant(3, 1000);

  Springs() {
    const Vector deviations = numbers({1, 0.7, 0.5});
    for (Index j = 0; j < 3; ++j) x.segment(1000 * j, 1000) *= deviations[j];
    for (Index j = 0; j < 3; ++j) {
      log_q.col(j) = -(x / deviations[j]).array().square() / 2 - detail::real(j);
    }
  }
};

TEST_CASE("inference from a fit") {
  const Springs springs;
  const MeasureFit fit = fit_measure(springs.log_q, springs.counts);
  const std::vector<Vector> edges{numbers({-1, 0, 2, 50, 60})};
  const VectorEstimate surface = fit.surface(springs.x, edges, 0);
  CHECK(near(surface[1], -std::log((detail::normal_cdf(2.0) - 0.5) / 2)));
  CHECK(std::isinf(surface.value[3]));
  CHECK(fit.surface(springs.x, edges, 0, {{}, true}).standard_error[0] == 0);
  CHECK(throws("empty bin", [&] { fit.surface(springs.x, edges, 0, {numbers({55})}); }));
  CHECK(throws("increase", [&] { fit.surface(springs.x, {numbers({1, 1})}, 0); }));

  const VectorEstimate parts = fit.decompose(0, 2);
  CHECK(near(parts[0], 2 + std::log(2.0)));
  CHECK(near(parts[1], 2));
  CHECK(near(parts[2], -std::log(2.0)));
  const Convergence both = fit.convergence(0, 2, 2);
  CHECK(both.diagnostics.empty());
  CHECK(near(both.backward[0], 2 + std::log(2.0)));
  const Allocation plan = fit.allocate(3000, 0, 2);
  CHECK(plan.counts[0] + plan.counts[1] + plan.counts[2] == 3000);
  CHECK(plan.standard_error < parts.standard_error[0] / 1.4);
  CHECK(throws("does not exist", [&] { fit.decompose(0, 3); }));

  FitOptions pairwise;
  pairwise.method = FitMethod::bennett;
  CHECK(near(fit_measure(springs.log_q, springs.counts, pairwise).log_ratio(0, 2),
             2 + std::log(2.0)));
}

/// Stands for a cluster, with the rows cut in two.
class TwoHalves : public detail::RemoteChunks {
 public:
  explicit TwoHalves(Matrix all) : all_(std::move(all)) {}

  std::vector<double> reduce(const char* pass, const std::vector<double>& request,
                             const detail::Tables& tables) const override {
    std::vector<detail::Numbers> answers;
    const Index cut = all_.rows() * 2 / 5;
    for (const auto& [first, rows] :
         {std::pair(Index{0}, cut), std::pair(cut, all_.rows() - cut)}) {
      detail::LocalDraws draws{Matrix(all_.middleRows(first, rows)), {}, first, 1};
      for (const detail::ChunkedArray& table : tables) {
        const Matrix whole = table.chunk(0).copy();
        draws.tables.emplace_back(whole.size() > 0 ? Matrix(whole.middleRows(first, rows)) : whole);
      }
      answers.push_back(detail::serve_pass(pass, request, draws));
    }
    return detail::merge_answers(pass, answers);
  }
  std::shared_ptr<const RemoteChunks> take(const detail::Indices& rows) const override {
    return std::make_shared<TwoHalves>(all_(rows, Eigen::indexing::all));
  }
  std::shared_ptr<const RemoteChunks> every(Index step) const override {
    detail::Indices rows;
    for (Index i = 0; i < all_.rows(); i += step) rows.push_back(i);
    return take(rows);
  }

 private:
  Matrix all_;
};

TEST_CASE("passes on other machines") {
  const Springs springs;
  FitOptions options;
  options.correlated = true;
  const detail::ChunkedArray held{
      {0, 3000}, 3, nullptr, 1, std::make_shared<TwoHalves>(springs.log_q)};
  const auto errors = [&](const MeasureFit& fit) {
    return numbers({fit.expectation(springs.x, 1).standard_error,
                    fit.surface(springs.x, {numbers({-1, 0, 1})}, 2).standard_error[0],
                    fit.decompose(0, 1).standard_error[2]});
  };
  CHECK(errors(detail::measure_fit(held, springs.counts, options))
            .isApprox(errors(fit_measure(springs.log_q, springs.counts, options)), 1e-6));
}

TEST_CASE("a series equilibrates") {
  Vector series = standard_normals(2000);
  series.head(200).array() += 3;
  const Equilibration found = equilibration(series);
  CHECK(std::abs(found.start - 200) < 50);
  CHECK(found.inefficiency < 1.3);
  CHECK(found.diagnostics.empty());
  series[7] = detail::not_a_number;
  CHECK(throws("row 7", [&] { equilibration(series); }));
}

/// Each chart's Jacobian, against differences of the entries that it names.
TEST_CASE("charts have their jacobians") {
  for (const auto& [support, size] :
       {std::pair(Support::simplex({}), 4), std::pair(Support::ordered({}), 3),
        std::pair(Support::covariance({}), 9), std::pair(Support::correlation({}), 16),
        std::pair(Support::circular(0), 1)}) {
    const auto chart = detail::impl(support).chart_for(Matrix::Ones(1, size));
    const detail::Indices entries = chart->entries();
    const Index dim = detail::length(entries);
    const Vector y = standard_normals(dim) / 2;
    Vector x(size), moved(size);
    const double log_jacobian = chart->constrain(y, x);
    Matrix slopes(dim, dim);
    for (Index k = 0; k < dim; ++k) {
      chart->constrain(y + 1e-7 * Vector::Unit(dim, k), moved);
      slopes.col(k) = Vector(moved - x)(entries) / 1e-7;
    }
    // Each entry depends only on the free numbers up to its own.
    CHECK(slopes.isLowerTriangular(1e-6));
    CHECK(chart->unconstrain(x).isApprox(y, 1e-10));
    CHECK(std::abs(slopes.diagonal().array().abs().log().sum() - log_jacobian) < 1e-5);
  }
}

TEST_CASE("evidence on a simplex") {
  Matrix shares = -IID().points(1000, 3, test::seeded(1)).array().log();
  shares.array().colwise() /= shares.rowwise().sum().array().eval();
  MarginalLikelihoodOptions options;
  options.supports = {Support::simplex({0, 1, 2})};
  options.names = {"a", "b", "c"};
  options.n = 1024;
  options.seed = 1;
  const auto flat = [](const Point&) { return 0.0; };
  const Estimate half = marginal_likelihood(flat, shares, options);
  CHECK(near(half, std::log(0.5)));
  CHECK(half.diagnostics.empty());
  CHECK(near(model_probabilities({half, Estimate()}, numbers({4, 1}))[0], 2.0 / 3));
  shares(5, 0) += 0.1;
  CHECK(throws("a to c: a simplex", [&] { marginal_likelihood(flat, shares, options); }));
}

}  // namespace
