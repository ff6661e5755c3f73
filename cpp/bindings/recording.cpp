#include "convert.hpp"
#include "lowvar/finance/contracts/bermudan.hpp"

namespace lowvar::python {
namespace {

struct RecordedProduct : finance::Product {
  explicit RecordedProduct(const std::function<void(detail::Book&)>& terms) : Product(terms) {}
};

}  // namespace

/// Python holds symbols in arrays of objects, and applies these to each entry.
void bind_recording(py::module_& m) {
  using S = const Symbol&;
  py::class_<Symbol>(m, "Symbol", py::module_local())
      .def(py::init<double>())
      .def("__add__", [](S a, S b) { return a + b; })
      .def("subtract", [](S a, S b) { return a - b; })
      .def("__mul__", [](S a, S b) { return a * b; })
      .def("divide", [](S a, S b) { return a / b; })
      .def("power", [](S a, S b) { return pow(a, b); })
      .def("minimum", [](S a, S b) { return min(a, b); })
      .def("maximum", [](S a, S b) { return max(a, b); })
      .def("less", [](S a, S b) { return a < b; })
      .def("less_equal", [](S a, S b) { return a <= b; })
      .def("equal", [](S a, S b) { return a == b; })
      .def("both", [](S a, S b) { return a & b; })
      .def("either", [](S a, S b) { return a | b; })
      .def("invert", [](S a) { return !a; })
      .def("absolute", [](S a) { return abs(a); })
      .def("exp", [](S a) { return exp(a); })
      .def("log", [](S a) { return log(a); })
      .def("where", [](S condition, S a, S b) { return where(condition, a, b); });
  py::class_<detail::ContractRecord>(m, "ContractRecord", py::module_local())
      .def(py::init<Index>())
      .def_readonly_static("most_operations", &detail::ContractRecord::most_operations)
      .def("price", [](detail::ContractRecord& record, double time,
                       Index asset) { return record.fixings.price(time, asset); })
      .def("extreme", [](detail::ContractRecord& record, double from, double to, double side,
                         Index asset) { return record.fixings.watched({from, to, asset, side}); })
      .def("pay", &detail::ContractRecord::pay)
      .def("product",
           [](const detail::ContractRecord& record) -> finance::Product {
             return RecordedProduct(record.terms());
           })
      .def("bermudan", [](const detail::ContractRecord& record) -> finance::Product {
        return RecordedProduct(detail::exercise_terms(record));
      });
  m.def("require_exercise_times", &detail::require_exercise_times);
}

}  // namespace lowvar::python
