// Prices.
#pragma once

#include "lowvar/core/push_macros.hpp"

#include "lowvar/finance/payoffs.hpp"
#include "lowvar/integration/run.hpp"

namespace lowvar {
namespace finance {

struct PriceOptions : RunOptions {
  Construction construction = Construction::pca;
  bool controls = true;  ///< Each product's natural control.
  bool smooth = true;  ///< Integrates out the first coordinate, where the payoff is monotone in it.
  bool drift_shift = true;  ///< Without smoothing, aims the paths at a strike far out of the money.
};

}  // namespace finance

namespace detail {

/// Prices under one or more models on common paths, and linear combinations of them.
class Pricing {
 public:
  /// Column m of `combinations` weighs the scenarios for output m.
  Pricing(const finance::Product& product, const std::vector<Dynamics>& scenarios,
          Matrix combinations, const finance::PriceOptions& options)
      : builder_(scenarios[0].grid, options.construction),
        components_(scenarios[0].components),
        dim_(scenarios[0].grid.size() * components_),
        combinations_(std::move(combinations)),
        controls_(options.controls),
        payoff_(impl(product).payoff) {
    for (const Dynamics& model : scenarios) kernels_.emplace_back(impl(product), model);
    // The first step of a forward path is too small a part of it to reach a far strike.
    const bool weak = options.construction == Construction::forward && dim_ > 1;
    if (options.smooth && !weak) smooth();
    // Several assets can reach a strike in several directions, of which a shift serves one.
    if (options.drift_shift && !smoothed_ && impl(product).kind != Terms::custom &&
        scenarios[0].variance && scenarios[0].assets == 1) {
      aim();
    }
    if (options.smooth && weak && shift_.size() == 0) smooth();
    // Seen from shifted paths, the underlying itself has a huge variance.
    if (shift_.size() > 0 && !kernels_[0].has_twin()) controls_ = false;
    widened_ =
        smoothed_ && dim_ > 1 && controls_ && !impl(options.sampler)->traits(dim_).independent;
    exact_ = (smoothed_ && dim_ == 1) ||
             (scenarios[0].variance && scenarios[0].variance(Vector::Ones(dim_)) == 0 &&
              components_ == 1);
  }

  bool smoothed() const { return smoothed_; }

  Problem problem() const {
    const auto self = std::make_shared<const Pricing>(*this);
    const Index strikes = kernels_[0].strikes();
    const Index groups = strikes * combinations_.cols();
    Matrix means = Matrix::Zero(strikes, controls_ ? combinations_.cols() : 0);
    Matrix each(strikes, length(kernels_));
    for (Index i = 0; i < each.size(); ++i) {
      each.data()[i] = kernels_[i / strikes].control_mean(i % strikes);
    }
    for (Index m = 0; m < combinations_.cols() && controls_; ++m) {
      for (Index s = 0; s < length(kernels_); ++s) {
        means.col(m) += weight(s, m, true) * each.col(s);
      }
    }
    const auto amend = [exact = exact_](VectorEstimate& result) {
      if (exact) result.diagnostics.clear();  // nothing random is left, so the values rightly agree
      for (Index k = 0; k < result.size(); ++k) {
        const double closed_forms = 1e-13 * std::abs(result.value[k]);
        result.standard_error[k] = std::max(result.standard_error[k], closed_forms);
      }
    };
    Problem problem{Function::from_kernel(
                        [self](const ConstBlock& w, Matrix& values) { self->evaluate(w, values); },
                        is_serial(payoff_)),
                    {dim_,
                     [self](MatrixRef points, MatrixRef work, VectorRef weights) {
                       self->draw(points, work, weights);
                     },
                     widened_ || shift_.size() > 0},
                    means.reshaped(),
                    groups,
                    amend};
    problem.identity = kernels_[0].identity();

    problem.sources = {payoff_};
    return problem;
  }

 private:
  struct Range {
    double low, high;
  };

  /// Differences of the underlying itself are rounding noise, so it serves each output as it is.
  double weight(Index scenario, Index output, bool control) const {
    return combinations_(scenario, control && !kernels_[0].has_twin() ? 0 : output);
  }

  Matrix brownian(Matrix z) const {
    Matrix w(z.rows(), dim_);
    build_paths(builder_, components_, z, w);
    return w;
  }

  void smooth() {
    const Matrix response = brownian(Matrix::Identity(1, dim_));
    std::vector<PayoffKernel> smoothed = kernels_;
    smoothed_ = std::all_of(smoothed.begin(), smoothed.end(),
                            [&](PayoffKernel& kernel) { return kernel.smooth(response); });
    if (smoothed_) kernels_ = std::move(smoothed);
  }

