#include "wetbulb/plot/figures/instrument_drawings.hpp"

#include <array>

#include "wetbulb/air/psychrometer.hpp"
#include "wetbulb/plot/canvas/svg.hpp"
#include "wetbulb/units/table.hpp"

namespace wetbulb {
namespace {

using namespace plot;

/// The side of each drawing, in pixels. All positions below are within it.
constexpr double side = 56;
constexpr Stroke casing{Ink::muted, 1.5};

void thermometer(Svg& svg, Point top, Point bulb, bool wet) {
  const Ink ink = wet ? Ink::blue : Ink::amber;
  svg.line(top, bulb, {ink, 2});
  svg.marker(bulb, Marker::dot, ink, wet ? 3.5 : 2.5);
}

void upright_pair(Svg& svg, double top, double bottom) {
  thermometer(svg, {23, top}, {23, bottom}, false);
  thermometer(svg, {33, top}, {33, bottom}, true);
}

/// A frame that turns about a handle.
void sling(Svg& svg) {
  svg.fill(Box{5, 28, 12, 53}, Ink::muted);
  svg.line({8.5, 28}, {8.5, 18}, casing);
  svg.outline({6, 14, 52, 28}, casing);
  thermometer(svg, {13, 18}, {45, 18}, false);
  thermometer(svg, {13, 24}, {45, 24}, true);
  svg.stroke(std::array{Path{{50, 33}, {46, 39}, {39, 43}, {31, 45}}}, {Ink::accent, 1.5});
  svg.arrowhead({39, 44}, {22, 46}, Ink::accent);
}

/// A fan on top draws air through a tube round each bulb.
void assmann(Svg& svg) {
  svg.fill(Box{18, 3, 38, 14}, Ink::muted);
  svg.line({28, 14}, {28, 38}, {Ink::muted, 3});
  upright_pair(svg, 17, 46);
  svg.outline({18, 38, 28, 53}, casing);
  svg.outline({28, 38, 38, 53}, casing);
}

/// A louvred box on legs.
void screen(Svg& svg) {
  svg.stroke(std::array{Path{{6, 12}, {28, 4}, {50, 12}}, Path{{15, 40}, {15, 54}},
                        Path{{41, 40}, {41, 54}}},
             casing);
  svg.outline({10, 12, 46, 40}, casing);
  for (const double y : {17.5, 23.0, 28.5, 34.0}) svg.line({10, y}, {46, y}, {Ink::muted, 1});
  upright_pair(svg, 15, 34);
}

/// A board on the wall, with a jar for the wick.
void still(Svg& svg) {
  svg.outline({15, 3, 41, 53}, casing);
  upright_pair(svg, 8, 35);
  svg.line({33, 35}, {33, 46}, {Ink::blue, 1.5});
  svg.fill(Box{28, 43, 38, 50}, Ink::blue, 0.5);
}

struct Kind {
  std::string_view id;
  Term description;
  void (*draw)(Svg& svg);
};

constexpr auto kinds =
    std::to_array<Kind>({{"sling", words::instrument_sling_description, sling},
                         {"assmann", words::instrument_assmann_description, assmann},
                         {"still", words::instrument_still_description, still},
                         {"screen", words::instrument_screen_description, screen}});

} // namespace

std::vector<InstrumentDrawing> instrument_drawings(const Units& units) {
  std::vector<InstrumentDrawing> drawings;
  for (const Kind& kind : kinds) {
    const std::string name =
        units.say((*find_entry(instruments(), kind.id, "instrument", units))->name);
    const std::string description = units.say(kind.description);
    Svg svg;
    kind.draw(svg);
    drawings.push_back({kind.id, name, description, svg.document(side, side, name, description)});
  }
  return drawings;
}

} // namespace wetbulb
