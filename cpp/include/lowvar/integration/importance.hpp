// Importance sampling from one proposal or a stratified mixture, on any sampler's points.
#pragma once

#include "lowvar/domains/distribution.hpp"
#include "lowvar/estimators/estimate.hpp"
#include "lowvar/integration/controlled.hpp"

namespace lowvar {

/// Equation numbers are those of Tan (2004).
enum class Weighting : std::uint8_t {
  automatic,   ///< The proposals as controls, with the automatic coefficient.
  plain,       ///< Each draw over the density of its own proposal.
  balance,     ///< Over the mixture: Hesterberg's (11), and Veach and Guibas's balance heuristic.
  power,       ///< Veach and Guibas's power heuristic (12), with exponent 2.
  regression,  ///< The proposals as controls, by least squares (4).
  likelihood   ///< The constrained maximum likelihood estimator (14).
};

struct ImportanceOptions {
  Function f;  ///< Multiplies the target. Without it, the result is the target's integral.
  Weighting estimator = Weighting::automatic;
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

inline Vector log_sum_exp_rows(const Matrix& a) {
  const Matrix rows = transposed(a);
  Vector totals(a.rows());
  for (Index i = 0; i < a.rows(); ++i) totals[i] = log_sum_exp(column(rows, i), a.cols());
  return totals;
}

class ImportanceRun {
 public:
  ImportanceRun(Function log_target, std::vector<Distribution> proposals, ImportanceOptions options)
      : log_target_(std::move(log_target)),
        proposals_(std::move(proposals)),
        options_(std::move(options)),
        seed_(seed_or_entropy(options_.seed)),
        k_(length(proposals_)) {
    require(k_ >= 1 && k_ <= 256, "there must be from 1 to 256 proposals, not ", k_);
    dim_ = proposals_[0].dim();
    for (const Distribution& p : proposals_) {
      require(p.dim() == dim_, "the proposals must have one dimension, not ", dim_, " and ",
              p.dim());
    }
    require(options_.f || !options_.self_normalized,
            "self_normalized needs f, whose expectation it gives");
    require(options_.n >= 1, "n must be at least 1");
    independent_ = random_traits(options_.sampler, dim_, options_.replicates).independent;
    if (options_.shares.size() == 0) options_.shares = filled(k_, 1 / real(k_));
    require(options_.shares.size() == k_, "shares must have one entry for each of the ", k_,
            " proposals, not ", options_.shares.size());
    check_probabilities(options_.shares, "shares");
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
      const double wanted = std::ceil(real(n) * options_.shares[j] / real(replicates) - 1e-9);
      each += sizes[j] = static_cast<Index>(options_.sampler.balanced_size(
          static_cast<Count>(std::max(wanted, independent_ ? 2.0 : 1.0)), dim_));
    }
    Matrix cube(each * replicates, dim_);
    owner_.clear();
    replicate_.clear();
    for (Index j = 0; j < k_; ++j) {
      options_.shares[j] = real(sizes[j]) / real(each);
      for (Index r = 0; r < replicates; ++r) {
        const Key key = branch(replicate_key(seed_, first_replicate + r), j);
        rows_of(cube, length(owner_), sizes[j]) =
            cube_points(options_.sampler, key, sizes[j], dim_, options_.threads);
        owner_.insert(owner_.end(), sizes[j], j);
        replicate_.insert(replicate_.end(), sizes[j], r);
      }
    }
    points_ = transform(std::move(cube), owner_);
    log_terms_ = log_terms(points_);
    log_mixture_ = log_sum_exp_rows(log_terms_);
    weigh();
  }

  /// Maps each row by its owner's proposal. The rows of one owner are together.
  Matrix transform(Matrix cube, const std::vector<Index>& owners) const {
    for (Index first = 0; first < cube.rows();) {
      const Distribution& proposal = proposals_[owners[first]];
      const Index end =
          std::upper_bound(owners.begin(), owners.end(), owners[first]) - owners.begin();
      const Index rows = block_rows(dim_, proposal.serial());
      parallel_for(divide_up(end - first, rows), proposal.serial() ? 1 : options_.threads,
                   [&](Index k, int) {
                     const Block block = row_range(whole(cube), first + k * rows,
                                                   std::min(rows, end - first - k * rows));
                     Scratch work;
                     proposal.map(block, work.block(block.rows(), dim_), nullptr);
                   });
      first = end;
    }
    return cube;
  }

  /// log(share_j q_j(x))
  Matrix log_terms(const Matrix& points) const {
    Matrix terms(points.rows(), k_);
    for (Index j = 0; j < k_; ++j) {
      col_of(terms, j) =
          evaluate_rows(proposals_[j].log_density(), points, "the log density of a proposal",
                        Output::log_density, options_.threads);
      col_of(terms, j) += std::log(options_.shares[j]);
    }
    return terms;
  }

