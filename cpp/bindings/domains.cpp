#include "convert.hpp"
#include "lowvar/core/evaluate.hpp"
#include "lowvar/domains/box.hpp"
#include "lowvar/domains/brownian.hpp"
#include "lowvar/domains/copula.hpp"

namespace lowvar::python {

void bind_domains(py::module_& m) {
  py::class_<Domain>(m, "Domain", py::module_local())
      .def("dim", &Domain::dim)
      .def("transform", &Domain::transform, Release())
      .def("at_scores", [](const Domain& domain, Matrix points) {
        detail::impl(domain).at_scores(points);
        return points;
      });
  py::class_<Distribution, Domain>(m, "Distribution", py::module_local())
      .def(py::init<const Domain&, Function>())
      .def(
          "log_density",
          [](const Distribution& d, const Matrix& x) {
            return detail::evaluate_rows(d.log_density(), x, "log_density", 0,
                                         detail::Allowed::logarithm);
          },
          Release());

  const py::class_<Normal, Distribution> normal(m, "Normal", py::module_local());
  const py::class_<StudentT, Distribution> student(m, "StudentT", py::module_local());

  m.def("unit_cube", [](Index dim) -> Domain { return UnitCube(dim); });
  m.def("box",
        [](const Vector& lower, const Vector& upper) -> Domain { return Box(lower, upper); });
  m.def("mapped", [](Index dim, const Function& map) -> Domain { return Mapped(dim, map); });
  m.def(
      "normal", [](const Vector& mean, const Matrix& cov) { return Normal(mean, cov); }, Release());
  m.def(
      "student_t",
      [](double degrees, const Vector& location, const Matrix& shape, bool independent) {
        return StudentT(degrees, location, shape, independent);
      },
      Release());
  m.def(
      "brownian_motion",
      [](const Vector& times, int construction, const Matrix& correlation) -> Domain {
        return BrownianMotion(times, Construction(construction), correlation);
      },
      Release());
  m.def(
      "copula",
      [](const Domain& margins, const Matrix& correlation, double degrees) -> Domain {
        return Copula(margins, correlation, degrees);
      },
      Release());
  m.def("normal_cdf", [](double x) { return detail::normal_cdf(x); });
}

}  // namespace lowvar::python
