#include "convert.hpp"
#include "lowvar/likelihood/bridge.hpp"
#include "lowvar/likelihood/markov_chain.hpp"
#include "lowvar/likelihood/product_measure.hpp"
#include "lowvar/likelihood/symmetry.hpp"

namespace lowvar::python {
namespace {

/// A covariance matrix, or a function of draws and states.
Transition to_transition(const py::handle& object) {
  if (py::isinstance<py::array>(object)) return Transition::normal(object.cast<Matrix>());
  const auto kernel = [f = keep(object)](const ConstBlock& draws, const ConstBlock& states,
                                         Block log_p) {
    const WithGil gil;
    detail::impl(call(*f, to_numpy(draws), to_numpy(states)).cast<MatrixView>()).read(0, 0, log_p);
  };
  return Transition(kernel, true);
}

}  // namespace

void bind_likelihood(py::module_& m) {
  m.def("bridge_sampling", [](const MatrixView& log_q, const Vector& counts,
                              const py::object& log_bridge, bool correlated, int threads) {
    BridgeOptions o{nullptr, correlated, threads};
    if (!log_bridge.is_none()) {
      o.log_bridge = [&](Index h, Index j) {
        const WithGil gil;
        return call(log_bridge, h, j).cast<Vector>();
      };
    }
    return without_gil([&] { return bridge_sampling(log_q, counts, o); });
  });

  py::class_<Symmetry>(m, "Symmetry", py::module_local())
      .def(py::init<std::vector<Function>, std::vector<Function>>())
      .def("log_q", &Symmetry::log_q, Release())
      .def("values", &Symmetry::values, Release());

  m.def(
      "product_integral",
      [](const Function& f, const MatrixView& draws, const MatrixView& log_q, bool symmetric,
         int threads) { return product_integral(f, draws, log_q, {symmetric, threads}); },
      Release());
  m.def("markov_chain_constants", [](const MatrixView& log_q, const MatrixView& draws,
                                     const MatrixView& states, const py::object& transition,
                                     bool normalized, Index thin, bool correct_bias, int threads) {
    return without_gil([&, kernel = to_transition(transition)] {
      return markov_chain_constants(log_q, draws, states, kernel,
                                    {normalized, thin, correct_bias, threads});
    });
  });
  m.def("chib", [](double log_q, const Vector& point, const MatrixView& states,
                   const py::object& transition) {
    return without_gil(
        [&, kernel = to_transition(transition)] { return chib(log_q, point, states, kernel); });
  });
}

}  // namespace lowvar::python
