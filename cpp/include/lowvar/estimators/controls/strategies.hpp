// The strategies for the coefficient, each giving a Candidate for one output. Equations are
// those of Hickernell, Lemieux and Owen (2005).
#pragma once

#include "lowvar/estimators/controls/accumulator.hpp"
#include "lowvar/estimators/controls/coefficient.hpp"
#include "lowvar/estimators/controls/model_average.hpp"
#include "lowvar/estimators/controls/multipliers.hpp"

namespace lowvar::detail {

class Strategies {
 public:
  Strategies(const ControlProblem& problem, const std::vector<Accumulator>& parts)
      : problem_(problem),
        parts_(parts),
        pooled_(problem.pooled_rows()),
        pooled_fit_(pooled_.regression()),
        error_fit_(problem.errors().regression()) {}

  bool dropped(Index j) const { return pooled_fit_.dropped(j); }

  Candidate none(Index output) const {
    return problem_.with_coefficient(output, Vector::Zero(problem_.controls()));
  }

  Vector mc_coefficient(Index output) const { return pooled_fit_.coefficients(pooled_.y(output)); }

  /// Whether the output is a linear function of the controls on every row.
  bool explained(Index output) const {
    constexpr double rounding = 1e-9;
    return pooled_.residuals(output, mc_coefficient(output)).norm() <
           rounding * pooled_.y(output).norm();
  }

  Candidate choose(Strategy strategy, Index output) const {
    switch (strategy) {
      case Strategy::mc:
        return mc(output);
      case Strategy::replicates:
        return replicates(output);
      case Strategy::internal:
        return internal(output);
      case Strategy::cross_fitted:
        return cross_fitted(output, false);
      case Strategy::ridge:
        return cross_fitted(output, true);
      case Strategy::likelihood:
        return likelihood(output);
      default:
        return automatic(output);
    }
  }

 private:
  /// Whether 3 degrees of freedom are left, the fewest for which Student's t has a variance.
  static bool can_fit(double observations, Index rank) { return observations >= real(rank + 4); }

  void require_observations(double have, Index rank, const char* strategy, const char* what) const {
    require(have >= real(rank + 2), "coefficient \"", strategy, "\" with ", problem_.controls(),
            " controls needs at least ", problem_.controls() + 2, " ", what, ", not ", have,
            "; use more, or \"auto\" or \"ridge\"");
  }

  /// beta = (sum h h')^-1 sum h f, over the centred rows (12).
  Candidate mc(Index output) const {
    require_observations(pooled_.count, pooled_fit_.rank(), "mc", "rows");
    if (!problem_.independent()) return from_rows(output, pooled_, pooled_fit_);
    Candidate c = problem_.regressed(output, error_fit_, problem_.gap());
    constexpr Index enough_folds = 8;
    if (problem_.size() >= enough_folds) c.beta_error = sandwich_errors(output, c.beta);
    return c;
  }

  /// The errors of the pooled coefficient, from how far each fold's residuals pull it (Liang and
  /// Zeger 1986). They hold if the residuals are larger where a control is.
  Vector sandwich_errors(Index output, const Vector& beta) const {
    const Index controls = problem_.controls();
    const Vector& units = problem_.units();
    Vector squares = Vector::Zero(controls);
    for (Index r = 0; r < problem_.size(); ++r) {
      const Moments& fold = problem_.part(r);
      const Matrix x =
          fold.root.leftCols(controls) * units.head(controls).cwiseInverse().asDiagonal();
      const Vector residuals =
          fold.root.col(controls + output) / units[controls + output] - Vector(x * beta);
      const Vector means = problem_.part_means(r);
      const double offset = means[controls + output] - beta.dot(means.head(controls));
      Vector score = x.transpose() * residuals;
      score += fold.count * offset * means.head(controls);
      squares += pooled_fit_.solve(score).cwiseAbs2();
    }
    return (squares * real(problem_.size()) / real(problem_.size() - 1)).cwiseSqrt();
  }

  /// A coefficient from many more observations than there are replicates, treated as fixed.
  Candidate from_rows(Index output, const Observations& rows, const LeastSquares& fit) const {
    const Vector y = rows.y(output);
    Candidate c = problem_.with_coefficient(output, fit.coefficients(y));
    const double degrees = rows.count - 1 - real(fit.rank());
    c.beta_error = fit.residuals(y).norm() / std::sqrt(degrees) * fit.unit_errors();
    c.error *= (rows.count - 1) / degrees;  // it fits its own rows too well, and others less well
    return c;
  }

  /// The same over the centred means of the replicates (17).
  Candidate replicates(Index output) const {
    require(!problem_.independent(),
            "coefficient \"replicates\" needs a replicate label for each row");
    require_observations(problem_.errors().count, error_fit_.rank(), "replicates", "replicates");
    return problem_.regressed(output, error_fit_, problem_.gap());
  }

  Matrix kept_rows() const {
    Index total = 0;
    for (const Accumulator& part : parts_) total += part.runs.rows();
    Matrix rows(total, pooled_.rows.cols());
    Index at = 0;
    for (const Accumulator& part : parts_) {
      rows.middleRows(at, part.runs.rows()) = part.runs.matrix();
      at += part.runs.rows();
    }
    return rows;
  }

