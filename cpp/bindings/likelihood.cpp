#include "convert.hpp"
#include "lowvar/likelihood/bridge.hpp"
#include "lowvar/likelihood/markov_chain.hpp"
#include "lowvar/likelihood/product_measure.hpp"
#include "lowvar/likelihood/symmetry.hpp"

namespace lowvar::python {
namespace {

Density to_density(const py::handle& object) {
  if (py::isinstance<py::int_>(object)) return object.cast<Index>();
  return object.cast<Vector>();
}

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

MeasureFit fit_chunks(const std::vector<Index>& chunk_rows, Index cols, const py::function& load,
                      bool energies, const Vector& counts, const py::kwargs& given) {
  const LogDensities log_q(chunk_rows, cols, [f = keep(load)](Index chunk) {
    const WithGil gil;
    return call(*f, chunk).cast<MatrixView>();
  });
  FitOptions o;
  read(given, "known_log_c", o.known_log_c);
  read(given, "controls", o.controls);
  read(given, "control_means", o.control_means);
  read(given, "controls_under", o.controls_under);
  read(given, "correlated", o.correlated);
  read(given, "max_iterations", o.max_iterations);
  read(given, "threads", o.threads);
  read(given, "steps", o.steps);
  const auto origins = to_list<Index>(given.attr("get")("origins"));
  o.method = FitMethod(given["method"].cast<int>());
  detail::ChunkedArray array = detail::impl(log_q);
  array.sign = energies ? -1 : 1;
  return without_gil([&] { return detail::measure_fit(array, counts, o, origins); });
}

}  // namespace

void bind_likelihood(py::module_& m) {
  py::class_<MeasureFit>(m, "MeasureFit", py::module_local())
      .def(py::init(&fit_chunks))
      .def("summary",
           [](const MeasureFit& fit) {
             return py::dict("log_c"_a = fit.log_c, "covariance"_a = fit.covariance,
                             "overlap"_a = fit.overlap(),
                             "effective_sample_sizes"_a = fit.effective_sample_sizes(),
                             "iterations"_a = fit.iterations,
                             "diagnostics"_a = to_python(fit.diagnostics));
           })
      .def("contrasts", &MeasureFit::contrasts, Release())
      .def("integrals", &MeasureFit::integrals, Release())
      .def("log_ratio",
           [](const MeasureFit& fit, const py::object& a, const py::object& b) {
             return without_gil([&, above = to_density(a), below = to_density(b)] {
               return fit.log_ratio(above, below);
             });
           })
      .def("expectations",
           [](const MeasureFit& fit, const MatrixView& values, const py::object& under) {
             return without_gil(
                 [&, density = to_density(under)] { return fit.expectations(values, density); });
           })
      .def("weights",
           [](const MeasureFit& fit, const py::object& under) {
             return without_gil([&, density = to_density(under)] { return fit.weights(density); });
           })
      .def(
          "bootstrap",
          [](const MeasureFit& fit, Index resamples, Index block_length, std::uint64_t seed) {
            return fit.bootstrap({resamples, block_length, seed});
          },
          Release());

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
