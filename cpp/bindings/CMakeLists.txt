# One module for each instruction set: Eigen built under different flags cannot share a binary.
set(LOWVAR_LEVELS auto CACHE STRING
  "auto (AVX2 if this machine has it), native (its best), all, or some of baseline;avx2;avx512")

find_package(Python REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 CONFIG REQUIRED)

set(all_levels baseline avx2 avx512)
set(flags_baseline "")
set(flags_avx2 -mavx2 -mfma -mbmi2)
set(flags_avx512 ${flags_avx2} -mavx512f -mavx512dq -mavx512bw -mavx512vl -mprefer-vector-width=512)

if(MSVC OR NOT CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64" OR CMAKE_OSX_ARCHITECTURES MATCHES "arm64")
  set(levels baseline)
elseif(LOWVAR_LEVELS STREQUAL "all" OR (CMAKE_CROSSCOMPILING AND LOWVAR_LEVELS STREQUAL "auto"))
  set(levels ${all_levels})
elseif(LOWVAR_LEVELS MATCHES "^(auto|native)$")
  file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/probe.cpp
    "#include \"${CMAKE_CURRENT_SOURCE_DIR}/cpu_level.hpp\"\nint main() { return cpu_level(); }\n")
  try_run(best compiled ${CMAKE_CURRENT_BINARY_DIR}/probe ${CMAKE_CURRENT_BINARY_DIR}/probe.cpp)
  list(GET all_levels ${best} levels)
  if(LOWVAR_LEVELS STREQUAL "auto" AND levels STREQUAL "avx512")
    set(levels avx2)
  endif()
else()
  set(levels ${LOWVAR_LEVELS})
endif()

# pip puts pybind11 in a new folder for each install. A copy that stays put spares a second build.
file(GLOB_RECURSE pybind11_headers RELATIVE ${pybind11_INCLUDE_DIR} ${pybind11_INCLUDE_DIR}/pybind11/*.h)
foreach(header IN LISTS pybind11_headers)
  cmake_path(GET header PARENT_PATH folder)
  file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/include/${folder})
  file(COPY_FILE ${pybind11_INCLUDE_DIR}/${header} ${CMAKE_CURRENT_BINARY_DIR}/include/${header}
    ONLY_IF_DIFFERENT)
endforeach()

Python_add_library(_cpu MODULE WITH_SOABI cpu.cpp)
install(TARGETS _cpu DESTINATION .)

foreach(level IN LISTS levels)
  if(NOT level IN_LIST all_levels)
    message(FATAL_ERROR "LOWVAR_LEVELS holds '${level}'; the levels are baseline, avx2 and avx512")
  endif()
  set(library lowvar_${level})
  lowvar_add_library(${library} ${PROJECT_SOURCE_DIR}/cpp/src)
  target_compile_options(${library} PUBLIC ${flags_${level}})

  # Each unit compiles pybind11's core again, so there are few.
  set(bindings bindings_${level})
  add_library(${bindings} OBJECT
    estimators.cpp finance.cpp integration.cpp likelihood.cpp module.cpp points.cpp)
  target_link_libraries(${bindings} PRIVATE ${library} Python::Module)
  target_include_directories(${bindings} SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/include)
  target_compile_definitions(${bindings} PRIVATE LOWVAR_MODULE=_extension_${level})
  lowvar_build_quickly(${bindings} convert.hpp)
  lowvar_optimize_less(${bindings})

  # The linker keeps its first copy of each template, so the optimized ones come first.
  Python_add_library(_extension_${level} MODULE WITH_SOABI
    $<TARGET_OBJECTS:${library}_per_block> $<TARGET_OBJECTS:${bindings}>)
  target_link_libraries(_extension_${level} PRIVATE ${library})
  install(TARGETS _extension_${level} DESTINATION .)
endforeach()
