// Taking and leaving the GIL. An interpreter that is exiting ends any other thread that asks for
// the GIL by unwinding its stack, which aborts in C++ frames. So such a thread sleeps here for
// good.
#pragma once

#include <pybind11/pybind11.h>

#include <Eigen/Core>
#include <atomic>
#include <chrono>
#include <thread>

namespace lowvar::python {

namespace py = pybind11;

/// The thread that ran the exit handlers, and goes on to finalize.
inline std::atomic<std::thread::id> exiting_thread;

inline void sleep_if_exiting() {
  while (Py_IsInitialized() == 0 && std::this_thread::get_id() != exiting_thread.load()) {
    std::this_thread::sleep_for(std::chrono::hours(1));
  }
}

/// For a call to Python's C interface that may wait for the GIL. Inlined into a destructor, it
/// would abort before its own cleanup.
template <class Call>
EIGEN_DONT_INLINE auto surviving_exit(Call call) {
  struct Watch {
    ~Watch() { sleep_if_exiting(); }
  };
  sleep_if_exiting();
  const Watch watch;
  return call();
}

class WithGil {
 public:
  WithGil() = default;
  WithGil(const WithGil&) = delete;
  ~WithGil() {
    sleep_if_exiting();
    PyGILState_Release(state_);
  }

 private:
  PyGILState_STATE state_ = surviving_exit(PyGILState_Ensure);
};

class WithoutGil {
 public:
  WithoutGil() = default;
  WithoutGil(const WithoutGil&) = delete;
  ~WithoutGil() {
    surviving_exit([this] { PyEval_RestoreThread(state_); });
  }

 private:
  PyThreadState* state_ = PyEval_SaveThread();
};

/// Carries a KeyboardInterrupt or a SystemExit through C++. It is no std::exception, so that no
/// handler of errors takes it for one.
struct Interrupt {
  py::error_already_set error;
};

[[noreturn]] inline void throw_python_error() {
  if (PyErr_ExceptionMatches(PyExc_Exception) == 0) throw Interrupt();  // NOLINT
  throw py::error_already_set();
}

/// f(arguments...), with the GIL held.
template <class... Arguments>
py::object call(const py::handle& f, const Arguments&... arguments) {
  const py::tuple packed = py::make_tuple(arguments...);
  PyObject* result = surviving_exit([&] { return PyObject_CallObject(f.ptr(), packed.ptr()); });
  if (result == nullptr) throw_python_error();
  return py::reinterpret_steal<py::object>(result);
}

}  // namespace lowvar::python
