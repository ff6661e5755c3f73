// Options that a price on one of their dates knocks in or out.
#pragma once

#include "lowvar/finance/contracts/option_terms.hpp"

namespace lowvar::finance {

/// Where a barrier lies, and what reaching it does.
enum class Knock : std::uint8_t { up_and_out, up_and_in, down_and_out, down_and_in };

/// A European option that is knocked in or out when the price reaches `barrier` at one of `times`,
/// or if it is watched continuously, at any time from today to the last of them.
class Barrier : public Product {
 public:
  Barrier(const Strikes& strike, const Vector& times, double barrier, Knock knock,
          Right right = Right::call, std::optional<double> payment = {},
          Watching watching = Watching::on_dates);
};

}  // namespace lowvar::finance

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/contracts/impl/barrier.ipp"
#endif
