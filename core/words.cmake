# Generates the core's messages from the [core] part of the English catalogue, with CMake alone.

# The small core says nothing on these topics, and is built without their words.
set(wetbulb_topics_beyond_measure
  "check|crate|exercise|export|figure|finding|fit|log|map|preservation|process|recipe|report|risk|room|rooms|season|showcase|step|surface|time|today|visits|whatIf|why")

# "input.needsNumber" becomes "input_needs_number".
function(wetbulb_snake_case name result)
  string(REGEX REPLACE "([A-Z])" "_\\1" name "${name}")
  string(REGEX REPLACE "[.-]" "_" name "${name}")
  string(TOLOWER "${name}" name)
  set(${result} "${name}" PARENT_SCOPE)
endfunction()

# The lines of the [core] part, fit to stand in a C++ string and in a CMake list.
function(wetbulb_core_lines catalogue result)
  file(READ "${catalogue}" text)
  string(REPLACE "\r" "" text "${text}")
  string(FIND "${text}" "\n[core]\n" start)
  string(FIND "${text}" "\n[library]\n" end)
  math(EXPR length "${end} - ${start}")
  string(SUBSTRING "${text}" ${start} ${length} text)
  string(REPLACE "\\" "\\134" text "${text}")
  string(REPLACE "\"" "\\042" text "${text}")
  string(REPLACE ";" "\\073" text "${text}")
  string(REPLACE "[" "\\133" text "${text}")
  string(REPLACE "]" "\\135" text "${text}")
  string(REPLACE "\n" ";" lines "${text}")
  set(${result} "${lines}" PARENT_SCOPE)
endfunction()

# A constant for an entry without slots, and else a struct that converts to a Message.
function(wetbulb_declaration name index english slots result)
  wetbulb_snake_case("${name}" identifier)
  if(slots STREQUAL "")
    set(${result} "inline constexpr Term ${identifier}{MessageId{${index}}, \"${english}\"};\n" PARENT_SCOPE)
    return()
  endif()
  wetbulb_snake_case("${slots}" members)
  list(JOIN members ", " listed)
  list(JOIN members ", &" addresses)
  set(${result} "/// ${english}
struct ${identifier} {
  Argument ${listed};
  operator Message() const { return {MessageId{${index}}, {&${addresses}}}; }
};\n" PARENT_SCOPE)
endfunction()

function(wetbulb_generate_words catalogue folder)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${catalogue}")
  wetbulb_core_lines("${catalogue}" lines)
  set(names "")
  foreach(line IN LISTS lines)
    if(line MATCHES "^([A-Za-z0-9.-]+) \\(one\\) = (.*)$")
      set("singular_${CMAKE_MATCH_1}" "${CMAKE_MATCH_2}")
    elseif(line MATCHES "^([A-Za-z0-9.-]+) = (.*)$")
      list(APPEND names "${CMAKE_MATCH_1}")
      set("usual_${CMAKE_MATCH_1}" "${CMAKE_MATCH_2}")
    endif()
  endforeach()

  set(index 0)
  foreach(name IN LISTS names)
    math(EXPR index "${index} + 1")
    string(REGEX MATCHALL "{[A-Za-z]+" slots "${usual_${name}}")
    list(TRANSFORM slots REPLACE "{" "")
    list(REMOVE_DUPLICATES slots)
    list(SORT slots)
    wetbulb_declaration("${name}" ${index} "${usual_${name}}" "${slots}" declaration)
    string(APPEND declarations "${declaration}")
    list(JOIN slots " " spaced)
    set(entry "\"${name}\", \"${spaced}\", \"${usual_${name}}\", \"${singular_${name}}\"")
    if(name MATCHES "^(${wetbulb_topics_beyond_measure})\\.")
      set(entry "BEYOND_MEASURE(${entry})")
    endif()
    string(APPEND table "{${entry}},\n")
  endforeach()

  # These are written only when they differ, so that a change to the page's words rebuilds nothing.
  file(CONFIGURE OUTPUT "${folder}/wetbulb/messages/english.inc" CONTENT "@table@" @ONLY)
  file(CONFIGURE OUTPUT "${folder}/wetbulb/messages/words.hpp" @ONLY CONTENT
"// Generated from core/languages/en.txt.
#pragma once

#include \"wetbulb/messages/message.hpp\"

namespace wetbulb::words {

@declarations@
} // namespace wetbulb::words
")
endfunction()
