// Where contracts meet a model: at the prices on their dates.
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

/// One formula holds every stage. In the book's symbols the inputs are prices; in those that are
/// run, they are the columns of a block of log prices.
struct Setting {
  AnyModel model;
  Book book;
  Construction construction;
  PathRequest asked;
  std::shared_ptr<const Dynamics> dynamics;
  KnownNumbers known;
  Draws plain_draws;

  explicit Setting(const Job& job);

  Index assets() const { return model.spot.size(); }
  const Vector& dates() const { return asked.dates; }

  std::vector<Diagnostic> doubts() const;

  /// Numbers that tell this problem from others, given some that tell its formulas.
  Vector identity(const Vector& signature) const;

  /// The same paths under other values of the parameters.
  std::shared_ptr<const Dynamics> dynamics_under(const Vector& values) const;

  bool is_price(Index slot) const { return column(slot) < dynamics->prices; }

  /// Of one of the book's inputs, in a block of log prices.
  Index column(Index slot) const;

  /// Calls visit(column, time) for all that the model observes.
  void for_each_column(const std::function<void(Index, double)>& visit) const;

  /// The input itself, from what its column holds.
  Symbol from_column(Index slot, const Symbol& held) const;

  /// What the model knows on a date beside the prices, as more inputs of the book.
  Symbols state(double time);

  Symbol input(Index column);

  /// The book's symbols as they are run on plain paths.
  Symbols on_log_prices(const Symbols& in_prices);

  /// Of the plain pilot.
  const Matrix& pilot_log_prices();

  /// The derivatives of a value by the log prices, in each row of `y`.
  Matrix slopes(const Symbol& value, const Matrix& y) const;

 private:
  Index date_number(double time) const;

  std::map<Index, Symbol> inputs_;
  std::map<Index, Index> state_columns_;
  Matrix pilot_;
};

/// The inputs of a formula, from the points of a run.
Block simulate_log_prices(const Dynamics& dynamics, const ConstMatrixRef& points, Scratch& scratch);

double variance_of(const ConstVectorRef& x);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/simulation/impl/setting.ipp"
#endif
