#pragma once

#include "lowvar/finance/simulation/bridges.hpp"
#include "lowvar/finance/simulation/setting.hpp"
#include "lowvar/formulas/sweep.hpp"

namespace lowvar::detail {

inline Book book_of(const Job& job) {
  require(!job.products.empty(), "the list of contracts is empty");
  Book book{Fixings(job.model.spot.size(), job.model.spot)};
  for (const finance::Product& product : job.products) impl(product)(book);
  integrate_bridges(book);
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
  if (book.any_offers() || !watches_in(graph, book.fixings).empty()) return Construction::bridge;
  const Indices jumps = graph.jumps();
  const bool at_levels = std::all_of(jumps.begin(), jumps.end(), [&](Index k) {
    const LinearForm gap(graph.gap_at(k));
    return gap.terms.size() == 1 &&
           (impl(gap.terms[0].of).op() == Op::input || chooses_extreme(impl(gap.terms[0].of).op()));
  });
  return !jumps.empty() && at_levels ? Construction::bridge : asked;
}

inline PathRequest request_of(Book& book, const Job& job, Construction construction) {
  PathRequest asked{book.fixings.dates()};
  std::set<Watch> all;
  for (Claim& claim : book.claims) {
    const std::vector<Watch> own = watches_in(graph_of(claim.formulas()), book.fixings);
    for (const Watch& watch : own) asked.joint_extremes |= watch.kind() != own[0].kind();
    all.insert(own.begin(), own.end());
  }
  asked.watches.assign(all.begin(), all.end());
  asked.restarts = book.any_offers();
  asked.derivatives = job.derivatives;
  if (job.options.smooth && !asked.restarts) asked.smoothing = construction;
  asked.refinement = job.refinement;
  return asked;
}

LOWVAR_INLINE Setting::Setting(const Job& job)
    : model(job.model),
      book(book_of(job)),
      construction(suited(job.options.construction, book)),
      asked(request_of(book, job, construction)),
      dynamics(model.on(model.parameters.values, asked)),
      known(book.fixings.recorder(), dynamics),
      plain_draws(*dynamics, construction) {}

LOWVAR_INLINE std::vector<Diagnostic> Setting::doubts() const {
  std::vector<Diagnostic> all = model.doubts;
  all.insert(all.end(), book.doubts.begin(), book.doubts.end());
  if (asked.refinement != PathRequest::unchecked) return all;
  all.push_back({"step_bias",
                 "there are too many dates to halve every step within the limits of the "
                 "sampler, so the error leaves out the bias of the time step"});
  return all;
}

LOWVAR_INLINE Vector Setting::identity(const Vector& signature) const {
  Vector all(signature.size() + dates().size() + model.parameters.values.size());
  all << signature, dates(), model.parameters.values;
  return all;
}

LOWVAR_INLINE std::shared_ptr<const Dynamics> Setting::dynamics_under(const Vector& values) const {
  PathRequest same = asked;
  same.derivatives = false;
  return model.on(values, same);
}

LOWVAR_INLINE Index Setting::column(Index slot) const {
  if (const auto state = state_columns_.find(slot); state != state_columns_.end()) {
    return state->second;
  }
  const Fixings::Fixing& fixing = book.fixings[slot];
  if (!fixing.watch) return date_number(fixing.time) * assets() + fixing.asset;
  const std::vector<Watch>& all = asked.watches;
  return dynamics->prices + (std::lower_bound(all.begin(), all.end(), *fixing.watch) - all.begin());
}

LOWVAR_INLINE void Setting::for_each_column(const std::function<void(Index, double)>& visit) const {
  Index column = 0;
  for (; column < dynamics->prices; ++column) visit(column, dates()[column / assets()]);
  for (const Watch& watch : asked.watches) visit(column++, watch.to);
  for (Index k = 0; column < dynamics->observed; ++k) {
    visit(column++, dates()[k / dynamics->states]);
  }
}

LOWVAR_INLINE Symbol Setting::from_column(Index slot, const Symbol& held) const {
  const std::optional<Watch>& watch = book.fixings[slot].watch;
  return state_columns_.count(slot) > 0 || (watch && watch->level) ? held : exp(held);
}

LOWVAR_INLINE Symbols Setting::state(double time) {
  if (time <= same_time) return {};
  const Index first = dynamics->observed - (dates().size() - date_number(time)) * dynamics->states;
  Symbols all(dynamics->states);
  for (Index k = 0; k < length(all); ++k) {
    all[k] = book.fixings.another({time, 0});
    state_columns_[impl(all[k]).slot()] = first + k;
  }
  return all;
}

LOWVAR_INLINE Symbol Setting::input(Index column) {
  const auto [found, fresh] = inputs_.try_emplace(column);
  if (fresh) found->second = book.fixings.recorder().input(column);
  return found->second;
}

LOWVAR_INLINE Symbols Setting::on_log_prices(const Symbols& in_prices) {
  return Graph(in_prices).with_inputs(
      [this](Index slot) { return from_column(slot, input(column(slot))); });
}

LOWVAR_INLINE const Matrix& Setting::pilot_log_prices() {
  if (pilot_.size() == 0) pilot_ = dynamics->log_prices(plain_draws.pilot());
  return pilot_;
}

LOWVAR_INLINE Matrix Setting::slopes(const Symbol& value, const Matrix& y) const {
  Matrix by_prices = Matrix::Zero(y.rows(), y.cols());
  Vector by_known = Vector::Zero(known.size());
  ReverseSweep({value}, known.values())
      .differentiate(y, Vector::Ones(y.rows()), {by_prices, by_known});
  return by_prices;
}

LOWVAR_INLINE Index Setting::date_number(double time) const {
  return std::lower_bound(dates().begin(), dates().end(), time - same_time) - dates().begin();
}

LOWVAR_INLINE Block simulate_log_prices(const Dynamics& dynamics, const ConstMatrixRef& points,
                                        Scratch& scratch) {
  const Index apart = points.cols() - dynamics.dim();
  Block y = scratch.block(points.rows(), dynamics.columns + apart);
  dynamics.evolve(points.leftCols(dynamics.dim()), y.leftCols(dynamics.columns));
  y.rightCols(apart) = points.rightCols(apart);
  return y;
}

LOWVAR_INLINE double variance_of(const ConstVectorRef& x) {
  return (x.array() - x.mean()).square().mean();
}

}  // namespace lowvar::detail
