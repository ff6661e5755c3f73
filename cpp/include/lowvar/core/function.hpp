// The user's functions, taking one point at a time or a block of them.
#pragma once

#include "lowvar/core/block_kernels.hpp"

namespace lowvar {

/// One point, as a function that is not vectorized receives it.
using Point = Eigen::Map<const Vector>;

namespace detail {

template <class F>
struct Vectorized {
  F function;
};

/// The largest unit roundoff of the values that a function has returned. Copies share it, since a
/// host language learns the type only from a call.
class Roundoff {
 public:
  double get() const { return coarsest_->load(); }
  void note(double roundoff) const {
    if (roundoff > get()) coarsest_->store(roundoff);
  }

 private:
  std::shared_ptr<std::atomic<double>> coarsest_ = std::make_shared<std::atomic<double>>(0);
};

struct BlockFunction {
  std::function<void(const ConstBlock&, Matrix&)> kernel;
  bool serial = false;
  Roundoff roundoff = {};
};

template <class Result>
constexpr double roundoff_of_result() {
  if constexpr (std::is_arithmetic_v<Result>) {
    return roundoff_of<Result>;
  } else {
    return roundoff_of<typename Result::Scalar>;
  }
}

}  // namespace detail

/// Marks `f` as taking a ConstBlock of m points and returning an Eigen array with m rows.
template <class F>
detail::Vectorized<F> vectorized(F f) {
  return {std::move(f)};
}

/// Any function of points. Several threads call it at once, unless it is `serial`.
class Function {
 public:
  /// Sizes and fills one row of values for each row of points.
  using Kernel = std::function<void(const ConstBlock&, Matrix&)>;

  Function() = default;

  /// `f` takes a Point and returns a number or an Eigen vector.
  template <class F, class = std::enable_if_t<std::is_invocable_v<const F&, Point> &&
                                              !std::is_same_v<F, Function>>>
  Function(F f)
      : Function(from_kernel([f = std::move(f)](const ConstBlock& x, Matrix& values) {
          constexpr bool scalar =
              std::is_arithmetic_v<std::decay_t<std::invoke_result_t<const F&, Point>>>;
          Matrix points(x.cols(), x.rows());
          detail::transpose(x, points);
          if constexpr (scalar) values.resize(x.rows(), 1);
          for (Index i = 0; i < x.rows(); ++i) {
            if (i % 64 == 63) detail::poll_interrupt();
            const Point point(points.col(i).data(), x.cols());
            if constexpr (scalar) {
              values(i, 0) = static_cast<double>(f(point));
            } else {
              const auto row = f(point).eval();
              if (i == 0) values.resize(x.rows(), row.size());
              detail::require(row.size() == values.cols(), "a function returned ", values.cols(),
                              " values at one point and ", row.size(), " at another");
              for (Index j = 0; j < row.size(); ++j) values(i, j) = row(j);
            }
          }
        })) {
    impl_.roundoff.note(
        detail::roundoff_of_result<std::decay_t<std::invoke_result_t<const F&, Point>>>());
  }

  template <class F>
  Function(detail::Vectorized<F> f)
      : Function(from_kernel([f = std::move(f.function)](const ConstBlock& x, Matrix& values) {
          values = f(x).template cast<double>();
        })) {
    impl_.roundoff.note(detail::roundoff_of_result<
                        std::decay_t<std::invoke_result_t<const F&, const ConstBlock&>>>());
  }

  /// A serial kernel is called only from the calling thread, with larger blocks.
  static Function from_kernel(Kernel kernel, bool serial = false);

  explicit operator bool() const { return static_cast<bool>(impl_.kernel); }

 private:
  friend detail::Access;
  explicit Function(detail::BlockFunction function) : impl_(std::move(function)) {}

  detail::BlockFunction impl_;
};

namespace detail {

inline bool is_serial(const Function& f) { return impl(f).serial; }

inline double roundoff(const Function& f) { return impl(f).roundoff.get(); }

void evaluate(const Function& f, const ConstMatrixRef& points, Matrix& values);

/// A logarithm may also be -infinity.
enum class Allowed : std::uint8_t { finite, logarithm, anything };

/// Throws for a value that is not allowed, and names the point that gave it.
void check_values(const Matrix& values, const ConstMatrixRef& points, const char* name,
                  Allowed allowed = Allowed::finite);

}  // namespace detail
}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/core/impl/function.ipp"
#endif
