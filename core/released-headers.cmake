# Headers that have moved into a subfolder since they were installed. Each gets a header at its
# released path that includes it. The public ones have theirs in the source tree.
set(moved_headers
  plot/canvas/figure.hpp
  plot/canvas/geometry.hpp
  plot/canvas/labels.hpp
  plot/canvas/scale.hpp
  plot/canvas/svg.hpp
  plot/canvas/time_axis.hpp
  plot/chart/chart_axes.hpp
  plot/chart/chart_base.hpp
  plot/chart/chart_lines.hpp
  plot/chart/chart_marks.hpp
  plot/chart/chart_plane.hpp
  plot/chart/chart_scene.hpp
  plot/figures/instrument_drawings.hpp
  plot/figures/time_graph.hpp
  records/analysis/cased.hpp
  records/analysis/climates.hpp
  records/analysis/compliance.hpp
  records/analysis/months.hpp
  records/analysis/record.hpp
  records/analysis/report_spec.hpp
  records/analysis/spells.hpp
  records/analysis/track.hpp
  records/analysis/windows.hpp
  records/reader/inference/candidates.hpp
  records/reader/inference/column.hpp
  records/reader/inference/draft.hpp
  records/reader/inference/inference.hpp
  records/reader/inference/sample.hpp
  records/reader/inference/table.hpp
  records/reader/log_reader.hpp
  records/reader/sheet/blocks.hpp
  records/reader/sheet/body.hpp
  records/reader/sheet/finding.hpp
  records/reader/sheet/heading.hpp
  records/reader/sheet/join.hpp
  records/reader/sheet/recipe.hpp
  records/reader/sheet/row_clock.hpp
  records/reader/sheet/timeline.hpp
  records/reader/sheet/values.hpp
  records/reader/sheet/vocabulary.hpp
  records/reader/text/cell.hpp
  records/reader/text/rows.hpp
  records/reader/text/words.hpp
  records/reader/time/half_day.hpp
  records/reader/time/stamp.hpp
)

function(wetbulb_forward_released_headers folder)
  foreach(header IN LISTS moved_headers)
    string(REGEX REPLACE "^([a-z]+)/(.*/)?(inference/[a-z_]+\\.hpp)$" "\\1/\\3" released "${header}")
    if(released STREQUAL header)
      string(REGEX REPLACE "/.*/" "/" released "${header}")
    endif()
    file(CONFIGURE OUTPUT "${folder}/wetbulb/${released}" @ONLY CONTENT
      "#pragma once\n\n#include \"wetbulb/@header@\"\n")
  endforeach()
  file(CONFIGURE OUTPUT "${folder}/wetbulb/records/inference/reading.hpp" CONTENT
    "#pragma once\n\n#include \"wetbulb/records/reader/inference/column_guess.hpp\"\n")
endfunction()
