#pragma once

#include "lowvar/core/special/elementary.hpp"
#include "lowvar/likelihood/questions/new_terms.hpp"
#include "lowvar/likelihood/questions/surface.hpp"
#include "lowvar/platform/memory.hpp"

namespace lowvar::detail {

inline constexpr Index max_bins = 1 << 20;

/// A surface with more has errors, but no matrix of correlations.
inline constexpr Index max_correlated_bins = 1024;

inline void check_bins(const Bins& bins, const ChunkedArray& coordinates, Index draws) {
  require(coordinates.rows() == draws && coordinates.cols >= 1 && coordinates.cols <= 2,
          "coordinate must have a row for each of the ", draws,
          " draws and 1 or 2 columns, not shape (", coordinates.rows(), ", ", coordinates.cols,
          ")");
  require(length(bins.edges) == coordinates.cols, "edges must hold one array for each of the ",
          coordinates.cols, " coordinate(s), not ", bins.edges.size());
  double count = 1;
  for (Index d = 0; d < coordinates.cols; ++d) {
    const Vector& axis = bins.edges[d];
    const Index size = axis.size() - 1;
    require(size >= 1 && axis.allFinite() && (axis.tail(size) - axis.head(size)).minCoeff() > 0,
            "the edges of coordinate ", d, " must be at least 2 finite numbers that rise, not ",
            listed(axis));
    count *= real(size);
  }
  require(count <= real(max_bins), "there can be at most ", max_bins, " bins, not ", count);
}

/// The errors of log(mass of a cell / mass of the reference). The terms are e - sum_c share_c e_c,
/// where the shares are the cells' masses, or 1 for the cell that is the reference.
class CellErrors {
 public:
  CellErrors(const Fitted& fit, CellSums sums, Vector shares)
      : fit_(fit),
        sums_(std::move(sums)),
        shares_(std::move(shares)),
        with_reference_(sums_.sweep.tally.transpose() * shares_),
        reference_in_batches_(Vector::Zero(fit.measure.batching.count)) {
    require_unchanged(fit, sums_.sweep);
    for (const Visit& v : sums_.visits) reference_in_batches_[v.batch] += shares_[v.cell] * v.sum;
  }

  /// Sets the errors of `count` cells from `first` on.
  void apply(Index first, Index count, VectorEstimate& result) const {
    const double of_reference = sums_.squares.dot(shares_.cwiseAbs2());
    const Vector squares = sums_.squares.segment(first, count);
    const Vector shared = squares.cwiseProduct(shares_.segment(first, count));
    Matrix own = (-shared.replicate(1, count)).rowwise() - shared.transpose();
    own.array() += of_reference;
    own.diagonal() += squares;
    // Bins with few draws would otherwise decide how slow the chains seem.
    const Vector units = (squares.array() + of_reference).sqrt();
    const auto scale = Vector(units.cwiseInverse());
    const Matrix with_columns =
        sums_.sweep.tally.middleRows(first, count).transpose().colwise() - with_reference_;
    const TermSums terms{with_columns * scale.asDiagonal(),
                         scale.asDiagonal() * own * scale.asDiagonal(), Vector::Ones(count),
                         [&](Index batch, Index batches) -> Matrix {
                           return in_batches(first, count, batch, batches) * scale.asDiagonal();
                         }};
    Functionals(fit_, terms).apply(Matrix::Identity(count, count), result);
    result.standard_error.array() *= units.array();
  }

 private:
  Matrix in_batches(Index first, Index count, Index batch, Index batches) const {
    Matrix sums = -reference_in_batches_.segment(batch, batches).replicate(1, count);
    auto v = std::partition_point(sums_.visits.begin(), sums_.visits.end(),
                                  [&](const Visit& visit) { return visit.batch < batch; });
    for (; v != sums_.visits.end() && v->batch < batch + batches; ++v) {
      if (v->cell >= first && v->cell < first + count) {
        sums(v->batch - batch, v->cell - first) += v->sum;
      }
    }
    return sums;
  }

