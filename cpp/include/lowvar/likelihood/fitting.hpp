// The maximum likelihood measure, free or constrained, and the first-order estimators beside it.
#pragma once

#include <map>

#include "lowvar/likelihood/solver.hpp"

namespace lowvar {

/// How known constants and known integrals are used.
enum class FitMethod : std::uint8_t {
  likelihood,  ///< Constrained maximum likelihood, with positive weights (Tan 2004, 14 and 16).
  regression,  ///< Its first Newton step, which always exists (Tan 2004, 4 and 17).
  projection   ///< The free fit, projected onto the constraints (Kong et al. 2003, 3.8).
};

struct FitOptions {
  std::map<Index, double> known_log_c;  ///< By column. They set the scale of log_c.
  MatrixView controls;   ///< Values, at the draws, of functions with known integrals.
  Vector control_means;  ///< Those integrals, on the scale of known_log_c.
  std::optional<Index> controls_under;  ///< A column, under which they are expectations instead.
  FitMethod method = FitMethod::likelihood;
  bool correlated = false;  ///< Rows are grouped by sampler, each group in the order simulated.
  Index max_iterations = 1000;
  int threads = 0;
};

namespace detail {

/// A solved measure, with all that its errors need.
struct Fitted {
  Measure measure;
  FitOptions options;
  Index reference = 0;  // the column whose constant is taken as exact
  Vector log_mixture = {};
  Vector log_c = {};     // as reported: the first-order methods move it from measure.log_c
  Vector factors = {};   // on the weights, for those methods
  double drift = 0;      // of the reference's log constant under them, which the factors undo
  double remainder = 0;  // the size of the second-order term that the projection leaves out
  Unknowns unknowns = {};
  SymmetricSolver slope = {};
  Sweep totals = {};
  std::vector<Index> batch_starts = {};
  Provenance provenance = {};
  Index iterations = 0;
};

class Fitter {
 public:
  Fitter(LogDensities log_q, const Vector& counts, const FitOptions& options)
      : fit_{{std::move(log_q), counts, options.threads}, options},
        measure_(fit_.measure),
        options_(fit_.options) {
    check_counts(counts, measure_.rows(), measure_.cols());
    check_options();
    require_memory(real(measure_.rows()), "the fit keeps a number for each draw, so use fewer");
    fit_.reference = options.known_log_c.empty() ? 0 : options.known_log_c.begin()->first;
    for (const Index j : sampled_columns(counts)) {
      const bool pinned = known(j) && options.method != FitMethod::projection;
      (pinned ? pinned_ : free_).push_back(j);
    }
    if (!pinned_.empty()) fit_.reference = pinned_[0];
    if (pinned_.empty()) free_.erase(free_.begin());  // only ratios are determined
    if (options.correlated) plan_batches();
    fit_.provenance.n = measure_.rows();
  }

  Fitted finish() && {
    const bool constrained = options_.known_log_c.size() > 1 || options_.controls.cols() > 0;
    solve_samplers(constrained && options_.method == FitMethod::likelihood ? 1.0 : 1e-16);
    const bool unsampled = length(sampled_columns(measure_.counts)) < measure_.cols();
    if (unsampled) solve_unsampled();
    set_scale();
    if (constrained) constrain();
    fit_.unknowns = Unknowns(measure_, free_);
    if (constrained && options_.method == FitMethod::likelihood) {
      solve_constraints();
    } else if (constrained || unsampled || options_.correlated) {
      sweep_all();
    }
    Linearization at = fit_.unknowns.linearize(measure_, fit_.totals);
    fit_.slope = SymmetricSolver(at.slope, constrained ? redundancy : 0);
    fit_.log_c = measure_.log_c;
    if (constrained && options_.method != FitMethod::likelihood) correct(std::move(at.residual));
    for (const auto& [j, value] : options_.known_log_c) fit_.log_c[j] = value;
    if (constrained && options_.method == FitMethod::likelihood) check_knowledge(measure_.delta);
    diagnose();
    return std::move(fit_);
  }

 private:
  bool known(Index j) const { return options_.known_log_c.count(j) > 0; }

  void check_options() const {
    const Index k = measure_.cols();
    const MatrixView& controls = options_.controls;
    require_columns(k + controls.cols(), "densities and controls");
    require(options_.max_iterations >= 1, "max_iterations must be at least 1, not ",
            options_.max_iterations);
    thread_count(options_.threads);
    for (const auto& [j, value] : options_.known_log_c) {
      require(j >= 0 && j < k, "known_log_c names column ", j, ", but there are ", k, " columns");
      require(std::isfinite(value), "known_log_c must be finite, but column ", j, " has ", value);
    }
    require(controls.cols() == 0 || controls.rows() == measure_.rows(),
            "controls must have a row for each of the ", measure_.rows(), " draws, not ",
            controls.rows());
    require(controls.cols() == options_.control_means.size(),
            "control_means must have one entry for each of the ", controls.cols(),
            " controls, not ", options_.control_means.size());
    if (controls.cols() == 0) return;
    require(controls.rows() >= controls.cols() + 2, controls.cols(), " controls need at least ",
            controls.cols() + 2, " draws, not ", controls.rows());
    require_finite(options_.control_means, "control_means");
    require_finite(controls.copy(), "controls");
    const Index under = options_.controls_under.value_or(0);
    require(under >= 0 && under < k, "controls_under names column ", under, ", but there are ", k,
            " columns");
    require(options_.controls_under || !options_.known_log_c.empty() ||
                norm(options_.control_means) == 0,
            "integrals other than 0 need a scale: give known_log_c, or make them expectations with "
            "controls_under");
  }

