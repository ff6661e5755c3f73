// Refuses a job that memory cannot hold. The system grants large arrays lazily, so the job would
// otherwise fail only after filling the memory, and perhaps by being killed.
#pragma once

#include <new>

#include "lowvar/core/types.hpp"

#if __has_include(<unistd.h>)
#include <unistd.h>
#endif

namespace lowvar::detail {

class OutOfMemory : public std::bad_alloc {
 public:
  explicit OutOfMemory(const std::string& message) : message_(message) {}
  const char* what() const noexcept override { return message_.what(); }

 private:
  std::runtime_error message_;  // a string that is copied without throwing
};

LOWVAR_BOOKKEEPING inline void require_memory(double doubles, const char* remedy) {
#ifdef _SC_PHYS_PAGES
  static const double bytes = real(sysconf(_SC_PHYS_PAGES)) * real(sysconf(_SC_PAGE_SIZE));
#else
  constexpr double bytes = 0x1p60;
#endif
  if (bytes <= 0 || 8 * doubles <= bytes) return;
  throw OutOfMemory(text("this needs about ", std::ceil(doubles * 0x1p-27),
                         " GiB, more than the machine has; ", remedy));
}

}  // namespace lowvar::detail
