#include <sstream>

#include "support.hpp"
#include "wetbulb/air/psychrometric_table.hpp"
#include "wetbulb/plot/chart/chart.hpp"
#include "wetbulb/plot/figures/chain_figure.hpp"

using namespace wetbulb;
using namespace wetbulb::test;

namespace {

struct DrawnLine {
  double value;
  plot::Path path;
};

std::vector<DrawnLine> lines_in(const std::string& svg, Quantity family) {
  std::vector<DrawnLine> lines;
  const std::string opening = "data-part=\"" + std::string(info(family).field) + "\" data-value=\"";
  for (auto at = svg.find(opening); at != std::string::npos; at = svg.find(opening, at + 1)) {
    const double value = std::stod(svg.substr(at + opening.size(), 20));
    const auto start = svg.find(" d=\"", at) + 4;
    std::istringstream data(svg.substr(start, svg.find('"', start) - start));
    char command = 0;
    for (plot::Point point; data >> command >> point.x >> point.y;) {
      if (command == 'M') lines.push_back({value});
      lines.back().path.push_back(point);
    }
  }
  return lines;
}

/// Reads pixels as a person reads the axes, without the chart's own code.
struct Reader {
  const ChartSpec& spec;
  ChartFrame frame;

  [[nodiscard]] Given at(plot::Point p) const {
    const bool mollier = spec.layout == Layout::mollier;
    const double across = (p.x - frame.plot.left) / frame.plot.width();
    const double up = (frame.plot.bottom - p.y) / frame.plot.height();
    const double ratio = std::max(0.0, *frame.range.mixing_ratio * (mollier ? across : up));
    const double t =
        frame.range.dry_bulb.low + frame.range.dry_bulb.span() * (mollier ? up : across);
    return {.dry_bulb = mollier ? t * 1.006 / (1.006 + 1.86 * ratio) : t,
            .mixing_ratio = ratio,
            .pressure = spec.site.pressure};
  }

  /// Whether air within half a pixel has `value`, or the edge of saturation does for 100 % RH.
  [[nodiscard]] bool within_half_pixel(plot::Point p, Quantity family, double value) const {
    Options options = spec.options;
    if (family == Quantity::wet_bulb) options.bulb = value < 0 ? Bulb::ice : Bulb::water;
    bool below = false;
    bool above = false;
    for (int i = 0; i < 12; ++i) {
      const auto air =
          solve(at({p.x + 0.5 * std::cos(i * 0.5236), p.y + 0.5 * std::sin(i * 0.5236)}), options);
      if (!air && family != Quantity::relative_humidity) continue;
      ((air ? (*air)[family] : 101) < value ? below : above) = true;
    }
    return below && above;
  }

  [[nodiscard]] bool on_frame(plot::Point p) const {
    return frame.plot.grown(0.1).contains(p) && !frame.plot.grown(-0.1).contains(p);
  }
};

void check_family(const Reader& reader, const std::string& svg, Quantity family) {
  const auto lines = lines_in(svg, family);
  CAPTURE(info(family).field);
  CHECK(lines.size() >= 2);
  for (const auto& [value, path] : lines) {
    CAPTURE(value);
    for (const plot::Point end : {path.front(), path.back()}) {
      CHECK((reader.on_frame(end) ||
             reader.within_half_pixel(end, Quantity::relative_humidity, 100)));
    }
    for (std::size_t i = 1; i < path.size(); ++i) {
      // Midpoints are where a chord strays most.
      const plot::Point p = plot::between(path[i - 1], path[i], 0.5);
      const bool half_outside =
          !reader.frame.plot.grown(-0.6).contains(p) ||
          (value != 100 && reader.within_half_pixel(p, Quantity::relative_humidity, 100));
      if (!half_outside && !reader.within_half_pixel(p, family, value))
        FAIL_CHECK("off at " << p.x << ", " << p.y);
    }
  }
}

} // namespace

