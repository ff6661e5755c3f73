# A module is one large unit of compilation. These keep its build within a small machine's memory.
set(mebibytes_per_compiler 6144)

# Sets `result` to how many compilers fit in `mebibytes`, and in the limit of a container whose
# control group is at `group`. It is at least one.
function(count_compilers_that_fit result mebibytes group)
  foreach(limit_file "${group}/memory.max" "${group}/memory/memory.limit_in_bytes")
    if(EXISTS ${limit_file})
      file(STRINGS ${limit_file} bytes REGEX "^[0-9]+$")
      if(bytes)
        math(EXPR limit "${bytes} >> 20")
        if(limit LESS mebibytes)
          set(mebibytes ${limit})
        endif()
      endif()
    endif()
  endforeach()
  if(mebibytes LESS mebibytes_per_compiler)
    message(WARNING "The compiler may need ${mebibytes_per_compiler} MiB of memory, and there are "
      "${mebibytes}. If it is killed, add swap, or build a wheel on a larger machine.")
    set(mebibytes ${mebibytes_per_compiler})
  endif()
  math(EXPR count "${mebibytes} / ${mebibytes_per_compiler}")
  set(${result} ${count} PARENT_SCOPE)
endfunction()

# For the targets that follow. Ninja would start a compiler for each core; Make starts one.
macro(spare_memory)
  cmake_host_system_information(RESULT free_mebibytes QUERY AVAILABLE_PHYSICAL_MEMORY)
  count_compilers_that_fit(compilers ${free_mebibytes} /sys/fs/cgroup)
  set_property(GLOBAL APPEND PROPERTY JOB_POOLS lowvar_compilers=${compilers})
  set(CMAKE_JOB_POOL_COMPILE lowvar_compilers)
  # GCC would let its heap double before it collects garbage. The code that it writes is the same.
  add_compile_options($<$<CXX_COMPILER_ID:GNU>:--param=ggc-min-expand=20>)
endmacro()
