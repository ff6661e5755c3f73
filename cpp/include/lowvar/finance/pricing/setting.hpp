// Where contracts meet a model: at the prices on their dates.
#pragma once

#include "lowvar/finance/contracts/book.hpp"
#include "lowvar/finance/pricing/draws.hpp"
#include "lowvar/finance/pricing/known_numbers.hpp"
#include "lowvar/formulas/sweep.hpp"

namespace lowvar::detail {

inline Book book_of(const std::vector<finance::Product>& products, const AnyModel& model) {
  require(!products.empty(), "the list of contracts is empty");
  Book book{Fixings(model.spot.size(), model.spot)};
  for (const finance::Product& product : products) impl(product)(book);
  return book;
}

/// Jumps at levels of single prices are best served by the bridge, whose leading variables are such
/// prices. Sums over dates are served by principal components.
inline Construction suited(Construction asked, const Book& book) {
  if (asked != Construction::automatic) return asked;
  Symbols amounts;
  for (const Claim& claim : book.claims) {
    for (const Payment& payment : claim.payments) amounts.push_back(payment.amount);
  }
  const Graph graph(amounts);
  const Indices jumps = graph.jumps();
  const bool at_levels = std::all_of(jumps.begin(), jumps.end(), [&](Index k) {
    const LinearForm gap(graph.gap_at(k));
    return gap.terms.size() == 1 &&
           (impl(gap.terms[0].of).op() == Op::input || chooses_extreme(impl(gap.terms[0].of).op()));
  });
  return !jumps.empty() && at_levels ? Construction::bridge : asked;
}

/// One formula holds every stage. In the book's symbols the inputs are prices; in those that are
/// run, they are the columns of a block of log prices.
struct Setting {
  AnyModel model;
  Book book;
  Vector dates;
  std::shared_ptr<const Dynamics> dynamics;
  KnownNumbers known;
  Draws plain_draws;

  Setting(const std::vector<finance::Product>& products, AnyModel any, Construction construction)
      : model(std::move(any)),
        book(book_of(products, model)),
        dates(book.fixings.dates()),
        dynamics(model.on(model.parameters.values, dates)),
        known(book.fixings.recorder(), dynamics),
        plain_draws(*dynamics, suited(construction, book)) {}

  Index assets() const { return model.spot.size(); }

  /// Of a price, in a block of log prices.
  Index column(Index slot) const {
    const Fixings::Fixing& fixing = book.fixings[slot];
    const Index date = std::lower_bound(dates.begin(), dates.end(), fixing.time) - dates.begin();
    return date * assets() + fixing.asset;
  }

  Symbol input(Index column) {
    const auto [found, fresh] = inputs_.try_emplace(column);
    if (fresh) found->second = book.fixings.recorder().input(column);
    return found->second;
  }

  /// The book's symbols as they are run on plain paths.
  Symbols on_log_prices(const Symbols& in_prices) {
    return Graph(in_prices).with_inputs([this](Index slot) { return exp(input(column(slot))); });
  }

  /// Of the plain pilot.
  const Matrix& pilot_log_prices() {
    if (pilot_.size() == 0) pilot_ = dynamics->log_prices(plain_draws.pilot());
    return pilot_;
  }

  /// The derivatives of a value by the log prices, in each row of `y`.
  Matrix slopes(const Symbol& value, const Matrix& y) const {
    Matrix by_prices = Matrix::Zero(y.rows(), y.cols());
    Vector by_known = Vector::Zero(known.size());
    ReverseSweep({value}, known.values())
        .differentiate(y, Vector::Ones(y.rows()), {by_prices, by_known});
    return by_prices;
  }

 private:
  std::map<Index, Symbol> inputs_;
  Matrix pilot_;
};

/// The inputs of a formula, from the points of a run.
inline Block simulate_log_prices(const Dynamics& dynamics, const ConstMatrixRef& points,
                                 Scratch& scratch) {
  const Index apart = points.cols() - dynamics.dim();
  Block y = scratch.block(points.rows(), dynamics.prices + apart);
  dynamics.evolve(points.leftCols(dynamics.dim()), y.leftCols(dynamics.prices));
  y.rightCols(apart) = points.rightCols(apart);
  return y;
}

inline double variance_of(const ConstVectorRef& x) {
  return (x.array() - x.mean()).square().mean();
}

}  // namespace lowvar::detail
