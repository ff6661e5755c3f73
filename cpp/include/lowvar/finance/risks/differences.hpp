// Finite differences with common random numbers, where pathwise derivatives do not apply.
#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/finance/pricing/valuer.hpp"
#include "lowvar/finance/risks/levels.hpp"
#include "lowvar/finance/risks/risk_run.hpp"

namespace lowvar::detail {

/// Each node's weight in the value and first two derivatives at 0 of the interpolating polynomial.
inline Eigen::Matrix3Xd lagrange_weights(const Vector& nodes) {
  Eigen::Matrix3Xd weights(3, nodes.size());
  for (Index j = 0; j < nodes.size(); ++j) {
    Eigen::Vector3d terms(1, 0, 0);
    for (Index i = 0; i < nodes.size(); ++i) {
      if (i == j) continue;
      terms = (Eigen::Vector3d(0, terms[0], terms[1]) - nodes[i] * terms) / (nodes[j] - nodes[i]);
    }
    weights.col(j) = Eigen::Vector3d(terms[0], terms[1], 2 * terms[2]);
  }
  return weights;
}

/// A seven-point central difference along a direction in the parameters, whose distance (`gaps`)
/// from the five-point one estimates the bias. At a boundary or beside a level it is one-sided,
/// with fewer points, since more would be noisy.
class Difference {
 public:
  /// The parameters as a function of the bump size.
  using Bump = std::function<Vector(double distance)>;

  /// `direction` is in the model's inputs. Without a `bump`, the parameters move linearly. If the
  /// model cannot be bumped either way, `possible()` is false.
  Difference(const std::vector<Valued>& claims, const Vector& direction, Bump bump,
             Setting& setting)
      : origin_(setting.model.parameters.values),
        direction_(setting.model.parameters.parameter_change(direction)),
        bump_(std::move(bump)) {
    const std::vector<Levels> levels = levels_of(claims, setting);
    const auto stays_clear = [&](double distance) {
      const Index first = setting.model.parameters["spot"].first;
      for (Index a = 0; a < length(levels); ++a) {
        if (!levels[a].allow(origin_[first + a] + distance * direction_[first + a])) return false;
      }
      return true;
    };
    std::map<double, std::shared_ptr<const Dynamics>> made;
    const auto at = [&](double distance) {
      const auto [entry, inserted] = made.try_emplace(distance);
      if (inserted) entry->second = moved(distance, setting);
      return entry->second;
    };
    const auto fits = [&](double distance) {
      return stays_clear(distance) && at(distance) != nullptr;
    };
    double longest = natural_step(setting);
    while (!stays_clear(3 * longest) && !stays_clear(-3 * longest) && longest > 0) longest /= 2;
    const bool beside_level = !stays_clear(3 * longest) || !stays_clear(-3 * longest);
    Vector nodes = stencil(longest, beside_level, fits);
    if (nodes.size() == 0) return;
    step_ = std::abs(nodes[1] - nodes[0]);
    const Index nearest = nodes.size() == 7 ? 5 : nodes.size() - 1;
    std::stable_sort(nodes.begin(), nodes.end(),
                     [](double a, double b) { return std::abs(a) < std::abs(b); });
    weights_ = gap_weights_ = lagrange_weights(nodes).bottomRows(2);
    gap_weights_.leftCols(nearest) -= lagrange_weights(nodes.head(nearest)).bottomRows(2);
    for (const double node : nodes.tail(nodes.size() - 1)) {
      require(fits(node), "the model is invalid at a point of the finite-difference stencil");
      valuers_.emplace_back(claims, setting.known, at(node));
    }
  }

  bool possible() const { return !valuers_.empty(); }

  /// For each claim, a column with the sums of its first and second derivatives.
  struct Sums {
    Eigen::Matrix2Xd derivatives, gaps;
    Eigen::ArrayXd sizes;  // of each path's change over a step
  };

  Sums operator()(const ConstBlock& points, const Vector& weights, const Matrix& centre,
                  Grid grid) const {
    Sums sums{
        Eigen::Matrix2Xd::Zero(2, centre.cols()), Eigen::Matrix2Xd::Zero(2, centre.cols()), {}};
    Matrix slopes = Matrix::Zero(centre.rows(), centre.cols());
    Matrix changes;
    for (Index k = 0; k < length(valuers_); ++k) {
      valuers_[k](points, changes, grid);
      changes = weights.asDiagonal() * (changes - centre);
      sums.derivatives += weights_.col(k + 1) * changes.colwise().sum();
      sums.gaps += gap_weights_.col(k + 1) * changes.colwise().sum();
      slopes += weights_(0, k + 1) * changes;
    }
    // A short step magnifies the rounding of the prices, and of the log prices behind them.
    const Eigen::RowVectorXd rounding =
        8 * epsilon *
        (weights.transpose() * centre.cwiseAbs() +
         largest_magnitude(origin_.cwiseProduct(direction_)) * sums.derivatives.row(0).cwiseAbs());
    const Eigen::Matrix2Xd least = weights_.cwiseAbs().rowwise().sum() * rounding;
    sums.gaps = (sums.gaps.array().abs() < least.array()).select(least, sums.gaps);
    sums.sizes = step_ * slopes.cwiseAbs().rowwise().sum();
    return sums;
  }

 private:
  /// Those of each asset, if the direction moves a spot.
  std::vector<Levels> levels_of(const std::vector<Valued>& claims, Setting& setting) const {
    const ParameterList::Group& spots = setting.model.parameters["spot"];
    std::vector<Levels> all;
    if (setting.request.monitors.empty() || direction_.segment(spots.first, spots.size).isZero(0)) {
      return all;
    }
    for (Index a = 0; a < spots.size; ++a) {
      all.emplace_back(map_vector(claims, std::mem_fn(&Valued::value)), a, setting);
    }
    return all;
  }

