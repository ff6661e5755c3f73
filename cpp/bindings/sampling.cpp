#include "convert.hpp"
#include "lowvar/sampling/antithetic.hpp"
#include "lowvar/sampling/digital_nets.hpp"
#include "lowvar/sampling/kronecker.hpp"
#include "lowvar/sampling/lattice.hpp"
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

}  // namespace lowvar::python
