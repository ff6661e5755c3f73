#include "convert.hpp"
#include "lowvar/core/evaluate.hpp"
#include "lowvar/core/special/normal.hpp"
#include "lowvar/domains/box.hpp"
#include "lowvar/domains/brownian.hpp"
#include "lowvar/domains/copula.hpp"
#include "lowvar/sampling/antithetic.hpp"
#include "lowvar/sampling/digital_nets.hpp"
#include "lowvar/sampling/discrepancy.hpp"
#include "lowvar/sampling/iid.hpp"
#include "lowvar/sampling/kronecker.hpp"
#include "lowvar/sampling/lattice.hpp"
#include "lowvar/sampling/lattices/lattice_construction.hpp"
#include "lowvar/sampling/niederreiter.hpp"
#include "lowvar/sampling/sobol.hpp"
#include "lowvar/sampling/strata.hpp"
#include "lowvar/sampling/t_value.hpp"

namespace lowvar::python {

void bind_sampling(py::module_& m) {
  py::class_<Sampler>(m, "Sampler", py::module_local())
      .def("check",
           [](const Sampler& s, Count n, Index dim, Count start, Count total) {
             return detail::check_points(*detail::impl(s), n, dim, {{}, 0, start, total});
           })
      .def("write_points",
           [](const Sampler& s, py::array_t<double>& out, std::uint64_t seed, Count replicate,
              Count start, Count total, int threads) {
             double* data = out.mutable_data();
             const PointOptions options{seed, replicate, start, total, threads};
             return to_python(without_gil(
                 [&] { return s.write_points(data, out.shape(0), out.shape(1), options); }));
           })
      .def("balanced_size", &Sampler::balanced_size)
      .def("extensible",
           [](const Sampler& s, Index dim) { return detail::impl(s)->traits(dim).extensible; });

  m.def("iid", []() -> Sampler { return IID(); });
  m.def("sobol", [](int scramble, Index interlacing) -> Sampler {
    return Sobol(Scramble(scramble), interlacing);
  });
  m.def("faure", [](int scramble, Count base, bool generalized) -> Sampler {
    return Faure(Scramble(scramble), base, generalized);
  });
  m.def("halton", [](int scramble) -> Sampler { return Halton(Scramble(scramble)); });
  m.def("niederreiter",
        [](int scramble, Count base) -> Sampler { return Niederreiter(Scramble(scramble), base); });
  m.def("kronecker", [](const Vector& vector, bool shift, std::optional<bool> tent) -> Sampler {
    return Kronecker(vector, {shift, tent});
  });
  m.def("digital_net",
        [](const std::vector<Matrix>& matrices, Count base, int scramble) -> Sampler {
          std::vector<Eigen::MatrixXi> digits;
          digits.reserve(matrices.size());
          for (const Matrix& c : matrices) digits.emplace_back(c.cast<int>());
          return DigitalNet(digits, base, Scramble(scramble));
        });
  m.def("lattice",
        [](const std::vector<Count>& vector, Count size, bool shift,
           std::optional<bool> tent) -> Sampler { return Lattice(vector, size, {shift, tent}); });
  m.def("default_lattice", [] { return std::pair(Lattice().vector(), Lattice().size()); });
  m.def("korobov", [](Count multiplier, Count size, Index dim) {
    return Lattice::korobov(multiplier, size, dim).vector();
  });
  m.def("construct_lattice", &detail::construct_vector, Release());
  m.def("latin_hypercube", []() -> Sampler { return LatinHypercube(); });
  m.def("stratified",
        [](const std::vector<Count>& grid, const std::vector<Index>& coordinates) -> Sampler {
          return Stratified(grid, coordinates);
        });
  m.def("antithetic", [](const Sampler& inner) -> Sampler { return Antithetic(inner); });
  m.def("antithetic_tuples",
        [](Index size, Index iterations) -> Sampler { return AntitheticTuples(size, iterations); });
  m.def(
      "discrepancy",
      [](const MatrixView& x, int kind, int threads) {
        return discrepancy(x, Discrepancy(kind), threads);
      },
      Release());
  m.def("t_value", &t_value, Release());
}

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
