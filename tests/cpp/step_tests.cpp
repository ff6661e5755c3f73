// The steps of a fit and of a run, each alone against its formula.
#include "lowvar/engine/loop/stages.hpp"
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

TEST_CASE("the Jacobian is the derivative of the residual") {
  detail::Measure measure = three_normals();
  const detail::Unknowns unknowns(measure, {1});
  const detail::Linearization at = unknowns.linearize(measure, detail::sum_over_draws(measure, {}));
  const double before = 100 * (column_sums(measure)[1] - 1);
  measure.log_c[1] -= 1e-6;
  const double after = 100 * (column_sums(measure)[1] - 1);
  CHECK(std::abs(at.residual[0] / before - 1) < 1e-12);
  CHECK(std::abs(at.jacobian(0, 0) * 1e-6 / (after - before) - 1) < 1e-4);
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

TEST_CASE("the schedule covers each replicate once") {
  const detail::Schedule schedule(Sobol(), 3, 2);
  CHECK(schedule.size_for(1000, 1 << 20) == 512);
  CHECK(schedule.next(0, 1000) == 128);
  CHECK(schedule.next(256, 1000) == 512);
  CHECK(schedule.next(512, 1000) == 512);
  Count ends[] = {256, 256};
  for (const detail::Span& span : schedule.spans(256, 1 << 18)) {
    CHECK(span.start == ends[span.replicate]);
    ends[span.replicate] += span.count;
  }
  CHECK(ends[0] == 1 << 18);
  CHECK(ends[1] == 1 << 18);
}

/// Its error halves at each stage, and its replicates have one point at first.
struct Halving : detail::ReplicatedMethod {
  explicit Halving(const StoppingOptions& given) : ReplicatedMethod(given, {Sobol(), 1, 2, 1}, 0) {}

  void grow(Count /*size*/, const detail::Monitor& /*monitor*/) override {}
  Count evaluations() const override { return 2 * position.size; }
  detail::StageEstimate analyse() override {
    return {{{detail::sampled_value(0, 1 / detail::real(position.size), detail::infinity)}}};
  }
};

TEST_CASE("a small error needs the stage before to agree") {
  const auto run = [](double atol, Count max_n) {
    StoppingOptions options;
    options.atol = atol;
    options.max_n = max_n;
    Halving method(options);
    detail::Monitor monitor;
    return detail::run_in_stages(method, options, monitor).estimate;
  };
  const double half_width = 1.959964 * std::pow(2, -0.6) / 32;  // that size 32 predicts for 64
  CHECK(run(1.01 * half_width, 1000).n == 128);
  CHECK(run(0.99 * half_width, 1000).n == 256);
  CHECK(run(0.99 * half_width, 200).n == 128);
  CHECK(run(0.99 * half_width, 200).has_diagnostic("not_converged"));
}

}  // namespace
}  // namespace test
