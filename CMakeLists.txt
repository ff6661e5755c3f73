cmake_minimum_required(VERSION 3.21)
project(lowvar VERSION 0.2.0 LANGUAGES CXX)

option(LOWVAR_OPENMP "Use OpenMP where the compiler has it" ON)
option(LOWVAR_SYSTEM_EIGEN "Use the caller's Eigen3::Eigen, 3.4 or later" OFF)
option(LOWVAR_TESTS "Build the C++ tests" OFF)
option(LOWVAR_PYTHON "Build the Python extension modules" OFF)

add_library(lowvar INTERFACE)
add_library(lowvar::lowvar ALIAS lowvar)
target_compile_features(lowvar INTERFACE cxx_std_17)
target_include_directories(lowvar INTERFACE
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/cpp/include> $<INSTALL_INTERFACE:include>)

include(cmake/platforms.cmake)

if(LOWVAR_SYSTEM_EIGEN)
  if(NOT TARGET Eigen3::Eigen)
    find_package(Eigen3 REQUIRED NO_MODULE)
  endif()
  target_link_libraries(lowvar INTERFACE Eigen3::Eigen)
else()
  target_include_directories(lowvar SYSTEM INTERFACE
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/third_party/eigen>)
endif()

# An installed copy looks for OpenMP again, with its user's compiler.
if(LOWVAR_OPENMP)
  find_package(OpenMP COMPONENTS CXX)
  if(OpenMP_CXX_FOUND)
    target_link_libraries(lowvar INTERFACE $<BUILD_INTERFACE:OpenMP::OpenMP_CXX>)
  endif()
endif()

include(cmake/install.cmake)
if(LOWVAR_PYTHON)
  include(cmake/extension.cmake)
endif()
if(LOWVAR_TESTS)
  enable_testing()
  add_subdirectory(tests/cpp)
endif()
