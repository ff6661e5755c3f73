// Binds a book of contracts to a model, through the prices on their dates.
#pragma once

#include "lowvar/finance/contracts/book.hpp"
#include "lowvar/finance/simulation/draws.hpp"
#include "lowvar/finance/simulation/known_numbers.hpp"
#include "lowvar/finance/simulation/options.hpp"
#include "lowvar/platform/memory.hpp"

namespace lowvar::detail {

/// What is to be valued, and how.
struct Job {
  std::vector<finance::Product> products;
  AnyModel model;
  finance::PriceOptions options;
  Index refinement = 0;
  bool derivatives = false;
};

/// One formula holds two kinds of symbol: the book's, whose inputs are fixings, and those to be
/// evaluated, whose inputs are the columns that the dynamics simulate.
struct Setting {
  AnyModel model;
  Book book;
  Construction construction;
  PathRequest request;
  std::shared_ptr<const Dynamics> dynamics;
  KnownNumbers known;
  Draws plain_draws;

  explicit Setting(const Job& job);

  Index assets() const { return model.spot.size(); }
  const Vector& dates() const { return request.dates; }

  Findings findings() const;

  /// A fingerprint of the problem for checkpoints, given the signature of its formulas.
  Vector identity(const Vector& signature) const;

  /// The dynamics on the same noises under other parameter values.
  std::shared_ptr<const Dynamics> dynamics_under(const Vector& values) const;

  bool is_price(Index slot) const { return column(slot) < dynamics->prices; }

  /// The simulated column of one of the book's inputs.
  Index column(Index slot) const;

  /// Calls visit(column, time) for each observed column.
  void for_each_column(const std::function<void(Index, double)>& visit) const;

  /// Converts a column's value, which is usually a logarithm, to the book's input.
  Symbol from_column(Index slot, const Symbol& held) const;

  /// The model's other state variables on a date, as new inputs of the book.
  Symbols state(double time);

  Symbol input(Index column);

  /// Rewrites formulas in the fixings as formulas in the simulated columns.
  Symbols on_log_prices(const Symbols& in_prices);

  const Matrix& pilot_log_prices();

  /// The gradient of a value in the log prices, at each row of `y`.
  Matrix slopes(const Symbol& value, const Matrix& y) const;

 private:
  Index date_number(double time) const;

  std::map<Index, Symbol> inputs_;
  std::map<Index, Index> state_columns_;
  Matrix pilot_;
};

/// The simulated columns for a block of points, followed by any separate leading variable.
Block simulate_log_prices(const Dynamics& dynamics, const ConstMatrixRef& points, Scratch& scratch);

double variance_of(const ConstVectorRef& x);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/simulation/impl/setting.ipp"
#endif
