// A method that the library does not have: the mean absolute deviation of a function on the unit
// cube. The run loop gives it tolerances, a time limit, progress and an error budget.
#include <cstdio>
#include <lowvar/core/evaluate.hpp>
#include <lowvar/diagnostics/tails.hpp>
#include <lowvar/engine/loop/stages.hpp>

namespace detail = lowvar::detail;
using lowvar::Count;
using lowvar::Index;

class AbsoluteDeviation : public detail::ReplicatedMethod {
 public:
  AbsoluteDeviation(lowvar::Function f, Index dim, const lowvar::RunOptions& given)
      : ReplicatedMethod(given, {given.sampler, dim, given.replicates}, 0),
        f_(std::move(f)),
        dim_(dim),
        given_(given),
        seed_(detail::seed_or_entropy(given.seed)) {
    least_size = detail::least_size_for(given, schedule);
  }

 private:
  /// What to evaluate. For brevity, each stage evaluates all of its points anew.
  void grow(Count size, const detail::Monitor& monitor) override {
    lowvar::Matrix values(size, given_.replicates);
    const lowvar::Function f = monitor.counting(f_, spent_, spent_ + values.size());
    for (Index r = 0; r < values.cols(); ++r) {
      const lowvar::Matrix points = detail::cube_points(
          given_.sampler, detail::replicate_key(seed_, r), size, dim_, given_.threads);
      values.col(r) = detail::evaluate_rows(f, points, "f", given_.threads);
    }
    spent_ += values.size();
    values_ = std::move(values);
  }

  Count evaluations() const override { return spent_; }

  /// How to estimate.
  detail::StageEstimate analyse() override {
    const lowvar::Matrix deviations = (values_.rowwise() - values_.colwise().mean()).cwiseAbs();
    const lowvar::Vector each = deviations.colwise().mean();
    detail::StageEstimate now;
    now.estimate = detail::sampled_value(each.mean(), detail::error_rows_of_mean(each).norm(),
                                         detail::real(each.size() - 1));
    now.findings = detail::check_extremes(detail::extremes_of(deviations.reshaped()),
                                          detail::real(deviations.size()), each.mean());
    detail::allow_for_stopping(options, now.estimate);
    return now;
  }

  lowvar::Function f_;
  Index dim_;
  const lowvar::RunOptions& given_;
  std::uint64_t seed_;
  lowvar::Matrix values_;  // a column for each replicate
  Count spent_ = 0;
};

int main() try {
  lowvar::RunOptions options;
  options.atol = 1e-5;
  options.seed = 1;
  AbsoluteDeviation method([](const lowvar::Point& x) { return x[0] + x[1]; }, 2, options);
  detail::Monitor monitor(options);
  const lowvar::Estimate est = detail::run_in_stages(method, options, monitor).estimate[0];
  std::printf("%.7f +- %.7f, where the deviation is 1/3\n", est.value, est.standard_error);
} catch (const std::exception& error) {
  std::puts(error.what());
  return 1;
}
