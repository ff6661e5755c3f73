# The steps of .ci/run, which sets $root and $work.

headers=(-Icpp/include -isystem third_party/eigen)
# Huge pages save Clang a fifth of its time. The tests of memory must not inherit them.
compile=(env GLIBC_TUNABLES=glibc.malloc.hugetlb=1)
export CMAKE_CXX_COMPILER_LAUNCHER="${compile[0]};${compile[1]}"

install_system_packages() {
  apt-get update -qq
  apt-get install -y -qq --no-install-recommends clang libclang-rt-dev libomp-dev libc++-dev \
    libc++abi-dev libeigen3-dev g++-aarch64-linux-gnu qemu-user g++-mingw-w64-x86-64-posix wine \
    wine64 doxygen >/dev/null
}

# By way of an sdist and a repaired wheel, so that both are tested. Tests run against the installed
# package. With LOWVAR_LEVELS=all, the wheel has every instruction set.
install_lowvar() {
  pip install -q build auditwheel patchelf
  python -m build --outdir "$work/dist" >"$work/build.log" 2>&1 &&
    auditwheel repair -w "$work/wheels" "$work"/dist/*.whl >>"$work/build.log" 2>&1 ||
    { tail -50 "$work/build.log"; return 1; }
  pip install -q --no-compile "$(echo "$work"/wheels/*.whl)[test,peers,lint,docs]"
  (cd "$work" && python "$root/examples/asian_option.py")
}

oldest_python_from_git() {
  local oldest
  oldest=$(compgen -G "${PYENV_ROOT:-$HOME/.pyenv}/versions/3.10*/bin/python" | head -1) ||
    oldest=$(command -v python3.10)
  "$oldest" -m venv "$work/oldest"
  # Unoptimized, for this checks the packaging, the Python layer, and the bindings under Clang.
  CXX=clang++ LOWVAR_LEVELS=baseline "$work/oldest/bin/pip" install -q "git+file://$root" \
    --config-settings=cmake.build-type=None "numpy==1.26.1" "tqdm==4.60.*" scipy pandas pytest hypothesis
  (cd "$work" && oldest/bin/pytest -q -p no:cacheprovider "$root"/tests/python/test_{promises,docs}.py \
    -k "promises or docstring or first_example")
}

lint() {
  ruff check .
  ruff format --check .
  mypy
  git ls-files '*.hpp' '*.ipp' '*.cpp' ':!third_party' | xargs clang-format --dry-run -Werror
}

python_tests() {
  pytest
}

studies() {
  pytest -m "long and not peers" --ignore tests/python/test_cpp.py
}

peer_tests() {
  pytest -m peers
}

site() {
  sphinx-build -q -W docs "$work/site"
}

# The runs above use the best one that was built.
each_instruction_set() {
  local level
  for level in $(python -c "from lowvar._core.backend import available_levels as a; print(*a()[:-1])"); do
    LOWVAR_ISA=$level pytest -q -m "not slow and not peers" -k "not cover" \
      tests/python/{core,domains,estimators,likelihood,test_promises.py} \
      tests/python/{sampling/test_other_designs,finance/test_finance}.py \
      tests/python/integration/test_{controlled_runs,importance,marginal_likelihood,path_sampling}.py \
      tests/python/awkward/test_awkward_{values,arrays}.py
  done
}

# By add_subdirectory, and then the examples against an install of that build.
clang_and_sanitizers() {
  # libomp leaks a little. Stacks of two frames excuse its own allocations, and not ours in its threads.
  echo "leak:libomp.so" >"$work/leaks"
  CXX=clang++ ASAN_OPTIONS=malloc_context_size=2 LSAN_OPTIONS="suppressions=$work/leaks" \
    CXXFLAGS="-std=c++20 -stdlib=libc++ -march=x86-64-v3 -fsanitize=address,undefined -fno-sanitize-recover=all -fsanitize-address-outline-instrumentation" \
    pytest -m long tests/python/test_cpp.py -k "add_subdirectory or installed_library or alignment"
}

header_only() {
  CXX=clang++ pytest -m long tests/python/test_cpp.py -k headers
}