TEST_CASE(
    "curves lie within half a pixel of what solve gives, and end at the frame or at saturation") {
  for (const Layout layout : {Layout::carrier, Layout::mollier}) {
    for (const Interval range : {Interval{-40, -10}, Interval{-10, 25}, Interval{30, 70}}) {
      for (const char* method : {"reference", "ashrae"}) {
        const bool reference = method[0] == 'r';
        const ChartSpec spec{
            .canvas = {reference ? 1600.0 : 500.0, reference ? 1000.0 : 500.0},
            .site = {.pressure = reference ? 101325 : 70000},
            .options = {.method = method, .units = reference ? System::si : System::us},
            .layout = layout,
            .lines = {chart_families.begin(), chart_families.end()},
            .range = ChartRange{range}};
        CAPTURE(layout, range.low, method);
        const ChartBase base = must(chart_base(spec));
        for (const Quantity family : std::span(chart_families).first(5))
          check_family({spec, base.frame}, base.svg, family);
      }
    }
  }
}

TEST_CASE("a wet-bulb line starts at saturation and the reading sits where the axes say") {
  const ChartSpec spec{.site = {.pressure = 101325},
                       .reading = Given{.dry_bulb = 20, .wet_bulb = 15}};
  const ChartBase base = must(chart_base(spec));
  const plot::Point point = *must(chart_marks(spec, base.frame)).reading;
  CHECK_NEAR(must(solve(Reader{spec, base.frame}.at(point))).relative_humidity, 58.63, 5e-3);
  CHECK_NEAR(must(chart_air_at(spec, base.frame, point)).relative_humidity, 58.63, 5e-3);
  CHECK(must(chart_air_at(spec, base.frame, {point.x - 100, -500})).relative_humidity == 100);
}

TEST_CASE("the range follows the state, and holds still for small changes") {
  for (const double t : {-25.0, 20.0, 55.0}) {
    ChartSpec spec{.reading = Given{.dry_bulb = t, .relative_humidity = 50}};
    const ChartRange range = must(chart_range(spec));
    const double height = must(solve(*spec.reading)).mixing_ratio / *range.mixing_ratio;
    CHECK(range.dry_bulb.contains(t));
    CHECK(range.dry_bulb.span() <= 40);
    CHECK(height > 0.25);
    CHECK(height < 0.9);
    spec.previous_range = range;
    spec.reading->dry_bulb = t + 2.9;
    CHECK(must(chart_range(spec)).dry_bulb.low == range.dry_bulb.low);
    CHECK(must(chart_range(spec)).mixing_ratio == range.mixing_ratio);
  }
}

TEST_CASE("a label stays text") {
  const std::string svg = must(chart({.points = {{{20, 50}, "</text><script>&\x01\xFF"}}}));
  CHECK_FALSE(has(svg, "<script"));
  CHECK(has(svg, "&#60;/text&#62;&#60;script&#62;&#38; \uFFFD"));
}

TEST_CASE("a spec that makes no sense is refused") {
  CHECK(refusal(chart({.canvas = {0, 400}})).field == "width");
  CHECK(refusal(chart({.canvas = {400, 1e9}})).field == "height");
  CHECK(refusal(chart({.range = ChartRange{{30, 10}}})).field == "range.dryBulb");
  CHECK(refusal(chart({.range = ChartRange{{10, 30}, no_value}})).field == "range.mixingRatio");
  CHECK(refusal(chart({.points = {{{20, no_value}}}})).field == "points.relativeHumidity");
  CHECK(refusal(chart({.zones = {{{16, 25}, {60, 40}}}})).field == "zones.relativeHumidity");
}

TEST_CASE("any range, size and pressure gives finite geometry") {
  Random random(3);
  for (int i = 0; i < 150; ++i) {
    const double low = random.between(-60, 98);
    ChartSpec spec{
        .canvas = {random.between(200, 900), random.between(160, 700)},
        .site = {.pressure = random.between(20e3, 200e3)},
        .options = {.method = std::string(methods()[static_cast<std::size_t>(i) % 8].id)},
        .layout = static_cast<Layout>(i / 8 % 2),
        .lines = {chart_families.begin(), chart_families.end()},
        .reading = Given{.dry_bulb = low, .relative_humidity = random.between(0, 15)},
        .zones = {{{-60, 100}, {0, 75}, "Zone"}}};
    if (random.one_in(2))
      spec.range =
          ChartRange{{low, random.between(low + 1, 100)}, std::pow(10, random.between(-6, 0))};
    const std::string svg = must(chart(spec));
    CAPTURE(i);
    CHECK_FALSE(has(svg, "NaN"));
    CHECK_FALSE(has(svg, "∞"));
    CHECK(svg.size() <= 200000);
  }
}

