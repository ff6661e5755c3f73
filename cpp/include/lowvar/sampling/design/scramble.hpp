// The randomizations of a digital net.
#pragma once

#include "lowvar/base/types.hpp"

namespace lowvar {

/// Nested uniform scrambling (Owen), a linear scramble with a shift (Matousek), a digital shift.
enum class Scramble : std::uint8_t { nested, linear, shift, none };

}  // namespace lowvar
