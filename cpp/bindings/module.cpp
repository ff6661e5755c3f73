#include <future>

#include "convert.hpp"
#include "lowvar/platform/parallel.hpp"

namespace lowvar::python {
namespace {

/// `signature` is 0 for double(int, double*), 1 with a void* after them, 2 for double(double),
/// and 3 with a void* after that.
Function native_function(const py::tuple& description) {
  const auto signature = description[0].cast<int>();
  void* address = PyLong_AsVoidPtr(description[1].ptr());
  void* data = PyLong_AsVoidPtr(description[2].ptr());
  return [=, owner = keep(description)](const Point& x) {
    auto* coordinates = const_cast<double*>(x.data());  // a private copy of the point
    const auto dim = static_cast<int>(x.size());
    if (signature == 0) {
      return reinterpret_cast<double (*)(int, double*)>(address)(dim, coordinates);
    }
    if (signature == 1) {
      return reinterpret_cast<double (*)(int, double*, void*)>(address)(dim, coordinates, data);
    }
    if (dim != 1) detail::refuse("a function of one double cannot take points of dimension ", dim);
    if (signature == 3) return reinterpret_cast<double (*)(double, void*)>(address)(x[0], data);
    return reinterpret_cast<double (*)(double)>(address)(x[0]);
  };
}

void wait_in_background(std::function<void()> work) {
  std::packaged_task<void()> task(std::move(work));
  std::future<void> done = task.get_future();
  std::thread(std::move(task)).detach();
  while (done.wait_for(std::chrono::milliseconds(20)) != std::future_status::ready) {
    detail::poll_interrupt();
  }
  done.get();
}

void raise_as(const char* name, const std::exception& error) {
  PyErr_SetString(py::module_::import("lowvar").attr(name).ptr(), error.what());
}

}  // namespace

Function to_function(const py::handle& object) {
  if (object.is_none()) return {};
  if (py::isinstance<py::tuple>(object)) return native_function(object.cast<py::tuple>());
  const detail::Roundoff roundoff;
  const auto kernel = [f = keep(object), roundoff](const ConstBlock& x, Matrix& values) {
    const WithGil gil;
    const py::object result = call(*f, to_numpy(x));
    const auto bytes = result.cast<py::array>().itemsize();
    roundoff.note(bytes == 2 ? 0x1p-11 : bytes == 4 ? detail::roundoff_of<float> : 0);
    read_matrix(result, values);
  };
  return detail::Access::wrap<Function>(detail::BlockFunction{kernel, true, roundoff});
}

}  // namespace lowvar::python

#define LOWVAR_DEFINE_MODULE(name) PYBIND11_MODULE(name, m)

LOWVAR_DEFINE_MODULE(LOWVAR_MODULE) {
  using namespace lowvar::python;
  lowvar::detail::interrupt_hook = [] {
    const WithGil gil;
    if (PyErr_CheckSignals() != 0) throw_python_error();
  };
  py::module_::import("atexit").attr("register")(
      py::cpp_function([] { exiting_thread = std::this_thread::get_id(); }));
  lowvar::detail::background_hook = wait_in_background;
  // NOLINTNEXTLINE(performance-unnecessary-value-param): pybind11 fixes the signature
  py::register_local_exception_translator([](std::exception_ptr thrown) {
    try {
      if (thrown) std::rethrow_exception(thrown);
    } catch (Interrupt& interrupt) {
      interrupt.error.restore();
    } catch (const lowvar::ConvergenceError& error) {
      raise_as("ConvergenceError", error);
    } catch (const lowvar::IdentifiabilityError& error) {
      raise_as("IdentifiabilityError", error);
    }
  });
  m.def("thread_count", &lowvar::detail::thread_count);
  bind_sampling(m);
  bind_domains(m);
  bind_estimators(m);
  bind_fit(m);
  bind_likelihood(m);
  bind_integration(m);
  bind_methods(m);
  bind_models(m);
  bind_finance(m);
  bind_recording(m);
}
