// The exceptions that lowvar throws, and the warnings that its results carry.
#pragma once

#include <sstream>
#include <stdexcept>
#include <string>

namespace lowvar {

/// An iteration stopped short of its solution.
class ConvergenceError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The data cannot determine what was asked.
class IdentifiabilityError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A reason to doubt a result. `code` is stable; `message` is for people.
struct Diagnostic {
  std::string code;
  std::string message;
};

namespace detail {

template <class... Parts>
std::string text(const Parts&... parts) {
  std::ostringstream out;
  out.precision(10);
  (out << ... << parts);
  return out.str();
}

template <class... Parts>
[[noreturn]] void refuse(const Parts&... parts) {
  throw std::invalid_argument(text(parts...));
}

template <class... Parts>
void require(bool condition, const Parts&... parts) {
  if (!condition) refuse(parts...);
}

/// "[a, b, c]", cut short after 16 items.
template <class Sequence>
std::string listed(const Sequence& items) {
  std::ostringstream out;
  out.precision(17);
  int shown = 0;
  for (const auto& item : items) {
    if (shown++ > 0) out << ", ";
    if (shown > 16) {
      out << "...";
      break;
    }
    out << item;
  }
  return "[" + out.str() + "]";
}

}  // namespace detail
}  // namespace lowvar
