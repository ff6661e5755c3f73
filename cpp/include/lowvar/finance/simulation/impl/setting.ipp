#pragma once

#include "lowvar/finance/simulation/bridges.hpp"
#include "lowvar/finance/simulation/setting.hpp"
#include "lowvar/formulas/adjoint_tape.hpp"

namespace lowvar::detail {

inline Book book_of(const Job& job) {
  require(!job.products.empty(), "the list of contracts is empty");
  Book book{Fixings(job.model.spot.size(), job.model.spot)};
  for (const finance::Product& product : job.products) impl(product)(book);
  // The sampler refuses too many dates now, before the model is recorded on them. The bounds on a
  // lone option with early exercise take a second dimension for each.
  const Index copies =
      book.claims.size() == 1 && book.has_early_exercise() && !job.derivatives ? 2 : 1;
  impl(job.options.sampler)->traits(copies * book.fixings.dates().size() * book.fixings.assets());
  integrate_bridges(book);
  return book;
}

/// The Brownian bridge suits discontinuities in single prices, since its leading variables are such
/// prices. Principal components suit sums over dates.
inline Construction default_construction(Construction request, const Book& book) {
  if (request != Construction::automatic) return request;
  Symbols amounts;
  for (const Claim& claim : book.claims) {
    for (const Payment& payment : claim.payments) amounts.push_back(payment.amount);
  }
  const Graph graph(amounts);
  if (book.has_early_exercise() || !monitors_in(graph, book.fixings).empty()) {
    return Construction::bridge;
  }
  const Indices jumps = graph.jumps();
  const bool at_levels = std::all_of(jumps.begin(), jumps.end(), [&](Index k) {
    const LinearForm gap(graph.difference_at(k));
    return gap.terms.size() == 1 &&
           (impl(gap.terms[0].of).op() == Op::input || chooses_extreme(impl(gap.terms[0].of).op()));
  });
  return !jumps.empty() && at_levels ? Construction::bridge : request;
}

inline PathRequest request_of(Book& book, const Job& job, Construction construction) {
  PathRequest request{book.fixings.dates()};
  std::set<PathMonitor> all;
  for (Claim& claim : book.claims) {
    const std::vector<PathMonitor> own = monitors_in(graph_of(claim.formulas()), book.fixings);
    for (const PathMonitor& monitor : own) {
      request.joint_extremes |= monitor.kind() != own[0].kind();
    }
    all.insert(own.begin(), own.end());
  }
  request.monitors.assign(all.begin(), all.end());
  request.nested = book.has_early_exercise();
  request.derivatives = job.derivatives;
  if (job.options.smooth && !request.nested) request.preintegration = construction;
  request.refinement = job.refinement;
  return request;
}

LOWVAR_INLINE Setting::Setting(const Job& job)
    : model(job.model),
      book(book_of(job)),
      construction(default_construction(job.options.construction, book)),
      request(request_of(book, job, construction)),
      dynamics(model.on(model.parameters.values, request)),
      known(book.fixings.recorder(), dynamics),
      plain_draws(*dynamics, construction) {}

LOWVAR_INLINE Findings Setting::findings() const {
  const bool unchecked = request.refinement == PathRequest::unchecked;
  return model.findings + book.findings + (unchecked ? cause::no_second_grid : Findings());
}

LOWVAR_INLINE Vector Setting::identity(const Vector& signature) const {
  Vector all(signature.size() + dates().size() + model.parameters.values.size());
  all << signature, dates(), model.parameters.values;
  return all;
}

LOWVAR_INLINE std::shared_ptr<const Dynamics> Setting::dynamics_under(const Vector& values) const {
  PathRequest same = request;
  same.derivatives = false;
  return model.on(values, same);
}

LOWVAR_INLINE Index Setting::column(Index slot) const {
  if (const auto state = state_columns_.find(slot); state != state_columns_.end()) {
    return state->second;
  }
  const Fixings::Fixing& fixing = book.fixings[slot];
  if (!fixing.monitor) return date_number(fixing.time) * assets() + fixing.asset;
  const std::vector<PathMonitor>& all = request.monitors;
  return dynamics->prices +
         (std::lower_bound(all.begin(), all.end(), *fixing.monitor) - all.begin());
}

LOWVAR_INLINE void Setting::for_each_column(const std::function<void(Index, double)>& visit) const {
  Index column = 0;
  for (; column < dynamics->prices; ++column) visit(column, dates()[column / assets()]);
  for (const PathMonitor& monitor : request.monitors) visit(column++, monitor.to);
  for (Index k = 0; column < dynamics->observed; ++k) {
    visit(column++, dates()[k / dynamics->states]);
  }
}

LOWVAR_INLINE Symbol Setting::from_column(Index slot, const Symbol& held) const {
  const std::optional<PathMonitor>& monitor = book.fixings[slot].monitor;
  return state_columns_.count(slot) > 0 || (monitor && monitor->level) ? held : exp(held);
}

LOWVAR_INLINE Symbols Setting::state(double time) {
  if (time <= same_time) return {};
  const Index first = dynamics->observed - (dates().size() - date_number(time)) * dynamics->states;
  Symbols all(dynamics->states);
  for (Index k = 0; k < length(all); ++k) {
    all[k] = book.fixings.new_input({time, 0});
    state_columns_[impl(all[k]).slot()] = first + k;
  }
  return all;
}

LOWVAR_INLINE Symbol Setting::input(Index column) {
  const auto [found, inserted] = inputs_.try_emplace(column);
  if (inserted) found->second = book.fixings.recorder().input(column);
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
  Matrix prices_bar = Matrix::Zero(y.rows(), y.cols());
  Vector known_bar = Vector::Zero(known.size());
  AdjointTape({value}, known.values())
      .differentiate(y, Vector::Ones(y.rows()), {prices_bar, known_bar});
  return prices_bar;
}

LOWVAR_INLINE Index Setting::date_number(double time) const {
  return std::lower_bound(dates().begin(), dates().end(), time - same_time) - dates().begin();
}

LOWVAR_INLINE Block simulate_log_prices(const Dynamics& dynamics, const ConstMatrixRef& points,
                                        Scratch& scratch) {
  const Index separate = points.cols() - dynamics.dim();
  Block y = scratch.block(points.rows(), dynamics.columns + separate);
  dynamics.evolve(points.leftCols(dynamics.dim()), y.leftCols(dynamics.columns));
  y.rightCols(separate) = points.rightCols(separate);
  return y;
}

LOWVAR_INLINE double variance_of(const ConstVectorRef& x) {
  return (x.array() - x.mean()).square().mean();
}

}  // namespace lowvar::detail
