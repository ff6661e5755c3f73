#pragma once

#include <Eigen/LU>
#include <numeric>

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/core/special/elementary.hpp"
#include "lowvar/likelihood/bridge.hpp"
#include "lowvar/likelihood/fit.hpp"
#include "lowvar/platform/memory.hpp"
#include "lowvar/platform/parallel.hpp"

namespace lowvar {
namespace detail {

/// The log of c with sum_j c_h a_hj = sum_j c_j a_jh and c_0 = 1, from log a. The elimination of
/// Grassmann, Taksar and Heyman never subtracts, so it can be done in logarithms.
inline Vector balance_flows(Matrix log_rates) {
  const Index k = log_rates.rows();
  for (Index last = k - 1; last > 0; --last) {
    const Vector row = log_rates.row(last).head(last);
    const double leaving = log_sum_exp(row);
    for (Index h = 0; h < last; ++h) {
      log_rates(h, last) -= leaving;
      for (Index j = 0; j < last; ++j) {
        log_rates(h, j) = log_sum_exp(log_rates(h, j), log_rates(h, last) + row[j]);
      }
    }
  }
  Vector log_c = Vector::Constant(k, -infinity);
  log_c[0] = 0;
  for (Index j = 1; j < k; ++j) {
    for (Index h = 0; h < j; ++h) log_c[j] = log_sum_exp(log_c[j], log_c[h] + log_rates(h, j));
    if (!(std::abs(log_c[j]) < -vanishing)) {
      throw IdentifiabilityError(
          text("no bridge joins sampler ", j, " to the others in both directions"));
    }
  }
  return log_c;
}

/// The influence of each draw on log c, from its part in each sampler's balance of flows.
inline Matrix flow_influence(const ConstMatrixRef& parts, const Matrix& slope) {
  Eigen::FullPivLU<Matrix> lu(slope);
  lu.setThreshold(0);  // a weak bridge must give a huge error, not be passed over
  Matrix influence = product(parts, Matrix(lu.inverse()).transpose());
  if (!lu.isInvertible() || !influence.allFinite()) {
    throw IdentifiabilityError("the bridges differ too much in scale to be combined");
  }
  return influence;
}

/// Solves sum_j c_h E_h[alpha_hj q_j] = sum_j c_j E_j[alpha_hj q_h] for every h (Tan 2004, 2.1).
inline VectorEstimate extended_bridge(const Matrix& log_q, const Indices& counts,
                                      const BridgeOptions& options) {
  const Index n = log_q.rows();
  const Index k = log_q.cols();
  Indices starts(k + 1);
  std::partial_sum(counts.begin(), counts.end(), starts.begin() + 1);
  // terms(i, j) is the log of draw i's share of a_hj, the mean under its own sampler h of alpha
  // q_j.
  Matrix terms = large_copy(Matrix::Constant(n, k, -infinity));
  Matrix log_rates = Matrix::Constant(k, k, -infinity);
  for (Index j = 1; j < k; ++j) {
    for (Index h = 0; h < j; ++h) {
      poll_interrupt();
      const Vector log_alpha = options.log_bridge(h, j);
      require(log_alpha.size() == n, "log_bridge must have a value at each of the ", n,
              " draws, not ", log_alpha.size());
      for (const auto& [from, to] : {std::pair(h, j), std::pair(j, h)}) {
        for (Index i = starts[from]; i < starts[from + 1]; ++i) {
          if (log_q(i, to) > vanishing) {
            terms(i, to) = log_alpha[i] + log_q(i, to) - std::log(real(counts[from]));
          }
          require(terms(i, to) < infinity, "log_bridge must be finite or -inf, but is ",
                  log_alpha[i], " in row ", i);
        }
        log_rates(from, to) = log_sum_exp(terms.col(to).segment(starts[from], counts[from]));
      }
    }
  }
  const Vector log_c = balance_flows(log_rates);
  log_rates.colwise() += log_c;
  const double unit = log_rates.maxCoeff();
  VectorEstimate result;
  result.value = log_c.tail(k - 1);
  Matrix slope = Matrix::Zero(k, k);
  for (Index h = 0; h < k; ++h) {
    constexpr double fewest_draws = 10;  // that carry a bridge, for their spread to mean anything
    MatrixRef own = terms.middleRows(starts[h], counts[h]);
    own.col(h).setZero();
    for (Index j = 0; j < k; ++j) {
      if (j == h) continue;
      poll_before_pass(own.size());
      own.col(j) = exp_or_zero(own.col(j).array() + (log_c[h] - unit));
      slope(j, h) = -own.col(j).sum();
      slope(h, h) -= slope(j, h);
      own.col(h) -= own.col(j);
    }
    diagnose_weights({{}, extremes_of(own.col(h)).low}, counts[h], real(counts[h]),
                     text("sampler ", h), result);
    if (!(effective_size(own.col(h)) >= fewest_draws)) {
      warn(result, "poor_overlap", text("the bridge rests on fewer than 10 draws of sampler ", h));
    }
  }
  set_influence_errors(
      flow_influence(terms.rightCols(k - 1), slope.bottomRightCorner(k - 1, k - 1)), counts,
      options.correlated, result);
  return result;
}

}  // namespace detail

LOWVAR_INLINE VectorEstimate bridge_sampling(const MatrixView& log_q, const Vector& counts,
                                             const BridgeOptions& options) {
  using namespace detail;
  const Index k = log_q.cols();
  const Indices sizes = check_counts(counts, log_q.rows(), k);
  require(k >= 2 && k <= 256, "bridge sampling takes from 2 to 256 samplers, not ", k);
  const auto optimal = [&] {
    FitOptions fit;
    fit.correlated = options.correlated;
    fit.threads = options.threads;
    Matrix weights = Matrix::Zero(k, k - 1);
    for (Index j = 1; j < k; ++j) weights(0, j - 1) = -(weights(j, j - 1) = 1);
    return fit_measure(log_q, counts, fit).contrasts(weights);
  };
  if (!options.log_bridge) return optimal();
  require(
      *std::min_element(sizes.begin(), sizes.end()) >= 2,
      "a bridge of your own needs at least 2 draws from each sampler; the optimal one does not");
  thread_count(options.threads);
  const Matrix values = impl(log_q).copy();
  check_log_densities(values);
  for (Index i = 0; i < values.rows(); ++i) {
    Index j = 0;
    while (j < k && values(i, j) <= vanishing) ++j;
    if (j == k) refuse_stray_draw(i);
  }
  VectorEstimate result;
  try {
    result = extended_bridge(values, sizes, options);
  } catch (const IdentifiabilityError&) {
    optimal();  // lists the groups, if no bridge at all could join them
    throw;
  }
  const double rounding =
      log_rounding(log_q) + impl(log_q).roundoff() * largest_magnitude(result.value);
  for (double& error : result.standard_error) respect_log_rounding(rounding, error, result);
  if (result.diagnostics.empty()) return result;
  // A bridge on a few draws understates its error, which cannot be below the optimal one's.
  result.standard_error = result.standard_error.cwiseMax(optimal().standard_error);
  return result;
}

}  // namespace lowvar
