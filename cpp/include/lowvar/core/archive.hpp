// Partial results as a flat list of doubles, to cross processes and to be stored.
#pragma once

#include <optional>
#include <type_traits>

#include "lowvar/platform/interrupt.hpp"

namespace lowvar::detail {

/// A type takes part through `template <class A> void fields(A& a) { a(x, y, ...); }`.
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
    if constexpr (!std::is_arithmetic_v<T>) {
      value.fields(*this);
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
  static void check(bool sound) { require(sound, "the saved state is damaged"); }

  std::size_t position_ = 0;
};

template <class T>
std::vector<double> save(T value) {
  Archive<false> archive;
  archive(value);
  return std::move(archive.numbers);
}

/// What is not among the fields of `value` stays.
template <class T>
T restore(std::vector<double> numbers, T value = T()) {
  Archive<true> archive;
  archive.numbers = std::move(numbers);
  archive(value);
  return value;
}

}  // namespace lowvar::detail
