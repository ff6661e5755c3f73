// Detects the child of a fork, in which libgomp would wait for threads that no longer exist.
#pragma once

#include <fstream>
#include <sstream>
#include <string>

#include "lowvar/base/types.hpp"

#ifndef _WIN32
#include <unistd.h>
#endif

namespace lowvar::detail {

#ifndef _WIN32

/// Detects a fork that came before lowvar was loaded, from a parent that may have used OpenMP
/// through another library. Only /proc shows that: pthread_atfork comes too late, and
/// omp_pause_resource_all hangs in the child. On systems other than Linux the result is false.
inline bool inherited_openmp() {
  constexpr unsigned long forked_without_exec = 0x40;
  std::string line;
  std::getline(std::ifstream("/proc/self/stat"), line);
  std::istringstream fields(line.substr(line.rfind(')') + 1));
  std::string skipped;
  unsigned long flags = 0;
  for (int k = 0; k < 6; ++k) fields >> skipped;
  fields >> flags;
  if ((flags & forked_without_exec) == 0) return false;
  // If the parent runs the same program, its maps show what was loaded. If not, the process that
  // forked is gone, so assume the worst.
  const std::string parent = "/proc/" + std::to_string(getppid());
  std::string own_program, its_program, maps;
  std::getline(std::ifstream("/proc/self/maps"), own_program);
  std::getline(std::ifstream(parent + "/maps"), its_program);
  std::getline(std::ifstream(parent + "/maps"), maps, '\0');
  return own_program != its_program || maps.find("libgomp") != std::string::npos;
}

inline const auto first_process = getpid();

inline bool forked() {
  if (getpid() != first_process) return true;
  static const bool inherited = inherited_openmp();
  return inherited;
}

#else

inline bool forked() { return false; }

#endif

}  // namespace lowvar::detail
