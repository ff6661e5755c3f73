#pragma once

#include <sstream>

#include "lowvar/base/errors.hpp"

namespace lowvar::detail {

inline void print(const MessagePart& part, std::ostream& out) {
  using Kind = MessagePart::Kind;
  if (part.kind == Kind::words) out << part.words;
  if (part.kind == Kind::real) out << part.real;
  if (part.kind == Kind::integer) out << part.integer;
  if (part.kind == Kind::natural) out << part.natural;
}

LOWVAR_INLINE std::string message_of(std::initializer_list<MessagePart> parts) {
  std::ostringstream out;
  out.precision(10);
  for (const MessagePart& part : parts) print(part, out);
  return out.str();
}

LOWVAR_INLINE void throw_invalid_argument(std::initializer_list<MessagePart> parts) {
  throw std::invalid_argument(message_of(parts));
}

LOWVAR_INLINE std::string list_of(const std::vector<MessagePart>& items) {
  std::ostringstream out;
  out.precision(17);
  for (std::size_t k = 0; k < items.size(); ++k) {
    if (k > 0) out << ", ";
    print(k < max_listed ? items[k] : "...", out);
  }
  return "[" + out.str() + "]";
}

}  // namespace lowvar::detail
