// The steps of a fit and of a run, each alone against its formula.
#include "lowvar/engine/stopping.hpp"
#include "lowvar/likelihood/fitting/fitting.hpp"
#include "lowvar/likelihood/fitting/solver.hpp"
#include "support.hpp"

namespace test {

using namespace lowvar;

namespace {

/// Unit normals at 0, 1 and 2, with draws from the first two.
detail::Measure three_normals() {
  Vector x = standard_normals(200);
  x.tail(100).array() += 1;
  Matrix log_q(200, 3);
  for (Index j = 0; j < 3; ++j) log_q.col(j) = -(x.array() - detail::real(j)).square() / 2;
  return {detail::one_chunk(std::move(log_q)), numbers({100, 100, 0}), 1, numbers({0, 3, 0})};
}

/// The column sums of P, by Kong et al. (2003, 3.5) as it is printed.
Vector column_sums(const detail::Measure& measure) {
  Matrix q(200, 3);
  for (Index j = 0; j < 3; ++j) {
    q.col(j) = (measure.log_q.column(j).array() - measure.log_c[j]).exp();
  }
  return q.transpose() * Vector(q * measure.counts).cwiseInverse();
}

TEST_CASE("the constants solve the likelihood equations") {
  detail::Measure measure = three_normals();
  CHECK(!detail::minimize(measure, {1}, 1, 1e-16).converged);
  CHECK(detail::minimize(measure, {1}, 50, 1e-16).converged);
  detail::fit_unsampled(measure);
  CHECK(column_sums(measure).isOnes(1e-8));
}

TEST_CASE("the slope is the derivative of the residual") {
  detail::Measure measure = three_normals();
  const detail::Unknowns unknowns(measure, {1});
  const detail::Linearization at = unknowns.linearize(measure, detail::sweep(measure, {}));
  const double before = 100 * (column_sums(measure)[1] - 1);
  measure.log_c[1] -= 1e-6;
  const double after = 100 * (column_sums(measure)[1] - 1);
  CHECK(std::abs(at.residual[0] / before - 1) < 1e-12);
  CHECK(std::abs(at.slope(0, 0) * 1e-6 / (after - before) - 1) < 1e-4);
}

TEST_CASE("the constrained weights give the known constants") {
  FitOptions options;
  options.known_log_c = {{0, 0.0}, {2, 0.1}};
  const detail::Fitted fit = detail::constrained_fit(three_normals(), options);
  for (const auto& [j, log_c] : options.known_log_c) {
    const Vector terms = fit.measure.log_q.column(j) - fit.measure.log_mixture;
    CHECK(std::abs(std::log(terms.array().exp().sum()) - log_c) < 1e-8);
  }
}

TEST_CASE("the ladder covers each replicate once") {
  const detail::Ladder ladder(Sobol(), 3, 2);
  CHECK(ladder.size_for(1000, 1 << 20) == 512);
  CHECK(ladder.next(0, 1000) == 128);
  CHECK(ladder.next(256, 1000) == 512);
  CHECK(ladder.next(512, 1000) == 512);
  Count ends[] = {256, 256};
  for (const detail::Span& span : ladder.spans(256, 1 << 18)) {
    CHECK(span.start == ends[span.replicate]);
    ends[span.replicate] += span.count;
  }
  CHECK(ends[0] == 1 << 18);
  CHECK(ends[1] == 1 << 18);
}

TEST_CASE("a small error needs the stage before to agree") {
  RunOptions options;
  options.atol = 1;
  VectorEstimate estimate = stack({Estimate()});
  estimate.standard_error[0] = 0.5;
  detail::RunState state;
  state.ledger.extremes.resize(1);
  state.size = 256;
  state.earlier_size = 128;
  const double most = std::pow(2, 0.6) / 1.959964;
  state.earlier_errors = numbers({0.99 * most});
  CHECK(detail::meets_tolerance(options, state, estimate));
  state.earlier_errors = numbers({1.01 * most});
  CHECK(!detail::meets_tolerance(options, state, estimate));
}

}  // namespace
}  // namespace test
