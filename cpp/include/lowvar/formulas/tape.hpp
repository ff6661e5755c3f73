// A formula laid out to run on a block of rows, one operation at a time.
#pragma once

#include "lowvar/formulas/symbol.hpp"

namespace lowvar::detail {

/// Where a node's column is.
struct Place {
  enum Store : std::uint8_t { shared, input, work };  // shared: the same in every row
  Store store = shared;
  Index column = 0;
};

/// The three stores, for one tile of rows. Nothing writes to the inputs' values.
class Frame {
 public:
  Frame(const ConstMatrixRef& shared, const ConstMatrixRef& inputs, const ConstMatrixRef& work);

  Column operator[](Place place) const;

  void copy(Place place, VectorRef to) const;

 private:
  std::array<const double*, 3> data_;
  std::array<Index, 3> strides_;
};

/// The rows, and copies of the first up to a whole number of `row_multiple`.
Matrix padded(const ConstMatrixRef& rows);

/// The operations that some outputs need, with a place for each result. What does not vary is
/// computed once, here.
class Schedule {
 public:
  enum class Keep : std::uint8_t { while_needed, everything };

  struct Step {
    const Kernels* kernels;
    Index first, arity;  // in `places`, which holds the operands and then the result
    bool flat;           // its slopes are all 0
    std::shared_ptr<const Table> table;
  };

  Schedule(const Symbols& symbols, const Vector& parameter_values, Keep keep);

  /// Few enough for the work to stay in the cache, and enough to pay for each step's dispatch.
  Index rows_in_tile() const;

  void locate(const Step& step, const Frame& frame, std::vector<Column>& found) const;

  void forward(const std::vector<Step>& some, const Frame& frame, Index rows) const;

  std::vector<Step> steps, shared_steps;
  std::vector<Place> places, outputs;
  std::vector<std::pair<Index, Index>> parameters;  // a slot, and its shared column
  Matrix shared;
  Index columns = 0;  // of work
  Index widest = 1;   // the most places of a step
};

/// The values of some outputs. Several threads may run it at once.
class Tape {
 public:
  Tape(const Symbols& outputs, const Vector& parameter_values)
      : schedule_(outputs, parameter_values, Schedule::Keep::while_needed) {}

  Index outputs() const { return length(schedule_.outputs); }

  void evaluate(const ConstMatrixRef& inputs, MatrixRef values) const;

  Matrix operator()(const ConstMatrixRef& inputs) const;

 private:
  Schedule schedule_;
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/formulas/impl/tape.ipp"
#endif
