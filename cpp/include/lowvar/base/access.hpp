// Internal access to the private implementation of public classes.
#pragma once

#include <utility>

namespace lowvar::detail {

/// A public class keeps its implementation in the private member `impl_`, and befriends this.
struct Access {
  template <class Public>
  static const auto& impl(const Public& object) {
    return object.impl_;
  }
  /// A derived class keeps its own part in `parameters_`.
  template <class Public>
  static const auto& parameters(const Public& object) {
    return object.parameters_;
  }
  template <class Public, class Impl>
  static Public wrap(Impl impl) {
    return Public(std::move(impl));
  }
};

template <class Public>
const auto& impl(const Public& object) {
  return Access::impl(object);
}

}  // namespace lowvar::detail
