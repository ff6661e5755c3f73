// The error of the mean is the one coefficient that the values cannot show. With the others in
// bands of like eigenvalue, this predicts its variance from theirs.
#pragma once

#include "lowvar/methods/bayesian/kernel.hpp"

namespace lowvar::detail {

/// Where each harmonic lies. A level is log(lambda / lambda of the mean), and rises by band.
class Bands {
 public:
  explicit Bands(const Eigen::ArrayXd& eigenvalues) {
    constexpr double width = 0.125;
    const Eigen::ArrayXd own = (eigenvalues.tail(eigenvalues.size() - 1) / eigenvalues[0]).log();
    band_ = ((own - own.minCoeff()) / width).cast<int>();
    counts_.setZero(band_.maxCoeff() + 1);
    for (const int b : band_) ++counts_[b];
    levels_ = sums(own) / counts_.max(1);
  }

  /// Of a number for each harmonic but the first.
  Eigen::ArrayXd sums(const Eigen::ArrayXd& each) const {
    poll_before_pass(each.size());
    Eigen::ArrayXd all = Eigen::ArrayXd::Zero(counts_.size());
    for (Index k = 0; k < each.size(); ++k) all[band_[k]] += each[k];
    return all;
  }

  /// The fewest low bands that hold this share of the harmonics.
  Index lowest(double share) const {
    Index bands = 0;
    for (double held = 0; held < share * real(band_.size());) held += counts_[bands++];
    return bands;
  }

  /// The most likely variance at level 0, from the summed squares of some low bands.
  double variance(const Eigen::ArrayXd& squares, double power) const {
    const Index bands = squares.size();
    return (squares * (-power * levels_.head(bands)).exp()).sum() / counts_.head(bands).sum();
  }

  /// The most likely power, from the same. The likelihood is concave in it.
  double power(const Eigen::ArrayXd& squares) const {
    const auto counts = counts_.head(squares.size());
    Eigen::ArrayXd levels = levels_.head(squares.size());
    levels -= (counts * levels).sum() / counts.sum();
    double power = 0;
    for (int halvings = 1; halvings <= 10; ++halvings) {
      const double trial = power + std::ldexp(most_power, -halvings);
      if ((squares * levels * (-trial * levels).exp()).sum() > 0) power = trial;
    }
    return power;
  }

  /// The factors that give every coefficient the variance of the mean. The mean's own is 0.
  Vector whitener(double power) const {
    const Eigen::ArrayXd factors = (-power / 2 * levels_).exp();
    Vector all(band_.size() + 1);
    all << 0, factors(band_);
    return all;
  }

 private:
  Eigen::ArrayXi band_;
  Eigen::ArrayXd counts_, levels_;
};

/// How many entries carry the sum of squares. For normal ones it is a third of them.
inline double effective_entries(const Vector& x) {
  const Eigen::ArrayXd squares = (x / x.cwiseAbs().maxCoeff()).cwiseAbs2();
  return std::pow(squares.sum(), 2) / squares.square().sum();
}

/// The process that suits some coefficients, of a design made of `parts` smaller ones.
class FittedProcess {
 public:
  FittedProcess(const Harmonics& harmonics, const Bands& bands, const Vector& coefficients,
                Index parts)
      : harmonics_(harmonics) {
    const Eigen::ArrayXd squares =
        bands.sums(coefficients.tail(coefficients.size() - 1).cwiseAbs2());
    power_ = bands.power(squares);
    whitener_ = bands.whitener(power_);
    whitened_ = coefficients.cwiseProduct(whitener_);
    overall_ = bands.variance(squares, power_);

    const double fine_power = bands.power(squares.head(bands.lowest(0.8)));
    finest_ = bands.variance(squares.head(bands.lowest(0.25)),
                             std::clamp(2 * fine_power - power_, 0.0, fine_power));
    if (parts == 1) return;
    between_ = contrasts(whitened_, parts).cwiseAbs2().mean();
    possible_ = contrasts(coefficients, parts).cwiseAbs2().mean() *
                std::pow(real(parts), 1 - 2 * harmonics.traits().best_rate);
  }

  const Vector& whitener() const { return whitener_; }
  double finest_error() const { return std::sqrt(finest_); }

  /// Whitened coefficients whose products give the correlation between outputs.
  Vector sample(Index count) const { return contrasts(whitened_, count + 1); }

  /// Of the mean. No integrand is a true draw from the process, so it is the larger of two
  /// predictions.
  double error() const { return std::sqrt(std::max(overall_, between_)); }

  /// Few, if the whitened function is large at few points.
  double degrees() const {
    constexpr double points_each = 2.5;
    const double most = std::min(harmonics_.traits().most_degrees, 1 + real(whitened_.size()) / 64);
    if (overall_ == 0) return most;
    return std::min(
        most, std::max(effective_entries(harmonics_.synthesize(whitened_)) / points_each, 2.0));
  }

  /// Whether the coefficients are plainly no draw from the process.
  bool misfits() const {
    constexpr double high_kurtosis = 200;
    constexpr double smooth =
        3;  // a power, past which a few large coefficients only widen the error
    constexpr double shortfall = 16;  // of the finest harmonics, if a jump is hidden
    const bool steps = harmonics_.traits().best_rate < infinity;
    return overall_ > 0 && ((kurtosis() > high_kurtosis && power_ < smooth) ||
                            (steps && std::max(overall_, possible_) > shortfall * finest_));
  }

 private:
  /// The coefficients that compare the means of the smaller designs.
  static Vector contrasts(const Vector& coefficients, Index parts) {
    const Index stride = coefficients.size() / parts;
    return coefficients(Eigen::seqN(stride, parts - 1, stride));
  }

  double kurtosis() const { return real(whitened_.size() - 1) / effective_entries(whitened_); }

  const Harmonics& harmonics_;
  Vector whitener_, whitened_;
  double power_;
  // The variance of the mean, as predicted from:
  double overall_;       // all the harmonics
  double finest_;        // the quarter whose eigenvalues are least
  double between_ = 0;   // the contrasts between the smaller designs
  double possible_ = 0;  // those, if the error fell as fast as any can
};

}  // namespace lowvar::detail
