// A local volatility that reprices quoted options, fitted expiry by expiry, with its derivatives.
#pragma once

#include "lowvar/finance/calibration/slab.hpp"

namespace lowvar::detail {

class Calibration {
 public:
  /// `drops` has one variant.
  Calibration(std::vector<Smile> smiles, Drops drops)
      : smiles_(std::move(smiles)), drops_(std::move(drops)) {
    check_smiles(smiles_);
    slabs_.reserve(smiles_.size());
    for (Index i = 0; i < length(smiles_); ++i) {
      slabs_.emplace_back(smiles_[i], i > 0 ? smiles_[i - 1].expiry : 0);
      fits_.push_back(slabs_[i].first_fit(sheet_before(i, fits_), smiles_[i], drops_));
    }
    differentiate();
  }

  const std::vector<Slab>& slabs() const { return slabs_; }
  /// At the knots, slab by slab.
  Vector volatilities() const { return volatilities_of(fits_); }

  /// The same for the same quotes, with other log forwards followed by other shares of drops.
  Vector volatilities_under(const Vector& forwards) const {
    std::vector<Smile> smiles = smiles_;
    for (Index i = 0; i < length(smiles); ++i) smiles[i].log_forward = forwards[i];
    check_smiles(smiles);
    const Drops drops{drops_.times, forwards.tail(drops_.times.size()).transpose()};
    Fits fits;
    for (Index i = 0; i < length(smiles); ++i) {
      fits.push_back(slabs_[i].fit(sheet_before(i, fits), smiles[i], drops, fits_[i].logs));
    }
    return volatilities_of(fits);
  }

  /// The derivatives of those volatilities: by those forwards and shares, and then by the quotes.
  const Matrix& slopes() const { return slopes_; }

  /// Of the quote that is met worst, if that is beyond what the model promises.
  std::optional<Diagnostic> doubt() const {
    double worst = 2e-4;
    std::optional<Diagnostic> found;
    for (Index i = 0; i < length(smiles_); ++i) {
      const Smile& smile = smiles_[i];
      for (Index j = 0; j < smile.size(); ++j) {
        const double miss = std::abs(fits_[i].misfits[j]);
        if (miss <= worst || smile.deviations_out(j) > Smoothness::near) continue;
        worst = miss;
        found = {"poor_fit",
                 text("the local volatility misses the quote at the expiry ", smile.expiry,
                      " and the strike ", smile.strikes[j], " by ", std::round(1e4 * miss),
                      " basis points; the quotes there are rough, or close to an arbitrage")};
      }
    }
    return found;
  }

 private:
  using Fits = std::vector<Slab::Trial>;

  static Vector volatilities_of(const Fits& fits) {
    const Index n = fits[0].logs.size();
    Vector all(n * length(fits));
    for (Index i = 0; i < length(fits); ++i) all.segment(i * n, n) = fits[i].logs.array().exp();
    return all;
  }

  CallSheet sheet_before(Index i, const Fits& earlier) const {
    if (i == 0) return {slabs_[0].mesh, 1};
    CallSheet sheet(slabs_[i - 1].mesh, 1);
    sheet.u = earlier[i - 1].calls;
    return sheet.on(slabs_[i].mesh);
  }

  /// Carries a variant for each number, with that number nudged and each slab's fit moved to match.
  /// Variant 0 is the fit itself.
  void differentiate() {
    constexpr double nudge = 1e-7;
    const Index n = smiles_[0].size();
    const Index expiries = length(smiles_);
    const Index first_quote = 1 + expiries + drops_.times.size();
    slopes_.setZero(expiries * n, first_quote - 1 + expiries * n);
    CallSheet sheet(slabs_[0].mesh, first_quote);
    for (Index i = 0; i < expiries; ++i) {
      const Slab::Trial& fit = fits_[i];
      if (i > 0) sheet = sheet.on(slabs_[i].mesh);
      const Index count = sheet.u.rows() + n;
      sheet.u.conservativeResize(count, Eigen::NoChange);
      sheet.u.bottomRows(n).rowwise() = sheet.u.row(0).eval();
      Drops drops{drops_.times, drops_.shares.replicate(count, 1)};
      drops.shares.middleRows(1 + expiries, drops.times.size()).matrix().diagonal().array() +=
          nudge;
      slabs_[i].advance(sheet, fit.logs.transpose().replicate(count, 1), drops);
      Matrix moves(n, count);
      for (Index v = 0; v < count; ++v) {
        Smile smile = smiles_[i];
        if (v == 1 + i) smile.log_forward += nudge;
        if (v >= count - n) smile.volatilities[v - (count - n)] += nudge;
        moves.col(v) = slabs_[i].misfits(sheet, v, smile);
      }
      const Matrix changes = fit.response(moves.colwise() - moves.col(0));
      sheet.u += product(changes.transpose(), fit.call_slopes).array();
      slopes_.block(i * n, 0, n, count - 1) =
          (fit.logs.array().exp() / nudge).matrix().asDiagonal() * changes.rightCols(count - 1);
    }
  }

  std::vector<Smile> smiles_;
  Drops drops_;
  std::vector<Slab> slabs_;
  Fits fits_;
  Matrix slopes_;
};

}  // namespace lowvar::detail
