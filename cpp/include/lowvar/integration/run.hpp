// A run climbs a ladder of sizes until it meets its goal or a limit. Every way of running (threads,
// executors, a resumed run) climbs the same ladder and merges in the same order, so gets the same
// bits.
#pragma once

#include "lowvar/integration/controlled.hpp"
#include "lowvar/integration/spans.hpp"

namespace lowvar::detail {

/// All that a run has learnt. A change to these fields needs a new version and a migration.
struct RunState {
  Index version = 1;
  std::uint32_t seed_high = 0;
  std::uint32_t seed_low = 0;
  Vector fingerprint;  // the first values of the first replicate, and the identity
  Count size = 0;      // points in each replicate
  Count spent = 0;     // evaluations that the ledger does not hold
  Count earlier_size = 0;
  Vector earlier_errors;
  Matrix pilot_coefficient;
  Ledger ledger;

  template <class Archive>
  void fields(Archive& archive) {
    archive(version);
    require(version == 1, "resume holds a checkpoint of version ", version,
            ", which this release cannot read");
    archive(seed_high, seed_low, fingerprint, size, spent, earlier_size, earlier_errors,
            pilot_coefficient, ledger);
  }
};

using Message = std::vector<double>;
/// Has each request answered by Run::serve, anywhere, and delivers the replies in order.
using Executor =
    std::function<void(const std::vector<Message>&, const std::function<void(Message)>&)>;

class Run {
 public:
  LOWVAR_BOOKKEEPING Run(Problem problem, RunOptions options)
      : problem_(std::move(problem)),
        options_(std::move(options)),
        traits_(random_traits(options_.sampler, problem_.domain.dim(), options_.replicates)),
        layout_{problem_.groups, problem_.control_means.size() / problem_.groups,
                traits_.independent && problem_.groups == 1 &&
                    options_.coefficient.strategy != Strategy::replicates,
                problem_.silent_groups} {
    const RunOptions& o = options_;
    require(o.atol >= 0 && o.rtol >= 0, "atol and rtol must be positive, not ", o.atol, " and ",
            o.rtol);
    require(o.time_limit > 0, "time_limit must be positive, not ", o.time_limit);
    require(o.replicates >= 2 || layout_.independent,
            "replicates must be at least 2 here, for an error estimate");
    critical_value(o.level, infinity);
    thread_count(o.threads);
    check_coefficient(o.coefficient, layout_.controls);
    require(o.coefficient.strategy != Strategy::internal || traits_.base > 0,
            "coefficient \"internal\" needs a digital net in one base, or a lattice whose size is "
            "a power of 2");
    require(problem_.groups == 1 || run_length(1) == 0,
            "the coefficients \"internal\" and \"likelihood\" take one strike at a time");
    if (!o.resume.empty()) state_ = restore<RunState>(o.resume);
    const std::uint64_t saved = (std::uint64_t{state_.seed_high} << 32) | state_.seed_low;
    require(o.resume.empty() || !o.seed || *o.seed == saved, "resume was run with the seed ", saved,
            "; leave seed out");
    seed_ = o.resume.empty() ? seed_or_entropy(o.seed) : saved;
    state_.seed_high = static_cast<std::uint32_t>(seed_ >> 32);
    state_.seed_low = static_cast<std::uint32_t>(seed_);
  }

  Message serve(Message request) {
    const auto work = restore<Workload>(std::move(request));
    std::vector<Tally> tallies;
    runner(work.design_size)
        .run(
            work.spans, [&] { return Ledger().blank(work.run); },
            [&](Index, const Tally& t) { tallies.push_back(t); });
    return save(std::move(tallies));
  }

  LOWVAR_BOOKKEEPING VectorEstimate finish(const Executor& executor = nullptr) {
    executor_ = executor;
    const Count target = options_.n > 0 || !open_ended() ? requested_size() : 0;
    begin();
    const char* obstacle = nullptr;
    VectorEstimate result;
    if (!has_tolerance() && options_.time_limit == infinity) {
      if (state_.size < target) advance(target);
      result = conclusion();
    } else {
      obstacle = climb(target, result);
    }
    diagnose_tails(state_.ledger, result);
    result.n += state_.spent;
    result.seed = seed_;
    if (obstacle != nullptr && (has_tolerance() || target > 0)) {
      result.converged = false;
      warn(result, "not_converged",
           text("the run stopped at ", obstacle, ", after ", result.n,
                " evaluations, before it met its ", has_tolerance() ? "tolerance" : "n"));
    }
    result.checkpoint = save(state_);
    return result;
  }

 private:
  bool has_tolerance() const { return options_.atol > 0 || options_.rtol > 0; }
  bool open_ended() const { return has_tolerance() || options_.time_limit < infinity; }
  Count replicates() const { return static_cast<Count>(options_.replicates); }
  Sizes balanced(Count n) const {
    return options_.sampler.design().balanced(n, problem_.domain.dim());
  }

