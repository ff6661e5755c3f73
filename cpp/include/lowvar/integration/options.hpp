// What `integrate` can be asked.
#pragma once

#include "lowvar/core/function.hpp"
#include "lowvar/domains/domain.hpp"
#include "lowvar/estimators/coefficient.hpp"
#include "lowvar/estimators/result.hpp"
#include "lowvar/sampling/sobol.hpp"

namespace lowvar {

/// What `RunOptions::progress` is told.
struct Progress {
  Count done = 0;     ///< Evaluations so far.
  Count planned = 0;  ///< Evaluations at the end of the present stage.
  double seconds = 0;
};

/// How many points to use, and which.
struct RunOptions {
  Sampler sampler = Sobol();
  /// Evaluations over all replicates, rounded up to a balanced size. With a tolerance, the least
  /// to use. If 0, and there is no tolerance and no time limit, 2^16.
  Count n = 0;
  /// The run stops when the interval at `level` is within max(atol, rtol |value|) of the value.
  double atol = 0;
  double rtol = 0;
  double level = 0.95;
  Count max_n = Count{1} << 26;          ///< Bounds a run to a tolerance or a time limit.
  double time_limit = detail::infinity;  ///< In seconds.
  Index replicates = 16;
  Coefficient coefficient;
  std::optional<std::uint64_t> seed;              ///< Fresh entropy if empty.
  int threads = 0;                                ///< OpenMP's default if 0.
  std::function<void(const Progress&)> progress;  ///< Called from the calling thread.
  std::vector<double> resume;                     ///< The `checkpoint` of an earlier result.
};

/// Known means or probabilities: assign a number or an Eigen array.
class Known {
 public:
  Known() = default;
  Known(double value) : impl_(Matrix::Constant(1, 1, value)) {}
  template <class Array>
  Known(const Eigen::MatrixBase<Array>& given) : impl_(given) {}

 private:
  friend detail::Access;
  Matrix impl_;
};

/// Whether pilot rounds first learn where the integrand matters: assign true, or an earlier result
/// of such a run to start from what that learned.
class Adapt {
 public:
  Adapt(bool on = false) {
    if (on) impl_.emplace();
  }
  Adapt(const Provenance& earlier) {
    detail::require(earlier.adaptation.has_value(),
                    "adapt needs a result of a run that adapted; set it to true in this one");
    impl_ = earlier.adaptation->state;
  }

 private:
  friend detail::Access;
  std::optional<std::vector<double>> impl_;
};

/// The error comes from the spread of replicates, or from a Gaussian process fitted to one.
enum class ErrorMethod : std::uint8_t { replicates, bayesian };

/// For `integrate` and `integrate_columns`.
struct IntegrateOptions : RunOptions {
  /// If empty while there are means, the last outputs of the integrand are the controls.
  Function controls;
  /// One for each control; or a row of them for each stratum, which then has its own coefficient.
  Known control_means;
  /// For the derivative strategies, in place of differences. For each output and then each
  /// control: its gradient, or its mixed partial, with respect to the coordinates of the cube.
  Function derivatives;
  Function strata;  ///< Gives a point's stratum, from 0, for post-stratification.
  Known stratum_probabilities;
  Function covariate;  ///< Makes each coefficient a polynomial in its value.
  Index covariate_degree = 2;
  Adapt adapt = false;
  ErrorMethod error = ErrorMethod::replicates;
};

namespace detail {

inline bool has_tolerance(const RunOptions& o) { return o.atol > 0 || o.rtol > 0; }

/// Whether the run looks at its result, or at the clock, between stages.
inline bool in_stages(const RunOptions& o) { return has_tolerance(o) || o.time_limit < infinity; }

/// Whether it may go on past n.
inline bool open_ended(const RunOptions& o) {
  return has_tolerance(o) || (o.time_limit < infinity && o.n == 0);
}

/// How wide half the interval of a value may be.
inline double tolerance_at(const RunOptions& o, double value) {
  return std::max(o.atol, o.rtol * std::abs(value));
}

}  // namespace detail

}  // namespace lowvar
