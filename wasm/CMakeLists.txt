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
list(FILTER bridge EXCLUDE REGEX "/quick_solver\\.cpp$")
add_library(wetbulb_bindings OBJECT ${bridge} ${measure_lists})
target_include_directories(wetbulb_bindings PUBLIC bindings)
target_link_libraries(wetbulb_bindings PUBLIC wetbulb::core)

add_executable(wetbulb_whole bindings/editions/whole.cpp bindings/quick_solver.cpp ${lists})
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
set(solver curves.cpp ideal_gas.cpp model.cpp real_gas.cpp state.cpp uncertainty.cpp)
list(TRANSFORM solver PREPEND ${PROJECT_SOURCE_DIR}/core/wetbulb/air/)
set_source_files_properties(
  ${solver} ${PROJECT_SOURCE_DIR}/core/wetbulb/air/columns.cpp
  TARGET_DIRECTORY wetbulb_core PROPERTIES COMPILE_OPTIONS -O2)

# The small core solves one state at a time, so it has its own copy of the solver, built for size.
target_sources(wetbulb_measure PRIVATE ${solver} ${PROJECT_SOURCE_DIR}/core/wetbulb/messages/language.cpp)
target_compile_definitions(wetbulb_measure PRIVATE WETBULB_MEASURE_ONLY)
target_compile_options(wetbulb_measure PRIVATE -ffp-contract=off)
set_source_files_properties(bindings/fast_copy.cpp PROPERTIES COMPILE_OPTIONS "-fno-lto;-mbulk-memory")
