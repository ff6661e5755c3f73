# The compiled mode. An installed copy includes this too, to build its sources with its user's flags.

# What the units of the library, the bindings and the tests share. `header` is precompiled.
function(lowvar_build_quickly target header)
  target_precompile_headers(${target} PRIVATE ${header})
  # GCC would spend an eighth of its time collecting garbage that a small unit has room for.
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:--param=ggc-min-heapsize=655360>)
  # So that the code can go into a shared library, such as a Python module, and stay as fast there.
  set_target_properties(${target} PROPERTIES
    POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
endfunction()

# For code that runs once a call. It goes by target, for GCC gives each unit the optimization of its
# precompiled header.
function(lowvar_optimize_less target)
  target_compile_options(${target} PRIVATE
    "$<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU,Clang,AppleClang>>:-O1>")
endfunction()

# Adds a static library of the units in `folder`. It is built only if something links it.
function(lowvar_add_library name folder)
  file(GLOB per_block CONFIGURE_DEPENDS ${folder}/per_block/*.cpp)
  file(GLOB per_call CONFIGURE_DEPENDS ${folder}/per_call/*.cpp)
  add_library(${name}_per_block OBJECT EXCLUDE_FROM_ALL ${per_block})
  add_library(${name} STATIC EXCLUDE_FROM_ALL $<TARGET_OBJECTS:${name}_per_block> ${per_call})
  foreach(target ${name}_per_block ${name})
    target_link_libraries(${target} PUBLIC lowvar::lowvar)
    target_compile_definitions(${target} PUBLIC LOWVAR_COMPILED)
    lowvar_build_quickly(${target} ${folder}/precompiled.hpp)
  endforeach()
  lowvar_optimize_less(${name})
  target_compile_options(${name}_per_block PRIVATE $<TARGET_PROPERTY:${name},INTERFACE_COMPILE_OPTIONS>)
endfunction()
