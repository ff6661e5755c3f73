// The rows of an array, grouped by their labels.
#pragma once

#include <map>
#include <numeric>

#include "lowvar/core/checks.hpp"
#include "lowvar/core/matrix_view.hpp"
#include "lowvar/platform/memory.hpp"

namespace lowvar::detail {

/// Labels renumbered from 0 in increasing order. Without labels, every row gets 0.
class LabelCodes {
 public:
  LabelCodes(const Indices& labels, Index rows, const char* name) {
    if (labels.empty()) return;
    require(length(labels) == rows, name, " must have one label for each of the ", rows,
            " rows, not ", labels.size());
    std::map<Index, Index> numbers;
    for (const Index label : labels) numbers.try_emplace(label, 0);
    poll_before_pass(rows);
    count_ = 0;
    for (auto& entry : numbers) entry.second = count_++;
    of_row_ = large_list(rows);
    for (const Index label : labels) of_row_.push_back(numbers[label]);
    poll_before_pass(rows);
  }

  Index count() const { return count_; }
  Index operator[](Index row) const { return of_row_.empty() ? 0 : of_row_[row]; }

 private:
  Indices of_row_;
  Index count_ = 1;
};

/// The rows sorted by stratum and then by replicate. An independent sample is cut into folds.
struct RowGroups {
  struct Group {
    Index stratum, first, count;
  };
  Indices order;  // empty if the rows stay as they are
  std::vector<Group> groups;
  Index strata = 1;
  static constexpr Index max_folds = 16;  // for cross-fitting; as many as a run has replicates

  RowGroups(Index rows, const Indices& stratum, const Indices& replicate) {
    const LabelCodes stratum_of(stratum, rows, "strata");
    const LabelCodes replicate_of(replicate, rows, "replicates");
    strata = stratum_of.count();
    const Index replicates = replicate_of.count();
    require(replicate.empty() || replicates >= 2,
            "replicates must hold at least 2 different labels, for an error estimate");
    require(real(strata) * real(replicates) <= real(rows),
            "every replicate must have rows in every stratum");
    const auto cell = [&](Index i) { return stratum_of[i] * replicates + replicate_of[i]; };
    Indices starts(strata * replicates + 1);
    bool sorted = true;
    for (Index i = 0; i < rows && length(starts) > 2; ++i) {
      ++starts[cell(i) + 1];
      sorted = sorted && (i == 0 || cell(i) >= cell(i - 1));
    }
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    starts.back() = rows;
    for (Index c = 0; c + 1 < length(starts); ++c) {
      const Index count = starts[c + 1] - starts[c];
      require(count > 0, "every replicate must have rows in every stratum");
      require(count >= 2 || !replicate.empty(),
              "each stratum needs at least 2 rows for an error estimate, but number ", c,
              " has 1; merge it with a neighbour");
      const Index folds = replicate.empty() ? std::min(count, max_folds) : 1;
      for (Index k = 0; k < folds; ++k) {
        groups.push_back({c / replicates, starts[c] + count * k / folds,
                          count * (k + 1) / folds - count * k / folds});
      }
    }
    if (sorted) return;
    order = large_list(rows);
    order.resize(rows);
    for (Index i = 0; i < rows; ++i) order[starts[cell(i)]++] = i;
  }

  void read(const MatrixView& from, Index first, MatrixRef out, const char* name) const {
    if (order.empty()) impl(from).read(first, 0, out);
    for (Index j = 0; j < out.cols(); ++j) {
      for (Index i = 0; i < out.rows() && !order.empty(); ++i) {
        out(i, j) = from(order[first + i], j);
      }
      if (out.col(j).allFinite()) continue;
      Index i = 0;
      while (std::isfinite(out(i, j))) ++i;
      refuse_nonfinite(name, out(i, j), order.empty() ? first + i : order[first + i], j);
    }
  }
};

/// The observed proportions of the strata are their probabilities only if the design fixed them.
inline void require_fixed_shares(const RowGroups& rows, const Vector& shares) {
  const Index replicates = length(rows.groups) / rows.strata;
  Vector sizes = Vector::Zero(replicates);
  for (Index g = 0; g < length(rows.groups); ++g) {
    sizes[g % replicates] += real(rows.groups[g].count);
  }
  for (Index g = 0; g < length(rows.groups); ++g) {
    require(
        std::abs(real(rows.groups[g].count) - shares[g / replicates] * sizes[g % replicates]) <= 1,
        "the shares of the strata differ between replicates, so they are not their probabilities; "
        "give stratum_probabilities, or leave strata out");
  }
}

}  // namespace lowvar::detail
