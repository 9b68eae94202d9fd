#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "wetbulb/air/state.hpp"
#include "wetbulb/plot/canvas/labels.hpp"

namespace wetbulb {

enum class Layout : std::uint8_t { carrier, mollier };
inline constexpr auto layout_names = std::to_array<std::string_view>({"carrier", "mollier"});

/// The quantities whose lines a chart can show. The dew point is a scale beside the frame.
inline constexpr std::array chart_families{Quantity::relative_humidity, Quantity::wet_bulb,
                                           Quantity::enthalpy,          Quantity::specific_volume,
                                           Quantity::absolute_humidity, Quantity::dew_point};

struct ChartPoint : Climate {
  std::string label;
};

struct ChartArrow {
  Climate from;
  Climate to;
  std::string label;
};

struct ChartZone {
  Interval dry_bulb{no_value, no_value};
  Interval relative_humidity{no_value, no_value};
  std::string label;
};

/// Many states in one colour, named in the legend.
struct ChartCloud {
  std::vector<Climate> climates;
  plot::Ink ink = plot::Ink::accent;
  std::string label;
};

struct ChartRange {
  Interval dry_bulb{no_value, no_value};
  /// The top of the scale in kg/kg; it starts at 0. Chosen to suit the dry bulbs if left out.
  std::optional<double> mixing_ratio;
};

struct ChartSpec {
  plot::Canvas canvas;
  /// Only its pressure, altitude and sea-level pressure are used.
  Given site;
  /// Its uncertainty, if any, is that of `reading`.
  Options options;
  Layout layout = Layout::carrier;
  /// RH and wet bulb by default.
  std::vector<Quantity> lines{Quantity::relative_humidity, Quantity::wet_bulb};
  /// Chosen to suit what is drawn if left out.
  std::optional<ChartRange> range;
  /// The range last shown. It is kept while it still suits, so that the chart doesn't jump.
  std::optional<ChartRange> previous_range;
  /// Two quantities of the air to draw with its construction lines.
  std::optional<Given> reading;
  std::vector<ChartPoint> points;
  std::vector<ChartArrow> arrows;
  std::vector<ChartZone> zones;
  /// Many unlabelled states, such as a logger's.
  std::vector<Climate> cloud;
  /// Black on white with a fine grid.
  bool print = false;
  /// Draws the lowest RH at which mould grows.
  bool mould_limit = false;
  /// Draws the reading's construction only this far, in five steps from 1: the wet bulb,
  /// saturation, the dry bulb, the RH and the dew point.
  std::optional<std::size_t> construction_steps;
  /// Whether the pressure, method and instrument are written above it.
  bool with_conditions = true;
  std::vector<ChartCloud> clouds;
};

/// The psychrometric chart as a standalone SVG image.
Result<std::string> chart(const ChartSpec& spec);

/// Where a drawn chart lies, which is all that its moving layer needs to know of it.
struct ChartFrame {
  ChartRange range;
  plot::Box plot;
  std::vector<plot::Box> labels;
};

/// The chart without its reading, points and arrows.
struct ChartBase {
  std::string svg;
  ChartFrame frame;
};

/// The reading, points and arrows, as an SVG group to lay over the base.
struct ChartMarks {
  std::string svg;
  /// The text alternative for the whole chart.
  std::string description;
  /// Where the reading is, if it is on the chart.
  std::optional<plot::Point> reading;
};

/// The range that `chart` would show.
Result<ChartRange> chart_range(const ChartSpec& spec);
Result<ChartBase> chart_base(const ChartSpec& spec);
Result<ChartMarks> chart_marks(const ChartSpec& spec, const ChartFrame& frame);

/// The air at a pixel, or the nearest that is inside the frame and not above saturation.
Result<Climate> chart_air_at(const ChartSpec& spec, const ChartFrame& frame, plot::Point pixel);

} // namespace wetbulb