  /// Along the direction that moves the underlying fastest, finds the peak of payoff times density
  /// (Glasserman, Heidelberger and Shahabuddin 1999), and centres the paths there if it is far out.
  void aim() {
    const PayoffKernel& kernel = kernels_[0];
    if (dim_ > max_columns) return;
    Vector direction(dim_);
    const Vector& exponents = kernel.underlying().exponents;
    for (Index first = 0; first < dim_; first += tile_rows) {
      Matrix y = Matrix::Zero(std::min(tile_rows, dim_ - first), dim_);
      for (Index i = 0; i < y.rows(); ++i) y(i, first + i) = 1;
      const Matrix w = brownian(y);
      kernel.model().evolve(w, y);
      direction.segment(first, y.rows()) = Vector(y * exponents);
    }
    direction.array() -= exponents.dot(kernel.model().log_means);
    if (direction.norm() < 1e-10) return;
    direction /= direction.norm();
    // With several strikes, the nearest decides: a shift past it would starve it of paths.
    double spacing = 0.25;
    const Range peaks = find_peaks(direction, 0, spacing);
    const bool upward = peaks.low > 2.5 && peaks.low < infinity;
    if (!upward && !(peaks.high < -2.5 && peaks.high > -infinity)) return;
    // A digital peaks at its jump. Found closely, that falls between the strata of a net, not in
    // one.
    double peak = upward ? peaks.low : peaks.high;
    for (int round = 0; round < 5; ++round) {
      const Range closer = find_peaks(direction, peak, spacing /= 64);
      peak = upward ? closer.low : closer.high;
    }
    shift_ = peak * direction;
  }

  /// The least and the greatest of the strikes' peaks, on a grid of steps along `direction`.
  Range find_peaks(const Vector& direction, double centre, double spacing) const {
    Vector steps(161);
    for (Index i = 0; i < steps.size(); ++i) steps[i] = centre + real(i - 80) * spacing;
    Matrix payoffs;
    const Matrix w = brownian(steps * direction.transpose());
    kernels_[0].evaluate(w, false, payoffs);
    Range peaks{infinity, -infinity};
    for (Index k = 0; k < payoffs.cols(); ++k) {
      double* height = payoffs.col(k).data();
      for (Index i = 0; i < steps.size(); ++i) height[i] *= std::exp(-steps[i] * steps[i] / 2);
      const Index best = std::max_element(height, height + steps.size()) - height;
      if (height[best] > 0) {
        peaks = {std::min(peaks.low, steps[best]), std::max(peaks.high, steps[best])};
      }
    }
    return peaks;
  }

  void draw(MatrixRef points, MatrixRef z, VectorRef weights) const {
    const Index drawn = smoothed_ ? dim_ - 1 : dim_;
    if (smoothed_) z.col(0).setZero();
    to_normal(points.leftCols(drawn), z.rightCols(drawn));
    if (widened_) {
      // After smoothing, most of the error comes from the outermost point along the next component,
      // which skews the replicate means. Drawing that component wider makes the integrand vanish
      // there.
      constexpr double width = 1.2;
      weights = width * exp_or_zero(z.col(1).array().square() * ((1 - width * width) / 2));
      z.col(1) *= width;
    }
    if (shift_.size() > 0) {
      weights.setConstant(-shift_.squaredNorm() / 2);
      for (Index j = 0; j < dim_; ++j) {
        weights -= shift_[j] * z.col(j);
        z.col(j).array() += shift_[j];
      }
      weights = exp_or_zero(weights.array());
    }
    build_paths(builder_, components_, z, points);
  }

  void evaluate(const ConstMatrixRef& w, Matrix& values) const {
    if (kernels_.size() == 1) {
      kernels_[0].evaluate(w, controls_, values);
      return;
    }
    const Index strikes = kernels_[0].strikes();
    const Index halves = controls_ ? 2 : 1;
    const Index outputs = combinations_.cols();
    values.setZero(w.rows(), halves * outputs * strikes);
    Matrix one;
    for (Index s = 0; s < length(kernels_); ++s) {
      kernels_[s].evaluate(w, controls_, one);
      require(one.cols() == halves * strikes, "sensitivities need a payoff with one output");
      for (Index m = 0; m < halves * outputs; ++m) {
        values.middleCols(m * strikes, strikes) +=
            weight(s, m % outputs, m >= outputs) * one.middleCols(m / outputs * strikes, strikes);
      }
    }
  }

  PathBuilder builder_;
  Index components_, dim_;
  std::vector<PayoffKernel> kernels_;
  Matrix combinations_;
  Vector shift_;
  bool controls_;
  Function payoff_;
  bool smoothed_ = false;
  bool widened_ = false;
  bool exact_ = false;
};

template <class Model>
Problem price_problem(const finance::Product& product, const Model& model,
                      const finance::PriceOptions& options) {
  return Pricing(product, {dynamics(model, impl(product).times, model)}, Matrix::Ones(1, 1),
                 options)
      .problem();
}

}  // namespace detail

namespace finance {

/// One price for each strike, or each output of a Payoff. `Model` is BlackScholes or Heston.
template <class Model>
VectorEstimate prices(const Product& product, const Model& model,
                      const PriceOptions& options = {}) {
  return detail::run(detail::plan_run(detail::price_problem(product, model, options), options));
}

template <class Model>
Estimate price(const Product& product, const Model& model, const PriceOptions& options = {}) {
  return detail::only_output(prices(product, model, options), "call prices");
}

}  // namespace finance
}  // namespace lowvar

#include "lowvar/core/pop_macros.hpp"
