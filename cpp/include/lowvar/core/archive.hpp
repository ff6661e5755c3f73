// Serialization of partial results as a flat list of doubles, for workers and checkpoints.
#pragma once

#include <optional>
#include <tuple>

#include "lowvar/platform/interrupt.hpp"

namespace lowvar::detail {

template <class T, class = void>
inline constexpr bool ties_fields = false;
template <class T>
inline constexpr bool ties_fields<T, std::void_t<decltype(std::declval<T&>().fields())>> = true;

/// A type lists its members with `auto fields() { return std::tie(x, y); }`. One that must convert
/// them first defines `template <class A> void fields(A& archive)` and calls archive(x, y).
template <bool Reading>
class Archive {
 public:
  std::vector<double> numbers;

  template <class... Fields>
  void operator()(Fields&... fields) {
    (field(fields), ...);
  }

 private:
  template <class T>
  void field(T& value) {
    if constexpr (ties_fields<T>) {
      std::apply(*this, value.fields());
    } else if constexpr (std::is_class_v<T>) {
      if constexpr (!std::is_empty_v<T>) value.fields(*this);
    } else if constexpr (Reading) {
      check(position_ < numbers.size());
      const double number = numbers[position_++];
      check(std::is_floating_point_v<T> || (number >= 0 && number <= 0x1p62));
      value = static_cast<T>(number);
    } else {
      numbers.push_back(static_cast<double>(value));
    }
  }
  template <class T>
  void field(std::vector<T>& items) {
    std::size_t size = items.size();
    field(size);
    check(!Reading || size <= numbers.size());
    items.resize(size);
    for (T& item : items) field(item);
  }
  template <class T>
  void field(std::optional<T>& item) {
    std::vector<T> items(item ? 1 : 0, item.value_or(T()));
    field(items);
    item = items.empty() ? std::nullopt : std::optional(items[0]);
  }
  template <int Columns>
  void field(Eigen::Matrix<double, Eigen::Dynamic, Columns>& a) {
    Index rows = a.rows();
    Index cols = a.cols();
    (*this)(rows, cols);
    check(!Reading ||
          (real(rows) * real(cols) <= real(numbers.size()) && (Columns != 1 || cols == 1)));
    a.resize(rows, cols);
    for (double& entry : a.reshaped()) field(entry);
  }
  static void check(bool valid) { require(valid, "the saved state is damaged"); }

  std::size_t position_ = 0;
};

template <class T>
std::vector<double> save(T value) {
  Archive<false> archive;
  archive(value);
  return std::move(archive.numbers);
}

/// Members of `value` that are not archived keep their values.
template <class T>
T restore(std::vector<double> numbers, T value = T()) {
  Archive<true> archive;
  archive.numbers = std::move(numbers);
  archive(value);
  return value;
}

}  // namespace lowvar::detail
