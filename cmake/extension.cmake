# One module for each instruction set: Eigen built under different flags cannot share a binary.
set(LOWVAR_LEVELS auto CACHE STRING
  "auto (baseline and this machine's best), native (its best), all, or some of baseline;avx2;avx512")

find_package(Python REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 CONFIG REQUIRED)

set(flags_baseline "")
set(flags_avx2 -mavx2 -mfma -mbmi2)
set(flags_avx512 ${flags_avx2} -mavx512f -mavx512dq -mavx512bw -mavx512vl -mprefer-vector-width=512)

if(MSVC OR NOT CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64" OR CMAKE_OSX_ARCHITECTURES MATCHES "arm64")
  set(levels baseline)
elseif(LOWVAR_LEVELS STREQUAL "all" OR (CMAKE_CROSSCOMPILING AND LOWVAR_LEVELS STREQUAL "auto"))
  set(levels baseline avx2 avx512)
elseif(LOWVAR_LEVELS MATCHES "^(auto|native)$")
  file(WRITE ${PROJECT_BINARY_DIR}/probe.cpp
    "#include \"${PROJECT_SOURCE_DIR}/cpp/bindings/cpu_level.hpp\"\nint main() { return cpu_level(); }\n")
  try_run(best compiled ${PROJECT_BINARY_DIR}/probe ${PROJECT_BINARY_DIR}/probe.cpp)
  set(names baseline avx2 avx512)
  list(GET names ${best} levels)
  if(LOWVAR_LEVELS STREQUAL "auto" AND best GREATER 0)
    list(APPEND levels baseline)
  endif()
else()
  set(levels ${LOWVAR_LEVELS})
endif()

Python_add_library(_cpu MODULE WITH_SOABI cpp/bindings/cpu.cpp)
install(TARGETS _cpu DESTINATION .)

include(${CMAKE_CURRENT_LIST_DIR}/build_memory.cmake)
spare_memory()

set(sources module sampling domains estimators fit likelihood integration methods models finance recording)
list(TRANSFORM sources REPLACE ".+" "cpp/bindings/\\0.cpp")
foreach(level IN LISTS levels)
  if(NOT DEFINED flags_${level})
    message(FATAL_ERROR "LOWVAR_LEVELS holds '${level}'; the levels are baseline, avx2 and avx512")
  endif()
  pybind11_add_module(_extension_${level} NO_EXTRAS ${sources})
  target_link_libraries(_extension_${level} PRIVATE lowvar::lowvar)
  target_compile_definitions(_extension_${level} PRIVATE LOWVAR_MODULE=_extension_${level})
  target_compile_options(_extension_${level} PRIVATE ${flags_${level}})
  # One unit, which parses the headers and instantiates their templates once,
  set_target_properties(_extension_${level} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  if(LOWVAR_LEVELS STREQUAL "native")  # or two, where that keeps a second core busy
    set_target_properties(_extension_${level} PROPERTIES UNITY_BUILD_BATCH_SIZE 5)
  endif()
  install(TARGETS _extension_${level} DESTINATION .)
endforeach()
