#pragma once

#include "lowvar/formulas/graph.hpp"
#include "lowvar/formulas/tape.hpp"
#include "lowvar/platform/memory.hpp"

namespace lowvar::detail {

LOWVAR_INLINE Frame::Frame(const ConstMatrixRef& shared, const ConstMatrixRef& inputs,
                           const ConstMatrixRef& work)
    : data_{shared.data(), inputs.data(), work.data()},
      strides_{shared.outerStride(), inputs.outerStride(), work.outerStride()} {}

LOWVAR_INLINE Column Frame::operator[](Place place) const {
  auto* data = const_cast<double*>(data_[place.store]) + place.column * strides_[place.store];
  return place.store == Place::shared ? Column::repeating(data) : Column::whole(data);
}

LOWVAR_INLINE Matrix padded(const ConstMatrixRef& rows) {
  Matrix all = rows.row(0).replicate(divide_up(rows.rows(), row_multiple) * row_multiple, 1);
  all.topRows(rows.rows()) = rows;
  return all;
}

LOWVAR_INLINE Program::Program(const Symbols& symbols, const Vector& parameter_values, Keep keep) {
  const Graph graph(symbols);
  std::vector<Place> place_of(graph.size());
  std::vector<double> numbers;
  Indices reads(graph.size(), 0);
  Indices vacant;
  for (const Index k : graph.live()) {
    const Node& node = graph[k];
    if (node.op == Op::input) {
      place_of[k] = {Place::input, node.slot};
    } else if (!node.varies) {
      place_of[k] = {Place::shared, length(numbers)};
      numbers.push_back(node.op == Op::parameter ? parameter_values[node.slot] : node.value);
      if (node.op == Op::parameter) parameters.emplace_back(node.slot, place_of[k].column);
    } else {
      if (vacant.empty()) vacant.push_back(columns++);
      place_of[k] = {Place::work, vacant.back()};
      vacant.pop_back();
    }
    if (node.operands.empty()) continue;
    (node.varies ? steps : shared_steps)
        .push_back({&kernels_of(node.op), length(places), length(node.operands), node.boolean,
                    node.table});
    widest = std::max(widest, length(node.operands) + 1);
    for (const Index operand : node.operands) {
      places.push_back(place_of[operand]);
      const bool last = ++reads[operand] == graph.uses(operand);
      if (last && keep == Keep::while_needed && place_of[operand].store == Place::work) {
        vacant.push_back(place_of[operand].column);
      }
    }
    places.push_back(place_of[k]);
  }
  for (const Index k : graph.outputs()) outputs.push_back(place_of[k]);
  shared = Eigen::RowVectorXd::Map(numbers.data(), length(numbers)).replicate(row_multiple, 1);
  forward(shared_steps, {shared, shared, shared}, row_multiple);
}

LOWVAR_INLINE Index Program::rows_in_tile() const {
  constexpr Index budget = 1 << 15;
  constexpr Index fewest = 32;
  return std::clamp(budget / (columns + 1) / fewest * fewest, fewest, long_block_rows);
}

LOWVAR_INLINE void Program::locate(const Step& step, const Frame& frame,
                                   std::vector<Column>& found) const {
  for (Index k = 0; k <= step.arity; ++k) found[k] = frame[places[step.first + k]];
}

LOWVAR_INLINE void Program::forward(const std::vector<Step>& some, const Frame& frame,
                                    Index rows) const {
  std::vector<Column> values(widest);
  for (const Step& step : some) {
    locate(step, frame, values);
    step.kernels->forward({rows, step.arity, values.data(), nullptr, nullptr, step.table.get()});
  }
}

LOWVAR_INLINE void Tape::evaluate(const ConstMatrixRef& inputs, MatrixRef values) const {
  if (inputs.rows() % row_multiple != 0) {
    values = (*this)(padded(inputs)).topRows(inputs.rows());
    return;
  }
  thread_local ThreadScratch scratch;
  const Index most = program_.rows_in_tile();
  for (Index row = 0; row < inputs.rows(); row += most) {
    poll_before_pass(most * length(program_.steps));
    const Index rows = std::min(most, inputs.rows() - row);
    const Frame frame(program_.shared, inputs.middleRows(row, rows),
                      scratch.block(rows, program_.columns));
    program_.forward(program_.steps, frame, rows);
    for (Index k = 0; k < outputs(); ++k) {
      const Place place = program_.outputs[k];
      if (place.store == Place::shared) {
        values.col(k).segment(row, rows).setConstant(*frame[place].data);
      } else {
        std::copy_n(frame[place].data, rows, &values(row, k));
      }
    }
  }
}

LOWVAR_INLINE Matrix Tape::operator()(const ConstMatrixRef& inputs) const {
  Matrix values(inputs.rows(), outputs());
  evaluate(inputs, values);
  return values;
}

}  // namespace lowvar::detail
