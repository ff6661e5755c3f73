// Arrays, functions and results across the language boundary. Python has checked their types.
// The bindings use lowvar::detail for what C++ users do not get, such as executors and recorded
// contracts: making that public would freeze the messages between workers, and a second copy would
// drift.
#pragma once

#include <pybind11/numpy.h>
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include "gil.hpp"
#include "lowvar/core/function.hpp"
#include "lowvar/core/matrix_view.hpp"
#include "lowvar/estimators/results/autocorrelated.hpp"
#include "lowvar/estimators/results/result.hpp"
#include "lowvar/platform/memory.hpp"

namespace lowvar::python {

using namespace py::literals;
using Columns = py::array_t<double, py::array::f_style | py::array::forcecast>;
using Release = py::call_guard<WithoutGil>;

/// A reference that C++ may copy and drop without holding the GIL.
inline std::shared_ptr<py::object> keep(const py::handle& object) {
  return {new py::object(py::reinterpret_borrow<py::object>(object)), [](py::object* kept) {
            const WithGil gil;
            delete kept;
          }};
}

template <class Compute>
auto without_gil(const Compute& compute) {
  const WithoutGil release;
  return compute();
}

inline Columns to_numpy(const ConstBlock& a) {
  Columns out({a.rows(), a.cols()});
  for (Index j = 0; j < a.cols(); ++j) {
    std::copy_n(a.col(j).data(), a.rows(), out.mutable_data() + j * a.rows());
  }
  return out;
}

inline Columns to_numpy(const std::vector<double>& numbers) {
  return Columns(detail::length(numbers), numbers.data());
}

template <class T>
std::vector<T> to_list(const py::handle& object) {
  if (object.is_none()) return {};
  const auto a = object.cast<py::array_t<T, py::array::c_style | py::array::forcecast>>();
  std::vector<T> list = detail::large_list<T>(a.size());
  list.assign(a.data(), a.data() + a.size());
  return list;
}

inline void read_matrix(const py::handle& object, Matrix& out) {
  const auto a = object.cast<Columns>();
  out.resize(a.ndim() > 0 ? a.shape(0) : 1, a.ndim() > 1 ? a.shape(1) : 1);
  detail::prefer_huge_pages(out.data(), out.size());
  std::copy_n(a.data(), out.size(), out.data());
}

/// Copies options[name] into `field`, unless it is None.
template <class T>
void read(const py::dict& options, const char* name, T& field) {
  if (options.contains(name) && !options[name].is_none()) field = options[name].cast<T>();
}

inline Autocorrelated to_autocorrelated(const py::handle& flag) {
  return flag.is_none() ? Autocorrelated() : Autocorrelated(flag.cast<bool>());
}

py::dict to_python(const VectorEstimate& estimate);
py::dict to_python(const Estimate& estimate);
py::list to_python(const std::vector<Diagnostic>& diagnostics);
Function to_function(const py::handle& object);

void bind_sampling(py::module_& m);
void bind_domains(py::module_& m);
void bind_estimators(py::module_& m);
void bind_fit(py::module_& m);
void bind_likelihood(py::module_& m);
void bind_integration(py::module_& m);
void bind_methods(py::module_& m);
void bind_models(py::module_& m);
void bind_finance(py::module_& m);
void bind_recording(py::module_& m);

}  // namespace lowvar::python

namespace pybind11::detail {

template <>
struct type_caster<lowvar::Matrix> {
  PYBIND11_TYPE_CASTER(lowvar::Matrix, const_name("ndarray"));
  bool load(handle source, bool /*convert*/) {
    if (!source.is_none()) lowvar::python::read_matrix(source, value);
    return true;
  }
  static handle cast(const lowvar::Matrix& a, return_value_policy /*policy*/, handle /*parent*/) {
    return lowvar::python::to_numpy(lowvar::detail::as_block(a)).release();
  }
};

template <>
struct type_caster<lowvar::Vector> {
  PYBIND11_TYPE_CASTER(lowvar::Vector, const_name("ndarray"));
  bool load(handle source, bool /*convert*/) {
    const auto numbers = lowvar::python::to_list<double>(source);
    value = lowvar::Vector::Map(numbers.data(), lowvar::detail::length(numbers));
    return true;
  }
  static handle cast(const lowvar::Vector& a, return_value_policy /*policy*/, handle /*parent*/) {
    return lowvar::python::Columns(a.size(), a.data()).release();
  }
};

/// Takes an aligned, two-dimensional array of float32 or float64 without copying it.
template <>
struct type_caster<lowvar::MatrixView> {
  PYBIND11_TYPE_CASTER(lowvar::MatrixView, const_name("ndarray"));
  bool load(handle source, bool /*convert*/) { return view<double>(source) || view<float>(source); }

  template <class Scalar>
  bool view(handle source) {
    if (!isinstance<array_t<Scalar>>(source)) return false;
    const auto a = reinterpret_borrow<array_t<Scalar>>(source);
    if (a.ndim() != 2) return false;
    value = {a.data(),
             a.shape(0),
             a.shape(1),
             a.strides(0) / a.itemsize(),
             a.strides(1) / a.itemsize(),
             lowvar::python::keep(a)};
    return true;
  }
};

template <>
struct type_caster<lowvar::Function> {
  PYBIND11_TYPE_CASTER(lowvar::Function, const_name("Callable"));
  bool load(handle source, bool /*convert*/) {
    value = lowvar::python::to_function(source);
    return true;
  }
};

template <>
struct type_caster<lowvar::VectorEstimate> {
  static constexpr auto name = const_name("dict");
  template <class Result>
  static handle cast(const Result& estimate, return_value_policy /*policy*/, handle /*parent*/) {
    return lowvar::python::to_python(estimate).release();
  }
};
template <>
struct type_caster<lowvar::Estimate> : type_caster<lowvar::VectorEstimate> {};

}  // namespace pybind11::detail