  const Fitted& fit_;
  CellSums sums_;
  Vector shares_, with_reference_, reference_in_batches_;
};

/// `filled` lists the bins that have weight, which are the first cells.
inline void set_surface_errors(const CellErrors& errors, const Indices& filled,
                               VectorEstimate& result) {
  constexpr Index narrow = 64;  // cells at a time; the work grows as its square
  const bool whole = result.size() <= max_correlated_bins;
  const Index panel = whole ? result.size() : narrow;
  result.standard_error.setConstant(result.size(), infinity);
  if (whole) result.correlation.setIdentity(result.size(), result.size());
  for (Index first = 0; first < length(filled); first += panel) {
    const Index count = std::min(panel, length(filled) - first);
    VectorEstimate part;
    errors.apply(first, count, part);
    for (Index c = 0; c < count; ++c) {
      result.standard_error[filled[first + c]] = part.standard_error[c];
    }
    if (whole) result.correlation(filled, filled) = part.correlation;
    result.degrees_of_freedom = std::min(result.degrees_of_freedom, part.degrees_of_freedom);
    inherit_warnings(result, part.diagnostics);
  }
}

/// The bin that the options measure the surface from, if any.
inline std::optional<Index> reference_bin(const Bins& bins, const Vector& heights,
                                          const SurfaceOptions& options) {
  const Vector& point = options.reference;
  require(point.size() == 0 || !options.from_lowest, "give reference or from_lowest, not both");
  if (options.from_lowest) {
    return std::min_element(heights.begin(), heights.end()) - heights.begin();
  }
  if (point.size() == 0) return std::nullopt;
  const Index bin = point.size() == length(bins.edges) ? bins.of(point) : bins.size();
  require(bin < bins.size(), "reference must be a point within the edges, not ", listed(point));
  require(heights[bin] < infinity, "the reference ", listed(point), " lies in an empty bin");
  return bin;
}

LOWVAR_INLINE VectorEstimate surface_of(const Fitted& fit, const ChunkedArray& coordinates,
                                        const Bins& bins, const DensitySource& density,
                                        const SurfaceOptions& options) {
  check_bins(bins, coordinates, fit.measure.rows());
  Tables tables{coordinates};
  Provenance of_density;
  const Weighting under = weigh(fit, density, tables, of_density).weighting;
  const BinMasses masses = run_pass(fit.measure, BinWeighing{{}, bins, under}, tables);
  Indices cells;
  for (Index b = 0; b <= bins.size(); ++b) {
    if (masses.total[b] > 0) cells.push_back(b);
  }
  const Indices filled(cells.begin(), std::lower_bound(cells.begin(), cells.end(), bins.size()));
  require(!filled.empty(), "no draw with any weight lies within the edges");
  const Vector log_masses =
      Vector(masses.top(cells)).array() + Vector(masses.total(cells)).array().log();
  const Vector log_shares = log_masses.array() - std::log(under.total);

  VectorEstimate result = blank_result(fit);
  result.value.setConstant(bins.size(), infinity);
  for (Index c = 0; c < length(filled); ++c) {
    result.value[cells[c]] = bins.log_volume(cells[c]) - log_shares[c];
  }
  Vector shares = exp_or_zero(log_shares.array());
  result.effective_sample_size = of_density.effective_sample_size;
  const std::optional<Index> reference = reference_bin(bins, result.value, options);
  if (reference) {  // the density's constant drops out, and the doubts about it too
    result.value.array() -= double{result.value[*reference]};
    shares.setZero();
    shares[std::find(cells.begin(), cells.end(), *reference) - cells.begin()] = 1;
  } else {
    inherit_warnings(result, of_density.diagnostics);
    result.tail_index = of_density.tail_index;
  }
  require_memory(4 * real(cells.size()) * real(fit.measure.width()), "use fewer bins");
  CellSums sums = run_pass(fit.measure, CellSumming{{}, bins, under, cells, log_masses}, tables);
  set_surface_errors(CellErrors(fit, std::move(sums), shares), filled, result);
  if (reference) result.standard_error[*reference] = 0;
  for (const Index b : filled) check_rounding(fit, b, 1, result);
  return result;
}

}  // namespace lowvar::detail
