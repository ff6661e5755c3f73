#pragma once

#include <fstream>

#include "lowvar/platform/container.hpp"
#include "lowvar/platform/memory.hpp"

#if __has_include(<unistd.h>)
#include <unistd.h>
#endif
#ifdef __linux__
#include <sys/mman.h>
#endif

#ifdef _WIN32
// As <windows.h> declares it, without the macros that come with that.
extern "C" __declspec(dllimport) int __stdcall GetPhysicallyInstalledSystemMemory(
    unsigned long long*);
#endif

namespace lowvar::detail {

inline double machine_bytes() {
#if defined(_WIN32)
  unsigned long long kibibytes = 0;
  if (GetPhysicallyInstalledSystemMemory(&kibibytes) != 0) return 1024 * real(kibibytes);
#elif defined(_SC_PHYS_PAGES)
  static const double bytes = real(sysconf(_SC_PHYS_PAGES)) * real(sysconf(_SC_PAGE_SIZE));
  if (bytes > 0) return bytes;
#endif
  return infinity;
}

/// The resident anonymous memory of this process. 0 on systems other than Linux.
inline double resident_bytes() {
  std::ifstream status("/proc/self/status");
  std::string word;
  while (status >> word && word != "RssAnon:") continue;
  double kibibytes = 0;
  status >> kibibytes;
  return 1024 * kibibytes;
}

LOWVAR_INLINE void require_memory(double doubles, const char* remedy) {
  constexpr double min_bytes = 0x1p24;  // a smaller array is quicker to fill than to check
  const double bytes = 8 * doubles;
  if (bytes < min_bytes) return;
  if (bytes > machine_bytes()) {
    throw OutOfMemory(text("this needs about ", std::ceil(bytes * 0x1p-30),
                           " GiB, more than the machine has; ", remedy));
  }
  const double allowed = container_limits().bytes;
  if (allowed >= machine_bytes()) return;
  const double left = std::max(allowed - resident_bytes(), 0.0);
  if (bytes <= left) return;
  throw OutOfMemory(text("this needs about ", std::ceil(bytes * 0x1p-20),
                         " MiB, but the memory limit of the container leaves ",
                         std::floor(left * 0x1p-20), " MiB; ", remedy));
}

LOWVAR_INLINE void advise_huge_pages([[maybe_unused]] void* data, [[maybe_unused]] Index bytes) {
#ifdef MADV_HUGEPAGE
  if (bytes < 1 << 22) return;
  const auto skipped = static_cast<Index>((0 - reinterpret_cast<std::uintptr_t>(data)) % 4096);
  madvise(static_cast<char*>(data) + skipped, bytes - skipped, MADV_HUGEPAGE);
#endif
}

}  // namespace lowvar::detail
