#include "lowvar/finance/greeks.hpp"
#include "options.hpp"

namespace lowvar::python {
namespace {

using namespace finance;

/// Prices without `asset`, sensitivities with it.
template <class Model>
detail::Plan pricing_run(const Product& product, const Model& model, std::optional<Index> asset,
                         const py::kwargs& given) {
  PriceOptions o;
  read_run_options(given, o);
  read(given, "controls", o.controls);
  read(given, "smooth", o.smooth);
  read(given, "drift_shift", o.drift_shift);
  o.construction = Construction(given["construction"].cast<int>());
  return detail::plan_run(asset ? detail::greeks_problem(product, model, *asset, o)
                                : detail::price_problem(product, model, o),
                          o);
}

}  // namespace

void bind_finance(py::module_& m) {
  py::class_<Curve>(m, "Curve", py::module_local()).def(py::init<Vector, Vector>());
  py::class_<BlackScholes>(m, "BlackScholes", py::module_local())
      .def(py::init<Vector, Curve, std::vector<Curve>, std::vector<Curve>, Matrix>());
  py::class_<Heston>(m, "Heston", py::module_local())
      .def(py::init([](double spot, const Curve& rate, double variance, double mean_reversion,
                       double long_run_variance, double volatility_of_variance, double correlation,
                       const Curve& dividend, double steps_per_year) {
        Heston model{spot,
                     rate,
                     variance,
                     mean_reversion,
                     long_run_variance,
                     volatility_of_variance,
                     correlation,
                     dividend,
                     steps_per_year};
        detail::check_heston(model);
        return model;
      }));

  const py::class_<Product> product(m, "Product", py::module_local());
  m.def("european", [](const Vector& strike, double expiry, int right) -> Product {
    return European(strike, expiry, Right(right));
  });
  m.def("digital", [](const Vector& strike, double expiry, int right) -> Product {
    return Digital(strike, expiry, Right(right));
  });
  m.def("asian",
        [](const Vector& strike, const Vector& times, int right, int average, const Vector& past)
            -> Product { return Asian(strike, times, Right(right), Average(average), past); });
  m.def("basket",
        [](const Vector& strike, double expiry, const Vector& weights, int right) -> Product {
          return Basket(strike, expiry, weights, Right(right));
        });
  m.def("barrier",
        [](const Vector& strike, const Vector& times, double barrier, int knock, int right)
            -> Product { return Barrier(strike, times, barrier, Knock(knock), Right(right)); });
  m.def("lookback",
        [](const std::optional<Vector>& strike, const Vector& times, int right,
           const Vector& past) -> Product {
          return Lookback(strike ? std::optional<Strikes>(*strike) : std::nullopt, times,
                          Right(right), past);
        });
  m.def("payoff", [](const Function& payoff, const Vector& times) -> Product {
    return Payoff(payoff, times);
  });
  m.def("pricing_run", &pricing_run<BlackScholes>);
  m.def("pricing_run", &pricing_run<Heston>);
}

}  // namespace lowvar::python
