// Memory for arrays: whether they fit, and getting it quickly.
#pragma once

#include <new>

#include "lowvar/core/types.hpp"

#if __has_include(<unistd.h>)
#include <unistd.h>
#endif
#ifdef __linux__
#include <sys/mman.h>
#endif

namespace lowvar::detail {

class OutOfMemory : public std::bad_alloc {
 public:
  explicit OutOfMemory(const std::string& message) : message_(message) {}
  const char* what() const noexcept override { return message_.what(); }

 private:
  std::runtime_error message_;  // a string that is copied without throwing
};

/// The system grants memory lazily, so a job that is too large would otherwise fail only after
/// filling it, and perhaps by being killed.
inline void require_memory(double doubles, const char* remedy) {
#ifdef _SC_PHYS_PAGES
  static const double bytes = real(sysconf(_SC_PHYS_PAGES)) * real(sysconf(_SC_PAGE_SIZE));
#else
  constexpr double bytes = 0x1p60;
#endif
  if (bytes <= 0 || 8 * doubles <= bytes) return;
  throw OutOfMemory(text("this needs about ", std::ceil(doubles * 0x1p-27),
                         " GiB, more than the machine has; ", remedy));
}

/// Faulting in small pages takes several times as long as the pass that first fills an array.
inline void prefer_huge_pages([[maybe_unused]] double* data, [[maybe_unused]] Index size) {
#ifdef MADV_HUGEPAGE
  if (size < 1 << 19) return;
  const auto skipped = static_cast<Index>((0 - reinterpret_cast<std::uintptr_t>(data)) % 4096 / 8);
  madvise(data + skipped, 8 * (size - skipped), MADV_HUGEPAGE);
#endif
}

/// Like Matrix(rows, cols), for an array that may be as large as the user's data.
inline Matrix large_matrix(Index rows, Index cols) {
  Matrix a(rows, cols);
  prefer_huge_pages(a.data(), a.size());
  return a;
}

/// Reusable memory for one block. Columns start on cache lines and fall in different cache sets.
class Scratch {
 public:
  Block block(Index rows, Index cols) {
    const Index stride = 8 * (divide_up<Index>(rows, 8) | 1);
    if (storage_.size() < stride * cols + 8) storage_.resize(stride * cols + 8);
    const auto misalignment = reinterpret_cast<std::uintptr_t>(storage_.data()) % 64;
    return {storage_.data() + (64 - misalignment) / 8, rows, cols, Eigen::OuterStride<>(stride)};
  }

 private:
  Vector storage_;
};

}  // namespace lowvar::detail
