// Importance sampling from one proposal or a stratified mixture, on any sampler's points.
#pragma once

#include "lowvar/estimators/estimate.hpp"
#include "lowvar/integration/controlled.hpp"
#include "lowvar/integration/mixture.hpp"

namespace lowvar {

/// Equation numbers are those of Tan (2004).
enum class ImportanceMethod : std::uint8_t {
  automatic,   ///< The proposals as controls, with the automatic coefficient.
  plain,       ///< Each draw over the density of its own proposal.
  balance,     ///< Over the mixture: Hesterberg's (11), and Veach and Guibas's balance heuristic.
  power,       ///< Veach and Guibas's power heuristic (12), with exponent 2.
  regression,  ///< The proposals as controls, by least squares (4).
  likelihood   ///< The constrained maximum likelihood estimator (14).
};

struct ImportanceOptions {
  Function f;  ///< Multiplies the target. Without it, the result is the target's integral.
  ImportanceMethod method = ImportanceMethod::automatic;
  bool self_normalized = false;  ///< Divides by the target's integral, for an expectation.
  bool log = false;              ///< Gives the logarithm, which cannot overflow.
  Vector shares;                 ///< Of the draws, for each proposal; equal if empty.
  bool tune_shares = false;      ///< Chooses them from a pilot run.
  Sampler sampler = Sobol();
  Count n = Count{1} << 16;
  Index replicates = 16;
  std::optional<std::uint64_t> seed;
  int threads = 0;
};

namespace detail {

class ImportanceRun {
 public:
  ImportanceRun(Function log_target, std::vector<Distribution> proposals, ImportanceOptions options)
      : log_target_(std::move(log_target)),
        mixture_(std::move(proposals), options.shares, options.threads),
        options_(std::move(options)),
        seed_(seed_or_entropy(options_.seed)),
        k_(mixture_.size()),
        dim_(mixture_.dim()) {
    require(options_.f || !options_.self_normalized,
            "self_normalized needs f, whose expectation it gives");
    require(options_.n >= 1, "n must be at least 1");
    independent_ = random_traits(options_.sampler, dim_, options_.replicates).independent;
    require_memory(real(options_.n) * real(2 * dim_ + 4 * k_ + 8),
                   "importance_sampling holds all its draws, so lower n");
  }

  VectorEstimate finish() {
    Count spent = 0;
    if (options_.tune_shares && k_ > 1) {
      draw(std::max<Count>(options_.n / 8, 64 * k_), 1, pilot_replicate);
      spent = owner_.size();
      tune_shares();
    }
    draw(options_.n, options_.replicates, 0);
    VectorEstimate result = average();
    result.n += spent;
    result.seed = seed_;
    probe_tails(result);
    return result;
  }

 private:
  void draw(Count n, Index replicates, Count first_replicate) {
    std::vector<Index> sizes(k_);
    Index each = 0;
    for (Index j = 0; j < k_; ++j) {
      const double wanted = std::ceil(real(n) * mixture_.shares[j] / real(replicates) - 1e-9);
      each += sizes[j] = static_cast<Index>(options_.sampler.balanced_size(
          static_cast<Count>(std::max(wanted, independent_ ? 2.0 : 1.0)), dim_));
    }
    Matrix cube = fresh(each * replicates, dim_);
    owner_.clear();
    replicate_.clear();
    for (Index j = 0; j < k_; ++j) {
      mixture_.shares[j] = real(sizes[j]) / real(each);
      for (Index r = 0; r < replicates; ++r) {
        const Key key = branch(replicate_key(seed_, first_replicate + r), j);
        rows_of(cube, length(owner_), sizes[j]) =
            cube_points(options_.sampler, key, sizes[j], dim_, options_.threads);
        owner_.insert(owner_.end(), sizes[j], j);
        replicate_.insert(replicate_.end(), sizes[j], r);
      }
    }
    points_ = mixture_.transform(std::move(cube), owner_);
    log_terms_ = mixture_.log_terms(points_);
    log_mixture_ = log_sum_exp_rows(log_terms_);
    weigh();
  }