  /// Sets values_ to the weights times f, then the weights, all over exp(log_unit_).
  void weigh() {
    const Index n = points_.rows();
    Vector w =
        evaluate_rows(log_target_, points_, "log_target", Output::log_density, options_.threads);
    const Vector log_squares =
        options_.estimator == Weighting::power ? log_sum_exp_rows(scaled(log_terms_, 2)) : Vector();
    std::vector<Index> support;
    for (Index i = 0; i < n; ++i) {
      const double own = log_terms_(i, owner_[i]);
      require(own > -infinity, "proposal ", owner_[i], " has density 0 at one of its own draws");
      w[i] -= options_.estimator == Weighting::plain   ? own - std::log(options_.shares[owner_[i]])
              : options_.estimator == Weighting::power ? log_squares[i] - own
                                                       : log_mixture_[i];
      if (w[i] > -1e18) support.push_back(i);
    }
    if (support.empty()) {
      throw IdentifiabilityError(
          "the target has density 0 at every draw; move or widen the proposals");
    }
    log_unit_ = range_of(w.data(), n).high;
    map_packs(n, w.data(), [&](Pack x) { return exp(x - log_unit_); }, w.data());
    values_.resize(n, 0);
    if (options_.f) {  // f need not be defined where the target vanishes
      Matrix inside(length(support), dim_);
      for (Index i = 0; i < inside.rows(); ++i) row_of(inside, i) = row_of(points_, support[i]);
      const Matrix f = evaluate_rows(options_.f, inside, "f", Output::values, options_.threads);
      values_ = zeros(n, f.cols());
      for (Index i = 0; i < f.rows(); ++i) {
        row_of(values_, support[i]).add(row_of(f, i), w[support[i]]);
      }
    }
    append_columns(values_, w);
  }

  /// Minimizes the pilot's estimate of the second moment, which is convex in the shares.
  void tune_shares() {
    const Index n = points_.rows();
    const double* weights = column(values_, values_.cols() - 1);
    Vector squares = col_of(values_, 0).vector();
    if (options_.self_normalized) {
      add_scaled(squares.data(), -sum(squares.data(), n) / sum(weights, n), weights, n);
    }
    if (norm(squares) == 0) return;
    entries(squares) /= norm(squares);
    for (double& x : squares) x *= x;
    const Matrix ratios = density_ratios();
    Vector shares = options_.shares;
    for (int iteration = 0; iteration < 100; ++iteration) {
      Vector pull = product(ratios, shares);
      map_packs(
          n, pull.data(), [](Pack s, Pack m) { return s / (m * m); }, squares.data(), pull.data());
      for (Index j = 0; j < k_; ++j) {
        shares[j] *= std::sqrt(dot(pull.data(), column(ratios, j), n)) + 1e-12;
      }
      entries(shares) /= sum(shares.data(), k_);
    }
    options_.shares = plus(filled(k_, 0.1 / real(k_)), shares, 0.9);  // each stays as a defence
  }

  /// q_j over the mixture; each has the mean 1.
  Matrix density_ratios() const {
    Matrix ratios(points_.rows(), k_);
    for (Index j = 0; j < k_; ++j) {
      map_packs(
          ratios.rows(), column(ratios, j),
          [&](Pack t, Pack m) { return exp(t - m) / options_.shares[j]; }, column(log_terms_, j),
          log_mixture_.data());
    }
    return ratios;
  }

  VectorEstimate average() const {
    const Weighting how = options_.estimator;
    EstimateOptions estimator;
    estimator.threads = options_.threads;
    if (k_ > 1 && (how == Weighting::automatic || how == Weighting::regression ||
                   how == Weighting::likelihood)) {
      estimator.controls = Matrix(last_cols(density_ratios(), k_ - 1).matrix());
      estimator.control_means = filled(k_ - 1, 1);
      estimator.coefficient = how == Weighting::automatic    ? Strategy::automatic
                              : how == Weighting::regression ? Strategy::mc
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
    const double* weights = column(values_, values_.cols() - 1);
    result.effective_sample_size = std::pow(sum(weights, n), 2) / dot(weights, weights, n);
    const bool proportional = result.effective_sample_size > (1 - 1e-9) * real(n);
    if (proportional &&
        (!options_.f || (options_.self_normalized && result.standard_error[0] > 0))) {
      withdraw(result, "no_variation");
    }
    if (!options_.f || options_.self_normalized) {
      warn_of_few_effective_draws(result.effective_sample_size, "the target", result);
    }
    return rescale(result, outputs);
  }

  VectorEstimate rescale(const VectorEstimate& raw, Index outputs) const {
    Vector value(outputs);
    Matrix changes = zeros(outputs, raw.size());
    for (Index j = 0; j < outputs; ++j) {
      const double divisor = options_.self_normalized ? raw.value[outputs] : 1;
      const double log_unit = options_.self_normalized ? 0 : log_unit_;
      const double mean = raw.value[j] / divisor;
      require(!options_.log || mean > 0,
              "log needs a positive estimate; the likelihood estimator keeps one positive");
      require(options_.log || std::abs(log_unit) < 700, "the integral is of the order of exp(",
              log_unit, "), beyond a double; set log");
      const double slope = (options_.log ? 1 / mean : std::exp(log_unit)) / divisor;
      value[j] = options_.log ? std::log(mean) + log_unit : mean * std::exp(log_unit);
      changes(j, j) = slope * raw.standard_error[j];
      if (options_.self_normalized) {
        changes(j, outputs) = -slope * mean * raw.standard_error[outputs];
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
    const Matrix points = transform(std::move(cube), owners);
    const Matrix terms = log_terms(points);
    Vector log_weights = scaled(log_sum_exp_rows(terms), -1);
    Matrix values;
    log_target_.evaluate(reading(points), values);
    for (Index i = 0; i < points.rows(); ++i) {
      log_weights[i] = values(i, 0) + (options_.estimator == Weighting::plain ? -terms(i, owners[i])
                                                                              : log_weights[i]);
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
  std::vector<Distribution> proposals_;
  ImportanceOptions options_;
  std::uint64_t seed_;
  Index k_;
  Index dim_ = 0;
  bool independent_ = false;
  std::vector<Index> owner_, replicate_;
  Matrix points_, log_terms_, values_;
  Vector log_mixture_;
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
