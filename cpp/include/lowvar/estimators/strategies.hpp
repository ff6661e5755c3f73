// The strategies for the coefficient, each giving a Candidate for one output.
#pragma once

#include "lowvar/estimators/coefficient.hpp"
#include "lowvar/estimators/control_problem.hpp"
#include "lowvar/estimators/model_average.hpp"
#include "lowvar/estimators/multipliers.hpp"
#include "lowvar/estimators/tally.hpp"

namespace lowvar::detail {

class Strategies {
 public:
  LOWVAR_BOOKKEEPING Strategies(const ControlProblem& problem, const std::vector<Tally>& parts)
      : problem_(problem),
        parts_(parts),
        pooled_(problem.pooled_rows()),
        pooled_fit_(pooled_.x(), pooled_.noise),
        error_fit_(problem.errors().x(), problem.errors().noise) {}

  bool dropped(Index j) const { return pooled_fit_.dropped(j); }

  Candidate none(Index output) const {
    return problem_.with_coefficient(output, zeros(problem_.controls()));
  }

  Vector mc_coefficient(Index output) const {
    Vector y = pooled_.y(output);
    return pooled_fit_.solve(y);
  }

  /// Whether the output is a linear function of the controls on every row.
  bool explained(Index output) const {
    return norm(pooled_.residuals(output, mc_coefficient(output))) < 1e-9 * norm(pooled_.y(output));
  }

