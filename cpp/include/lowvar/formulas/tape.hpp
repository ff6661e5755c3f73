// A formula compiled to run on a block of rows, one operation at a time.
#pragma once

#include "lowvar/formulas/symbol.hpp"

namespace lowvar::detail {

/// The location of a node's column.
struct Place {
  enum Store : std::uint8_t { shared, input, work };  // shared: the same in every row
  Store store = shared;
  Index column = 0;
};

/// The three stores for one tile of rows. The inputs' values are never written.
class Frame {
 public:
  Frame(const ConstMatrixRef& shared, const ConstMatrixRef& inputs, const ConstMatrixRef& work);
  Column operator[](Place place) const;

 private:
  std::array<const double*, 3> data_;
  std::array<Index, 3> strides_;
};

/// Pads to a multiple of `row_multiple` rows with copies of the first.
Matrix padded(const ConstMatrixRef& rows);

/// The operations that some outputs need, with a column allocated to each result. Values that do
/// not vary are computed once, here.
class Program {
 public:
  enum class Keep : std::uint8_t { while_needed, everything };

  struct Step {
    const Kernels* kernels;
    Index first, arity;  // in `places`, which holds the operands and then the result
    bool flat;           // its partial derivatives are all 0
    std::shared_ptr<const Table> table;
  };

  Program(const Symbols& symbols, const Vector& parameter_values, Keep keep);

  /// Few enough to stay in the cache, and enough to amortize each step's dispatch.
  Index rows_in_tile() const;

  void locate(const Step& step, const Frame& frame, std::vector<Column>& found) const;
  void forward(const std::vector<Step>& some, const Frame& frame, Index rows) const;

  std::vector<Step> steps, shared_steps;
  std::vector<Place> places, outputs;
  std::vector<std::pair<Index, Index>> parameters;  // a slot, and its shared column
  Matrix shared;
  Index columns = 0;  // in the work store
  Index widest = 1;   // the largest arity, plus 1
};

/// Evaluates some outputs. It is thread-safe.
class Tape {
 public:
  Tape(const Symbols& outputs, const Vector& parameter_values)
      : program_(outputs, parameter_values, Program::Keep::while_needed) {}

  Index outputs() const { return length(program_.outputs); }

  void evaluate(const ConstMatrixRef& inputs, MatrixRef values) const;
  Matrix operator()(const ConstMatrixRef& inputs) const;

 private:
  Program program_;
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/formulas/impl/tape.ipp"
#endif
