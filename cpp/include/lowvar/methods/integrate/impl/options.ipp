#pragma once

#include "lowvar/methods/bayesian/plan.hpp"
#include "lowvar/methods/integrate/options.hpp"

namespace lowvar {

LOWVAR_INLINE ErrorChoice::ErrorChoice(ErrorMethod method) : method_(method) {
  if (method == ErrorMethod::bayesian) impl_ = detail::with_bayesian_error;
}

}  // namespace lowvar
