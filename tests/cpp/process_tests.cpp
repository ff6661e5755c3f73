// Callers on several threads, forks, and stopping a run.
#include <future>
#include <thread>

#include "entry_points.hpp"

#ifdef __linux__
#include <sys/wait.h>
#include <unistd.h>
#endif

namespace test {
namespace {

std::vector<double> answers() {
  std::vector<double> all;
  for (const auto& entry : callers()) {
    all.push_back(entry.second([](const Point& x) { return x[0] > 0.7; }));
  }
  for (const auto& entry : averages()) {
    all.push_back(entry.second([](double z) { return z * z; }).standard_error);
  }
  return all;
}

}  // namespace

TEST_CASE("threads and forked children get the same answers") {
  const std::vector<double> expected = answers();
  std::future<std::vector<double>> others[3];
  for (auto& other : others) other = std::async(std::launch::async, answers);
  for (auto& other : others) CHECK(other.get() == expected);

#ifdef __linux__
  if (fork() == 0) {
    alarm(300);
    _exit(answers() == expected ? 0 : 1);
  }
  int status = -1;
  CHECK(wait(&status) > 0);
  CHECK(status == 0);
#endif
}

TEST_CASE("one thread is the caller's, and progress can stop a run") {
  auto options = quick<IntegrateOptions>();
  options.threads = 1;
  const auto caller = std::this_thread::get_id();
  const auto at_home = [&](const Point&) { return std::this_thread::get_id() == caller; };
  CHECK(integrate(at_home, line(), options).value == 1);

  options.n = Count{1} << 44;
  options.progress = [](const Progress&) { throw std::out_of_range("enough"); };
  CHECK(throws<std::out_of_range>("enough", [&] { integrate(log_normal, line(), options); }));
}

}  // namespace test