  /// The same over the means of sub-nets, centred within each replicate (section 5.3).
  Candidate internal(Index output) const {
    Matrix means = kept_rows() / real(parts_[0].runs.run);
    Index at = 0;
    for (const Accumulator& part : parts_) {
      centre_columns(means.middleRows(at, part.runs.rows()));
      at += part.runs.rows();
    }
    const Observations rows = problem_.standardized(means, real(at - problem_.size() + 1));
    const LeastSquares fit = rows.regression();
    require_observations(rows.count, fit.rank(), "internal", "sub-nets");
    return from_rows(output, rows, fit);
  }

  /// The mean of f under the weights of Tan (2004, 14).
  Candidate likelihood(Index output) const {
    const Index controls = problem_.controls();
    Matrix rows = kept_rows();
    for (Index j = 0; j < rows.cols(); ++j) {
      rows.col(j) = (rows.col(j).array() - problem_.means()[j]) / problem_.units()[j];
      if (j < controls) rows.col(j).array() += problem_.gap()[j];
      if (j < controls && dropped(j)) rows.col(j).setZero();
    }
    // To first order this is the regression estimator, whose error it shares.
    Candidate c = mc(output);
    c.shift = likelihood_weights(rows.leftCols(controls)).dot(rows.col(controls + output));
    return c;
  }

  /// A coefficient from all the parts but one.
  Vector held_out_coefficient(Index output, Index skipped, bool shrink) const {
    constexpr double parallel = 1e-8;  // what rounding leaves of a column along the direction
    const Observations rows = problem_.pooled_rows(skipped);
    const Observations from = problem_.independent() ? rows : problem_.replicate_rows(skipped);
    const Vector y = from.y(output);
    if (!shrink && can_fit(from.count, error_fit_.rank())) return from.regression().coefficients(y);
    Vector shrunk = ridge(rows.x(), rows.y(output), rows.noise, rows.count - 1);
    if (problem_.independent() || !can_fit(from.count, 0)) return shrunk;
    // The pooled fit gives one good direction, whose length is free; the rest is shrunk.
    Matrix x = from.x();
    const LeastSquares along(x * shrunk, Vector::Constant(1, shrunk.norm() * from.noise.norm()));
    Vector slopes(x.cols());
    for (Index j = 0; j < x.cols(); ++j) {
      const Vector column = x.col(j);
      slopes[j] = along.coefficients(column)[0];
      x.col(j) = along.residuals(column);
      if (x.col(j).norm() <= parallel * column.norm()) x.col(j).setZero();
    }
    const Vector beta = ridge(x, along.residuals(y), from.noise, from.count - 2);
    return beta + (along.coefficients(y)[0] - slopes.dot(beta)) * shrunk;
  }

  Candidate cross_fitted(Index output, bool shrink) const {
    const Index parts = problem_.size();
    const Index controls = problem_.controls();
    require(parts >= 3, "cross-fitting needs at least 3 replicates or rows, not ", parts);
    Candidate c = none(output);
    Vector means(parts);
    Vector sizes = Vector::Ones(parts);  // replicates count alike, and folds by their rows
    Matrix within(problem_.independent() ? pooled_.rows.rows() : 0, parts);
    Matrix betas(controls, parts);
    for (Index r = 0; r < parts; ++r) {
      poll_interrupt();
      const Vector beta = betas.col(r) = held_out_coefficient(output, r, shrink);
      const Vector own = problem_.part_means(r);
      means[r] = own[controls + output] - beta.dot(own.head(controls) + problem_.gap());
      if (!problem_.independent()) continue;
      sizes[r] = problem_.part(r).count;
      within.col(r) = problem_.rows_of(problem_.part(r)).residuals(output, beta);
    }
    const Vector shares = sizes / sizes.sum();
    c.beta = betas * shares;
    c.shift = means.dot(shares);
    c.residuals.resize(within.size() + parts);
    c.residuals << within.reshaped(), (means.array() - c.shift) * sizes.array().sqrt();
    // The parts' errors are correlated through each other's coefficients, by about the share of
    // their variance that fitting added.
    const double count = problem_.errors().count;
    const double fitted = std::min(real(error_fit_.rank()), count / 4);
    c.error = stable_norm(c.residuals) * std::sqrt((1 + fitted / count) / (count * (count - 1)));
    c.degrees = std::max(count - 1 - fitted, 1.0);
    return c;
  }

  Candidate automatic(Index output) const {
    const double count = problem_.errors().count;
    // With fewer rows, fitting the controls would about double the variance that they leave.
    const bool enough_rows = pooled_.count >= real(2 * pooled_fit_.rank() + 5);
    if (!enough_rows) return problem_.size() >= 3 ? cross_fitted(output, true) : none(output);
    if (problem_.independent()) return mc(output);
    ModelAverage models(problem_, output, none(output), mc(output));
    if (can_fit(count, 1) && error_fit_.rank() > 1) models.add_rescaled();
    if (can_fit(count, error_fit_.rank())) models.add_regression(error_fit_, problem_.gap());
    return models.average();
  }

  const ControlProblem& problem_;
  const std::vector<Accumulator>& parts_;
  Observations pooled_;
  LeastSquares pooled_fit_;
  LeastSquares error_fit_;
};

}  // namespace lowvar::detail
