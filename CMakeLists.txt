cmake_minimum_required(VERSION 3.21)

# The one source of the version.
file(READ ${CMAKE_CURRENT_SOURCE_DIR}/package.json package)
string(JSON version GET "${package}" version)
project(wetbulb VERSION ${version} LANGUAGES CXX)

option(WETBULB_TESTS "Build the Catch2 tests" ${PROJECT_IS_TOP_LEVEL})
option(WETBULB_SANITIZE "Build with AddressSanitizer and UBSan" OFF)

if(PROJECT_IS_TOP_LEVEL)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  set(CMAKE_CXX_EXTENSIONS OFF)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release)
  endif()
  if(NOT MSVC)
    # Designated initializers leave members at their defaults on purpose.
    add_compile_options(-Wall -Wextra -Wpedantic -Wconversion -Wno-missing-field-initializers)
  endif()
endif()

if(WETBULB_SANITIZE)
  set(sanitizers -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
  add_compile_options(${sanitizers} -D_GLIBCXX_ASSERTIONS)
  add_link_options(${sanitizers})
endif()

add_subdirectory(core)

if(EMSCRIPTEN AND PROJECT_IS_TOP_LEVEL)
  add_subdirectory(wasm)
elseif(WETBULB_TESTS)
  enable_testing()
  add_subdirectory(tests/core)
endif()
