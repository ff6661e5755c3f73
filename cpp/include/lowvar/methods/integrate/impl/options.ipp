#pragma once

#include "lowvar/methods/bayesian/bayesian_run.hpp"
#include "lowvar/methods/integrate/options.hpp"

namespace lowvar {

LOWVAR_INLINE ErrorChoice::ErrorChoice(ErrorMethod method) : method_(method) {
  if (method != ErrorMethod::bayesian) return;
  impl_ = [](const detail::Plan& plan) { return detail::run(detail::plan_bayesian(plan)); };
}

}  // namespace lowvar
