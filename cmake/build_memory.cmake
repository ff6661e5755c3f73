# Ninja starts a compiler for each core, which a machine with many cores and little memory cannot hold.
set(mebibytes_per_compiler 1280)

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
    set(mebibytes ${mebibytes_per_compiler})
  endif()
  math(EXPR count "${mebibytes} / ${mebibytes_per_compiler}")
  set(${result} ${count} PARENT_SCOPE)
endfunction()

# For the targets that follow.
macro(limit_compilers_to_memory)
  cmake_host_system_information(RESULT free_mebibytes QUERY AVAILABLE_PHYSICAL_MEMORY)
  count_compilers_that_fit(compilers ${free_mebibytes} /sys/fs/cgroup)
  set_property(GLOBAL APPEND PROPERTY JOB_POOLS lowvar_compilers=${compilers})
  set(CMAKE_JOB_POOL_COMPILE lowvar_compilers)
endmacro()
