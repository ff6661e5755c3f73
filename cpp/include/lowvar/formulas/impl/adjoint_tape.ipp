#pragma once

#include "lowvar/formulas/adjoint_tape.hpp"
#include "lowvar/platform/memory.hpp"

namespace lowvar::detail {

LOWVAR_INLINE void AdjointTape::differentiate_numbers(const Vector& seeds,
                                                      const VectorRef& parameters_bar) const {
  Matrix none(1, 0);
  differentiate(none, seeds.transpose(), {none, parameters_bar});
}

LOWVAR_INLINE double AdjointTape::run(const ConstMatrixRef& inputs, const ConstMatrixRef* to,
                                      const ConstMatrixRef& seeds, Adjoints adjoints) const {
  if (inputs.rows() % row_multiple != 0) return run_padded(inputs, to, seeds, adjoints);
  thread_local ThreadScratch value_scratch, other_scratch, adjoint_scratch;
  const Program& s = program_;
  Matrix shared_adjoints = Matrix::Zero(row_multiple, s.shared.cols());
  Pack total = 0.0;
  const Index most = s.rows_in_tile();
  for (Index row = 0; row < inputs.rows(); row += most) {
    poll_before_pass(most * length(s.steps));
    const Index rows = std::min(most, inputs.rows() - row);
    const auto evaluated = [&](const ConstMatrixRef& at, Scratch& scratch) {
      const Frame frame(s.shared, at.middleRows(row, rows), scratch.block(rows, s.columns));
      s.forward(s.steps, frame, rows);
      return frame;
    };
    const Frame values = evaluated(inputs, value_scratch);
    Block work = adjoint_scratch.block(rows, s.columns);
    std::fill_n(work.data(), work.outerStride() * work.cols(), 0.0);
    const Frame bars(shared_adjoints, adjoints.inputs.middleRows(row, rows), work);
    for (Index k = 0; k < length(s.outputs); ++k) {
      for (Index i = 0; i < rows; i += Pack::lanes) {
        const Pack seed = Pack::load(seeds.col(k).data() + row + i);
        bars[s.outputs[k]].add(i, seed);
        total = total + chain(seed, values[s.outputs[k]].at(i));
      }
    }
    std::optional<Frame> ends;
    if (to != nullptr) ends = evaluated(*to, other_scratch);
    backward(s.steps, values, ends, bars, rows, adjoints.parameters);
  }
  backward(s.shared_steps, {s.shared, s.shared, s.shared}, std::nullopt,
           {shared_adjoints, shared_adjoints, shared_adjoints}, row_multiple, adjoints.parameters);
  for (const auto& [slot, column] : s.parameters) {
    adjoints.parameters[slot] += shared_adjoints.col(column).sum();
  }
  return total.sum();
}

LOWVAR_INLINE double AdjointTape::run_padded(const ConstMatrixRef& inputs, const ConstMatrixRef* to,
                                             const ConstMatrixRef& seeds,
                                             Adjoints& adjoints) const {
  const Matrix from = padded(inputs);
  const Matrix ends = to != nullptr ? padded(*to) : Matrix();
  const ConstMatrixRef other = ends;
  Matrix all_seeds = Matrix::Zero(from.rows(), seeds.cols());
  all_seeds.topRows(seeds.rows()) = seeds;
  Matrix all = Matrix::Zero(from.rows(), from.cols());
  const double total =
      run(from, to != nullptr ? &other : nullptr, all_seeds, {all, adjoints.parameters});
  adjoints.inputs += all.topRows(inputs.rows());
  return total;
}

LOWVAR_INLINE void AdjointTape::backward(const std::vector<Program::Step>& steps,
                                         const Frame& values, const std::optional<Frame>& to,
                                         const Frame& bars, Index rows,
                                         VectorRef& parameters_bar) const {
  std::vector<Column> x(program_.widest);
  std::vector<Column> y(to ? program_.widest : 0);
  std::vector<Column> adjoints(program_.widest);
  for (auto step = steps.rbegin(); step != steps.rend(); ++step) {
    if (step->flat && !to) continue;
    program_.locate(*step, values, x);
    if (to) program_.locate(*step, *to, y);
    program_.locate(*step, bars, adjoints);
    const auto kernel = to ? step->kernels->secant : step->kernels->reverse;
    kernel({rows, step->arity, x.data(), adjoints.data(), y.data(), step->table.get(),
            parameters_bar.data()});
  }
}

}  // namespace lowvar::detail
