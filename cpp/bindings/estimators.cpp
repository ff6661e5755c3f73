#include "lowvar/core/special/student.hpp"
#include "lowvar/estimators/combine.hpp"
#include "lowvar/estimators/controls/strata.hpp"
#include "lowvar/estimators/equilibration.hpp"
#include "lowvar/estimators/estimate.hpp"
#include "options.hpp"

namespace lowvar::python {
namespace {

std::vector<Diagnostic> to_diagnostics(const py::handle& objects) {
  std::vector<Diagnostic> all;
  for (const py::handle d : objects) {
    all.push_back({d.attr("code").cast<std::string>(), d.attr("message").cast<std::string>()});
  }
  return all;
}

/// The fields that combining estimates needs.
VectorEstimate from_python(const py::dict& fields) {
  VectorEstimate e;
  read(fields, "value", e.value);
  read(fields, "standard_error", e.standard_error);
  read(fields, "correlation", e.correlation);
  read(fields, "error_budget", e.error_budget);
  read(fields, "error_correlations", e.error_correlations);
  read(fields, "n", e.n);
  read(fields, "degrees_of_freedom", e.degrees_of_freedom);
  read(fields, "converged", e.converged);
  read(fields, "seed", e.seed);
  read(fields, "tail_index", e.tail_index);
  read(fields, "effective_sample_size", e.effective_sample_size);
  e.diagnostics = to_diagnostics(fields["diagnostics"]);
  for (const py::handle own : fields["output_diagnostics"]) {
    e.output_diagnostics.push_back(to_diagnostics(own));
  }
  return e;
}

std::vector<Estimate> scalars_from_python(const std::vector<py::dict>& each) {
  std::vector<Estimate> all;
  all.reserve(each.size());
  for (const py::dict& e : each) all.push_back(from_python(e)[0]);
  return all;
}

}  // namespace

py::list to_python(const std::vector<Diagnostic>& diagnostics) {
  py::list all;
  for (const Diagnostic& d : diagnostics) all.append(py::make_tuple(d.code, d.message));
  return all;
}

py::dict to_python(const VectorEstimate& e) {
  py::list reports;
  for (const ControlReport& r : e.report) {
    reports.append(py::make_tuple(r.strategy, r.uncontrolled_value, r.uncontrolled_error,
                                  r.coefficient_error, r.mc_coefficient, r.mc_would_harm,
                                  r.dropped));
  }
  py::object adaptation = py::none();
  if (const auto& a = e.adaptation) {
    adaptation = py::make_tuple(a->pilot_n, a->gain, a->masses, a->centres, a->bent_axes,
                                a->rotated, to_numpy(a->state));
  }
  py::list by_output;
  for (Index j = 0; j < e.size() && !e.output_diagnostics.empty() && !e.diagnostics.empty(); ++j) {
    by_output.append(to_python(detail::diagnostics_of({j}, e.diagnostics, e.output_diagnostics)));
  }
  py::list bounds;
  if (e.bounds) {
    for (const auto& [value, error, budget] : {e.bounds->lower, e.bounds->upper}) {
      bounds.append(py::make_tuple(value, error, budget));
    }
  }
  return py::dict(
      "bounds"_a = bounds, "output_diagnostics"_a = by_output, "adaptation"_a = adaptation,
      "value"_a = e.value, "standard_error"_a = e.standard_error, "correlation"_a = e.correlation,
      "error_budget"_a = e.error_budget, "error_correlations"_a = e.error_correlations, "n"_a = e.n,
      "degrees_of_freedom"_a = e.degrees_of_freedom, "converged"_a = e.converged, "seed"_a = e.seed,
      "coefficient"_a = e.coefficient, "report"_a = reports,
      "diagnostics"_a = to_python(e.diagnostics), "tail_index"_a = e.tail_index,
      "effective_sample_size"_a = e.effective_sample_size,
      "_checkpoint"_a = to_numpy(e.checkpoint));
}

py::dict to_python(const Estimate& e) {
  VectorEstimate all = stack({e});
  static_cast<Provenance&>(all) = e;
  all.coefficient = e.coefficient;
  if (!e.report.strategy.empty()) all.report = {e.report};
  return to_python(all);
}

void bind_estimators(py::module_& m) {
  m.def("estimate", [](const MatrixView& values, const py::kwargs& given) {
    EstimateOptions o;
    read(given, "controls", o.controls);
    read(given, "control_means", o.control_means);
    read(given, "stratum_probabilities", o.stratum_probabilities);
    read(given, "covariate", o.covariate);
    read(given, "covariate_degree", o.covariate_degree);
    read(given, "derivatives", o.derivatives);
    read(given, "threads", o.threads);
    o.coefficient = to_coefficient(given["coefficient"]);
    o.replicates = to_list<Index>(given["replicates"]);
    o.strata = to_list<Index>(given["strata"]);
    o.correlated = to_autocorrelated(given["correlated"]);
    return without_gil([&] { return estimate_columns(values, o); });
  });
  m.def("allocate", &allocate);
  m.def("stratum_deviations", [](const MatrixView& values, const py::object& strata) {
    return stratum_deviations(values, to_list<Index>(strata));
  });
  m.def("critical_value", &detail::critical_value);
  m.def("apply", [](const py::dict& e, const py::function& f) {
    return detail::apply_smooth(from_python(e),
                                [&](const Vector& x) { return f(x).cast<Vector>(); });
  });
  m.def("ratio", [](const py::dict& e, Index a, Index b) { return ratio(from_python(e), a, b); });
  m.def("blend", [](const py::dict& e) { return blend(from_python(e)); });
  m.def("stack",
        [](const std::vector<py::dict>& each) { return stack(scalars_from_python(each)); });
  m.def("model_probabilities", [](const std::vector<py::dict>& each, const Vector& prior) {
    return model_probabilities(scalars_from_python(each), prior);
  });
  m.def("equilibration", [](const MatrixView& series) {
    const Equilibration found = without_gil([&] { return equilibration(series); });
    return py::make_tuple(found.start, found.inefficiency, found.effective_sample_size,
                          to_python(found.diagnostics));
  });
  m.def("log_bayes_factor", [](const py::dict& a, const py::dict& b) {
    return log_bayes_factor(from_python(a)[0], from_python(b)[0]);
  });
}

}  // namespace lowvar::python
