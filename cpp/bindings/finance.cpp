#include "lowvar/finance/greeks.hpp"
#include "lowvar/finance/sensitivities.hpp"
#include "options.hpp"

namespace lowvar::python {
namespace {

using namespace finance;
using detail::AnyModel;
using Payment = std::optional<double>;

PriceOptions price_options(const py::kwargs& given) {
  PriceOptions o;
  read_run_options(given, o);
  read(given, "controls", o.controls);
  read(given, "smooth", o.smooth);
  read(given, "drift_shift", o.drift_shift);
  o.construction = Construction(given["construction"].cast<int>());
  o.adapt = to_adapt(given["adapt"]);
  return o;
}

Watching watching(bool continuous) {
  return continuous ? Watching::continuous : Watching::on_dates;
}

void bind_products(py::module_& m) {
  const py::class_<Product> product(m, "Product", py::module_local());
  m.def("european", [](const Vector& strike, double expiry, int right, Payment paid) -> Product {
    return European(strike, expiry, Right(right), paid);
  });
  m.def("digital", [](const Vector& strike, double expiry, int right, Payment paid) -> Product {
    return Digital(strike, expiry, Right(right), paid);
  });
  m.def("asian",
        [](const Vector& strike, const Vector& times, int right, int average, const Vector& past,
           Payment paid) -> Product {
          return Asian(strike, times, Right(right), Average(average), past, paid);
        });
  m.def(
      "basket",
      [](const Vector& strike, double expiry, const Vector& weights, int right,
         Payment paid) -> Product { return Basket(strike, expiry, weights, Right(right), paid); });
  m.def("barrier",
        [](const Vector& strike, const Vector& times, double barrier, int knock, int right,
           Payment paid, bool continuous) -> Product {
          return Barrier(strike, times, barrier, Knock(knock), Right(right), paid,
                         watching(continuous));
        });
  m.def("lookback",
        [](const std::optional<Vector>& strike, const Vector& times, int right, const Vector& past,
           Payment paid, bool continuous) -> Product {
          return Lookback(strike ? std::optional<Strikes>(*strike) : std::nullopt, times,
                          Right(right), past, paid, watching(continuous));
        });
  m.def("payoff", [](const Function& payoff, const Vector& times, Payment paid) -> Product {
    return Payoff(payoff, times, paid);
  });
}

}  // namespace

void bind_finance(py::module_& m) {
  bind_products(m);
  py::class_<detail::RiskRun, detail::Plan>(m, "RiskRun", py::module_local())
      .def("finish", &finish_run<detail::RiskRun>);
  m.def("price_run",
        [](const std::vector<Product>& book, const AnyModel& model, const py::kwargs& given) {
          const PriceOptions o = price_options(given);
          return without_gil([&] { return detail::plan_prices(book, model, o); });
        });
  m.def("sensitivities_run", [](const std::vector<Product>& book, const AnyModel& model,
                                const detail::GivenCounts& counts, const py::kwargs& given) {
    const PriceOptions o = price_options(given);
    return without_gil([&] { return detail::plan_sensitivities(book, model, counts, o); });
  });
  m.def("greeks_run",
        [](const Product& product, const AnyModel& model, Index asset, const py::kwargs& given) {
          const PriceOptions o = price_options(given);
          return without_gil([&] { return detail::plan_greeks(product, model, asset, o); });
        });
}

}  // namespace lowvar::python
