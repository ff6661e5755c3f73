// Arithmetic on functions of one normal variable z, in forms that can be integrated.
#pragma once

#include <variant>

#include "lowvar/formulas/conditioning/inequalities.hpp"

namespace lowvar::detail {

/// Each method may throw NoClosedForm.
class Shapes {
 public:
  struct Shape;
  /// level + slope z: the logarithm of an exponential.
  struct Line {
    Symbol level, slope;
  };
  /// The maximum of its parts, or the minimum if the sign is -1. It stays unexpanded, since
  /// comparing it with a level takes one piece, while its value takes many.
  struct Envelope {
    double sign;
    std::vector<std::shared_ptr<const Shape>> parts;
  };
  struct Shape {
    std::variant<Pieces, Line, Envelope> form;
  };

  Shapes(Index max_pieces, Index max_work, SlopeSign sign)
      : max_pieces_(max_pieces), work_left_(max_work), sign_(std::move(sign)) {}

  Inequality jump(bool strict) const { return Inequality::at_jump(strict, sign_); }

  Shape copy(const Shape& a) {
    if (const auto* pieces = std::get_if<Pieces>(&a.form)) spend(pieces->size());
    if (const auto* envelope = std::get_if<Envelope>(&a.form)) spend(length(envelope->parts));
    return a;
  }

  Shape add(Shape a, const Shape& b) {
    if (is<Envelope>(a) && exponential(b)) {
      return {each_part(a, 1, [&](const Shape& part) { return add(part, b); })};
    }
    if (is<Envelope>(b) && exponential(a)) return add(b, a);
    if (is<Line>(a) || is<Line>(b)) {
      return {Line{line(a).level + line(b).level, line(a).slope + line(b).slope}};
    }
    const Pieces more = pieces(b);
    spend(more.size());
    return {checked(pieces(std::move(a)) + more)};
  }

  Shape multiply(const Shape& a, const Shape& b) {
    if (!is<Pieces>(b) && exponential(a)) return multiply(b, a);
    const std::optional<Piece> factor = exponential(b);
    if (is<Envelope>(a) && factor && impl(factor->weight).constant()) {
      return {each_part(a, impl(factor->weight).value() > 0 ? 1 : -1,
                        [&](const Shape& part) { return multiply(part, b); })};
    }
    if (is<Line>(a)) return {Line{line(a).level * number(b), line(a).slope * number(b)}};
    return {product(pieces(a), pieces(b))};
  }

  Shape negative(const Shape& a) { return multiply(a, {Pieces::number(-1)}); }

  static Shape reciprocal(const Shape& a) {
    return {Pieces(required(exponential(a)).reciprocal())};
  }
  static Shape exp_of(const Shape& a) { return {Pieces(Piece{1, line(a).level, line(a).slope})}; }
  static Shape log_of(const Shape& a) {
    const Piece piece = required(exponential(a));
    if (!(impl(piece.weight).value() > 0)) throw NoClosedForm();
    return {Line{piece.level + log(piece.weight), piece.slope}};
  }

  static Shape extreme(double sign, Shape a, Shape b) {
    constexpr Index max_depth = 4;  // bounds the recursion through nested caps and floors
    const auto whole = [=](Shape shape) {
      auto* envelope = std::get_if<Envelope>(&shape.form);
      if (envelope != nullptr && envelope->sign == sign) return std::move(*envelope);
      if (depth(shape) >= max_depth) throw NoClosedForm();
      return Envelope{sign, {std::make_shared<const Shape>(std::move(shape))}};
    };
    Envelope all = whole(std::move(a));
    Envelope more = whole(std::move(b));
    if (all.parts.size() < more.parts.size()) std::swap(all, more);
    all.parts.insert(all.parts.end(), more.parts.begin(), more.parts.end());
    return {std::move(all)};
  }

