// Serialization of partial results as a flat list of doubles, for workers and checkpoints.
#pragma once

#include <optional>
#include <tuple>

#include "lowvar/core/random.hpp"
#include "lowvar/platform/interrupt.hpp"

namespace lowvar::detail {

inline void require_intact(bool valid) { require(valid, "the saved state is damaged"); }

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

  bool at_end() const { return position_ == numbers.size(); }

 private:
  template <class T>
  void field(T& value) {
    if constexpr (ties_fields<T>) {
      std::apply(*this, value.fields());
    } else if constexpr (std::is_class_v<T>) {
      if constexpr (!std::is_empty_v<T>) value.fields(*this);
    } else if constexpr (Reading) {
      require_intact(position_ < numbers.size());
      const double number = numbers[position_++];
      require_intact(std::is_floating_point_v<T> ||
                     (number >= 0 && number <= 0x1p62 && number == std::floor(number)));
      value = static_cast<T>(number);
    } else {
      numbers.push_back(static_cast<double>(value));
    }
  }
  template <class T>
  void field(std::vector<T>& items) {
    std::size_t size = items.size();
    field(size);
    require_intact(!Reading || size <= numbers.size());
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
    require_intact(!Reading || (real(rows) * real(cols) <= real(numbers.size()) &&
                                (Columns != 1 || cols == 1)));
    a.resize(rows, cols);
    for (double& entry : a.reshaped()) field(entry);
  }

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
  require_intact(archive.at_end());
  return value;
}

/// What users store starts with this mark and ends with a checksum. Earlier releases wrote neither,
/// and start with a version.
inline constexpr double seal = -0.3;

inline double checksum(const std::vector<double>& numbers) {
  Key key = 0;
  for (const double x : numbers) key = mix(key + golden_step + same_bits<std::uint64_t>(x));
  return real(key >> 12);
}

template <class T>
std::vector<double> save_sealed(T value) {
  std::vector<double> numbers = save(std::move(value));
  numbers.push_back(checksum(numbers));
  numbers.insert(numbers.begin(), seal);
  return numbers;
}

template <class T>
T restore_sealed(const std::vector<double>& stored) {
  if (stored.size() < 2 || stored[0] != seal) return restore<T>(stored);
  std::vector<double> numbers(stored.begin() + 1, stored.end() - 1);
  require_intact(checksum(numbers) == stored.back());
  return restore<T>(std::move(numbers));
}

}  // namespace lowvar::detail
