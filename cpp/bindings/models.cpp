#include "convert.hpp"
#include "lowvar/finance/models/black_scholes_model.hpp"
#include "lowvar/finance/models/heston.hpp"
#include "lowvar/finance/models/local_volatility.hpp"

namespace lowvar::python {

void bind_models(py::module_& m) {
  using namespace finance;
  using detail::AnyModel;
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

}  // namespace lowvar::python
