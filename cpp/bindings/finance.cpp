#include "convert.hpp"
#include "lowvar/finance/greeks.hpp"
#include "lowvar/finance/price.hpp"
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
                         Watching(continuous));
        });
  m.def("lookback",
        [](const std::optional<Vector>& strike, const Vector& times, int right, const Vector& past,
           Payment paid, bool continuous) -> Product {
          return Lookback(strike ? std::optional<Strikes>(*strike) : std::nullopt, times,
                          Right(right), past, paid, Watching(continuous));
        });
  m.def("payoff", [](const Function& payoff, const Vector& times, Payment paid) -> Product {
    return Payoff(payoff, times, paid);
  });
}

struct RecordedProduct : Product {
  explicit RecordedProduct(const std::function<void(detail::Book&)>& terms) : Product(terms) {}
};

}  // namespace

void bind_models(py::module_& m) {
  py::class_<Curve>(m, "Curve", py::module_local())
      .def(py::init<Vector, Vector>())
      .def_static("from_discount_factors", &Curve::from_discount_factors)
      .def_static("from_zero_rates", &Curve::from_zero_rates)
      .def_static("from_implied_volatilities", &Curve::from_implied_volatilities)
      .def("times", &Curve::times)
      .def("values", &Curve::values);
  py::class_<Jumps>(m, "Jumps", py::module_local())
      .def(py::init([](double rate, double mean, double deviation) {
        const Jumps jumps{rate, mean, deviation};
        detail::check_jumps(jumps);
        return jumps;
      }));
  py::class_<AnyModel>(m, "Model", py::module_local()).def("names", [](const AnyModel& model) {
    py::list names;
    for (const auto& group : model.parameters.groups) names.append(group.name);
    return names;
  });
  m.def("black_scholes",
        [](const Vector& spot, const Curve& rate, const std::vector<Curve>& volatility,
           const std::vector<Curve>& dividend, const Matrix& correlation,
           const std::vector<std::optional<Jumps>>& jumps, const std::vector<CashDividends>& cash) {
          return detail::any_model(
              BlackScholes(spot, rate, volatility, dividend, correlation, jumps, cash));
        });
  py::class_<Heston>(m, "HestonAsset", py::module_local())
      .def(py::init<double, Curve, double, double, double, double, double, Curve, double,
                    std::optional<Jumps>, CashDividends>());
  m.def("heston", [](const std::vector<Heston>& assets, const Matrix& correlation) {
    return detail::any_model(Correlated<Heston>{assets, correlation});
  });
  py::class_<LocalVolatility>(m, "LocalAsset", py::module_local())
      .def(py::init<double, Curve, Vector, Vector, Matrix, Curve, CashDividends, double>())
      .def_static("from_implied", &LocalVolatility::from_implied, Release())
      .def("volatility_at", &LocalVolatility::volatility_at);
  m.def("local_volatility",
        [](const std::vector<LocalVolatility>& assets, const Matrix& correlation) {
          return detail::any_model(Correlated<LocalVolatility>{assets, correlation});
        });
}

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

/// Python holds symbols in object arrays, and applies these to each entry.
void bind_recording(py::module_& m) {
  using S = const Symbol&;
  py::class_<Symbol>(m, "Symbol", py::module_local())
      .def(py::init<double>())
      .def("value", [](S constant) { return detail::impl(constant).value(); })
      .def("__add__", [](S a, S b) { return a + b; })
      .def("subtract", [](S a, S b) { return a - b; })
      .def("__mul__", [](S a, S b) { return a * b; })
      .def("divide", [](S a, S b) { return a / b; })
      .def("power", [](S a, S b) { return pow(a, b); })
      .def("minimum", [](S a, S b) { return min(a, b); })
      .def("maximum", [](S a, S b) { return max(a, b); })
      .def("less", [](S a, S b) { return a < b; })
      .def("less_equal", [](S a, S b) { return a <= b; })
      .def("equal", [](S a, S b) { return a == b; })
      .def("both", [](S a, S b) { return a & b; })
      .def("either", [](S a, S b) { return a | b; })
      .def("invert", [](S a) { return !a; })
      .def("absolute", [](S a) { return abs(a); })
      .def("exp", [](S a) { return exp(a); })
      .def("log", [](S a) { return log(a); })
      .def("where", [](S condition, S a, S b) { return where(condition, a, b); });
  using Record = detail::ContractRecord;
  py::class_<Record>(m, "ContractRecord", py::module_local())
      .def(py::init<Index>())
      .def_readonly_static("most_operations", &Record::most_operations)
      .def("price", [](Record& r, double time, Index a) { return r.fixings.price(time, a); })
      .def("extreme", [](Record& r, double from, double to, double side,
                         Index a) { return r.fixings.monitored({from, to, a, side}); })
      .def("pay", &Record::pay)
      .def("product", [](const Record& r) -> Product { return RecordedProduct(r.terms()); })
      .def("bermudan",
           [](const Record& r) -> Product { return RecordedProduct(r.exercise_terms()); });
  m.def("require_exercise_times", &detail::require_exercise_times);
}

}  // namespace lowvar::python
