#include "convert.hpp"
#include "lowvar/likelihood/bridge.hpp"
#include "lowvar/likelihood/fit.hpp"
#include "lowvar/likelihood/fitting/row_order.hpp"
#include "lowvar/likelihood/inference/averages.hpp"
#include "lowvar/likelihood/inference/decomposition.hpp"
#include "lowvar/likelihood/inference/worker.hpp"
#include "lowvar/likelihood/markov_chain.hpp"
#include "lowvar/likelihood/product_measure.hpp"
#include "lowvar/likelihood/symmetry.hpp"
#include "remote.hpp"

namespace lowvar::python {
namespace {

using detail::ChunkedArray;
using detail::DensitySource;

DensitySource to_density(const py::handle& object) {
  if (py::isinstance<py::int_>(object)) return object.cast<Index>();
  return to_rows(object);
}

const detail::Solution& solution(const MeasureFit& fit) { return *detail::impl(fit); }

MeasureFit fit_rows(const py::object& log_q, bool energies, const Vector& counts,
                    const py::kwargs& given) {
  FitOptions o;
  read(given, "known_log_c", o.known_log_c);
  read(given, "controls", o.controls);
  read(given, "control_means", o.control_means);
  read(given, "controls_under", o.controls_under);
  o.correlated = to_autocorrelated(given["correlated"]);
  read(given, "max_iterations", o.max_iterations);
  read(given, "threads", o.threads);
  read(given, "steps", o.steps);
  const auto origins = to_list<Index>(given.attr("get")("origins"));
  o.method = FitMethod(given["method"].cast<int>());
  ChunkedArray array = to_rows(log_q);
  array.sign = energies ? -1 : 1;
  return without_gil([&] { return detail::measure_fit(array, counts, o, origins); });
}

py::dict fit_summary(const MeasureFit& fit) {
  return py::dict(
      "log_c"_a = fit.log_c, "covariance"_a = fit.covariance, "overlap"_a = fit.overlap(),
      "effective_sample_sizes"_a = fit.effective_sample_sizes(), "iterations"_a = fit.iterations,
      "correlated"_a = fit.correlated(), "diagnostics"_a = to_python(fit.diagnostics));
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

}  // namespace

void bind_fit(py::module_& m) {
  m.def("serve_pass",
        [](const std::string& name, const py::object& request, const MatrixView& log_q,
           const std::vector<MatrixView>& tables, Index first_row, int threads) {
          return to_numpy(without_gil([&, numbers = to_list<double>(request)] {
            return detail::serve_pass(name, numbers, {log_q, tables, first_row, threads});
          }));
        });
  m.def("merge_answers", [](const std::string& name, const py::sequence& answers) {
    std::vector<detail::Numbers> all;
    for (const py::handle answer : answers) all.push_back(to_list<double>(answer));
    return to_numpy(without_gil([&] { return detail::merge_answers(name, all); }));
  });
  m.def("best_log_density", &detail::best_log_density, Release());
  py::class_<MeasureFit>(m, "MeasureFit", py::module_local())
      .def(py::init(&fit_rows))
      .def("summary", &fit_summary)
      .def(
          "shows_autocorrelation",
          [](const MeasureFit& fit) {
            const detail::Fitted& own = solution(fit).fit;
            return detail::shows_autocorrelation(own.measure, own.options.steps);
          },
          Release())
      .def("contrasts", &MeasureFit::contrasts, Release())
      .def("log_ratio",
           [](const MeasureFit& fit, const py::object& a, const py::object& b) {
             return without_gil([&, above = to_density(a), below = to_density(b)] {
               return detail::log_ratio_of(solution(fit), above, below);
             });
           })
      .def("expectations",
           [](const MeasureFit& fit, const py::object& values, const py::object& under) {
             return without_gil([&, table = to_rows(values), density = to_density(under)] {
               return detail::expectations_of(solution(fit).fit, table, density);
             });
           })
      .def("integrals",
           [](const MeasureFit& fit, const py::object& values) {
             return without_gil([&, table = to_rows(values)] {
               return detail::integrals_of(solution(fit).fit, table);
             });
           })
      .def("weights",
           [](const MeasureFit& fit, const py::object& under) {
             return without_gil([&, density = to_density(under)] {
               return detail::weights_under(solution(fit).fit, density);
             });
           })
      .def(
          "surface",
          [](const MeasureFit& fit, const py::object& coordinates, const std::vector<Vector>& edges,
             const py::object& under, const Vector& reference, bool from_lowest) {
            return without_gil([&, table = to_rows(coordinates), density = to_density(under)] {
              return detail::surface_of(solution(fit).fit, table, {edges}, density,
                                        {reference, from_lowest});
            });
          })
      .def(
          "decompose",
          [](const MeasureFit& fit, const std::vector<Index>& columns) {
            return detail::decomposition_of(solution(fit).fit, columns);
          },
          Release())
      .def("convergence",
           [](const MeasureFit& fit, Index a, Index b, Index fractions) {
             const Convergence c = without_gil([&] { return fit.convergence(a, b, fractions); });
             return py::make_tuple(c.fractions, c.forward, c.backward, to_python(c.diagnostics));
           })
      .def("allocate",
           [](const MeasureFit& fit, Count n, const Matrix& weights) {
             const Allocation plan = without_gil([&] { return fit.allocate(n, weights); });
             return py::make_tuple(plan.counts, plan.standard_error, to_python(plan.diagnostics));
           })
      .def("best_sampler",
           [](const MeasureFit& fit, const std::vector<Index>& columns) {
             const BestSampler best = without_gil([&] { return fit.best_sampler(columns); });
             return py::make_tuple(best.variance, best.present_variance);
           })
      .def(
          "bootstrap",
          [](const MeasureFit& fit, Index resamples, Index block_length, std::uint64_t seed) {
            return fit.bootstrap({resamples, block_length, seed});
          },
          Release());
}

void bind_likelihood(py::module_& m) {
  m.def("bridge_sampling",
        [](const MatrixView& log_q, const Vector& counts, const py::object& log_bridge,
           const py::object& correlated, int threads) {
          BridgeOptions o{nullptr, to_autocorrelated(correlated), threads};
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