  /// The indicator of a > b.
  Pieces exceeds(const Shape& a, const Shape& b, const Inequality& inequality) {
    if (const auto* envelope = std::get_if<Envelope>(&a.form)) {
      // A minimum exceeds b if all its parts do, and a maximum does unless none does.
      const auto flipped = [&](const Pieces& x) { return envelope->sign > 0 ? x.negation() : x; };
      Pieces all = Pieces::number(1);
      for (const auto& part : envelope->parts) {
        all = product(all, flipped(exceeds(*part, b, inequality)));
      }
      return flipped(all);
    }
    if (is<Envelope>(b)) return exceeds(b, a, inequality.reversed()).negation();
    const Shape gap = add(copy(a), negative(b));
    if (is<Line>(gap)) return inequality.line(0, line(gap).level, line(gap).slope);
    return inequality.sum(pieces(gap));
  }

  /// c a + (1 - c) b, or b + c (a - b) if that has fewer pieces, as in a running total.
  Pieces choose(const Pieces& c, const Pieces& a, const Pieces& b) {
    spend(a.size() + b.size());
    const Pieces otherwise = c.negation();
    const Pieces change = a - b;
    const bool cancels =
        b.size() + c.size() * change.size() < c.size() * a.size() + otherwise.size() * b.size();
    return checked(cancels ? b + product(c, change) : product(c, a) + product(otherwise, b));
  }

  Pieces pieces(Shape a) {
    constexpr Index max_parts = 12;  // each is compared with every other
    if (auto* ready = std::get_if<Pieces>(&a.form)) return std::move(*ready);
    const auto* envelope = std::get_if<Envelope>(&a.form);
    if (envelope == nullptr || length(envelope->parts) > max_parts) throw NoClosedForm();
    const auto& parts = envelope->parts;
    std::vector<Pieces> attains(parts.size(), Pieces::number(1));
    Pieces all;
    for (std::size_t i = 0; i < parts.size(); ++i) {
      for (std::size_t j = i + 1; j < parts.size(); ++j) {
        const Pieces above = exceeds(*parts[i], *parts[j], Inequality::at_kink(sign_));
        const Pieces wins = envelope->sign > 0 ? above : above.negation();
        attains[i] = product(attains[i], wins);
        attains[j] = product(attains[j], wins.negation());
      }
      all = checked(std::move(all) + product(attains[i], pieces(*parts[i])));
    }
    return all;
  }

 private:
  template <class Form>
  static bool is(const Shape& a) {
    return std::holds_alternative<Form>(a.form);
  }

  static Piece required(const std::optional<Piece>& piece) {
    if (!piece) throw NoClosedForm();
    return *piece;
  }

  static std::optional<Piece> exponential(const Shape& a) {
    return is<Pieces>(a) ? std::get<Pieces>(a.form).exponential() : std::nullopt;
  }

  static Symbol number(const Shape& a) {
    if (is<Pieces>(a) && std::get<Pieces>(a.form).size() == 0) return 0;
    const Piece piece = required(exponential(a));
    if (!piece.same_exponent({})) throw NoClosedForm();
    return piece.weight;
  }

  static Line line(const Shape& a) {
    return is<Line>(a) ? std::get<Line>(a.form) : Line{number(a), 0};
  }

  static Index depth(const Shape& a) {
    if (!is<Envelope>(a)) return 0;
    Index below = 0;
    for (const auto& part : std::get<Envelope>(a.form).parts) below = std::max(below, depth(*part));
    return below + 1;
  }

  /// `change` must be monotone, in the given direction.
  static Envelope each_part(const Shape& a, double direction,
                            const std::function<Shape(const Shape&)>& change) {
    Envelope envelope = std::get<Envelope>(a.form);
    envelope.sign *= direction;
    for (auto& part : envelope.parts) part = std::make_shared<const Shape>(change(*part));
    return envelope;
  }

  Pieces product(const Pieces& a, const Pieces& b) {
    if (a.size() * b.size() > max_pieces_) throw NoClosedForm();
    spend(a.size() * b.size());
    return a * b;
  }

  Pieces checked(Pieces pieces) const {
    if (pieces.size() > max_pieces_) throw NoClosedForm();
    return pieces;
  }

  void spend(Index work) {
    work_left_ -= work + 1;
    if (work_left_ < 0) throw NoClosedForm();
  }

  Index max_pieces_, work_left_;
  SlopeSign sign_;
};

}  // namespace lowvar::detail
