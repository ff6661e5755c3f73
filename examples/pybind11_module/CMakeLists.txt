# cmake -S . -B build -DCMAKE_BUILD_TYPE=Release \
#   -Dlowvar_DIR="$(python -c 'import lowvar; print(lowvar.get_cmake_dir())')" \
#   -Dpybind11_DIR="$(python -m pybind11 --cmakedir)"
cmake_minimum_required(VERSION 3.21)
project(keister LANGUAGES CXX)

find_package(Python REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 CONFIG REQUIRED)
find_package(lowvar REQUIRED)
pybind11_add_module(keister NO_EXTRAS keister.cpp)
target_link_libraries(keister PRIVATE lowvar::lowvar)  # or lowvar::compiled, for many files