  /// The bump sizes; none if the model fits on neither side. Beside a level the price is smooth on
  /// one side, so that gets shorter steps and more of them.
  static Vector stencil(double longest, bool beside_level,
                        const std::function<bool(double)>& fits) {
    const int halvings = beside_level ? 1 : 3;  // before resorting to a one-sided difference
    double step = longest;
    for (int k = 0; k <= halvings; ++k, step /= 2) {
      if (fits(-3 * step) && fits(3 * step)) return Vector::LinSpaced(7, -3, 3) * step;
    }
    const Index steps = beside_level ? 4 : 3;
    for (const double side : {1, -1}) {
      const double end = side * longest * (beside_level ? 2 : 3);
      if (fits(end)) return Vector::LinSpaced(steps + 1, 0, 1) * end;
    }
    return {};
  }

  std::shared_ptr<const Dynamics> moved(double distance, const Setting& setting) const {
    try {
      return setting.dynamics_under(bump_ ? bump_(distance) : origin_ + distance * direction_);
    } catch (const std::invalid_argument&) {
      return nullptr;
    }
  }

  /// A price is smooth on the scale of the log prices' standard deviation, and kinks and jumps make
  /// short steps noisy. So the step is a tenth of that scale, or of the parameter if that is less.
  double natural_step(Setting& setting) const {
    constexpr double share = 0.1;
    constexpr double min_size = 0.1;  // for a rate, or anything else that may be 0
    const Eigen::ArrayXd sizes = origin_.array().abs().max(min_size) / direction_.array().abs();
    const double longest = share * (direction_.isZero(0) ? 1 : sizes.minCoeff());
    const double trial = longest / 10;
    auto dynamics = moved(trial, setting);
    if (!dynamics) dynamics = moved(-trial, setting);
    if (!dynamics) return longest;
    const Matrix& y = setting.pilot_log_prices();
    const Matrix moves = (dynamics->log_prices(setting.plain_draws.pilot()) - y) / trial;
    double fastest = 0;

    // Under a good exercise policy, the value is smooth on the scale of the last date's deviation.
    const Index prices = setting.dynamics->prices;
    for (Index j = setting.request.nested ? prices - setting.assets() : 0; j < prices;
         j += setting.assets()) {
      fastest = std::max(fastest, distance(moves.middleCols(j, setting.assets()),
                                           y.middleCols(j, setting.assets())));
    }
    return std::min(longest, share / fastest);
  }

  /// The root mean square Mahalanobis length of the moves, under the covariance of `y`'s rows.
  static double distance(const Matrix& moves, Matrix y) {
    // Small eigenvalues matter for spreads of close assets, but need many rows to estimate.
    const double min_share = 4 * y.cols() <= y.rows() ? 1e-4 : 1e-2;
    constexpr double negligible = 1e-20;  // a variance below this counts as 0
    centre_columns(y);
    const Spectrum s = spectrum(product(y.transpose(), y) / real(y.rows()));
    if (s.values[0] < negligible) return 0;
    const Vector units = s.values.cwiseMax(min_share * s.values[0]).cwiseSqrt().cwiseInverse();
    return (product(moves, s.vectors) * units.asDiagonal()).norm() / std::sqrt(real(y.rows()));
  }

  Vector origin_, direction_;
  Bump bump_;
  double step_ = 0;
  Eigen::Matrix2Xd weights_, gap_weights_;
  std::vector<Valuer> valuers_;
};

/// Rows of derivatives, with an entry for each claim.
class Differences {
 public:
  Differences(const std::vector<Valued>& claims, Setting& setting)
      : claims_(claims), centre_(claims, setting.known, setting.dynamics) {}

  /// Appends the first derivative, and the second if `orders` is 2. Returns false if it cannot.
  bool add(const Vector& direction, Index orders, Setting& setting,
           const Difference::Bump& bump = nullptr) {
    poll_interrupt();
    rows_ += orders;
    return all_.emplace_back(Difference(claims_, direction, bump, setting), orders)
        .first.possible();
  }

  RiskMethod method() const {
    constexpr double rounding = 1e-7;
    return {[self = std::make_shared<const Differences>(*this)](const auto& points,
                                                                const auto& weights, Grid grid) {
              return self->add_up(points, weights, grid);
            },
            rounding};
  }

 private:
  RiskSums add_up(const ConstBlock& points, const Vector& weights, Grid grid) const {
    const Index claims = length(claims_);
    Matrix centre;
    centre_(points, centre, grid);
    require(centre.cols() == claims, "sensitivities need a payoff with one output");
    RiskSums sums(rows_ * claims);
    Index at = 0;
    for (const auto& [difference, orders] : all_) {
      const Difference::Sums own = difference(points, weights, centre, grid);
      if (at == 0) sums.note(own.sizes);
      for (Index order = 0; order < orders; ++order, at += claims) {
        sums.risks.segment(at, claims) = own.derivatives.row(order);
        sums.gaps.segment(at, claims) = own.gaps.row(order);
      }
    }
    return sums;
  }

  std::vector<Valued> claims_;
  Valuer centre_;
  std::vector<std::pair<Difference, Index>> all_;
  Index rows_ = 0;
};

/// Turns preintegration off, since its closed forms may not hold under bumped parameters.
inline std::shared_ptr<Valuation> valuation_for_differences(std::shared_ptr<Valuation> tried,
                                                            Job job) {
  if (!tried->any_preintegrated()) return tried;
  job.options.smooth = job.derivatives = false;
  return std::make_shared<Valuation>(Setting(job), job.options);
}

}  // namespace lowvar::detail
