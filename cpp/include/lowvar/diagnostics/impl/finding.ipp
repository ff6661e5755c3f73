#pragma once

#include <set>
#include <string_view>

#include "lowvar/diagnostics/finding.hpp"

namespace lowvar::detail {

inline constexpr const char* code_names[] = {
    // clang-format off
    "not_converged", "no_variation", "rare_event", "rare_residual", "heavy_tail", "kernel_misfit",
    "slow_levels", "dependent_inputs", "nothing_found", "missed_mass", "low_precision",
    "uncovered_target", "wrong_density", "wrong_draws", "chains_disagree", "unsettled",
    "energy_differences", "row_order", "dropped_draws", "filled_densities", "infinite_entry",
    "wrong_control_mean", "unstable_ratio", "estimates_disagree", "shared_seed", "poor_overlap",
    "few_draws", "few_effective_draws", "projection_bias", "short_chain", "unbalanced",
    "coarse_path", "doubtful_input", "poor_fit", "step_bias", "undetermined_risk"
    // clang-format on
};

/// To two digits, or to a whole number if that has more.
inline double rounded_for_reading(double x) {
  if (!(std::abs(x) < 10 && x != 0)) return std::round(x);
  const double scale = std::pow(10, 1 - std::floor(std::log10(std::abs(x))));
  return std::round(x * scale) / scale;
}

LOWVAR_INLINE Diagnostic Finding::in_words(Index outputs) const {
  const std::string values = !subject.empty()        ? subject
                             : output && outputs > 1 ? text("the values of output ", *output)
                                                     : "the values";
  std::string message = place;
  std::string_view rest = cause.words;
  auto detail = details.begin();
  for (auto open = rest.find('{'); open != std::string_view::npos; open = rest.find('{')) {
    const std::string_view field = rest.substr(open, rest.find('}') + 1 - open);
    message += rest.substr(0, open);
    rest.remove_prefix(open + field.size());
    if (field == "{values}") {
      message += values;
      continue;
    }
    const auto& [number, name] = *detail++;
    message += number ? text(field == "{~}" ? rounded_for_reading(*number) : *number) : name;
  }
  message += rest;
  if (suggests_adapt) message += "; adapt=True looks for where the function matters";
  return {code_names[static_cast<int>(cause.code)], message};
}

LOWVAR_INLINE Findings::Findings(const Cause& cause, std::vector<Finding::Detail> details)
    : list{{cause, std::move(details)}} {}

LOWVAR_INLINE bool Findings::has(Code code) const {
  return without(code).list.size() < list.size();
}

LOWVAR_INLINE Findings& Findings::operator+=(const Findings& more) {
  list.insert(list.end(), more.list.begin(), more.list.end());
  tail_index = std::fmax(tail_index, more.tail_index);
  return *this;
}

template <class Change>
Findings with_each(Findings findings, Change change) {
  std::for_each(findings.list.begin(), findings.list.end(), change);
  return findings;
}

LOWVAR_INLINE Findings Findings::about(Index output) const {
  return with_each(*this, [&](Finding& finding) { finding.output = output; });
}

LOWVAR_INLINE Findings Findings::of(const std::string& subject) const {
  return with_each(*this, [&](Finding& finding) { finding.subject = subject; });
}

LOWVAR_INLINE Findings Findings::at(const std::string& place) const {
  return with_each(*this, [&](Finding& finding) { finding.place = place + ", "; });
}

LOWVAR_INLINE Findings Findings::suggesting_adapt() const {
  const std::set<Code> curable{Code::heavy_tail, Code::rare_event, Code::no_variation};
  return with_each(*this, [&](Finding& f) { f.suggests_adapt = curable.count(f.cause.code) > 0; });
}

LOWVAR_INLINE Findings Findings::where(const std::function<bool(const Finding&)>& keep) const {
  Findings some;
  some.tail_index = tail_index;
  std::copy_if(list.begin(), list.end(), std::back_inserter(some.list), keep);
  return some;
}

LOWVAR_INLINE Findings Findings::without(Code code) const {
  return where([=](const Finding& finding) { return finding.cause.code != code; });
}

LOWVAR_INLINE std::vector<Diagnostic> Findings::in_words() const {
  std::vector<Diagnostic> all;
  std::set<Code> seen;
  for (const Finding& finding : list) {
    if (seen.insert(finding.cause.code).second) all.push_back(finding.in_words(1));
  }
  return all;
}

}  // namespace lowvar::detail
