// Checks that large arrays fit in memory, and allocates them quickly.
#pragma once

#include <new>

#include "lowvar/base/types.hpp"

#ifdef __MINGW32__
#include <cxxabi.h>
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
void require_memory(double doubles, const char* remedy);

/// Each large array is freshly mapped. With small pages, the page faults take several times as long
/// as the pass that first fills it.
void advise_huge_pages(void* data, Index bytes);

template <class Number>
void prefer_huge_pages(Number* data, Index size) {
  advise_huge_pages(data, size * Index{sizeof(Number)});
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

/// An empty std::vector with this capacity.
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

#ifdef __MINGW32__
/// MinGW frees a thread's variables before it runs their destructors. So this one has none, and
/// its Scratch is deleted at the thread's exit through a pointer of its own.
class ThreadScratch {
 public:
  ThreadScratch() {
    abi::__cxa_thread_atexit([](void* own) { delete static_cast<Scratch*>(own); }, own_, nullptr);
  }
  Block block(Index rows, Index cols) { return own_->block(rows, cols); }
  operator Scratch&() { return *own_; }

 private:
  Scratch* own_ = new Scratch;
};
#else
/// The type of a `thread_local` Scratch.
using ThreadScratch = Scratch;
#endif

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/platform/impl/memory.ipp"
#endif
