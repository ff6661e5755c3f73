// Whether draws are taken to be a chain.
#pragma once

#include <optional>

namespace lowvar {

/// `true` or `false`. Left as it is, lowvar tests the draws for autocorrelation.
class Autocorrelated {
 public:
  Autocorrelated() = default;
  Autocorrelated(bool given) : given_(given) {}

  bool is_given() const { return given_.has_value(); }
  operator bool() const { return given_.value_or(false); }

 private:
  std::optional<bool> given_;
};

}  // namespace lowvar
