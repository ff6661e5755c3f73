// Arrays with a row for each draw, which Python holds in memory or on a cluster.
#pragma once

#include "convert.hpp"
#include "lowvar/likelihood/passes/log_densities.hpp"

namespace lowvar::python {

/// Wraps a `RemoteRows` of the Python package.
class PythonChunks : public detail::RemoteChunks {
 public:
  explicit PythonChunks(const py::handle& rows) : rows_(keep(rows)) {}

  std::vector<double> reduce(const char* pass, const std::vector<double>& request,
                             const detail::Tables& tables) const override {
    const WithGil gil;
    py::list arguments;
    for (const detail::ChunkedArray& table : tables) {
      const auto* remote = static_cast<const PythonChunks*>(table.remote.get());
      arguments.append(remote != nullptr ? *remote->rows_ : in_place(table.chunk(0)));
    }
    return to_list<double>(call(rows_->attr("reduce"), pass, to_numpy(request), arguments));
  }

  std::shared_ptr<const RemoteChunks> take(const detail::Indices& rows) const override {
    const WithGil gil;
    const py::array_t<Index> numbers(detail::length(rows), rows.data());
    return std::make_shared<PythonChunks>(call(rows_->attr("take"), numbers));
  }

  std::shared_ptr<const RemoteChunks> every(Index step) const override {
    const WithGil gil;
    return std::make_shared<PythonChunks>(call(rows_->attr("every"), step));
  }

 private:
  /// A view, which Python must copy from before the call ends.
  static py::object in_place(const detail::StridedArray& a) {
    return std::visit(
        [&](auto* data) -> py::object {
          constexpr auto bytes = static_cast<Index>(sizeof(*data));
          return py::array({a.rows, a.cols}, {a.row_stride * bytes, a.col_stride * bytes}, data,
                           py::none());
        },
        a.data);
  }

  std::shared_ptr<py::object> rows_;
};

inline detail::ChunkedArray to_rows(const py::handle& object) {
  if (py::isinstance<py::array>(object)) return detail::one_chunk(object.cast<MatrixView>());
  return {to_list<Index>(object.attr("starts")), object.attr("width").cast<Index>(), nullptr, 1,
          std::make_shared<PythonChunks>(object)};
}

}  // namespace lowvar::python
