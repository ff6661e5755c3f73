# One include folder holds lowvar/ and Eigen. The wheel has the same layout inside the package.
include(CMakePackageConfigHelpers)
set(config_dir share/cmake/lowvar)

install(DIRECTORY cpp/include/lowvar DESTINATION include)
install(DIRECTORY cpp/src DESTINATION share/lowvar PATTERN CMakeLists.txt EXCLUDE)
install(FILES cmake/compiled.cmake DESTINATION ${config_dir})
# If it was built. If not, as in the wheel, its user's project builds it from those sources.
install(FILES $<TARGET_FILE:lowvar_compiled> DESTINATION lib OPTIONAL)
install(FILES LICENSE DESTINATION share/licenses/lowvar)
install(FILES third_party/joe-kuo/LICENSE DESTINATION share/licenses/lowvar/joe-kuo)
if(NOT LOWVAR_SYSTEM_EIGEN)
  install(DIRECTORY third_party/eigen/Eigen third_party/eigen/unsupported DESTINATION include)
  file(GLOB eigen_licences third_party/eigen/COPYING.*)
  install(FILES ${eigen_licences} DESTINATION share/licenses/lowvar/eigen)
endif()

install(TARGETS lowvar EXPORT lowvarTargets)
install(EXPORT lowvarTargets NAMESPACE lowvar:: DESTINATION ${config_dir})
configure_package_config_file(cmake/lowvarConfig.cmake.in lowvarConfig.cmake
  INSTALL_DESTINATION ${config_dir})
write_basic_package_version_file(lowvarConfigVersion.cmake
  COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
install(FILES ${PROJECT_BINARY_DIR}/lowvarConfig.cmake ${PROJECT_BINARY_DIR}/lowvarConfigVersion.cmake
  DESTINATION ${config_dir})
