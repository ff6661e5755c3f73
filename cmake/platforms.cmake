# What some systems need. An installed copy asks again, with its user's compiler.
set(mingw "$<AND:$<PLATFORM_ID:Windows>,$<COMPILE_LANG_AND_ID:CXX,GNU>>")
set(msvc "$<COMPILE_LANG_AND_ID:CXX,MSVC>")
target_compile_options(lowvar INTERFACE
  # Eigen's templates make more sections than an ordinary object file holds.
  "$<${msvc}:/bigobj;/permissive->"
  "$<${mingw}:-Wa,-mbig-obj>"
  # GCC aligns the stack of Windows to 16 bytes, and then moves AVX values as if to 32 (its bug
  # 54412). This has the assembler, from binutils 2.38, write unaligned moves.
  "$<${mingw}:-Wa,-muse-unaligned-vector-move>")

# Aligned new came with macOS 10.14. A project that includes this one chooses its own target.
if(APPLE AND PROJECT_IS_TOP_LEVEL AND CMAKE_OSX_DEPLOYMENT_TARGET
    AND CMAKE_OSX_DEPLOYMENT_TARGET VERSION_LESS 10.14)
  message(STATUS "Raising the macOS target from ${CMAKE_OSX_DEPLOYMENT_TARGET} to 10.14")
  set(CMAKE_OSX_DEPLOYMENT_TARGET 10.14 CACHE STRING "The oldest macOS to run on" FORCE)
endif()
