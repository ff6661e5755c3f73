// The exceptions that lowvar throws, and the warnings that its results carry.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <vector>

#include "lowvar/base/linkage.hpp"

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

/// A warning about a result. `code` is stable; `message` is for people.
struct Diagnostic {
  std::string code;
  std::string message;
};

namespace detail {

/// A number, or text that outlives it. Erasing the type keeps <sstream> out of the callers.
struct MessagePart {
  enum class Kind : std::uint8_t { words, real, integer, natural } kind;
  union {
    const char* words;
    double real;
    std::int64_t integer;
    std::uint64_t natural;
  };

  MessagePart(const char* text) : kind(Kind::words), words(text) {}
  MessagePart(const std::string& text) : kind(Kind::words), words(text.c_str()) {}
  MessagePart(double number) : kind(Kind::real), real(number) {}
  MessagePart(std::uint64_t number) : kind(Kind::natural), natural(number) {}

  template <class Integer, class = std::enable_if_t<std::is_integral_v<Integer>>>
  MessagePart(Integer number) : kind(Kind::integer), integer(static_cast<std::int64_t>(number)) {}
};

std::string message_of(std::initializer_list<MessagePart> parts);

[[noreturn]] void throw_invalid_argument(std::initializer_list<MessagePart> parts);

template <class... Parts>
std::string text(const Parts&... parts) {
  return message_of({parts...});
}

template <class... Parts>
[[noreturn]] void refuse(const Parts&... parts) {
  throw_invalid_argument({parts...});
}

template <class... Parts>
void require(bool condition, const Parts&... parts) {
  if (!condition) throw_invalid_argument({parts...});
}

inline constexpr std::size_t max_listed = 16;

std::string list_of(const std::vector<MessagePart>& items);

/// "[a, b, c]", truncated after `max_listed` items.
template <class Sequence>
std::string listed(const Sequence& items) {
  std::vector<MessagePart> first;
  for (const auto& item : items) {
    if (first.size() > max_listed) break;
    first.emplace_back(item);
  }
  return list_of(first);
}

}  // namespace detail
}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/base/impl/errors.ipp"
#endif
