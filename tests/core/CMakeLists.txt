find_package(Catch2 REQUIRED)

file(GLOB tests CONFIGURE_DEPENDS *_test.cpp)
add_executable(core_tests ${tests})
target_link_libraries(core_tests PRIVATE wetbulb::core)
target_compile_definitions(core_tests PRIVATE TEST_DATA="${PROJECT_SOURCE_DIR}/tests/data")
if(NOT MSVC)
  # Optimising the assertions would take far longer than running them.
  target_compile_options(core_tests PRIVATE -O0 -g1)
endif()
if(Catch2_VERSION VERSION_GREATER_EQUAL 3)
  target_link_libraries(core_tests PRIVATE Catch2::Catch2WithMain)
else()
  target_sources(core_tests PRIVATE catch2_main.cpp)
  target_link_libraries(core_tests PRIVATE Catch2::Catch2)
endif()
add_test(NAME core COMMAND core_tests)

# Prints the table against which the WebAssembly build is compared.
add_executable(native_table native_table.cpp)
target_link_libraries(native_table PRIVATE wetbulb::core)
