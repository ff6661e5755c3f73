// Splits a formula into stages, so that a nested simulation can restart a row at any of them.
#pragma once

#include "lowvar/formulas/graph.hpp"

namespace lowvar::detail {

/// A separate formula, whose first inputs are the state that the previous stage carries out.
struct Stage {
  Index carried_in = 0;
  Symbols outputs;
  Symbols carried_out;
};

class StageSplitter {
 public:
  /// A stage's column for an input of the whole formula. An input without one is taken as 0.
  using InputColumn = std::function<std::optional<Index>(Index stage, Index slot)>;

  /// Each operation goes to the first stage whose outputs need it. Parameters become constants.
  StageSplitter(const std::vector<Symbols>& outputs, InputColumn column)
      : graph_(joined(outputs)),
        column_(std::move(column)),
        first_(graph_.size(), length(outputs)),
        last_(graph_.size(), 0),
        nodes_(outputs.size()),
        images_(graph_.size()) {
    auto output = graph_.outputs().begin();
    for (Index s = 0; s < length(outputs); ++s) {
      outputs_.emplace_back(output, output + length(outputs[s]));
      output += length(outputs[s]);
      for (const Index k : outputs_[s]) need(k, s);
    }
    for (auto k = graph_.live().rbegin(); k != graph_.live().rend(); ++k) {
      for (const Index operand : graph_[*k].operands) need(operand, first_[*k]);
    }
    for (const Index k : graph_.live()) {
      if (graph_[k].varies && graph_[k].op != Op::input) nodes_[first_[k]].push_back(k);
    }
  }

  std::vector<Stage> stages() {
    std::vector<Stage> all;
    Indices held;
    for (Index s = 0; s < length(nodes_); ++s) {
      poll_interrupt();
      const Recorder recorder;
      Stage& stage = all.emplace_back();
      for (const Index k : held) images_[k] = recorder.input(stage.carried_in++);
      const auto image = [&](Index k) -> Symbol {
        if (!graph_[k].varies) return graph_[k].value;
        if (graph_[k].op != Op::input) return images_[k];
        const std::optional<Index> column = column_(s, graph_[k].slot);
        return column ? recorder.input(stage.carried_in + *column) : 0;
      };
      for (const Index k : nodes_[s]) {
        const Node& node = graph_[k];
        const Symbols operands = map_vector(node.operands, image);
        images_[k] =
            node.table ? recorder.lookup(node.table, operands[0]) : operation(node.op, operands);
        held.push_back(k);
      }
      for (const Index k : outputs_[s]) stage.outputs.push_back(image(k));
      held.erase(std::remove_if(held.begin(), held.end(), [&](Index k) { return last_[k] <= s; }),
                 held.end());
      for (const Index k : held) stage.carried_out.push_back(images_[k]);
    }
    return all;
  }

 private:
  static Symbols joined(const std::vector<Symbols>& lists) {
    Symbols all;
    for (const Symbols& list : lists) all.insert(all.end(), list.begin(), list.end());
    return all;
  }

  void need(Index k, Index stage) {
    first_[k] = std::min(first_[k], stage);
    last_[k] = std::max(last_[k], stage);
  }

  Graph graph_;
  InputColumn column_;
  Indices first_, last_;  // the first and last stages that need each node
  std::vector<Indices> nodes_, outputs_;
  Symbols images_;
};

}  // namespace lowvar::detail