# On the system's Eigen. With this machine's best vectors, which MinGW misaligns on the stack, and
# through CMake, which has the remedy.
windows() {
  local compiler=x86_64-w64-mingw32-g++-posix
  cmake -S . -B "$work/windows" -DLOWVAR_TESTS=ON -DCMAKE_SYSTEM_NAME=Windows -DCMAKE_BUILD_TYPE=None \
    -DCMAKE_CXX_COMPILER=$compiler -DCMAKE_CXX_FLAGS="-Og -march=native -Wno-maybe-uninitialized" \
    -DLOWVAR_SYSTEM_EIGEN=ON -DEigen3_DIR=/usr/share/eigen3/cmake >/dev/null
  cmake --build "$work/windows" >/dev/null
  local libraries="$(dirname "$($compiler -print-file-name=libgomp-1.dll)");/usr/x86_64-w64-mingw32/lib"
  # After a crash, Wine's debugger may exit with 0.
  WINEPREFIX=$work/wine WINEDEBUG=-all WINEPATH=$libraries wine "$work/windows/tests/cpp/lowvar_tests.exe" |
    tee "$work/windows.log"
  grep -q "Status: SUCCESS" "$work/windows.log"
  WINEPREFIX=$work/wine wineserver -w
  # MSVC's OpenMP is of version 2, which has no simd.
  echo '#include <lowvar/lowvar.hpp>' | $compiler -std=c++17 -E -xc++ -D_OPENMP=200203 "${headers[@]}" - |
    awk '/pragma omp simd/ { found = 1 } END { exit found }'
}

# Unoptimized code takes 15 times as long to emulate.
aarch64() {
  cat >"$work/aarch64.cmake" <<END
set(CMAKE_SYSTEM_NAME Linux)
set(CMAKE_CXX_COMPILER clang++)
set(CMAKE_CXX_COMPILER_TARGET aarch64-linux-gnu)
set(CMAKE_CROSSCOMPILING_EMULATOR qemu-aarch64)
set(LOWVAR_OPENMP OFF)
END
  CMAKE_TOOLCHAIN_FILE=$work/aarch64.cmake CXXFLAGS=-O1 LDFLAGS=-static \
    pytest -m long tests/python/test_cpp.py -k wheels_sources
}

as_one_unit() {
  printf '#include "%s"  // NOLINT\n' "${@/#/$root/}"
}

# All the code as one header-only unit, which parses each header once and shows any definition that
# is not inline. For AVX-512, which the wheel leaves out.
tidy() {
  local python_headers level example
  read -ra python_headers <<<"$(python -m pybind11 --includes | sed 's/-I/-isystem /g')"
  as_one_unit cpp/bindings/*.cpp tests/cpp/{entry_points,*_tests}.cpp benchmarks/*.cpp \
    examples/pybind11_module/*.cpp >"$work/all.cpp"
  for example in examples/cpp/*.cpp; do
    echo "#define main() $(basename "$example" .cpp)_main()"
    as_one_unit "$example"
    echo "#undef main"
  done >>"$work/all.cpp"
  "${compile[@]}" clang-tidy --quiet --config-file=.clang-tidy "$work/all.cpp" -- -Wno-return-type \
    -std=c++17 -march=x86-64-v4 -DLOWVAR_MODULE=_extension "${headers[@]}" "${python_headers[@]}" \
    -isystem third_party/doctest -DDOCTEST_COUNTER=__COUNTER__
  as_one_unit cpp/include/lowvar/{core/special/to_normal,sampling/nets/nested_rows}.hpp >"$work/kernels.cpp"
  clang-tidy --quiet --config-file=.clang-tidy --checks=-misc-definitions-in-headers \
    cpp/src/per_block/core.cpp -- -std=c++17 -DLOWVAR_COMPILED "${headers[@]}"
  for level in v2 v3; do  # the other branches of the kernels
    clang-tidy --quiet --config-file=.clang-tidy "$work/kernels.cpp" -- \
      -std=c++17 "-march=x86-64-$level" "${headers[@]}"
  done
}
