// A check is a pure function from data to Findings. They are put into words when a result is
// returned.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "lowvar/base/types.hpp"

namespace lowvar::detail {

/// The documented codes.
enum class Code : std::uint8_t {
  // clang-format off
  not_converged, no_variation, rare_event, rare_residual, heavy_tail, kernel_misfit, slow_levels,
  dependent_inputs, nothing_found, missed_mass, low_precision, uncovered_target, wrong_density,
  wrong_draws, chains_disagree, unsettled, energy_differences, row_order, dropped_draws,
  filled_densities, infinite_entry, wrong_control_mean, unstable_ratio, estimates_disagree,
  shared_seed, poor_overlap, few_draws, few_effective_draws, projection_bias, short_chain,
  unbalanced, coarse_path, doubtful_input, poor_fit, step_bias, undetermined_risk
  // clang-format on
};

/// One of those in causes.hpp.
struct Cause {
  Code code;
  const char* words;
};

struct Finding {
  /// A number or a name.
  struct Detail {
    std::optional<double> number = {};
    std::string name = {};

    Detail(const char* given) : name(given) {}
    Detail(std::string given) : name(std::move(given)) {}
    template <class Number, class = std::enable_if_t<std::is_arithmetic_v<Number>>>
    Detail(Number given) : number(static_cast<double>(given)) {}
  };

  Cause cause;
  std::vector<Detail> details;
  std::optional<Index> output = {};  // if it concerns one output alone
  std::string subject = {};          // what was checked, if not the output's own values
  std::string place = {};            // such as "at level 2, "
  bool suggests_adapt = false;

  /// For a result with so many outputs.
  Diagnostic in_words(Index outputs) const;
};

struct Findings {
  std::vector<Finding> list;
  double tail_index = not_a_number;  // the highest that any check measured

  Findings() = default;
  Findings(const Cause& cause, std::vector<Finding::Detail> details = {});

  bool empty() const { return list.empty(); }
  bool has(Code code) const;
  Findings& operator+=(const Findings& more);

  Findings about(Index output) const;
  Findings of(const std::string& subject) const;
  Findings at(const std::string& place) const;
  /// With that advice on those that a learned map may cure.
  Findings suggesting_adapt() const;

  Findings where(const std::function<bool(const Finding&)>& keep) const;
  Findings without(Code code) const;

  /// The first of each code, for a result with one output.
  std::vector<Diagnostic> in_words() const;
};

inline Findings operator+(Findings a, const Findings& b) { return a += b; }

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/diagnostics/impl/finding.ipp"
#endif
