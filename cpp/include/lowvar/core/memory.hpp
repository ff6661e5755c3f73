// Memory for arrays: whether they fit, and getting it quickly.
#pragma once

#include <new>

#include "lowvar/core/allowance.hpp"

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

class OutOfMemory : public std::bad_alloc {
 public:
  explicit OutOfMemory(const std::string& message) : message_(message) {}
  const char* what() const noexcept override { return message_.what(); }

 private:
  std::runtime_error message_;  // a string that is copied without throwing
};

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

/// What this process holds, beyond the files that it has mapped. Only Linux tells.
inline double bytes_held() {
  std::ifstream status("/proc/self/status");
  std::string word;
  while (status >> word && word != "RssAnon:") continue;
  double kibibytes = 0;
  status >> kibibytes;
  return 1024 * kibibytes;
}

/// The system grants memory lazily, so a job that is too large would otherwise fail only after
/// filling it, and perhaps by being killed.
inline void require_memory(double doubles, const char* remedy) {
  constexpr double slight = 0x1p24;  // bytes, which are quicker to fill than to ask about
  const double bytes = 8 * doubles;
  if (bytes < slight) return;
  if (bytes > machine_bytes()) {
    throw OutOfMemory(text("this needs about ", std::ceil(bytes * 0x1p-30),
                           " GiB, more than the machine has; ", remedy));
  }
  const double allowed = allowance().bytes;
  if (allowed >= machine_bytes()) return;
  const double left = std::max(allowed - bytes_held(), 0.0);
  if (bytes <= left) return;
  throw OutOfMemory(text("this needs about ", std::ceil(bytes * 0x1p-20),
                         " MiB, but the memory limit of the container leaves ",
                         std::floor(left * 0x1p-20), " MiB; ", remedy));
}

/// The allocator asks the system afresh for each large array. Faulting that in by small pages takes
/// several times as long as the pass that first fills it.
template <class Number>
void prefer_huge_pages([[maybe_unused]] Number* data, [[maybe_unused]] Index size) {
#ifdef MADV_HUGEPAGE
  constexpr Index each = sizeof(Number);
  if (size * each < 1 << 22) return;
  const Index skipped =
      static_cast<Index>((0 - reinterpret_cast<std::uintptr_t>(data)) % 4096) / each;
  madvise(data + skipped, each * (size - skipped), MADV_HUGEPAGE);
#endif
}

/// Like Matrix(rows, cols), for an array that may be as large as the user's data.
template <class Plain = Matrix>
Plain large_matrix(Index rows, Index cols) {
  Plain a(rows, cols);
  prefer_huge_pages(a.data(), a.size());
  return a;
}

inline Vector large_vector(Index size) { return large_matrix<Vector>(size, 1); }

/// Like expression.eval(), for such an array.
template <class Derived>
typename Derived::PlainObject large_copy(const Eigen::MatrixBase<Derived>& expression) {
  auto a = large_matrix<typename Derived::PlainObject>(expression.rows(), expression.cols());
  a = expression;
  return a;
}

/// An empty list with room for so many.
template <class Number = Index>
std::vector<Number> large_list(Index room) {
  std::vector<Number> list;
  list.reserve(room);
  prefer_huge_pages(list.data(), room);
  return list;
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
