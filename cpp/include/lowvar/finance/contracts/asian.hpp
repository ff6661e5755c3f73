// Options on an average over time.
#pragma once

#include "lowvar/finance/contracts/option_terms.hpp"

namespace lowvar::finance {

/// Of an Asian option's fixings.
enum class Average : std::uint8_t { arithmetic, geometric };

/// On the average of the `past` fixings and those to come at `times`, of which there may be none.
class Asian : public Product {
 public:
  Asian(const Strikes& strike, const Vector& times, Right right = Right::call,
        Average average = Average::arithmetic, const Vector& past = {},
        std::optional<double> payment = {});
};

}  // namespace lowvar::finance

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/contracts/impl/asian.ipp"
#endif
