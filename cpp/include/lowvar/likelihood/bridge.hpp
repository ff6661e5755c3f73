// Bridge sampling (Meng and Wong 1996), and its extension to several samplers (Tan 2004, 2.1).
#pragma once

#include "lowvar/likelihood/fit.hpp"

namespace lowvar {

struct BridgeOptions {
  /// log alpha at every draw, for the pair of samplers h < j. If empty, the optimal bridge, which
  /// is the likelihood estimator.
  std::function<Vector(Index h, Index j)> log_bridge;
  bool correlated = false;
  int threads = 0;
};

namespace detail {

/// The log of c with sum_j c_h a_hj = sum_j c_j a_jh and c_0 = 1, from log a. The elimination of
/// Grassmann, Taksar and Heyman never subtracts, so it can be done in logarithms.
inline Vector balance_flows(Matrix log_rates) {
  const Index k = log_rates.rows();
  for (Index last = k - 1; last > 0; --last) {
    const Vector row = cols_of(row_of(log_rates, last), 0, last).vector();
    const double leaving = log_sum_exp(row.data(), last);
    for (Index h = 0; h < last; ++h) {
      log_rates(h, last) -= leaving;
      for (Index j = 0; j < last; ++j) {
        log_rates(h, j) = log_add_exp(log_rates(h, j), log_rates(h, last) + row[j]);
      }
    }
  }
  Vector log_c = filled(k, -infinity);
  log_c[0] = 0;
  for (Index j = 1; j < k; ++j) {
    for (Index h = 0; h < j; ++h) log_c[j] = log_add_exp(log_c[j], log_c[h] + log_rates(h, j));
    if (!(std::abs(log_c[j]) < -vanishing)) {
      throw IdentifiabilityError(
          text("no bridge joins sampler ", j, " to the others in both directions"));
    }
  }
  return log_c;
}

/// Replaces each row r of `rows` by the solution of m x = r, for a diagonally dominant m.
inline void solve_rows(Matrix m, Matrix& rows) {
  for (Index j = 0; j < m.rows(); ++j) {
    const double pivot = m(j, j);
    row_of(m, j) /= pivot;
    col_of(rows, j) /= pivot;
    for (Index h = 0; h < m.rows(); ++h) {
      if (h == j) continue;
      const double factor = m(h, j);
      row_of(m, h).add(row_of(m, j), -factor);
      add_scaled(column(rows, h), -factor, column(rows, j), rows.rows());
    }
  }
}

inline VectorEstimate extended_bridge(const Matrix& log_q, const std::vector<Index>& counts,
                                      const BridgeOptions& options) {
  const Index n = log_q.rows();
  const Index k = log_q.cols();
  std::vector<Index> starts(k + 1);
  std::partial_sum(counts.begin(), counts.end(), starts.begin() + 1);
  // terms(i, j) is the log of draw i's share of a_hj, the mean under its own sampler h of alpha
  // q_j.
  Matrix terms = filled(n, k, -infinity);
  Matrix log_rates = filled(k, k, -infinity);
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
        log_rates(from, to) = log_sum_exp(column(terms, to) + starts[from], counts[from]);
      }
    }
  }
  const Vector log_c = balance_flows(log_rates);
  for (Index h = 0; h < k; ++h) row_of(log_rates, h) += log_c[h];
  const double unit = range_of(log_rates.data(), log_rates.size()).high;
  VectorEstimate result;
  result.value = last_rows(log_c, k - 1).vector();
  Matrix slope = zeros(k, k);
  for (Index h = 0; h < k; ++h) {
    const Block own = row_range(whole(terms), starts[h], counts[h]);
    for (Index j = 0; j < k; ++j) {
      map_packs(
          counts[h], column(own, j), [&](Pack x) { return exp(x + (log_c[h] - unit)); },
          column(own, j));
    }
    for (Index j = 0; j < k; ++j) {
      if (j == h) continue;
      const double flow = sum(column(own, j), counts[h]);
      slope(h, h) += flow;
      slope(j, h) -= flow;
      add_scaled(column(own, h), -1, column(own, j), counts[h]);
    }
    const double effective = std::pow(slope(h, h) / norm(column(own, h), counts[h]), 2);
    diagnose_weights({{}, extremes_of(column(own, h), counts[h]).low}, counts[h], real(counts[h]),
                     text("sampler ", h), result);
    if (!(effective >= 10)) {
      warn(result, "poor_overlap", text("the bridge rests on fewer than 10 draws of sampler ", h));
    }
  }
  Matrix influence = last_cols(terms, k - 1).matrix();
  solve_rows(last_rows(last_cols(slope, k - 1), k - 1).matrix(), influence);
  if (!all_finite(influence.data(), influence.size())) {
    throw IdentifiabilityError("the bridges differ too much in scale to be combined");
  }
  set_influence_errors(std::move(influence), counts, options.correlated, result);
  return result;
}

}  // namespace detail

/// log(c_j / c_0) for j = 1, 2, ... The rows are grouped by sampler.
inline VectorEstimate bridge_sampling(const MatrixView& log_q, const Vector& counts,
                                      const BridgeOptions& options = {}) {
  using namespace detail;
  const Index k = log_q.cols();
  const std::vector<Index> sizes = check_counts(counts, log_q.rows(), k);
  require(k >= 2 && k <= 256, "bridge sampling takes from 2 to 256 samplers, not ", k);
  const auto optimal = [&] {
    FitOptions fit;
    fit.correlated = options.correlated;
    fit.threads = options.threads;
    Matrix weights = zeros(k, k - 1);
    for (Index j = 1; j < k; ++j) weights(0, j - 1) = -(weights(j, j - 1) = 1);
    return fit_measure(log_q, counts, fit).contrasts(weights);
  };
  if (!options.log_bridge) return optimal();
  require(
      *std::min_element(sizes.begin(), sizes.end()) >= 2,
      "a bridge of your own needs at least 2 draws from each sampler; the optimal one does not");
  thread_count(options.threads);
  const Matrix values = log_q.copy();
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
  if (result.diagnostics.empty()) return result;
  // A bridge on a few draws understates its error, which cannot be below the optimal one's.
  const Vector least = optimal().standard_error;
  for (Index j = 0; j + 1 < k; ++j) {
    result.standard_error[j] = std::max(result.standard_error[j], least[j]);
  }
  return result;
}

}  // namespace lowvar