TEST_CASE("the psychrometric table holds the published sling reading of 68/62 °F") {
  const auto table = must(psychrometric_table(
      {.options = {.instrument = "sling", .units = System::us}, .dry_bulb = {20, 21}}));
  CHECK(table.dry_bulbs == std::vector{68.0});
  CHECK(table.depressions[5] == 6);
  CHECK_NEAR(table.relative_humidity[0][5], 71, 0.5);
  CHECK(has(table.csv, "Sling psychrometer"));
  CHECK(std::isnan(must(psychrometric_table({})).relative_humidity[0].back()));
}

namespace {

/// The first of a chain's paths, read off the chart's axes.
std::vector<Given> path_of(const ChartSpec& spec, const Chain& chain) {
  const Reader reader{spec, must(chart_base(spec)).frame};
  const std::string svg = must(chain_marks(spec, reader.frame, chain)).svg;
  const auto start = svg.find(" d=\"", svg.find("data-part=\"path\"")) + 4;
  std::istringstream data(svg.substr(start, svg.find('"', start) - start));
  std::vector<Given> path;
  char command = 0;
  for (plot::Point point; data >> command >> point.x >> point.y;) path.push_back(reader.at(point));
  return path;
}

} // namespace

TEST_CASE("a process follows its true path, in both layouts") {
  const ChartSpec spec{.canvas = {1200, 1200},
                       .layout = GENERATE(Layout::carrier, Layout::mollier),
                       .range = ChartRange{{-5, 40}, 0.03}};
  const Given summer{.dry_bulb = 30, .relative_humidity = 50};
  const Solution start = must(solve(summer));

  const auto cooled = path_of(spec, {summer, {{.dry_bulb = 10}}});
  REQUIRE(cooled.size() > 4);
  CHECK_NEAR(cooled[1].dry_bulb.value_or(0), start.dew_point, 0.05);
  CHECK_NEAR(cooled[1].mixing_ratio.value_or(0), start.mixing_ratio, 1e-5);
  for (std::size_t i = 1; i < cooled.size(); ++i)
    CHECK_NEAR(cooled[i].mixing_ratio.value_or(0),
               must(solve({.dry_bulb = cooled[i].dry_bulb, .relative_humidity = 100})).mixing_ratio,
               3e-5);
  CHECK_NEAR(cooled.back().dry_bulb.value_or(0), 10, 0.05);

  const ProcessStep spray{.kind = StepKind::evaporate, .relative_humidity = 95};
  for (const Given& air : path_of(spec, {summer, {spray}}))
    CHECK_NEAR(must(solve(air)).thermodynamic_wet_bulb, start.thermodynamic_wet_bulb, 0.08);

  // Half and half, the line ends in the fog with the mean of the two airs' water.
  const Given warm{.dry_bulb = 30, .relative_humidity = 95};
  const Given cold{.dry_bulb = 2, .relative_humidity = 90};
  const auto mixed = path_of(spec, {warm, {{.kind = StepKind::mix, .air = cold, .share = 0.5}}});
  CHECK_NEAR(mixed.back().mixing_ratio.value_or(0),
             (must(solve(warm)).mixing_ratio + must(solve(cold)).mixing_ratio) / 2, 1e-5);
}

TEST_CASE("a chain's axes stay still under a slider, and grow only when they must") {
  const auto cooled_to = [](double celsius) {
    return Chain{{.dry_bulb = 24, .relative_humidity = 60}, {{.dry_bulb = celsius}}};
  };
  const ChartRange first = must(chain_range({}, cooled_to(12)));
  for (int step = 0; step <= 10; ++step) {
    const double celsius = first.dry_bulb.low + first.dry_bulb.span() * step / 10;
    const ChartRange range = must(chain_range({.previous_range = first}, cooled_to(celsius)));
    CHECK(range.dry_bulb.low == first.dry_bulb.low);
    CHECK(range.dry_bulb.high == first.dry_bulb.high);
    CHECK(range.mixing_ratio == first.mixing_ratio);
  }
  const ChartRange grown = must(chain_range({.previous_range = first}, cooled_to(-15)));
  CHECK(grown.dry_bulb.contains(-15));
  CHECK(must(chain_range({.previous_range = grown}, cooled_to(12))).dry_bulb.low ==
        grown.dry_bulb.low);
}
