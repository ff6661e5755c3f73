#include "lowvar/integration/multilevel.hpp"
#include "lowvar/integration/profile_likelihood.hpp"
#include "lowvar/integration/sobol_indices.hpp"
#include "options.hpp"

namespace lowvar::python {
namespace {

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
  read(given, "sampler", o.sampler);
  read(given, "n", o.n);
  read(given, "replicates", o.replicates);
  read(given, "seed", o.seed);
  read(given, "threads", o.threads);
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
