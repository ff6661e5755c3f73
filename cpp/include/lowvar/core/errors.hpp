// The exceptions that lowvar throws, and the warnings that its results carry.
#pragma once

#include <cstdint>
#include <sstream>
#include <stdexcept>
#include <string>
#include <type_traits>

// Both shorten users' builds. OUT_OF_LINE is for functions that are called from many places and do
// enough work to hide a call; BOOKKEEPING is for those whose own work is slight.
#ifdef __GNUC__
#define LOWVAR_OUT_OF_LINE __attribute__((noinline))
#define LOWVAR_BOOKKEEPING __attribute__((cold))
#else
#define LOWVAR_OUT_OF_LINE
#define LOWVAR_BOOKKEEPING
#endif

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

/// One part of a message. It is not formatted until it is needed, so a check that passes is cheap.
class Piece {
 public:
  Piece(const char* words) : words_(words) {}
  Piece(const std::string& words) : words_(words.c_str()) {}
  Piece(double number) : kind_(Kind::real), real_(number) {}
  template <class Integer, class = std::enable_if_t<std::is_integral_v<Integer>>>
  Piece(Integer number)
      : kind_(std::is_signed_v<Integer> ? Kind::integer : Kind::natural),
        bits_(static_cast<std::uint64_t>(number)) {}

  void write(std::ostream& out) const {
    if (kind_ == Kind::words) out << words_;
    if (kind_ == Kind::real) out << real_;
    if (kind_ == Kind::integer) out << static_cast<std::int64_t>(bits_);
    if (kind_ == Kind::natural) out << bits_;
  }

 private:
  enum class Kind : std::uint8_t { words, real, integer, natural };
  Kind kind_ = Kind::words;
  union {
    const char* words_;
    double real_;
    std::uint64_t bits_;
  };
};

LOWVAR_OUT_OF_LINE inline std::string joined(std::initializer_list<Piece> pieces) {
  std::ostringstream out;
  out.precision(10);
  for (const Piece& piece : pieces) piece.write(out);
  return out.str();
}

[[noreturn]] LOWVAR_OUT_OF_LINE inline void refuse_with(std::initializer_list<Piece> pieces) {
  throw std::invalid_argument(joined(pieces));
}

template <class... Parts>
std::string text(const Parts&... parts) {
  return joined({parts...});
}

template <class... Parts>
[[noreturn]] void refuse(const Parts&... parts) {
  refuse_with({parts...});
}

template <class... Parts>
void require(bool condition, const Parts&... parts) {
  if (!condition) refuse_with({parts...});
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