  LOWVAR_BOOKKEEPING Count requested_size() const {
    const Count n = options_.n > 0 ? options_.n : Count{1} << 16;
    const Count each = std::max<Count>(divide_up(n, replicates()), replicates() == 1 ? 2 : 1);
    require(each <= traits_.capacity || options_.n == 0, "n = ", n, " needs ", each,
            " points in each replicate, but the limit of this sampler is ", traits_.capacity,
            "; lower n or raise replicates");
    const Count size =
        options_.sampler.balanced_size(std::min(each, traits_.capacity), problem_.domain.dim());
    require(size <= 4 * each || size <= options_.max_n / replicates(),
            "the next size that this sampler balances is ", size,
            " points in each replicate, far beyond n and max_n; use another sampler or fewer "
            "stratified coordinates");
    return size;
  }

  /// The rung after `size`, if it is at most `ceiling`; otherwise the highest balanced size that
  /// is.
  Count next_size(Count size, Count ceiling) const {
    ceiling = std::min(ceiling, traits_.capacity);
    if (ceiling == 0) return 0;
    const Count wanted = balanced(std::min(size == 0 ? 128 : 2 * size, ceiling)).above;
    return wanted > 0 && wanted <= ceiling ? wanted : balanced(ceiling).below;
  }

  Count run_length(Count size) const {
    const Strategy strategy = options_.coefficient.strategy;
    return strategy == Strategy::internal     ? internal_run(size, traits_.base)
           : strategy == Strategy::likelihood ? 1
                                              : 0;
  }

  SpanRunner runner(Count design_size) const {
    return {problem_,
            layout_,
            options_.sampler.design().prepare({problem_.domain.dim(), design_size, true}),
            seed_,
            options_.threads,
            clock_};
  }

  /// Runs the pilot of a new run, or checks that a resumed one is the same problem.
  LOWVAR_BOOKKEEPING void begin() {
    if (state_.size == 0) {
      if (!from_derivatives(options_.coefficient) || layout_.controls == 0) return;
      state_.pilot_coefficient = problem_.pilot(problem_, options_.coefficient.strategy, seed_,
                                                options_.threads, state_.spent);
      return;
    }
    const std::vector<Tally>& parts = state_.ledger.parts;
    require(length(parts) == options_.replicates, "resume was run with ", parts.size(),
            " replicates, not ", options_.replicates);
    require(parts[0].runs.run == run_length(state_.size) &&
                (state_.pilot_coefficient.size() > 0) ==
                    (from_derivatives(options_.coefficient) && layout_.controls > 0),
            "resume was run with a coefficient that keeps other data; use the same one");
    const Vector saved = state_.fingerprint;
    const auto design_size = static_cast<Count>(saved[0]);
    runner(design_size)
        .run(
            {{0, 0, static_cast<Count>(saved[1])}}, [] { return Tally(); },
            [&](Index, const Tally& t) { take_fingerprint(design_size, t); });
    bool same = saved.size() == state_.fingerprint.size();
    for (Index j = 2; same && j + 1 < saved.size(); j += 2) {
      const double size = std::abs(saved[j]) + saved[j + 1];
      same = std::abs(saved[j] - state_.fingerprint[j]) +
                 std::abs(saved[j + 1] - state_.fingerprint[j + 1]) <=
             1e-7 * size;
    }
    require(
        same,
        "resume comes from another problem: the function, domain, controls or sampler has changed");
    state_.fingerprint = saved;
  }

  LOWVAR_BOOKKEEPING void take_fingerprint(Count design_size, const Tally& tally) {
    std::vector<double> numbers{real(design_size), tally.groups[0].count};
    for (const Moments& group : tally.groups) {
      for (Index j = 0; j < group.cols(); ++j) {
        numbers.insert(numbers.end(), {group.mean(j), group.spread(j)});
      }
    }
    for (const double x : problem_.identity) numbers.insert(numbers.end(), {x, 0});
    state_.fingerprint = to_vector(numbers);
  }