  void plan_batches() {
    Index first = 0;
    for (const double draws : measure_.counts) {
      const auto n = static_cast<Index>(draws);
      const Index count = std::min(n, std::clamp<Index>(n / 32, 256, max_batches));
      for (Index b = 0; b < count; ++b) {
        fit_.batch_starts.push_back(first + batch_start(b, count, n));
      }
      first += n;
    }
    fit_.batch_starts.push_back(first);
  }

  void solve_samplers(double tolerance) {
    find_start(measure_, fit_.log_mixture);
    if (!pinned_.empty()) {
      entries(measure_.log_c) += options_.known_log_c.at(pinned_[0]) - measure_.log_c[pinned_[0]];
    }
    for (const Index j : pinned_) measure_.log_c[j] = options_.known_log_c.at(j);
    ConstantSolver solver(measure_, free_, fit_.log_mixture);
    const bool solved = solver.solve(options_.max_iterations, tolerance);
    fit_.totals = solver.last_sweep();
    fit_.iterations = solver.iterations();
    const auto groups = overlapping_groups(measure_.counts, fit_.totals.gram, pinned_,
                                           1e-11 * real(measure_.rows()));
    if (groups.size() > 1 && (solved || options_.max_iterations >= 100)) {
      throw IdentifiabilityError(
          text("the samplers fall into groups whose draws do not overlap: ", listed_groups(groups),
               ". Add samplers between them, or give known_log_c for a column of each group"));
    }
    if (!solved) give_up(solver.residual(), "check the counts");
  }

  [[noreturn]] void give_up(double residual, const char* remedy) const {
    throw ConvergenceError(
        text("the fit did not converge in max_iterations = ", options_.max_iterations,
             " iterations: the residual is still ", residual, ". Raise the limit, or ", remedy));
  }

  void solve_unsampled() {
    const Vector sums = log_column_sums(measure_, fit_.log_mixture, false);
    for (Index j = 0; j < measure_.cols(); ++j) {
      if (measure_.counts[j] > 0) continue;
      if (!(sums[j] > vanishing)) {
        throw IdentifiabilityError(text(
            "column ", j, " has density 0 at every draw, so nothing is known of its constant"));
      }
      measure_.log_c[j] = sums[j];
    }
  }

  void set_scale() {
    const Index j = fit_.reference;
    const double wanted = known(j) ? options_.known_log_c.at(j) : 0;
    const double shift = wanted - measure_.log_c[j];
    entries(measure_.log_c) += shift;
    measure_.log_c[j] = wanted;
    entries(fit_.log_mixture) -= shift;
  }

  void constrain() {
    for (const auto& [j, value] : options_.known_log_c) {
      if (options_.method != FitMethod::projection) measure_.log_c[j] = value;
      if (j != fit_.reference) measure_.constraints.push_back({-1, j, fit_.reference});
    }
    const Index under = options_.controls_under.value_or(-1);
    for (Index l = 0; l < options_.controls.cols(); ++l) {
      measure_.constraints.push_back(
          {l, under, under < 0 ? fit_.reference : under, options_.control_means[l],
           under < 0 ? 0 : measure_.log_c[under], under >= 0, control_unit(l)});
    }
    measure_.controls = options_.controls;
    measure_.delta = zeros(length(measure_.constraints));
  }

  /// Brings a control to a size of about 1. One that is the same at every draw is dropped.
  double control_unit(Index l) const {
    Matrix h(measure_.rows(), 1);
    options_.controls.read(0, l, whole(h));
    const Range range = range_of(h.data(), h.size());
    const double size =
        options_.controls_under ? range.high - range.low : std::max(range.high, -range.low);
    return size > 0 ? 1 / size : 0;
  }

  void sweep_all() {
    SweepRequest request;
    request.all_columns = request.extremes = true;
    request.log_mixture = fit_.log_mixture.data();
    if (options_.correlated) request.batch_starts = &fit_.batch_starts;
    fit_.totals = sweep(measure_, request);
  }

