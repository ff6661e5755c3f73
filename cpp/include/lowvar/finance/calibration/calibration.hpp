// Bootstraps a local volatility to quoted options, expiry by expiry, and gives its Jacobian.
#pragma once

#include "lowvar/diagnostics/causes.hpp"
#include "lowvar/finance/calibration/expiry_slice.hpp"

namespace lowvar::detail {

class Calibration {
 public:
  /// `dividends` has one scenario.
  Calibration(std::vector<Smile> smiles, Dividends dividends)
      : smiles_(std::move(smiles)), dividends_(std::move(dividends)) {
    check_smiles(smiles_);
    slices_.reserve(smiles_.size());
    for (Index i = 0; i < length(smiles_); ++i) {
      slices_.emplace_back(smiles_[i], i > 0 ? smiles_[i - 1].expiry : 0);
      fits_.push_back(slices_[i].first_fit(pde_before(i, fits_), smiles_[i], dividends_));
    }
    differentiate();
  }

  const std::vector<ExpirySlice>& slices() const { return slices_; }
  /// At the knots, slice by slice.
  Vector volatilities() const { return volatilities_of(fits_); }

  /// Refits the same quotes. `forwards` holds the log forwards, then the relative cash dividends.
  Vector volatilities_under(const Vector& forwards) const {
    std::vector<Smile> smiles = smiles_;
    for (Index i = 0; i < length(smiles); ++i) smiles[i].log_forward = forwards[i];
    check_smiles(smiles);
    const Dividends dividends{dividends_.times, forwards.tail(dividends_.times.size()).transpose()};
    Fits fits;
    for (Index i = 0; i < length(smiles); ++i) {
      fits.push_back(slices_[i].fit(pde_before(i, fits), smiles[i], dividends, fits_[i].logs));
    }
    return volatilities_of(fits);
  }

  /// The Jacobian of the volatilities with respect to those `forwards`, then to the quotes.
  const Matrix& slopes() const { return slopes_; }

  /// The absolute misfit of each quote, in volatility, in the order of the knots.
  Vector misfits() const {
    Matrix all(smiles_[0].size(), length(fits_));
    for (Index i = 0; i < all.cols(); ++i) all.col(i) = fits_[i].misfits.cwiseAbs();
    return all.reshaped();
  }

  /// Warns of the worst-fitted quote near the money, if its misfit exceeds 2 basis points.
  Findings check_fit() const {
    double worst = 2e-4;
    Findings found;
    for (Index i = 0; i < length(smiles_); ++i) {
      const Smile& smile = smiles_[i];
      for (Index j = 0; j < smile.size(); ++j) {
        const double miss = std::abs(fits_[i].misfits[j]);
        if (miss <= worst || smile.deviations_out(j) > Regularization::near) continue;
        worst = miss;
        found = {cause::missed_quote, {smile.expiry, smile.strikes[j], 1e4 * miss}};
      }
    }
    return found;
  }

 private:
  using Fits = std::vector<ExpirySlice::Trial>;

  static Vector volatilities_of(const Fits& fits) {
    const Index n = fits[0].logs.size();
    Vector all(n * length(fits));
    for (Index i = 0; i < length(fits); ++i) all.segment(i * n, n) = fits[i].logs.array().exp();
    return all;
  }

  DupireSolver pde_before(Index i, const Fits& earlier) const {
    if (i == 0) return {slices_[0].mesh, 1};
    DupireSolver pde(slices_[i - 1].mesh, 1);
    pde.u = earlier[i - 1].calls;
    return pde.on(slices_[i].mesh);
  }

  /// Bumps each input in a scenario of its own, and updates each slice's fit by the implicit
  /// function theorem. Scenario 0 is the fit itself.
  void differentiate() {
    constexpr double bump = 1e-7;
    const Index n = smiles_[0].size();
    const Index expiries = length(smiles_);
    const Index first_quote = 1 + expiries + dividends_.times.size();
    slopes_.setZero(expiries * n, first_quote - 1 + expiries * n);
    DupireSolver pde(slices_[0].mesh, first_quote);
    for (Index i = 0; i < expiries; ++i) {
      const ExpirySlice::Trial& fit = fits_[i];
      if (i > 0) pde = pde.on(slices_[i].mesh);
      const Index count = pde.u.rows() + n;
      pde.u.conservativeResize(count, Eigen::NoChange);
      pde.u.bottomRows(n).rowwise() = pde.u.row(0).eval();
      Dividends dividends{dividends_.times, dividends_.shares.replicate(count, 1)};
      auto bumped = dividends.shares.middleRows(1 + expiries, dividends.times.size());
      bumped.matrix().diagonal().array() += bump;
      slices_[i].advance(pde, fit.logs.transpose().replicate(count, 1), dividends);
      Matrix moves(n, count);
      for (Index v = 0; v < count; ++v) {
        Smile smile = smiles_[i];
        if (v == 1 + i) smile.log_forward += bump;
        if (v >= count - n) smile.volatilities[v - (count - n)] += bump;
        moves.col(v) = slices_[i].misfits(pde, v, smile);
      }
      const Matrix changes = fit.response(moves.colwise() - moves.col(0));
      pde.u += product(changes.transpose(), fit.call_slopes).array();
      slopes_.block(i * n, 0, n, count - 1) =
          (fit.logs.array().exp() / bump).matrix().asDiagonal() * changes.rightCols(count - 1);
    }
  }

  std::vector<Smile> smiles_;
  Dividends dividends_;
  std::vector<ExpirySlice> slices_;
  Fits fits_;
  Matrix slopes_;
};

}  // namespace lowvar::detail
