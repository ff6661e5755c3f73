// Several proposals, each with its share of the draws, and a stratified sample from them.
#pragma once

#include "lowvar/core/evaluate.hpp"
#include "lowvar/core/special/elementary.hpp"
#include "lowvar/core/special/log_sum_exp.hpp"
#include "lowvar/domains/distribution.hpp"
#include "lowvar/platform/memory.hpp"
#include "lowvar/platform/parallel.hpp"
#include "lowvar/sampling/sampler.hpp"

namespace lowvar::detail {

/// Draws in order of their proposals.
struct MixtureSample {
  Matrix points;
  Indices owner;       // the proposal of each row
  Indices replicate;   // and its replicate
  Vector shares;       // of the rows, as drawn
  Matrix log_terms;    // log(share_j q_j(x_i))
  Vector log_mixture;  // log q*(x_i), the sum of those

  /// q_j / q*; each has the mean 1.
  Matrix density_ratios() const {
    Matrix ratios = large_matrix(points.rows(), shares.size());
    for (Index j = 0; j < shares.size(); ++j) {
      poll_before_pass(ratios.size());
      ratios.col(j) = exp_or_zero((log_terms.col(j) - log_mixture).array()) / shares[j];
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

  /// log(share_j q_j(x_i))
  Matrix log_terms(const Matrix& points, const Vector& shares) const {
    Matrix terms = large_matrix(points.rows(), size());
    for (Index j = 0; j < size(); ++j) {
      terms.col(j) = evaluate_log_density(proposals_[j].log_density(), points,
                                          "the log density of a proposal", threads_);
      terms.col(j).array() += std::log(shares[j]);
    }
    return terms;
  }

  /// Maps each row of `cube` by its owner's proposal. The owners must be sorted.
  MixtureSample transform(Matrix cube, Indices owners, const Vector& shares) const {
    for (Index first = 0; first < cube.rows();) {
      const CubeMap& map = impl(proposals_[owners[first]]);
      const Index end =
          std::upper_bound(owners.begin(), owners.end(), owners[first]) - owners.begin();
      const Index rows = block_rows(dim(), map.serial);
      parallel_for(divide_up(end - first, rows), map.serial ? 1 : threads_, [&](Index k, int) {
        map(cube.middleRows(first + k * rows, std::min(rows, end - first - k * rows)));
      });
      first = end;
    }
    Matrix terms = log_terms(cube, shares);
    Vector log_mixture = rowwise_log_sum_exp(terms);
    return {std::move(cube), std::move(owners), {},
            shares,          std::move(terms),  std::move(log_mixture)};
  }

  /// At least n draws over the replicates with these keys. Each proposal's part of a replicate is
  /// rounded up to a size that the sampler balances.
  MixtureSample draw(const Sampler& sampler, Count n, const Vector& shares,
                     const std::vector<Key>& keys) const {
    const double least = impl(sampler)->traits(dim()).independent ? 2 : 1;
    Vector sizes(size());
    for (Index j = 0; j < size(); ++j) {
      const double wanted = std::ceil(real(n) * shares[j] / real(keys.size()) - 1e-9);
      sizes[j] = real(sampler.balanced_size(static_cast<Count>(std::max(wanted, least)), dim()));
    }
    Matrix cube = large_matrix(static_cast<Index>(sizes.sum()) * length(keys), dim());
    Indices owners = large_list(cube.rows());
    Indices replicates = large_list(cube.rows());
    for (Index j = 0; j < size(); ++j) {
      const auto count = static_cast<Index>(sizes[j]);
      for (Index r = 0; r < length(keys); ++r) {
        cube.middleRows(length(owners), count) =
            cube_points(sampler, branch(keys[r], j), count, dim(), threads_);
        owners.insert(owners.end(), count, j);
        replicates.insert(replicates.end(), count, r);
      }
    }
    MixtureSample sample = transform(std::move(cube), std::move(owners), sizes / sizes.sum());
    sample.replicate = std::move(replicates);
    return sample;
  }

 private:
  std::vector<Distribution> proposals_;
  int threads_;
};

}  // namespace lowvar::detail
