// Preintegration (conditional Monte Carlo): integrates a formula in closed form over one normal
// variable z, in which its inputs are exponentials. The result is continuous and has less variance.
#pragma once

#include "lowvar/formulas/conditioning/shapes.hpp"
#include "lowvar/formulas/graph.hpp"

namespace lowvar::detail {

class Conditioning {
 public:
  /// `input` gives an input as a function of z. No value may have more than `max_pieces` pieces.
  Conditioning(const Symbols& outputs, const std::function<Piece(Index slot)>& input,
               const SlopeSign& sign, Index max_pieces)
      : graph_(outputs),
        shapes_(max_pieces, work_per_piece * max_pieces * length(outputs), sign),
        of_(graph_.size()) {
    for (const Index k : graph_.live()) {
      poll_interrupt();
      const Node node = graph_[k];
      const auto known = [this](Index operand) { return of_[operand].has_value(); };
      if (!node.varies) {
        if (std::isfinite(node.value)) of_[k] = Shape{Pieces::number(graph_.at(k))};
      } else if (node.op == Op::input) {
        of_[k] = Shape{Pieces(input(node.slot))};
      } else if (std::all_of(node.operands.begin(), node.operands.end(), known)) {
        of_[k] = attempt([&] { return shape_of(node); });
      }
    }
  }

  /// The mean over z of one output, if it has a closed form.
  std::optional<Symbol> mean(Index output) {
    const std::optional<Shape>& shape = of_[graph_.outputs()[output]];
    if (!shape) return {};
    return attempt([&] { return shapes_.pieces(*shape).mean(); });
  }

 private:
  using Shape = Shapes::Shape;
  static constexpr Index work_per_piece = 32;  // keeps a failed attempt cheaper than a short run

  template <class Work>
  static std::optional<std::invoke_result_t<Work>> attempt(const Work& work) {
    try {
      return work();
    } catch (const NoClosedForm&) {
      return {};
    }
  }

  /// Moves from a node with one use, so that a running sum or extreme is not copied at each step.
  Shape take(Index k) {
    Shape& shape = of_[k].value();
    return graph_.uses(k) == 1 ? std::move(shape) : shapes_.copy(shape);
  }

  Shape shape_of(const Node& node) {
    Shapes& s = shapes_;
    const auto x = [&](Index k) { return take(node.operands[k]); };
    switch (node.op) {
      case Op::add:
        return s.add(x(0), x(1));
      case Op::subtract:
        return s.add(x(0), s.negative(x(1)));
      case Op::multiply:
        return s.multiply(x(0), x(1));
      case Op::multiply_add:
        return s.add(x(2), s.multiply(x(0), x(1)));
      case Op::divide:
        return s.multiply(x(0), Shapes::reciprocal(x(1)));
      case Op::minimum:
        return Shapes::extreme(-1, x(0), x(1));
      case Op::maximum:
        return Shapes::extreme(1, x(0), x(1));
      case Op::exp:
        return Shapes::exp_of(x(0));
      case Op::log:
        return Shapes::log_of(x(0));
      case Op::sqrt:
        return Shapes::exp_of(s.multiply(Shapes::log_of(x(0)), {Pieces::number(0.5)}));
      case Op::less:
      case Op::less_equal:
        return {s.exceeds(x(1), x(0), s.jump(node.op == Op::less))};
      case Op::where:
        return {s.choose(s.pieces(x(0)), s.pieces(x(1)), s.pieces(x(2)))};
      default:
        throw NoClosedForm();
    }
  }

  Graph graph_;
  Shapes shapes_;
  std::vector<std::optional<Shape>> of_;
};

}  // namespace lowvar::detail
