file(GLOB bridge CONFIGURE_DEPENDS bindings/*.cpp)
file(GLOB lists CONFIGURE_DEPENDS bindings/lists/*.cpp)

# The same lists with another bridge: a program that prints them, for the TypeScript types.
add_executable(wetbulb_describe describe/describer.cpp bindings/editions/whole.cpp ${lists})
target_include_directories(wetbulb_describe PRIVATE bindings describe)
target_compile_definitions(wetbulb_describe PRIVATE WETBULB_DESCRIBE)
target_compile_options(wetbulb_describe PRIVATE -O0 -fno-lto)
target_link_libraries(wetbulb_describe PRIVATE wetbulb::core)
target_link_options(wetbulb_describe PRIVATE -O0 -sSINGLE_FILE -sENVIRONMENT=node)
set_target_properties(wetbulb_describe PROPERTIES OUTPUT_NAME describe)

set(measure_lists ${lists})
list(FILTER measure_lists INCLUDE REGEX "/(air|catalog|chart|conservation|round|shared|units)\\.cpp$")
list(REMOVE_ITEM lists ${measure_lists})
add_library(wetbulb_bindings OBJECT ${bridge} ${measure_lists})
target_include_directories(wetbulb_bindings PUBLIC bindings)
target_link_libraries(wetbulb_bindings PUBLIC wetbulb::core)

add_executable(wetbulb_whole bindings/editions/whole.cpp ${lists})
add_executable(wetbulb_measure bindings/editions/measure.cpp)
foreach(edition whole measure)
  target_link_libraries(wetbulb_${edition} PRIVATE wetbulb_bindings -lembind)
  set_target_properties(wetbulb_${edition} PROPERTIES OUTPUT_NAME ${edition})
  # The "web" environment also runs in Node and in workers once it is handed the compiled module,
  # and unlike "node" it installs no process-wide handlers. DYNAMIC_EXECUTION=0 avoids eval.
  target_link_options(wetbulb_${edition} PRIVATE
    --no-entry -sMODULARIZE -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0 -sENVIRONMENT=web
    -sINCOMING_MODULE_JS_API=instantiateWasm
    -sALLOW_MEMORY_GROWTH -sINITIAL_MEMORY=16MB -sMALLOC=emmalloc)
endforeach()

# Emscripten turns inlining off with -Oz, which makes C++ both larger and ten times slower, so the
# preset turns it on again. The solver is built for speed, and all else for size.
set(air ${PROJECT_SOURCE_DIR}/core/wetbulb/air)
set_source_files_properties(
  ${air}/columns.cpp ${air}/curves.cpp ${air}/ideal_gas.cpp ${air}/model.cpp
  ${air}/real_gas.cpp ${air}/state.cpp
  TARGET_DIRECTORY wetbulb_core PROPERTIES COMPILE_OPTIONS -O2)
set_source_files_properties(bindings/fast_copy.cpp PROPERTIES COMPILE_OPTIONS "-fno-lto;-mbulk-memory")
