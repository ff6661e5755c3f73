// Several proposals, each with its share of the draws.
#pragma once

#include "lowvar/domains/distribution.hpp"
#include "lowvar/estimators/strata.hpp"

namespace lowvar::detail {

inline Vector log_sum_exp_rows(const Matrix& a) {
  Vector totals = fresh(a.rows());
  for (Index row = 0; row < a.rows(); row += tile_rows) {
    poll_before_pass(a.size());
    const Index n = std::min(tile_rows, a.rows() - row);
    double top[tile_rows];
    double* total = totals.data() + row;
    std::fill_n(top, n, -1e300);
    std::fill_n(total, n, 0.0);
    for (Index j = 0; j < a.cols(); ++j) {
      map_packs(n, top, [](Pack t, Pack x) { return max(t, x); }, top, column(a, j) + row);
    }
    for (Index j = 0; j < a.cols(); ++j) {
      map_packs(
          n, total, [](Pack s, Pack x, Pack t) { return s + exp(x - t); }, total,
          column(a, j) + row, top);
    }
    map_packs(n, total, [](Pack s, Pack t) { return t + log(s); }, total, top);
  }
  return totals;
}

class Mixture {
 public:
  Vector shares;

  Mixture(std::vector<Distribution> proposals, Vector given_shares, int threads)
      : shares(std::move(given_shares)), proposals_(std::move(proposals)), threads_(threads) {
    require(size() >= 1 && size() <= 256, "there must be from 1 to 256 proposals, not ", size());
    for (const Distribution& p : proposals_) {
      require(p.dim() == dim(), "the proposals must have one dimension, not ", dim(), " and ",
              p.dim());
    }
    if (shares.size() == 0) shares = filled(size(), 1 / real(size()));
    require(shares.size() == size(), "shares must have one entry for each of the ", size(),
            " proposals, not ", shares.size());
    check_probabilities(shares, "shares");
  }

  Index size() const { return length(proposals_); }
  Index dim() const { return proposals_[0].dim(); }

  /// Maps each row by its owner's proposal. The rows of one owner are together.
  Matrix transform(Matrix cube, const std::vector<Index>& owners) const {
    for (Index first = 0; first < cube.rows();) {
      const Distribution& proposal = proposals_[owners[first]];
      const Index end =
          std::upper_bound(owners.begin(), owners.end(), owners[first]) - owners.begin();
      const Index rows = block_rows(dim(), proposal.serial());
      parallel_for(
          divide_up(end - first, rows), proposal.serial() ? 1 : threads_, [&](Index k, int) {
            const Block block =
                row_range(whole(cube), first + k * rows, std::min(rows, end - first - k * rows));
            Scratch work;
            proposal.map(block, work.block(block.rows(), dim()), nullptr);
          });
      first = end;
    }
    return cube;
  }

  /// log(share_j q_j(x))
  Matrix log_terms(const Matrix& points) const {
    Matrix terms = fresh(points.rows(), size());
    for (Index j = 0; j < size(); ++j) {
      col_of(terms, j) =
          evaluate_rows(proposals_[j].log_density(), points, "the log density of a proposal",
                        Output::log_density, threads_);
      col_of(terms, j) += std::log(shares[j]);
    }
    return terms;
  }

 private:
  std::vector<Distribution> proposals_;
  int threads_;
};

}  // namespace lowvar::detail
