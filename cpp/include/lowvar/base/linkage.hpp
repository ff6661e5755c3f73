// The same source is header-only, or compiled once into a library. A header declares, and includes
// its definitions from impl/ unless LOWVAR_COMPILED is set. Then the units of cpp/src include them.
#pragma once

#include <Eigen/Core>

#ifndef LOWVAR_COMPILED
#define LOWVAR_INLINE inline
#else
#define LOWVAR_INLINE

namespace lowvar::detail {

/// The settings that decide how Eigen lays out, allocates, reads and frees an array.
template <int PacketSize, int AlignBytes, int StaticAlignBytes, int AllocatedAlignBytes,
          bool PlainMalloc, int MajorVersion, int MinorVersion>
struct EigenAlignment {};

using OwnEigenAlignment =
    EigenAlignment<Eigen::internal::packet_traits<double>::size, EIGEN_MAX_ALIGN_BYTES,
                   EIGEN_MAX_STATIC_ALIGN_BYTES, EIGEN_DEFAULT_ALIGN_BYTES,
                   EIGEN_MALLOC_ALREADY_ALIGNED, EIGEN_MAJOR_VERSION, EIGEN_MINOR_VERSION>;

/// The library defines this only for its own settings, and every file that includes lowvar calls
/// it. So a file that would corrupt the library's arrays gets a link error with this name.
bool build_lowvar_and_this_file_with_the_same_m_flags_and_eigen(OwnEigenAlignment);

[[maybe_unused]] static const bool alignment_agrees =
    build_lowvar_and_this_file_with_the_same_m_flags_and_eigen({});

}  // namespace lowvar::detail
#endif
