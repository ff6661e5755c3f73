// Options and runs that more than one layer's bindings share.
#pragma once

#include "convert.hpp"
#include "lowvar/engine/adapt.hpp"
#include "lowvar/engine/run.hpp"

namespace lowvar::python {

inline Coefficient to_coefficient(const py::handle& object) {
  if (py::isinstance<py::str>(object)) return detail::strategy_named(object.cast<std::string>());
  return object.cast<Matrix>();
}

void read_stopping_options(const py::dict& given, StoppingOptions& options);

template <class Options>
void read_sampling_options(const py::dict& given, Options& options) {
  read_stopping_options(given, options);
  read(given, "sampler", options.sampler);
  read(given, "seed", options.seed);
  read(given, "threads", options.threads);
}

void read_run_options(const py::dict& given, RunOptions& options);

/// `send` takes a list of requests and yields their replies in order. It counts its `workers()`.
template <class Run>
auto finish_run(Run plan, const py::object& send) {
  if (!send.is_none()) {
    plan.executor.workers = [&] {
      const WithGil gil;
      return send.attr("workers")().cast<Count>();
    };
    plan.executor.send = [&](const std::vector<detail::Message>& requests,
                             const std::function<void(detail::Message)>& deliver) {
      const WithGil gil;
      py::list arrays;
      for (const detail::Message& request : requests) arrays.append(to_numpy(request));
      for (const py::handle reply : send(arrays)) deliver(to_list<double>(reply));
    };
  }
  return without_gil([&] { return run(plan); });
}

template <class Run>
Columns serve_request(const Run& plan, const py::object& request) {
  return to_numpy(
      without_gil([&, numbers = to_list<double>(request)] { return serve(plan, numbers); }));
}

/// From a bool, or the state of an earlier adaptation.
inline Adapt to_adapt(const py::handle& object) {
  if (py::isinstance<py::bool_>(object)) return object.cast<bool>();
  Provenance earlier;
  earlier.adaptation.emplace().state = to_list<double>(object);
  return earlier;
}

}  // namespace lowvar::python
