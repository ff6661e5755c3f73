// The values of z at which a sum of exponentials is positive.
#pragma once

#include "lowvar/formulas/conditioning/pieces.hpp"

namespace lowvar::detail {

/// Thrown if a function of z has no closed-form mean, or only one that is too long.
struct NoClosedForm : std::exception {};

/// The sign of a path-dependent slope, if it is the same on every path.
using SlopeSign = std::function<std::optional<double>(const Symbol& slope)>;

/// Gives the indicator function of f(z) > 0, or of f(z) >= 0.
class Inequality {
 public:
  /// At a kink the payoff is continuous, so an error in the root affects the mean to second order.
  static Inequality at_kink(const SlopeSign& sign) { return {true, 1e-2, true, sign}; }
  static Inequality at_jump(bool strict, const SlopeSign& sign) {
    return {strict, 1e-4, false, sign};
  }

  Inequality reversed() const { return {!strict_, tolerance_, continuous_, sign_}; }

  /// For f = offset + level + slope z, where the offset does not vary.
  Pieces line(const Symbol& offset, const Symbol& level, const Symbol& slope) const {
    if (continuous_ && impl(slope).varies() && !sign_(slope)) {
      const Symbol rises = slope > 0;
      const Symbol root = -(offset + level) / where(rises, max(slope, flat), min(slope, -flat));
      return Pieces::between(where(rises, root, -far_bound), where(rises, far_bound, root));
    }
    const double steepness = steepness_of(slope);
    if (std::abs(steepness) > flat) {
      const Symbol scale = -1 / slope;
      const Symbol root = multiply_add(level, scale, offset * scale);
      return steepness > 0 ? Pieces::between(root, infinity) : Pieces::between(-infinity, root);
    }
    const Symbol holds = strict_ ? -offset < level : -offset <= level;
    if (!impl(holds).varies()) return Pieces::number(impl(holds).value());
    if (!continuous_) throw NoClosedForm();  // the jump is independent of z, and would remain
    return Pieces::between(where(holds, -far_bound, far_bound), infinity);
  }

  Pieces sum(const Pieces& f) const {
    std::vector<Piece> terms = f.list();
    const auto vanishes = [](const Piece& term) { return impl(term.weight).value() == 0; };
    terms.erase(std::remove_if(terms.begin(), terms.end(), vanishes), terms.end());
    if (terms.empty()) return Pieces::number(strict_ ? 0 : 1);
    const Pieces support = Pieces::between(terms[0].low, terms[0].high);
    for (const Piece& term : terms) {
      if (!same(term.low, terms[0].low) || !same(term.high, terms[0].high)) throw NoClosedForm();
    }
    const auto falls = std::stable_partition(terms.begin(), terms.end(), [](const Piece& term) {
      return impl(term.weight).value() > 0;
    });
    const Pieces inside = compare({terms.begin(), falls}, {falls, terms.end()});
    return strict_ ? support * inside : (support * inside.negation()).negation();
  }

 private:
  static constexpr double flat = 1e-9;  // a smaller slope is 0 up to rounding
  static constexpr double far_bound = 1e3;

  Inequality(bool strict, double tolerance, bool continuous, const SlopeSign& sign)
      : strict_(strict), tolerance_(tolerance), continuous_(continuous), sign_(sign) {}

  double steepness_of(const Symbol& slope) const {
    if (!impl(slope).varies()) return impl(slope).value();
    if (const std::optional<double> sign = sign_(slope)) return *sign;
    throw NoClosedForm();
  }

  /// The indicator that the positive terms exceed the negative. One side must be a single term.
  Pieces compare(const std::vector<Piece>& positive, const std::vector<Piece>& negative) const {
    if (positive.empty() || negative.empty()) return Pieces::number(negative.empty() ? 1 : 0);
    // With two single terms, it is cheaper to divide by one that does not vary.
    const bool by_positive =
        positive.size() == 1 && (negative.size() > 1 || impl(negative[0].level).varies());
    if (by_positive) return reversed().exceeds_term(negative, positive[0]).negation();
    if (negative.size() == 1) return exceeds_term(positive, negative[0]);
    throw NoClosedForm();
  }

  /// The ratios of `many` to `one` must all increase or all decrease, so that the root is unique.
  Pieces exceeds_term(const std::vector<Piece>& many, const Piece& one) const {
    if (many.size() == 1) {
      return line(log(-many[0].weight / one.weight), many[0].level - one.level,
                  many[0].slope - one.slope);
    }
    double least = infinity;
    double most = -infinity;
    for (const Piece& term : many) {
      const double steepness = steepness_of(term.slope - one.slope);
      least = std::min(least, steepness);
      most = std::max(most, steepness);
    }
    const bool rise = most > flat;
    if (rise == (least < -flat)) throw NoClosedForm();
    const Symbol unit = many[0].weight;  // several strikes then share the levels
    Symbols operands{one.level + log(-one.weight / unit), tolerance_};
    for (const Piece& term : many) {
      operands.push_back(same(term.weight, unit) ? term.level
                                                 : term.level + log(term.weight / unit));
      operands.push_back(rise ? term.slope - one.slope : one.slope - term.slope);
    }
    const Symbol root = operation(Op::exp_sum_root, operands);
    return rise ? Pieces::between(root, infinity) : Pieces::between(-infinity, -root);
  }

  bool strict_;
  double tolerance_;
  bool continuous_;
  const SlopeSign& sign_;
};

}  // namespace lowvar::detail