  void solve_constraints() {
    const Unknowns& unknowns = fit_.unknowns;
    const Vector start = measure_.log_c;
    const auto linearize = [&](const Vector& x) -> std::optional<Linearization> {
      for (Index a = 0; a < unknowns.free; ++a) measure_.log_c[free_[a]] = start[free_[a]] - x[a];
      measure_.delta = last_rows(x, measure_.delta.size()).vector();
      sweep_all();
      if (!fit_.totals.positive) return std::nullopt;
      Linearization at = unknowns.linearize(measure_, fit_.totals);
      if (++fit_.iterations > options_.max_iterations) {
        give_up(largest_size(at.residual), "use the regression estimator");
      }
      return at;
    };
    solve_multipliers(zeros(unknowns.size()), linearize, "method \"regression\"");
    if (length(sampled_columns(measure_.counts)) == measure_.cols() && !pinned_.empty()) return;
    // The unsampled constants follow from the weights, and may move the scale.
    for (Index j = 0; j < measure_.cols(); ++j) {
      if (measure_.counts[j] == 0) measure_.log_c[j] += std::log(fit_.totals.sums[j]);
    }
    // Keep each delta g as it is, but for the common change of scale.
    const double moved = measure_.log_c[fit_.reference] - start[fit_.reference];
    for (Index l = 0; l < measure_.delta.size(); ++l) {
      Constraint& c = measure_.constraints[l];
      c.log_c -= moved;
      if (!c.expectation) measure_.delta[l] *= std::exp(moved);
    }
    set_scale();
    sweep_all();
  }

  /// One linear step towards the constraints, which multiplies the weights by 1 - X x.
  void correct(Vector residual) {
    const bool logarithmic = options_.method == FitMethod::projection;
    for (Index l = 0; l < measure_.delta.size() && logarithmic; ++l) {
      const Constraint& c = measure_.constraints[l];
      if (c.control < 0) {
        residual[fit_.unknowns.free + l] =
            measure_.log_c[c.column] - options_.known_log_c.at(c.column);
      }
    }
    const Vector step = fit_.unknowns.spread(fit_.slope.solve(residual), measure_.width());
    check_knowledge(last_rows(step, measure_.delta.size()).vector());
    const Vector changes = product(fit_.totals.gram, step);
    if (logarithmic) {
      fit_.remainder = dot(step.data(), changes.data(), step.size()) / real(measure_.rows());
    }
    for (Index j = 0; j < measure_.cols(); ++j) {
      const double total = fit_.totals.sums[j] + changes[j];
      if (!logarithmic && !(total > 0)) {
        throw ConvergenceError(text("the regression estimate of the constant of column ", j,
                                    " is not positive; use more draws"));
      }
      fit_.log_c[j] += logarithmic ? changes[j] : std::log(total);
    }
    const double drift = fit_.drift = fit_.log_c[fit_.reference] - measure_.log_c[fit_.reference];
    entries(fit_.log_c) -= drift;
    fit_.factors = filled(measure_.rows(), 1);
    SweepRequest request;
    request.all_columns = true;
    request.combination = &step;
    request.combined = fit_.factors.data();
    sweep(measure_, request);
    entries(fit_.factors) *= std::exp(-drift);
  }

  /// Under a true constraint the multiplier has mean 0, and the variance -1 times its entry of
  /// K^-1.
  void check_knowledge(const Vector& multipliers) {
    const double limit = options_.correlated ? 50 : 6;  // that variance is for independent draws
    for (Index l = 0; l < multipliers.size(); ++l) {
      const Index at = fit_.unknowns.free + l;
      const double variance = -fit_.slope.solve(unit_vector(fit_.unknowns.size(), at))(at, 0);
      if (!(variance > 0 && std::abs(multipliers[l]) > limit * std::sqrt(variance))) continue;
      const Constraint& c = measure_.constraints[l];
      warn(fit_.provenance, "wrong_control_mean",
           text("the draws contradict ",
                c.control < 0 ? "known_log_c for column " : "the mean of control ",
                c.control < 0 ? c.column : c.control,
                " by many standard errors; a wrong value biases the fit"));
    }
  }

  void diagnose() {
    Provenance& result = fit_.provenance;
    const Sweep& s = fit_.totals;
    warn_of_few_draws(measure_.rows(), length(sampled_columns(measure_.counts)), result);
    const auto groups = overlapping_groups(measure_.counts, s.gram, pinned_, 4);
    if (groups.size() > 1) {
      warn(result, "poor_overlap",
           text("fewer than 4 draws' worth of weight joins the groups ", listed_groups(groups),
                ", so ratios between them and their error bars are unreliable; add samplers "
                "between them"));
    }
    for (Index j = 0; j < measure_.cols(); ++j) {
      if (measure_.counts[j] > 0 || known(j)) continue;
      const double effective = 1 / s.gram(j, j);
      warn_of_few_effective_draws(effective, text("column ", j), result);
      diagnose_weights(s.extremes[j], measure_.rows(), effective, text("column ", j), result);
    }
  }

  Fitted fit_;
  Measure& measure_;
  const FitOptions& options_;
  std::vector<Index> pinned_, free_;
};

}  // namespace detail
}  // namespace lowvar
