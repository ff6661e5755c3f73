// A sampler that the library does not have: the Fibonacci lattice in two dimensions, randomly
// shifted.
#include <cstdio>
#include <lowvar/integration/integrate.hpp>

namespace detail = lowvar::detail;
using lowvar::Count;
using lowvar::Index;

class FibonacciDesign : public detail::Design {
 public:
  detail::Traits traits(Index dim) const override {
    detail::require_dim(dim, 2, "Fibonacci");
    detail::Traits traits;
    traits.extensible = false;  // each size has its own points
    traits.shifted = true;
    traits.capacity = 1 << 30;
    return traits;
  }

  /// The Fibonacci numbers on either side of n.
  detail::Sizes balanced(Count n, Index /*dim*/) const override {
    detail::Sizes sizes{1, 1};
    while (sizes.above < n) sizes = {sizes.above, sizes.below + sizes.above};
    return sizes.above == n ? detail::Sizes{n, n} : sizes;
  }

  /// Point i of F_k is (i, i F_(k-1)) / F_k, plus the replicate's shift, modulo 1.
  detail::PointFiller prepare(const detail::Purpose& purpose) const override {
    const Count size = purpose.size;
    const Count generator = balanced(size - 1, 2).below;
    return [=](detail::Key key, Count start, detail::MatrixRef out) {
      double shifts[2];
      detail::fill_uniform(key, 0, 2, shifts);
      for (Index j = 0; j < out.cols(); ++j) {
        for (Index i = 0; i < out.rows(); ++i) {
          const Count step = (start + i) * (j == 0 ? 1 : generator) % size;
          out(i, j) = std::fmod(detail::real(step) / detail::real(size) + shifts[j], 1.0);
        }
      }
    };
  }
};

struct Fibonacci : lowvar::Sampler {
  Fibonacci() : Sampler(std::make_shared<FibonacciDesign>()) {}
};

int main() try {
  lowvar::IntegrateOptions options;
  options.sampler = Fibonacci();
  options.atol = 1e-6;
  options.seed = 1;
  const auto f = [](const lowvar::Point& x) { return x[0] * (1 - x[0]) * x[1] * (1 - x[1]); };
  const lowvar::Estimate est = lowvar::integrate(f, lowvar::UnitCube(2), options);
  std::printf("%.9f +- %.9f, where the integral is 1/36\n", est.value, est.standard_error);
} catch (const std::exception& error) {
  std::puts(error.what());
  return 1;
}
