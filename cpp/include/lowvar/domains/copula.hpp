// Gaussian and Student t copulas with given margins.
#pragma once

#include "lowvar/platform/push_macros.hpp"

#include "lowvar/domains/distribution.hpp"

namespace lowvar {

/// `margins` applies a quantile function to each coordinate, for example as a Mapped. `correlation`
/// is that of the normal or t vector, not of the variables.
class Copula : public Domain {
 public:
  Copula(const Domain& margins, const Matrix& correlation,
         double degrees_of_freedom = detail::infinity);
};

}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/domains/impl/copula.ipp"
#endif

#include "lowvar/platform/pop_macros.hpp"
