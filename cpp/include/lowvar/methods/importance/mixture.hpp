// Several proposals, and draws from each of them.
#pragma once

#include "lowvar/core/evaluate.hpp"
#include "lowvar/core/special/elementary.hpp"
#include "lowvar/core/special/log_sum_exp.hpp"
#include "lowvar/domains/distribution.hpp"
#include "lowvar/platform/memory.hpp"
#include "lowvar/platform/parallel.hpp"
#include "lowvar/sampling/sampler.hpp"

namespace lowvar::detail {

/// Rows of several replicates, each drawn from one proposal.
struct MixtureDraws {
  Indices owner;         // the proposal of each row
  Indices replicate;     // and its replicate
  Matrix log_densities;  // log q_j(x_i)

  Index size() const { return log_densities.rows(); }

  /// Of the rows, for each proposal.
  Vector shares() const {
    Vector counts = Vector::Zero(log_densities.cols());
    for (const Index j : owner) ++counts[j];
    return counts / counts.sum();
  }

  /// log(share_j q_j(x_i))
  Matrix log_terms(const Vector& shares) const {
    return large_copy(log_densities.rowwise() + shares.array().log().matrix().transpose());
  }

  /// q_j / q*, for q* = sum of share_j q_j. Each has the mean 1.
  Matrix density_ratios(const Vector& log_mixture) const {
    Matrix ratios = large_matrix(size(), log_densities.cols());
    for (Index j = 0; j < ratios.cols(); ++j) {
      poll_before_pass(ratios.size());
      ratios.col(j) = exp_or_zero((log_densities.col(j) - log_mixture).array());
    }
    return ratios;
  }
};

class Mixture {
 public:
  Mixture(std::vector<Distribution> proposals, int threads)
      : proposals_(std::move(proposals)), threads_(threads) {
    require(size() >= 1 && size() <= 256, "there must be from 1 to 256 proposals, not ", size());
    for (const Distribution& p : proposals_) {
      require(p.dim() == dim(), "the proposals must have one dimension, not ", dim(), " and ",
              p.dim());
    }
  }

  Index size() const { return length(proposals_); }
  Index dim() const { return proposals_[0].dim(); }

  Matrix log_densities(const Matrix& points) const {
    Matrix logs = large_matrix(points.rows(), size());
    for (Index j = 0; j < size(); ++j) {
      logs.col(j) = evaluate_log_density(proposals_[j].log_density(), points,
                                         "the log density of a proposal", threads_);
    }
    return logs;
  }

  /// Maps each row of `points` from the cube by its owner's proposal. The owners must be sorted.
  MixtureDraws transform(Matrix& points, Indices owners) const {
    for (Index first = 0; first < points.rows();) {
      const CubeMap& map = impl(proposals_[owners[first]]);
      const Index end =
          std::upper_bound(owners.begin(), owners.end(), owners[first]) - owners.begin();
      const Index rows = block_rows(dim(), map.serial);
      parallel_for(divide_up(end - first, rows), map.serial ? 1 : threads_, [&](Index k, int) {
        map(points.middleRows(first + k * rows, std::min(rows, end - first - k * rows)));
      });
      first = end;
    }
    return {std::move(owners), {}, log_densities(points)};
  }

  /// Each proposal's part of a replicate of about `size` draws, rounded up to a balanced size.
  Vector balanced_sizes(const Sampler& sampler, double size, const Vector& shares) const {
    const double least = impl(sampler)->traits(dim()).independent ? 2 : 1;
    return shares.unaryExpr([&](double share) {
      const double wanted = std::max(std::ceil(size * share - 1e-9), least);
      return real(sampler.balanced_size(static_cast<Count>(wanted), dim()));
    });
  }

  /// Puts into `points` those from from[j] to to[j] of each proposal j, in the replicates with
  /// these keys.
  MixtureDraws draw(const Sampler& sampler, const Vector& from, const Vector& to,
                    const std::vector<Key>& keys, Matrix& points) const {
    points = large_matrix(static_cast<Index>((to - from).sum()) * length(keys), dim());
    Indices owners = large_list(points.rows());
    Indices replicates = large_list(points.rows());
    for (Index j = 0; j < size(); ++j) {
      const auto count = static_cast<Index>(to[j] - from[j]);
      for (Index r = 0; r < length(keys); ++r) {
        points.middleRows(length(owners), count) =
            cube_points(sampler, branch(keys[r], j), static_cast<Count>(to[j]), dim(), threads_)
                .bottomRows(count);
        owners.insert(owners.end(), count, j);
        replicates.insert(replicates.end(), count, r);
      }
    }
    MixtureDraws draws = transform(points, std::move(owners));
    draws.replicate = std::move(replicates);
    return draws;
  }

 private:
  std::vector<Distribution> proposals_;
  int threads_;
};

}  // namespace lowvar::detail
