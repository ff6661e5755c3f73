// Options that more than one layer's bindings read.
#pragma once

#include "convert.hpp"
#include "lowvar/integration/controlled.hpp"

namespace lowvar::python {

inline Coefficient to_coefficient(const py::handle& object) {
  if (py::isinstance<py::str>(object)) return detail::strategy_named(object.cast<std::string>());
  return object.cast<Matrix>();
}

void read_run_options(const py::dict& given, RunOptions& options);

}  // namespace lowvar::python
