# The steps of .ci/run, which sets $root and $work.

headers=(-Icpp/include -isystem third_party/eigen)
strict=(-Wall -Wextra -Wpedantic -Werror)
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
  git ls-files '*.hpp' '*.cpp' ':!third_party' | xargs clang-format --dry-run -Werror
}

python_tests() {
  pytest
}

# The C++ tests, on the system's Eigen, and the examples. GCC builds the tests for the other systems.
cpp_projects_on_libcxx() {
  CXX=clang++ CXXFLAGS=-stdlib=libc++ CMAKE_ARGS=-DLOWVAR_SYSTEM_EIGEN=ON \
    pytest -m long tests/python/test_cpp.py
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

# The runs above use the best one.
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

# The other compilations take the test files as one unit, which parses the headers once.
as_one_unit() {
  printf '#include "%s"  // NOLINT\n' "${@/#/$root/}"
}

# Clang builds them in half of GCC's time.
clang_and_sanitizers() {
  "${compile[@]}" clang++ -std=c++20 -fopenmp -march=x86-64-v3 -fsanitize=address,undefined \
    -fno-sanitize-recover=all "${strict[@]}" "${headers[@]}" "$work/tests.cpp" -o "$work/sanitized"
  # libomp leaks a little. Stacks of two frames excuse its own allocations, and not ours in its threads.
  echo "leak:libomp.so" >"$work/leaks"
  ASAN_OPTIONS=malloc_context_size=2 LSAN_OPTIONS="suppressions=$work/leaks" "$work/sanitized"
}

# With AVX2, whose values MinGW misaligns on the stack, and through CMake, which has the remedy.
windows() {
  local compiler=x86_64-w64-mingw32-g++-posix
  cmake -S . -B "$work/windows" -DLOWVAR_TESTS=ON -DCMAKE_SYSTEM_NAME=Windows \
    -DCMAKE_CXX_COMPILER=$compiler -DCMAKE_CXX_FLAGS="-O1 -mavx2 -mfma -Wno-maybe-uninitialized" \
    -DCMAKE_UNITY_BUILD_BATCH_SIZE=0 >/dev/null
  cmake --build "$work/windows"
  local libraries="$(dirname "$($compiler -print-file-name=libgomp-1.dll)");/usr/x86_64-w64-mingw32/lib"
  WINEPREFIX=$work/wine WINEDEBUG=-all WINEPATH=$libraries wine "$work/windows/tests/cpp/lowvar_tests.exe"
  WINEPREFIX=$work/wine wineserver -w
  # MSVC's OpenMP is of version 2, which has no simd.
  echo '#include <lowvar/lowvar.hpp>' | $compiler -std=c++17 -E -xc++ -D_OPENMP=200203 "${headers[@]}" - |
    awk '/pragma omp simd/ { found = 1 } END { exit found }'
}

# Unoptimized code takes 15 times as long to emulate. Optimized, Eigen gets false warnings.
aarch64() {
  "${compile[@]}" aarch64-linux-gnu-g++ -std=c++17 -O1 -static "${strict[@]}" -Wno-psabi \
    -Wno-maybe-uninitialized "${headers[@]}" "$work/tests.cpp" -o "$work/aarch64"
  qemu-aarch64 "$work/aarch64"
}

# For AVX-512, which the wheel of a machine without it leaves out.
tidy() {
  local python_headers level example
  read -ra python_headers <<<"$(python -m pybind11 --includes | sed 's/-I/-isystem /g')"
  as_one_unit cpp/bindings/*.cpp tests/cpp/*.cpp benchmarks/*.cpp examples/pybind11_module/*.cpp >"$work/all.cpp"
  for example in examples/cpp/*.cpp; do
    echo "#define main() $(basename "$example" .cpp)_main()"
    as_one_unit "$example"
    echo "#undef main"
  done >>"$work/all.cpp"
  "${compile[@]}" clang-tidy --quiet --config-file=.clang-tidy "$work/all.cpp" -- -Wno-return-type \
    -std=c++17 -march=x86-64-v4 -DLOWVAR_MODULE=_extension "${headers[@]}" "${python_headers[@]}"
  as_one_unit cpp/include/lowvar/{core/to_normal,sampling/nested_rows}.hpp >"$work/kernels.cpp"
  for level in v2 v3; do  # the other branches of the kernels
    clang-tidy --quiet --config-file=.clang-tidy "$work/kernels.cpp" -- \
      -std=c++17 "-march=x86-64-$level" "${headers[@]}"
  done
}
