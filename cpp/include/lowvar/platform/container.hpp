// The memory and CPU limits of a container, from Linux control groups (version 1 or 2). On other
// systems the files are absent, and there is no limit.
#pragma once

#include <fstream>
#include <sstream>
#include <string>

#include "lowvar/platform/interrupt.hpp"

namespace lowvar::detail {

/// A number in a file, after `skipped` others; infinite if it is missing, "max" or -1.
inline double limit_in(const std::string& file, int skipped = 0) {
  std::ifstream words(file);
  std::int64_t number = 0;
  for (int k = 0; k <= skipped; ++k) words >> number;
  return words && number > 0 ? real(number) : infinity;
}

struct ContainerLimits {
  double bytes = infinity;
  double processors = infinity;

  /// From the files under `root`, which only a test sets.
  explicit ContainerLimits(const std::string& root = "") {
    std::ifstream groups(root + "/proc/self/cgroup");
    const std::string mounts = root + "/sys/fs/cgroup/";
    // Each line is number:controllers:path. Version 2 lists no controller.
    for (std::string number, controllers, path; std::getline(groups, number, ':') &&
                                                std::getline(groups, controllers, ':') &&
                                                std::getline(groups, path);) {
      std::istringstream names(controllers + ",");
      for (std::string name; std::getline(names, name, ',');) apply_ancestors(mounts + name, path);
    }
  }

 private:
  /// The limits of a group's ancestors apply too. A container may see its own group as the root.
  void apply_ancestors(const std::string& mount, std::string path) {
    for (path += '/'; !path.empty();) {
      path.pop_back();
      apply_limits(mount + path + '/');
      path.resize(path.rfind('/') + 1);
    }
  }

  void apply_limits(const std::string& group) {
    bytes = std::min(
        {bytes, limit_in(group + "memory.max"), limit_in(group + "memory.limit_in_bytes")});
    const auto apply_quota = [&](double quota, double period) {
      if (period < infinity) processors = std::min(processors, quota / period);
    };
    apply_quota(limit_in(group + "cpu.max"), limit_in(group + "cpu.max", 1));
    apply_quota(limit_in(group + "cpu.cfs_quota_us"), limit_in(group + "cpu.cfs_period_us"));
  }
};

inline const ContainerLimits& container_limits() {
  static const ContainerLimits once;
  return once;
}

}  // namespace lowvar::detail
