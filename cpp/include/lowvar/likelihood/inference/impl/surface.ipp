#pragma once

#include "lowvar/core/special/elementary.hpp"
#include "lowvar/likelihood/inference/functionals.hpp"
#include "lowvar/likelihood/inference/surface.hpp"
#include "lowvar/platform/memory.hpp"

namespace lowvar::detail {

inline constexpr Index max_bins = 1 << 20;

/// A surface with more bins has standard errors but no correlation matrix.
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
            "the edges of coordinate ", d, " must be at least 2 finite numbers that increase, not ",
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
        with_reference_(sums_.totals.custom_sums.transpose() * shares_),
        reference_in_batches_(Vector::Zero(fit.measure.batching.count)) {
    require_unchanged(fit, sums_.totals);
    for (const BatchCellSum& v : sums_.batch_sums) {
      reference_in_batches_[v.batch] += shares_[v.cell] * v.sum;
    }
  }

  /// The errors of `count` cells from `first` on.
  Analysis of(Index first, Index count) const {
    const double of_reference = sums_.squares.dot(shares_.cwiseAbs2());
    const Vector squares = sums_.squares.segment(first, count);
    const Vector shared = squares.cwiseProduct(shares_.segment(first, count));
    Matrix own = (-shared.replicate(1, count)).rowwise() - shared.transpose();
    own.array() += of_reference;
    own.diagonal() += squares;
    // Standardize, or sparse bins would dominate the estimate of the autocorrelation time.
    const Vector units = (squares.array() + of_reference).sqrt();
    const auto scale = Vector(units.cwiseInverse());
    const Matrix with_columns =
        sums_.totals.custom_sums.middleRows(first, count).transpose().colwise() - with_reference_;
    const TermSums terms{with_columns * scale.asDiagonal(),
                         scale.asDiagonal() * own * scale.asDiagonal(), Vector::Ones(count),
                         [&](Index batch, Index batches) -> Matrix {
                           return in_batches(first, count, batch, batches) * scale.asDiagonal();
                         }};
    Analysis errors = FunctionalCovariance(fit_, terms).of(Matrix::Identity(count, count));
    scale_errors(units, errors.estimate);
    return errors;
  }

 private:
  Matrix in_batches(Index first, Index count, Index batch, Index batches) const {
    Matrix sums = -reference_in_batches_.segment(batch, batches).replicate(1, count);
    auto v = std::partition_point(sums_.batch_sums.begin(), sums_.batch_sums.end(),
                                  [&](const BatchCellSum& entry) { return entry.batch < batch; });
    for (; v != sums_.batch_sums.end() && v->batch < batch + batches; ++v) {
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

/// `filled` lists the bins that have weight, which are the first cells. The `reference` is exact.
inline Analysis bin_errors(const CellErrors& cells, Index bins, const Indices& filled,
                           std::optional<Index> reference) {
  constexpr Index panel_cells = 64;  // cells at a time; the work grows as its square
  const bool whole = bins <= max_correlated_bins;
  const Index panel = whole ? bins : panel_cells;
  ErrorTerm term{Vector::Constant(bins, infinity)};
  if (whole) term.correlation.setIdentity(bins, bins);
  Analysis all;
  for (Index first = 0; first < length(filled); first += panel) {
    const auto [part, findings] = cells.of(first, std::min(panel, length(filled) - first));
    for (Index c = 0; c < part.standard_error.size(); ++c) {
      term.size[filled[first + c]] = part.standard_error[c];
    }
    if (whole) term.correlation(filled, filled) = part.correlation;
    all.estimate.degrees_of_freedom =
        std::min(all.estimate.degrees_of_freedom, part.degrees_of_freedom);
    all.findings += findings;
  }
  if (reference) term.size[*reference] = 0;
  set_sampling_error(std::move(term), all.estimate);
  return all;
}

/// The bin that the options measure the surface from, if any.
inline std::optional<Index> reference_bin(const Bins& bins, const Vector& free_energies,
                                          const SurfaceOptions& options) {
  const Vector& point = options.reference;
  require(point.size() == 0 || !options.from_lowest, "give reference or from_lowest, not both");
  if (options.from_lowest) {
    return std::min_element(free_energies.begin(), free_energies.end()) - free_energies.begin();
  }
  if (point.size() == 0) return std::nullopt;
  const Index bin = point.size() == length(bins.edges) ? bins.of(point) : bins.size();
  require(bin < bins.size(), "reference must be a point within the edges, not ", listed(point));
  require(free_energies[bin] < infinity, "the reference ", listed(point), " lies in an empty bin");
  return bin;
}

LOWVAR_INLINE VectorEstimate surface_of(const Fitted& fit, const ChunkedArray& coordinates,
                                        const Bins& bins, const DensitySource& density,
                                        const SurfaceOptions& options) {
  check_bins(bins, coordinates, fit.measure.rows());
  Tables tables{coordinates};
  const NormalizedDensity normalized = normalize_density(fit, density, tables);
  const Weighting& under = normalized.weighting;
  const BinMasses masses = run_pass(fit.measure, BinMassesPass{{}, bins, under}, tables);
  Indices cells;
  for (Index b = 0; b <= bins.size(); ++b) {
    if (masses.total[b] > 0) cells.push_back(b);
  }
  const Indices filled(cells.begin(), std::lower_bound(cells.begin(), cells.end(), bins.size()));
  require(!filled.empty(), "no draw with any weight lies within the edges");
  const Vector log_masses =
      Vector(masses.top(cells)).array() + Vector(masses.total(cells)).array().log();
  const Vector log_shares = log_masses.array() - std::log(under.total);

  Vector free_energies = Vector::Constant(bins.size(), infinity);
  for (Index c = 0; c < length(filled); ++c) {
    free_energies[cells[c]] = bins.log_volume(cells[c]) - log_shares[c];
  }
  Vector shares = exp_or_zero(log_shares.array());

  const std::optional<Index> reference = reference_bin(bins, free_energies, options);
  if (reference) {
    free_energies.array() -= double{free_energies[*reference]};
    shares.setZero();
    shares[std::find(cells.begin(), cells.end(), *reference) - cells.begin()] = 1;
  }
  require_memory(4 * real(cells.size()) * real(fit.measure.width()), "use fewer bins");
  CellSums sums = run_pass(fit.measure, BinErrorsPass{{}, bins, under, cells, log_masses}, tables);
  Analysis result = fitted_value(
      fit, std::move(free_energies),
      bin_errors(CellErrors(fit, std::move(sums), shares), bins.size(), filled, reference));
  result.estimate.effective_sample_size = normalized.effective_size;
  // The density's constant cancels in differences from a reference.
  if (!reference) result.findings += normalized.findings;
  add_log_rounding(fit, Vector::Ones(bins.size()), result);
  return reported(std::move(result));
}

}  // namespace lowvar::detail
