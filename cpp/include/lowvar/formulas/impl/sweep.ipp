#pragma once

#include "lowvar/formulas/sweep.hpp"
#include "lowvar/platform/memory.hpp"

namespace lowvar::detail {

LOWVAR_INLINE double ReverseSweep::differentiate(const ConstMatrixRef& inputs,
                                                 const ConstMatrixRef& seeds,
                                                 const Adjoints& adjoints) const {
  return run(inputs, nullptr, seeds, adjoints);
}

LOWVAR_INLINE void ReverseSweep::differentiate_numbers(const Vector& seeds,
                                                       const VectorRef& by_parameters) const {
  Matrix none(1, 0);
  differentiate(none, seeds.transpose(), {none, by_parameters});
}

LOWVAR_INLINE void ReverseSweep::differentiate_between(const ConstMatrixRef& from,
                                                       const ConstMatrixRef& to,
                                                       const ConstMatrixRef& seeds,
                                                       const Adjoints& adjoints) const {
  run(from, &to, seeds, adjoints);
}

LOWVAR_INLINE double ReverseSweep::run(const ConstMatrixRef& inputs, const ConstMatrixRef* to,
                                       const ConstMatrixRef& seeds, Adjoints adjoints) const {
  if (inputs.rows() % row_multiple != 0) return run_padded(inputs, to, seeds, adjoints);
  thread_local ThreadScratch value_scratch, other_scratch, adjoint_scratch;
  const Schedule& s = schedule_;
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
    if (to != nullptr) {
      backward_by_chords(values, evaluated(*to, other_scratch), bars, rows);
    } else {
      backward(s.steps, values, bars, rows, adjoints.parameters);
    }
  }
  backward(s.shared_steps, {s.shared, s.shared, s.shared},
           {shared_adjoints, shared_adjoints, shared_adjoints}, row_multiple, adjoints.parameters);
  for (const auto& [slot, column] : s.parameters) {
    adjoints.parameters[slot] += shared_adjoints.col(column).sum();
  }
  return total.sum();
}

LOWVAR_INLINE double ReverseSweep::run_padded(const ConstMatrixRef& inputs,
                                              const ConstMatrixRef* to, const ConstMatrixRef& seeds,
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

LOWVAR_INLINE void ReverseSweep::backward(const std::vector<Schedule::Step>& steps,
                                          const Frame& values, const Frame& bars, Index rows,
                                          VectorRef& by_parameters) const {
  std::vector<Column> x(schedule_.widest);
  std::vector<Column> adjoints(schedule_.widest);
  for (auto step = steps.rbegin(); step != steps.rend(); ++step) {
    if (step->flat) continue;
    schedule_.locate(*step, values, x);
    schedule_.locate(*step, bars, adjoints);
    step->kernels->reverse({rows, step->arity, x.data(), adjoints.data(), nullptr,
                            step->table.get(), by_parameters.data()});
  }
}

LOWVAR_INLINE void ReverseSweep::backward_by_chords(const Frame& from, const Frame& to,
                                                    const Frame& bars, Index rows) const {
  std::vector<Column> x(schedule_.widest);
  std::vector<Column> y(schedule_.widest);
  std::vector<Column> adjoints(schedule_.widest);
  for (auto step = schedule_.steps.rbegin(); step != schedule_.steps.rend(); ++step) {
    schedule_.locate(*step, from, x);
    schedule_.locate(*step, to, y);
    schedule_.locate(*step, bars, adjoints);
    step->kernels->chord({rows, step->arity, x.data(), adjoints.data(), y.data()});
  }
}

}  // namespace lowvar::detail
