// Whether this process is the child of a fork. libgomp waits there for threads that are gone.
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

/// For a fork that came before lowvar was loaded, from a parent that may have used OpenMP through
/// another library. Only Linux tells; elsewhere the files are absent, and the answer is no.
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
  // A parent that runs the same program shows what was loaded. Any other is not the one that
  // forked.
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