  LOWVAR_BOOKKEEPING Candidate choose(Strategy strategy, Index output) const {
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
  void require_observations(double have, Index rank, const char* strategy, const char* what) const {
    require(have >= real(rank + 2), "coefficient \"", strategy, "\" with ", problem_.controls(),
            " controls needs at least ", problem_.controls() + 2, " ", what, ", not ", have,
            "; use more, or \"auto\" or \"ridge\"");
  }

  LOWVAR_BOOKKEEPING Candidate mc(Index output) const {
    require_observations(pooled_.count, pooled_fit_.rank(), "mc", "rows");
    if (problem_.independent()) return problem_.regressed(output, error_fit_, problem_.gap());
    return from_rows(output, pooled_, pooled_fit_);
  }

  /// A coefficient from many more observations than there are replicates, treated as fixed.
  LOWVAR_BOOKKEEPING Candidate from_rows(Index output, const Observations& rows,
                                         const LeastSquares& fit) const {
    Vector y = rows.y(output);
    Candidate c = problem_.with_coefficient(output, fit.solve(y));
    const double degrees = rows.count - 1 - real(fit.rank());
    c.beta_error = scaled(fit.unit_errors(), norm(y) / std::sqrt(degrees));
    c.error *= (rows.count - 1) / degrees;  // it fits its own rows too well, and others less well
    return c;
  }

  LOWVAR_BOOKKEEPING Candidate replicates(Index output) const {
    require(!problem_.independent(),
            "coefficient \"replicates\" needs a replicate label for each row");
    require_observations(problem_.errors().count, error_fit_.rank(), "replicates", "replicates");
    return problem_.regressed(output, error_fit_, problem_.gap());
  }

  Matrix kept_rows() const {
    Index total = 0;
    for (const Tally& part : parts_) total += part.runs.rows();
    Matrix rows(total, pooled_.rows.cols());
    Index at = 0;
    for (const Tally& part : parts_) {
      transpose(part.runs.sums.data(), part.runs.cols, part.runs.rows(), part.runs.cols,
                rows.data() + at, total);
      at += part.runs.rows();
    }
    return rows;
  }

  LOWVAR_BOOKKEEPING Candidate internal(Index output) const {
    Matrix means = divided(kept_rows(), real(parts_[0].runs.run));
    Index at = 0;
    for (const Tally& part : parts_) {
      centre_columns(row_range(whole(means), at, part.runs.rows()));
      at += part.runs.rows();
    }
    const Observations rows = problem_.standardized(means, real(at - problem_.size() + 1));
    const LeastSquares fit(rows.x(), rows.noise);
    require_observations(rows.count, fit.rank(), "internal", "sub-nets");
    return from_rows(output, rows, fit);
  }

  Candidate likelihood(Index output) const {
    Matrix rows = kept_rows();
    for (Index j = 0; j < rows.cols(); ++j) {
      const bool control = j < problem_.controls();
      for (Index i = 0; i < rows.rows(); ++i) {
        const double centred = (rows(i, j) - problem_.mean(j)) / problem_.unit(j);
        rows(i, j) = !control ? centred : dropped(j) ? 0 : centred + problem_.gap()[j];
      }
    }
    // To first order this is the regression estimator, whose error it shares.
    Candidate c = mc(output);
    const Vector weights = likelihood_weights(cols_of(rows, 0, problem_.controls()).matrix());
    c.shift = dot(weights.data(), column(rows, problem_.controls() + output), rows.rows());
    return c;
  }

  /// A coefficient from all the parts but one.
  LOWVAR_BOOKKEEPING Vector held_out_coefficient(Index output, Index skipped, bool shrink) const {
    const Observations rows = problem_.pooled_rows(skipped);
    const Observations from = problem_.independent() ? rows : problem_.replicate_rows(skipped);
    Vector y = from.y(output);
    if (!shrink && from.count >= real(error_fit_.rank() + 4)) {
      return LeastSquares(from.x(), from.noise).solve(y);
    }
    Vector shrunk = ridge(rows.x(), rows.y(output), rows.noise, rows.count - 1);
    if (problem_.independent() || from.count < 4) return shrunk;
    // The pooled fit gives one good direction, whose length is free; the rest is shrunk.
    Matrix x = from.x();
    const Matrix combined = product(x, shrunk);
    const LeastSquares along(combined, filled(1, norm(shrunk) * norm(from.noise)));
    Vector slopes(x.cols());
    for (Index j = 0; j < x.cols(); ++j) {
      Vector rest = col_of(x, j).vector();
      slopes[j] = along.solve(rest)[0];
      col_of(x, j) = norm(rest) > 1e-8 * norm(column(x, j), x.rows()) ? rest : zeros(x.rows());
    }
    const double stretch = along.solve(y)[0];
    Vector beta = ridge(x, y, from.noise, from.count - 2);
    add_scaled(beta.data(), stretch - dot(slopes.data(), beta.data(), beta.size()), shrunk.data(),
               beta.size());
    return beta;
  }

  LOWVAR_BOOKKEEPING Candidate cross_fitted(Index output, bool shrink) const {
    const Index parts = problem_.size();
    const Index controls = problem_.controls();
    require(parts >= 3, "cross-fitting needs at least 3 replicates or rows, not ", parts);
    Candidate c = none(output);
    Vector means(parts);
    std::vector<double> within;
    for (Index r = 0; r < parts; ++r) {
      poll_interrupt();
      const Vector beta = held_out_coefficient(output, r, shrink);
      const double share =
          problem_.independent() ? problem_.part(r).count / problem_.count() : 1 / real(parts);
      means[r] = problem_.part_mean(r, controls + output);
      for (Index j = 0; j < controls; ++j) {
        means[r] -= beta[j] * (problem_.part_mean(r, j) + problem_.gap()[j]);
      }
      add_scaled(c.beta.data(), share, beta.data(), controls);
      c.shift += share * means[r];
      if (!problem_.independent()) continue;
      for (const double e : problem_.rows_of(problem_.part(r)).residuals(output, beta)) {
        within.push_back(e);
      }
    }
    for (Index r = 0; r < parts; ++r) {
      within.push_back((means[r] - c.shift) *
                       (problem_.independent() ? std::sqrt(problem_.part(r).count) : 1));
    }
    c.residuals = to_vector(within);
    // The parts' errors are correlated through each other's coefficients, by about the share of
    // their variance that fitting added.
    const double count = problem_.errors().count;
    const double fitted = std::min(real(error_fit_.rank()), count / 4);
    c.error = norm(c.residuals) * std::sqrt((1 + fitted / count) / (count * (count - 1)));
    c.degrees = std::max(count - 1 - fitted, 1.0);
    return c;
  }

  LOWVAR_BOOKKEEPING Candidate automatic(Index output) const {
    const double count = problem_.errors().count;
    const bool enough_rows = pooled_.count >= real(2 * pooled_fit_.rank() + 5);
    if (!enough_rows) return problem_.size() >= 3 ? cross_fitted(output, true) : none(output);
    if (problem_.independent()) return mc(output);
    ModelAverage models(problem_, output, none(output), mc(output));
    if (count >= 5 && error_fit_.rank() > 1) models.add_stretched();
    if (count >= real(error_fit_.rank() + 4)) models.add_regression(error_fit_, problem_.gap());
    return models.average();
  }

  const ControlProblem& problem_;
  const std::vector<Tally>& parts_;
  Observations pooled_;
  LeastSquares pooled_fit_;
  LeastSquares error_fit_;
};

}  // namespace lowvar::detail