  /// Sets values_ to the weights times f, then the weights, all over exp(log_unit_).
  void weigh() {
    const Index n = points_.rows();
    Vector w =
        evaluate_rows(log_target_, points_, "log_target", Output::log_density, options_.threads);
    const Vector log_squares = options_.method == ImportanceMethod::power
                                   ? log_sum_exp_rows(scaled(log_terms_, 2))
                                   : Vector();
    std::vector<Index> support;
    for (Index i = 0; i < n; ++i) {
      const double own = log_terms_(i, owner_[i]);
      require(own > -infinity, "proposal ", owner_[i], " has density 0 at one of its own draws");
      w[i] -= options_.method == ImportanceMethod::plain
                  ? own - std::log(mixture_.shares[owner_[i]])
              : options_.method == ImportanceMethod::power ? log_squares[i] - own
                                                           : log_mixture_[i];
      if (w[i] > vanishing) support.push_back(i);
    }
    if (support.empty()) {
      throw IdentifiabilityError(
          "the target has density 0 at every draw; move or widen the proposals");
    }
    log_unit_ = range_of(w.data(), n).high;
    map_packs(n, w.data(), [&](Pack x) { return exp(x - log_unit_); }, w.data());
    values_.resize(n, 0);
    if (options_.f) {  // f need not be defined where the target vanishes
      Matrix inside = fresh(length(support), dim_);
      for (Index i = 0; i < inside.rows(); ++i) row_of(inside, i) = row_of(points_, support[i]);
      Matrix f = evaluate_rows(options_.f, inside, "f", Output::values, options_.threads);
      centres_ = zeros(f.cols());
      if (options_.self_normalized) centre(f, support, w);
      values_ = zeros(n, f.cols());
      for (Index i = 0; i < f.rows(); ++i) {
        row_of(values_, support[i]).add(row_of(f, i), w[support[i]]);
      }
    }
    append_columns(values_, w);
  }

  /// Measures f from its weighted mean, or the errors of a ratio's two parts would cancel.
  void centre(Matrix& f, const std::vector<Index>& support, const Vector& weights) {
    doubts_ = {};
    const auto lighter = [&](Index a, Index b) { return weights[a] < weights[b]; };
    const Index heaviest =
        std::max_element(support.begin(), support.end(), lighter) - support.begin();
    const double total = sum(weights.data(), weights.size());
    for (Index j = 0; j < f.cols(); ++j) {
      warn_of_rare_event(extremes_of(column(f, j), f.rows()), real(f.rows()), doubts_);
      const double origin = f(heaviest, j);
      double offset = 0;
      for (Index i = 0; i < f.rows(); ++i) offset += (f(i, j) - origin) * weights[support[i]];
      centres_[j] = origin + offset / total;
      col_of(f, j) -= centres_[j];
    }
  }

  /// Minimizes the pilot's estimate of the second moment, which is convex in the shares.
  void tune_shares() {
    const Index n = points_.rows();
    Vector squares = col_of(values_, 0).vector();
    if (norm(squares) == 0) return;
    entries(squares) /= norm(squares);
    for (double& x : squares) x *= x;
    const Matrix ratios = density_ratios();
    Vector shares = mixture_.shares;
    for (int iteration = 0; iteration < 100; ++iteration) {
      Vector pull = product(ratios, shares);
      map_packs(
          n, pull.data(), [](Pack s, Pack m) { return s / (m * m); }, squares.data(), pull.data());
      for (Index j = 0; j < k_; ++j) {
        shares[j] *= std::sqrt(dot(pull.data(), column(ratios, j), n)) + 1e-12;
      }
      entries(shares) /= sum(shares.data(), k_);
    }
    mixture_.shares = plus(filled(k_, 0.1 / real(k_)), shares, 0.9);  // each stays as a defence
  }

  /// q_j over the mixture; each has the mean 1.
  Matrix density_ratios() const {
    Matrix ratios = fresh(points_.rows(), k_);
    for (Index j = 0; j < k_; ++j) {
      map_packs(
          ratios.rows(), column(ratios, j),
          [&](Pack t, Pack m) { return exp(t - m) / mixture_.shares[j]; }, column(log_terms_, j),
          log_mixture_.data());
    }
    return ratios;
  }

  VectorEstimate average() const {
    const ImportanceMethod how = options_.method;
    EstimateOptions estimator;
    estimator.threads = options_.threads;
    if (k_ > 1 && (how == ImportanceMethod::automatic || how == ImportanceMethod::regression ||
                   how == ImportanceMethod::likelihood)) {
      estimator.controls = Matrix(last_cols(density_ratios(), k_ - 1).matrix());
      estimator.control_means = filled(k_ - 1, 1);
      estimator.coefficient = how == ImportanceMethod::automatic    ? Strategy::automatic
                              : how == ImportanceMethod::regression ? Strategy::mc
                                                                    : Strategy::likelihood;
    } else if (independent_) {
      estimator.strata = owner_;
    }
    if (!independent_) estimator.replicates = replicate_;
    const Index n = values_.rows();
    const Index outputs = std::max<Index>(values_.cols() - 1, 1);
    VectorEstimate result = estimate_columns(
        MatrixView(values_.data(), n, options_.self_normalized ? outputs + 1 : outputs, 1, n),
        estimator);
    withdraw(result, "rare_residual");  // a target may well be a combination of the proposals
    const double* weights = column(values_, values_.cols() - 1);
    result.effective_sample_size = std::pow(sum(weights, n), 2) / dot(weights, weights, n);
    const bool proportional = result.effective_sample_size > (1 - 1e-9) * real(n);
    const bool varied = range_of(result.standard_error.data(), outputs).low > 0;
    if (proportional && (!options_.f || (options_.self_normalized && varied))) {
      withdraw(result, "no_variation");
    }
    if (!options_.f || options_.self_normalized) {
      warn_of_few_effective_draws(result.effective_sample_size, "the target", result);
    }
    inherit_warnings(result, doubts_.diagnostics);
    return rescale(result, outputs);
  }

