#include "lowvar/core/archive.hpp"
#include "lowvar/integration/box_probability.hpp"
#include "lowvar/integration/importance.hpp"
#include "lowvar/integration/integrate.hpp"
#include "lowvar/integration/marginal_likelihood.hpp"
#include "lowvar/integration/multilevel.hpp"
#include "lowvar/integration/path_sampling.hpp"
#include "lowvar/integration/profile_likelihood.hpp"
#include "lowvar/integration/sobol_indices.hpp"
#include "lowvar/integration/tail_risk.hpp"
#include "options.hpp"

namespace lowvar::python {
namespace {

using detail::Plan;
using detail::TailRun;

template <auto plan>
auto tail_run(const Function& loss, const Domain& domain, double level, const py::kwargs& given) {
  TailOptions o;
  read_run_options(given, o);
  o.adapt = to_adapt(given["adapt"]);
  return plan(loss, domain, level, o);
}

template <class Law>
Plan box_run(const Law& law, const Vector& lower, const Vector& upper, const py::kwargs& given) {
  RunOptions o;
  read_run_options(given, o);
  return without_gil([&] { return detail::plan_box(law, lower, upper, o); });
}

template <class Proposals>
VectorEstimate importance_run(const Function& log_target, const Proposals& proposals,
                              const py::kwargs& given) {
  ImportanceOptions o;
  read(given, "f", o.f);
  read(given, "self_normalized", o.self_normalized);
  read(given, "log", o.log);
  read(given, "shares", o.shares);
  read(given, "tune_shares", o.tune_shares);
  read_sampling_options(given, o);
  read(given, "replicates", o.replicates);
  read(given, "lower", o.lower);
  read(given, "upper", o.upper);
  o.method = ImportanceMethod(given["method"].cast<int>());
  return without_gil([&] { return importance_sampling_columns(log_target, proposals, o); });
}

Estimate bridge_run(const Function& log_posterior, const MatrixView& draws,
                    const py::kwargs& given) {
  MarginalLikelihoodOptions o;
  read_sampling_options(given, o);
  read(given, "chains", o.chains);
  read(given, "lower", o.lower);
  read(given, "upper", o.upper);
  read(given, "warp", o.warp);
  read(given, "supports", o.supports);
  read(given, "names", o.names);
  return without_gil([&] { return marginal_likelihood(log_posterior, draws, o); });
}

using detail::Hierarchy;
using detail::IndexRun;

/// A Python function of one argument, for C++ to call without the GIL.
template <class Result, class Argument>
std::function<Result(Argument)> holding_gil(const py::object& f) {
  return [kept = keep(f)](Argument argument) {
    const WithGil gil;
    return call(*kept, argument).template cast<Result>();
  };
}

Hierarchy level_run(const py::object& difference_at, const py::object& domain_at, Index max_level,
                    const py::object& cost, const py::kwargs& given) {
  MultilevelOptions o;
  read_run_options(given, o);
  o.max_level = max_level;
  if (!cost.is_none()) o.cost = holding_gil<double, Index>(cost);
  return detail::plan_levels(holding_gil<Function, Index>(difference_at),
                             holding_gil<Domain, Index>(domain_at), o);
}

IndexRun index_run(const Function& f, const Domain& domain,
                   const std::vector<detail::Indices>& groups, const py::kwargs& given) {
  SobolIndexOptions o;
  read_run_options(given, o);
  o.groups = groups;
  return without_gil([&] { return detail::plan_indices(f, domain, o); });
}

py::tuple profile_fit(const py::object& log_q_at, const MatrixView& data,
                      const Distribution& reference, const Vector& start, const py::kwargs& given) {
  ProfileOptions o;
  read_sampling_options(given, o);
  read(given, "replicates", o.replicates);
  read(given, "null", o.null);
  const ProfileEstimate fit =
      without_gil([&, log_q = holding_gil<Function, const Vector&>(log_q_at)] {
        return profile_likelihood(log_q, data, reference, start, o);
      });
  if (!fit.test) return py::make_tuple(to_python(fit), py::none());
  return py::make_tuple(
      to_python(fit),
      py::make_tuple(fit.test->statistic, fit.test->degrees_of_freedom, fit.test->p_value));
}

}  // namespace

void read_stopping_options(const py::dict& given, StoppingOptions& o) {
  read(given, "n", o.n);
  read(given, "atol", o.atol);
  read(given, "rtol", o.rtol);
  read(given, "level", o.level);
  read(given, "max_n", o.max_n);
  read(given, "time_limit", o.time_limit);

  if (given["progress"].is_none()) return;
  o.progress = [show = keep(given["progress"])](const Progress& p) {
    const WithGil gil;
    call(*show, p.done, p.planned);
  };
}

void read_run_options(const py::dict& given, RunOptions& o) {
  read_sampling_options(given, o);
  read(given, "replicates", o.replicates);
  o.coefficient = to_coefficient(given["coefficient"]);
  o.resume = to_list<double>(given["resume"]);
}

void bind_integration(py::module_& m) {
  py::class_<Plan>(m, "Run", py::module_local())
      .def(py::init([](const Function& f, const Domain& domain, const py::kwargs& given) {
        IntegrateOptions o;
        read_run_options(given, o);
        read(given, "controls", o.controls);
        if (!given["control_means"].is_none()) {
          o.control_means = given["control_means"].cast<Matrix>();
        }
        read(given, "derivatives", o.derivatives);
        read(given, "strata", o.strata);
        if (!given["stratum_probabilities"].is_none()) {
          o.stratum_probabilities = given["stratum_probabilities"].cast<Matrix>();
        }
        read(given, "covariate", o.covariate);
        read(given, "covariate_degree", o.covariate_degree);
        o.adapt = to_adapt(given["adapt"]);
        if (given["bayesian"].cast<bool>()) o.error = ErrorMethod::bayesian;
        return detail::plan_integral(f, domain, o);
      }))
      .def("finish", &finish_run<Plan>)
      .def("serve", &serve_request<Plan>);

  py::class_<TailRun, Plan>(m, "TailRun", py::module_local()).def("finish", &finish_run<TailRun>);
  m.def("probability_run", &tail_run<detail::plan_probability>);
  m.def("quantile_run", &tail_run<detail::plan_quantile>);
  m.def("tail_mean_run", &tail_run<detail::plan_tail_mean>);
  m.def("box_run", &box_run<Normal>);
  m.def("box_run", &box_run<StudentT>);
  m.def("adapted_scores", [](const py::object& state, const Matrix& cube) {
    return detail::restore_sealed<detail::Learned>(to_list<double>(state)).map.draw(cube).scores;
  });

  m.def("importance_sampling", &importance_run<std::vector<Distribution>>);
  m.def("importance_sampling", &importance_run<Index>);
  py::class_<Support>(m, "Support", py::module_local())
      .def_static("simplex", &Support::simplex)
      .def_static("ordered", &Support::ordered)
      .def_static("covariance", &Support::covariance)
      .def_static("correlation", &Support::correlation)
      .def_static("circular", &Support::circular);
  m.def("marginal_likelihood", &bridge_run);
  m.def("path_sampling", [](const MatrixView& scores, const Vector& nodes, const Vector& weights,
                            const py::object& correlated) {
    const PathSamplingOptions options{weights, to_autocorrelated(correlated)};
    return without_gil([&] { return path_sampling(scores, nodes, options); });
  });
  m.def("with_leading_time", &detail::with_leading_time);
}

void bind_methods(py::module_& m) {
  py::class_<Hierarchy>(m, "LevelRun", py::module_local())
      .def(py::init(&level_run))
      .def("finish", &finish_run<Hierarchy>)
      .def("serve", &serve_request<Hierarchy>);
  py::class_<IndexRun>(m, "IndexRun", py::module_local())
      .def(py::init(&index_run))
      .def("finish", &finish_run<IndexRun>)
      .def("serve", &serve_request<IndexRun>);
  m.def("profile_likelihood", &profile_fit);
}

}  // namespace lowvar::python