  /// Brings every replicate to `size` points. If it throws, the state is as it was.
  LOWVAR_BOOKKEEPING void advance(Count size) {
    const Count from = traits_.extensible ? state_.size : 0;
    Workload work{size, run_length(size), {}};
    if (options_.coefficient.strategy == Strategy::likelihood) {
      require_memory(real(size) * real(replicates()) * real(4 * layout_.controls + 4),
                     "coefficient \"likelihood\" keeps every row, so lower n or use another");
    }
    for (Count at = from; at < size;) {
      const Count next = traits_.extensible ? std::max(next_size(at, size), at + 1) : size;
      work.add_stage(at, next, options_.replicates);
      at = next;
    }
    Ledger ledger = from > 0 ? state_.ledger : Ledger{std::vector<Tally>(options_.replicates), {}};
    const Count spent = state_.spent + (state_.size - from) * replicates();
    Progress progress{spent + from * replicates(), spent + size * replicates(), 0};
    const auto enter = [&](Index k, const Tally& tally) {
      if (state_.size == 0 && k == 0) take_fingerprint(size, tally);
      ledger.enter(work.spans[k].replicate, tally);
      progress.done += work.spans[k].count;
      if (!options_.progress) return;
      const double now = clock_.seconds();
      if (now - progress.seconds < 0.05 && progress.done < progress.planned) return;
      progress.seconds = now;
      options_.progress(progress);
    };
    if (executor_) {
      delegate(work, enter);
    } else {
      runner(size).run(work.spans, [&] { return ledger.blank(work.run); }, enter);
    }
    state_.ledger = std::move(ledger);
    state_.size = size;
    state_.spent = spent;
  }

  LOWVAR_BOOKKEEPING void delegate(const Workload& work,
                                   const std::function<void(Index, const Tally&)>& enter) const {
    Count total = 0;
    for (const Span& span : work.spans) total += span.count;
    // Enough requests to keep many workers busy, yet few enough that sending them costs little.
    const Count share = total / std::clamp<Count>(total >> 20, 16, 64);
    std::vector<Message> requests;
    Workload request{work.design_size, work.run, {}};
    Count load = 0;
    for (const Span& span : work.spans) {
      request.spans.push_back(span);
      load += span.count;
      if (load < share && &span != &work.spans.back()) continue;
      requests.push_back(save(request));
      request.spans.clear();
      load = 0;
    }
    Index entered = 0;
    executor_(requests, [&](Message reply) {
      for (const Tally& tally : restore<std::vector<Tally>>(std::move(reply))) {
        enter(entered++, tally);
      }
      if (entered < length(work.spans)) clock_.enforce();
    });
  }

  LOWVAR_BOOKKEEPING VectorEstimate conclusion() const {
    Coefficient coefficient = options_.coefficient;
    if (state_.pilot_coefficient.size() > 0) coefficient.values = state_.pilot_coefficient;
    VectorEstimate result =
        conclude(state_.ledger.parts, layout_, problem_.control_means, coefficient, problem_.rule)
            .estimate;
    if (problem_.amend) problem_.amend(result);
    return result;
  }

  LOWVAR_BOOKKEEPING bool meets_tolerance(VectorEstimate result) const {
    if (!has_tolerance() || result.has_diagnostic("no_variation")) return false;
    const double critical = critical_value(options_.level, result.degrees_of_freedom);
    for (Index k = 0; k < result.size(); ++k) {
      // Stopping at the first small error would favour errors that are small by chance, so the
      // error of the stage before, shrunk at the modest rate n^-0.6, must pass too.
      const double foreseen =
          state_.earlier_size == 0
              ? 0
              : state_.earlier_errors[k] *
                    std::pow(real(state_.earlier_size) / real(state_.size), 0.6);
      const double allowed = std::max(options_.atol, options_.rtol * std::abs(result.value[k]));
      if (critical * std::max(result.standard_error[k], foreseen) > allowed) return false;
    }
    diagnose_tails(state_.ledger, result);
    return !result.has_diagnostic("rare_event");
  }

  /// Goes stage by stage. Returns the limit that stopped it, if one did.
  LOWVAR_BOOKKEEPING const char* climb(Count target, VectorEstimate& result) {
    const bool fixed = target > 0 && !has_tolerance();
    const Count budget = std::max(options_.max_n / replicates(), target);
    for (;;) {
      if (state_.size > 0) result = conclusion();
      const bool met =
          state_.size > 0 && state_.size >= target && (fixed || meets_tolerance(result));
      const Count used = state_.spent / replicates() + (traits_.extensible ? 0 : state_.size);
      const Count next =
          next_size(state_.size, state_.size < target ? target : budget - std::min(used, budget));
      if (met && (fixed || state_.size >= 256 || next <= state_.size)) return nullptr;
      require(state_.size > 0 || next > 0, "max_n = ", options_.max_n,
              " is less than the smallest balanced design of this sampler");
      if (next <= state_.size) {
        return state_.size >= traits_.capacity ? "the limit of the sampler (raise replicates)"
                                               : "max_n";
      }
      const Count before = state_.size;
      clock_.limit = before > 0 ? options_.time_limit : infinity;
      try {
        advance(next);
      } catch (const OutOfTime&) {
        return "time_limit";
      }
      state_.earlier_size = before;
      state_.earlier_errors = result.standard_error;
    }
  }

  Problem problem_;
  RunOptions options_;
  Traits traits_;
  Layout layout_;
  RunState state_;
  std::uint64_t seed_ = 0;
  Clock clock_;
  Executor executor_;
};

}  // namespace lowvar::detail