  VectorEstimate rescale(const VectorEstimate& raw, Index outputs) const {
    Vector value(outputs);
    Matrix changes = zeros(outputs, raw.size());
    for (Index j = 0; j < outputs; ++j) {
      const double divisor = options_.self_normalized ? raw.value[outputs] : 1;
      const double log_unit = options_.self_normalized ? 0 : log_unit_;
      const double excess = raw.value[j] / divisor;
      const double mean = excess + (options_.f ? centres_[j] : 0);
      require(!options_.log || mean > 0, "log needs a positive estimate, but this one is not",
              options_.f ? "" : "; method \"likelihood\" keeps it so");
      require(options_.log || std::abs(log_unit) < 700, "the integral is of the order of exp(",
              log_unit, "), beyond a double; set log");
      const double slope = (options_.log ? 1 / mean : std::exp(log_unit)) / divisor;
      value[j] = options_.log ? std::log(mean) + log_unit : mean * std::exp(log_unit);
      changes(j, j) = slope * raw.standard_error[j];
      if (options_.self_normalized) {
        changes(j, outputs) = -slope * excess * raw.standard_error[outputs];
      }
    }
    return propagate(raw, value, changes);
  }

  /// A sample seldom reaches the region that makes a variance infinite, so look there: along each
  /// axis of each proposal, see how fast the weight grows as the tail probability falls.
  void probe_tails(Provenance& result) const {
    const Index axes = std::min<Index>(dim_, 32);
    constexpr double depths[] = {1e-5, 1e-9, 1 - 1e-5, 1 - 1e-9};
    Matrix cube = filled(4 * axes * k_, dim_, 0.5);
    std::vector<Index> owners(cube.rows());
    for (Index i = 0; i < cube.rows(); ++i) {
      cube(i, i / 4 % axes) = depths[i % 4];
      owners[i] = i / (4 * axes);
    }
    const Matrix points = mixture_.transform(std::move(cube), owners);
    const Matrix terms = mixture_.log_terms(points);
    Vector log_weights = scaled(log_sum_exp_rows(terms), -1);
    Matrix values;
    log_target_.evaluate(reading(points), values);
    for (Index i = 0; i < points.rows(); ++i) {
      log_weights[i] =
          values(i, 0) +
          (options_.method == ImportanceMethod::plain ? -terms(i, owners[i]) : log_weights[i]);
    }
    for (Index i = 0; i < points.rows(); i += 2) {
      double index = (log_weights[i + 1] - log_weights[i]) / std::log(depths[0] / depths[1]);
      if (!(index > 0.5 && index < infinity && log_weights[i + 1] > log_unit_ - 1)) continue;
      if (options_.f && !options_.self_normalized) {  // f may vanish there, as for a rare event
        const Matrix pair = rows_of(points, i, 2).matrix();
        options_.f.evaluate(reading(pair), values);
        const Matrix sizes = transposed(values);
        index +=
            std::log(norm(column(sizes, 1), sizes.rows()) / norm(column(sizes, 0), sizes.rows())) /
            std::log(depths[0] / depths[1]);
        if (!(index > 0.5 && index < infinity)) continue;
      }
      result.tail_index = std::fmax(result.tail_index, index);
      warn(result, "heavy_tail",
           text("far out in proposal ", owners[i], " the weights grow with a tail index of about ",
                std::round(100 * index) / 100,
                "; above 0.5 the variance is infinite. Add a proposal with heavier tails"));
    }
  }

  Function log_target_;
  Mixture mixture_;
  ImportanceOptions options_;
  std::uint64_t seed_;
  Index k_;
  Index dim_;
  bool independent_ = false;
  std::vector<Index> owner_, replicate_;
  Matrix points_, log_terms_, values_;
  Vector log_mixture_, centres_;
  Provenance doubts_;
  double log_unit_ = 0;
};

}  // namespace detail

/// The integral of each output of f times exp(log_target). It holds all n draws in memory.
inline VectorEstimate importance_sampling_columns(const Function& log_target,
                                                  const std::vector<Distribution>& proposals,
                                                  const ImportanceOptions& options = {}) {
  return detail::ImportanceRun(log_target, proposals, options).finish();
}

inline Estimate importance_sampling(const Function& log_target,
                                    const std::vector<Distribution>& proposals,
                                    const ImportanceOptions& options = {}) {
  return detail::only_output(importance_sampling_columns(log_target, proposals, options),
                             "call importance_sampling_columns");
}

}  // namespace lowvar
