// Each per-block kernel of ours beside the Eigen expression that it stands for, on one thread.
#include <cstdio>

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/core/algebra/moments.hpp"
#include "lowvar/core/algebra/symmetric_solver.hpp"
#include "lowvar/core/block_kernels.hpp"
#include "lowvar/core/special/log_sum_exp.hpp"
#include "lowvar/likelihood/passes/sum_over_draws.hpp"

namespace {

double seconds(const std::function<void()>& work) {
  std::chrono::duration<double> best = std::chrono::hours(1);
  for (int round = 0; round < 30; ++round) {
    const auto start = std::chrono::steady_clock::now();
    for (int k = 0; k < 50; ++k) work();
    best = std::min<decltype(best)>(best, std::chrono::steady_clock::now() - start);
  }
  return best.count() / 50;
}

void race(const char* name, const std::function<void()>& ours, const std::function<void()>& eigen) {
  const double own = seconds(ours);
  const double theirs = seconds(eigen);
  std::printf("| %s | %.3g µs | Eigen | %.3g µs | %.2f |\n", name, 1e6 * own, 1e6 * theirs,
              theirs / own);
}

}  // namespace

extern "C" void race_kernels() {
  using namespace lowvar;
  using namespace lowvar::detail;
  Scratch first, second;
  Block a = first.block(1024, 16);
  Block out = second.block(1024, 16);
  a.setRandom();
  const Matrix b = Matrix::Random(16, 16);
  Matrix wide(16, 1024);
  race("`multiply`, 1,024 × 16 × 16", [&] { multiply(a, b, out); }, [&] { out.noalias() = a * b; });
  race("`transpose`, 1,024 × 16", [&] { transpose(a, wide); }, [&] { wide = a.transpose(); });
  race(
      "`exp_or_zero`, 1,024 × 16", [&] { out = exp_or_zero(a.array()); },
      [&] { out = a.array().exp(); });
  Vector sums;
  race(
      "`rowwise_log_sum_exp`, 1,024 × 16", [&] { sums = rowwise_log_sum_exp(a); },
      [&] {
        const Vector top = a.rowwise().maxCoeff();
        sums = top.array() + (a.colwise() - top).array().exp().rowwise().sum().log();
      });
  race(
      "`triangular_root`, 1,024 × 16, 1 control", [&] { triangular_root(out = a, 1); },
      [&] {
        MatrixRef copy = out = a;
        const Eigen::HouseholderQR<MatrixRef> qr(copy);
      });

  // A tile of the standard fit, whose draws come from the middle one of 50 normal densities.
  Matrix log_q(tile_rows, 50);
  const Eigen::ArrayXd x = 12.5 + 2 * Eigen::ArrayXd::Random(tile_rows);
  for (Index j = 0; j < 50; ++j) log_q.col(j) = -((x - real(j) / 2) / 0.75).square() / 2;
  Matrix gram = Matrix::Zero(50, 50);
  const Indices all = first_indices(50);
  Block tile = second.block(tile_rows, 50);
  tile = log_q;
  race(
      "`add_gram`, 256 × 50", [&] { add_gram(tile, all, gram); },
      [&] { gram.selfadjointView<Eigen::Lower>().rankUpdate(tile.transpose()); });
  const Measure measure{one_chunk(log_q), Vector::Ones(50), 1, Vector::Zero(50)};
  race(
      "`TileAccumulator`, 256 × 50", [&] { sum_over_draws(measure, {}); },
      [&] {
        const Vector top = log_q.rowwise().maxCoeff();
        tile = (log_q.colwise() - top).array().exp();
        const Vector mixture = tile * measure.counts;
        tile = mixture.cwiseInverse().asDiagonal() * tile;
        sums = top.array() + mixture.array().log();
        sums = tile.colwise().sum();
        gram.selfadjointView<Eigen::Lower>().rankUpdate(tile.transpose());
      });
  std::fflush(stdout);
}
