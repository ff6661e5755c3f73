#pragma once

#include <Eigen/LU>
#include <numeric>

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/core/special/elementary.hpp"
#include "lowvar/likelihood/bridge.hpp"
#include "lowvar/likelihood/fitting/row_order.hpp"
#include "lowvar/platform/memory.hpp"
#include "lowvar/platform/parallel.hpp"

namespace lowvar {
namespace detail {

/// Solves the balance equations sum_j c_h a_hj = sum_j c_j a_jh for log c, with c_0 = 1. The
/// elimination of Grassmann, Taksar and Heyman never subtracts, so it works in logarithms.
inline Vector solve_balance_equations(Matrix log_rates) {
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
    if (!(std::abs(log_c[j]) < -log_zero)) {
      throw IdentifiabilityError(
          text("no bridge joins sampler ", j, " to the others in both directions"));
    }
  }
  return log_c;
}

/// The influence of each draw on log c, from its terms in the balance equations.
inline Matrix balance_influence(const ConstMatrixRef& terms, const Matrix& jacobian) {
  Eigen::FullPivLU<Matrix> lu(jacobian);
  lu.setThreshold(0);  // a weak bridge must give a huge error, not be dropped as singular
  Matrix influence = product(terms, Matrix(lu.inverse()).transpose());
  if (!lu.isInvertible() || !influence.allFinite()) {
    throw IdentifiabilityError("the bridges differ too much in scale to be combined");
  }
  return influence;
}

/// Solves sum_j c_h E_h[alpha_hj q_j] = sum_j c_j E_j[alpha_hj q_h] for every h (Tan 2004, 2.1).
inline Analysis extended_bridge(const Matrix& log_q, const Indices& counts,
                                const BridgeOptions& options) {
  const Index n = log_q.rows();
  const Index k = log_q.cols();
  Indices starts(k + 1);
  std::partial_sum(counts.begin(), counts.end(), starts.begin() + 1);
  // terms(i, j) is the log of draw i's term in a_hj = E_h[alpha q_j], where h is its sampler.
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
          if (log_q(i, to) > log_zero) {
            terms(i, to) = log_alpha[i] + log_q(i, to) - std::log(real(counts[from]));
          }
          require(terms(i, to) < infinity, "log_bridge must be finite or -inf, but is ",
                  log_alpha[i], " in row ", i);
        }
        log_rates(from, to) = log_sum_exp(terms.col(to).segment(starts[from], counts[from]));
      }
    }
  }
  const Vector log_c = solve_balance_equations(log_rates);
  log_rates.colwise() += log_c;
  const double log_scale = log_rates.maxCoeff();
  Findings found;
  Matrix jacobian = Matrix::Zero(k, k);
  for (Index h = 0; h < k; ++h) {
    constexpr double min_draws = 10;  // effective; fewer give no reliable variance
    MatrixRef own = terms.middleRows(starts[h], counts[h]);
    own.col(h).setZero();
    for (Index j = 0; j < k; ++j) {
      if (j == h) continue;
      poll_before_pass(own.size());
      own.col(j) = exp_or_zero(own.col(j).array() + (log_c[h] - log_scale));
      jacobian(j, h) = -own.col(j).sum();
      jacobian(h, h) -= jacobian(j, h);
      own.col(h) -= own.col(j);
    }
    found += check_weighted_values({{}, extremes_of(own.col(h)).low}, counts[h], real(counts[h]),
                                   text("sampler ", h));
    if (!(effective_size(own.col(h)) >= min_draws)) found += {cause::weak_bridge, {h}};
  }
  Analysis result = with_influence_errors(
      log_c.tail(k - 1),
      balance_influence(terms.rightCols(k - 1), jacobian.bottomRightCorner(k - 1, k - 1)), counts,
      options.correlated);
  result.findings += found;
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
    while (j < k && values(i, j) <= log_zero) ++j;
    if (j == k) refuse_zero_mixture(i);
  }
  BridgeOptions judged = options;
  if (!options.correlated.is_given()) {
    judged.correlated = shows_autocorrelation({one_chunk(log_q), counts}, {});
  }
  Analysis bridged;
  try {
    bridged = extended_bridge(values, sizes, judged);
  } catch (const IdentifiabilityError&) {
    optimal();  // throws an error that lists the groups, if no bridge could join them
    throw;
  }
  VectorEstimate& result = bridged.estimate;
  if (!bridged.findings.empty()) {
    // With few effective draws the error is underestimated. The optimal bridge's is a lower bound.
    set_sampling_error(
        {result.standard_error.cwiseMax(optimal().standard_error), result.correlation}, result);
  }
  add_log_rounding(log_q, bridged);
  return reported(std::move(bridged));
}

}  // namespace lowvar
