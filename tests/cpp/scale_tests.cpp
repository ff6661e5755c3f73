// A container's limits, and runs that are cut up for many workers.
#include <filesystem>
#include <fstream>
#include <map>
#include <random>

#include "entry_points.hpp"
#include "lowvar/platform/container.hpp"

namespace test {
namespace {

namespace fs = std::filesystem;

/// From a made-up tree, with these files under /sys/fs/cgroup.
detail::ContainerLimits allowance_of(const char* groups,
                                     const std::map<std::string, std::string>& files) {
  const fs::path root = fs::temp_directory_path() / detail::text("lowvar", std::random_device()());
  const auto write = [&](const std::string& name, const std::string& words) {
    fs::create_directories((root / name).parent_path());
    std::ofstream(root / name) << words << '\n';
  };
  write("proc/self/cgroup", groups);
  for (const auto& [name, words] : files) write("sys/fs/cgroup/" + name, words);
  const detail::ContainerLimits found(root.string());
  fs::remove_all(root);
  return found;
}

TEST_CASE("limits are read from either version of control groups") {
  const auto container =
      allowance_of("0::/", {{"memory.max", "536870912"}, {"cpu.max", "150000 100000"}});
  CHECK(container.bytes == 0x1p29);
  CHECK(container.processors == 1.5);

  const auto nested = allowance_of("0::/pod/job", {{"pod/memory.max", "8589934592"},
                                                   {"pod/job/memory.max", "max"},
                                                   {"pod/cpu.max", "400000 100000"},
                                                   {"pod/job/cpu.max", "100000 50000"},
                                                   {"other/cpu.max", "1000 100000"}});
  CHECK(nested.bytes == 0x1p33);
  CHECK(nested.processors == 2);

  // The first version names a group by the host's path, which a container does not see.
  const auto older = allowance_of("5:memory:/docker/a1\n4:cpuacct,cpu:/docker/a1\n0::/",
                                  {{"memory/memory.limit_in_bytes", "1073741824"},
                                   {"cpu/cpu.cfs_quota_us", "50000"},
                                   {"cpu/cpu.cfs_period_us", "100000"}});
  CHECK(older.bytes == 0x1p30);
  CHECK(older.processors == 0.5);

  const auto unlimited = allowance_of("1:cpu:/\n0::/", {{"cpu.max", "max 100000"},
                                                        {"memory.max", ""},
                                                        {"cpu/cpu.cfs_quota_us", "-1"},
                                                        {"cpu/cpu.cfs_period_us", "100000"}});
  CHECK(std::isinf(unlimited.bytes));
  CHECK(std::isinf(unlimited.processors));
  CHECK(std::isinf(allowance_of("", {}).bytes));
}

TEST_CASE("any number of workers gives the same bits") {
  IntegrateOptions options;
  options.n = 1 << 14;
  options.replicates = 2;
  options.seed = 1;
  const auto f = [](const Point& z) { return std::exp(z[0] * z[1] / 4); };
  const detail::Plan here = detail::plan_integral(f, Normal(numbers({0, 0})), options);
  const VectorEstimate expected = run(here);
  for (const Count workers : {0, 3, 100}) {
    detail::Plan there = here;
    Count requests = 0;
    there.executor.workers = [=] { return workers; };
    there.executor.send = [&](const auto& messages, const auto& deliver) {
      requests += messages.size();
      for (const detail::Message& message : messages) deliver(serve(here, message));
    };
    const VectorEstimate found = run(there);
    CHECK(found.value == expected.value);
    CHECK(found.standard_error == expected.standard_error);
    CHECK(requests >= 4 * workers);
  }
}

}  // namespace
}  // namespace test
