include(words.cmake)
include(released-headers.cmake)
set(generated ${CMAKE_CURRENT_BINARY_DIR}/generated)
wetbulb_generate_words(${CMAKE_CURRENT_SOURCE_DIR}/languages/en.txt ${generated})
wetbulb_forward_released_headers(${generated})

file(GLOB_RECURSE sources CONFIGURE_DEPENDS wetbulb/*.cpp)
add_library(wetbulb_core STATIC ${sources})
add_library(wetbulb::core ALIAS wetbulb_core)
set_target_properties(wetbulb_core PROPERTIES EXPORT_NAME core)
if(NOT EMSCRIPTEN)
  set_target_properties(wetbulb_core PROPERTIES POSITION_INDEPENDENT_CODE ON)
endif()

include(GNUInstallDirs)
target_compile_features(wetbulb_core PUBLIC cxx_std_20)
target_include_directories(wetbulb_core PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>
  $<BUILD_INTERFACE:${generated}>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)

if(MSVC)
  target_compile_options(wetbulb_core PUBLIC /utf-8)
else()
  # Without fused multiply-add, every platform rounds alike.
  target_compile_options(wetbulb_core PRIVATE -ffp-contract=off)
endif()

include(CMakePackageConfigHelpers)
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/wetbulb)
write_basic_package_version_file(wetbulb-config-version.cmake COMPATIBILITY SameMajorVersion)
install(TARGETS wetbulb_core EXPORT wetbulb)
install(EXPORT wetbulb NAMESPACE wetbulb:: FILE wetbulb-config.cmake DESTINATION ${package_dir})
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/wetbulb-config-version.cmake DESTINATION ${package_dir})
install(DIRECTORY wetbulb ${generated}/wetbulb TYPE INCLUDE FILES_MATCHING PATTERN "*.hpp")
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/wetbulb)
