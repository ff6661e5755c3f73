// New estimates from old: the delta method, and blends.
#pragma once

#include "lowvar/platform/push_macros.hpp"

#include "lowvar/estimators/results/reporting.hpp"

namespace lowvar {
namespace detail {

/// The estimate `value`, which moves by column j of `changes` for one standard error of source[j].
/// Each term of the budget is carried over by itself.
/// An entry whose value or slope is infinite gets an infinite error, unless all of them are.
VectorEstimate propagate(const VectorEstimate& source, Vector value, const Matrix& changes);

VectorEstimate apply_smooth(const VectorEstimate& source,
                            const std::function<Vector(const Vector&)>& f);

Findings check_denominator(double value, double error);

}  // namespace detail

/// A smooth function of the estimates, by the delta method. `f` takes a Vector and returns a
/// number, which gives an Estimate, or a Vector.
template <class F>
auto apply(const VectorEstimate& source, F f) {
  if constexpr (std::is_arithmetic_v<std::invoke_result_t<F&, const Vector&>>) {
    return detail::apply_smooth(
        source, [&](const Vector& x) -> Vector { return Vector::Constant(1, f(x)); })[0];
  } else {
    return detail::apply_smooth(source, f);
  }
}

/// One output over another, by the delta method.
Estimate ratio(const VectorEstimate& source, Index numerator = 0, Index denominator = 1);

/// The least-variance linear blend of unbiased estimates of one quantity. `coefficient` holds the
/// weights.
Estimate blend(const VectorEstimate& source);

/// Independent estimates as one vector, to which `apply`, `ratio` and `blend` then apply.
VectorEstimate stack(const std::vector<Estimate>& estimates);

/// log(a / b) from two independent log marginal likelihoods.
Estimate log_bayes_factor(const Estimate& a, const Estimate& b);

/// The posterior probability of each model, from independent log marginal likelihoods. `prior`
/// holds the models' prior weights, in any unit; they are equal if it is empty.
VectorEstimate model_probabilities(const std::vector<Estimate>& log_likelihoods,
                                   const Vector& prior = {});

}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/estimators/impl/combine.ipp"
#endif

#include "lowvar/platform/pop_macros.hpp"
