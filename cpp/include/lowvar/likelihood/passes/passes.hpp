// Every use of the draws is a pass, which runs where they lie. A pass is a small type with
//   a `name`, under which serving.hpp lists it;
//   `fields`, for what it is asked;
//   an operator() from a measure and tables, which may hold only some of the draws, to a result.
// A result has `fields`, and can `merge` with that of later draws.
#pragma once

#include "lowvar/core/archive.hpp"
#include "lowvar/core/special/log_sum_exp.hpp"
#include "lowvar/likelihood/passes/measure.hpp"

namespace lowvar::detail {

/// The base of a pass that is asked nothing.
struct PlainPass {
  template <class Archive>
  void fields(Archive&) {}
};

/// The base of one that reads the measure's log D and factors.
struct WeightedPass : PlainPass {};

template <class Pass>
using ResultOf = std::invoke_result_t<const Pass&, const Measure&, const Tables&>;

/// What a worker is sent. Its tables are the pass's, and then the measure's own two.
template <class Pass>
struct Errand {
  Measure measure;
  Pass pass;

  template <class Archive>
  void fields(Archive& archive) {
    archive(measure, pass);
  }
};

template <class Pass>
ResultOf<Pass> run_pass(const Measure& measure, const Pass& pass, Tables tables = {}) {
  if (!measure.log_q.remote) return pass(measure, tables);
  tables.push_back(one_chunk(measure.controls));
  tables.push_back(one_chunk(measure.batching.of_row));
  return restore<ResultOf<Pass>>(
      measure.log_q.remote->reduce(Pass::name, save(Errand<Pass>{measure, pass}), tables));
}

/// Sums that are held as logarithms.
struct LogSums {
  Vector logs;

  explicit LogSums(Index size = 0) : logs(Vector::Constant(size, -infinity)) {}

  void add(Index j, double log_term) { logs[j] = log_sum_exp(logs[j], log_term); }
  void merge(const LogSums& later) {
    for (Index j = 0; j < logs.size(); ++j) add(j, later.logs[j]);
  }
  template <class Archive>
  void fields(Archive& archive) {
    archive(logs);
  }
};

/// A row for each draw, for the few passes whose result is no sum.
struct Stacked {
  Matrix rows;

  void merge(const Stacked& later) {
    rows.conservativeResize(rows.rows() + later.rows.rows(), rows.cols());
    rows.bottomRows(later.rows.rows()) = later.rows;
  }
  template <class Archive>
  void fields(Archive& archive) {
    archive(rows);
  }
};

}  // namespace lowvar::detail
