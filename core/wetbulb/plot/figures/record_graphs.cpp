#include "wetbulb/plot/figures/record_graphs.hpp"

#include <algorithm>
#include <cmath>

#include "wetbulb/numerics/text.hpp"

namespace wetbulb::plot {
namespace {

constexpr Ink hand_ink = Ink::text;
constexpr Ink suspect_ink = Ink::amber;
constexpr std::size_t longest_label = 40;

Path visits_in(const RecordGraphs& graphs, const RecordGraph& graph) {
  Path points;
  if (graph.by_hand == nullptr) return points;
  for (const TimedClimate& visit : graphs.spec.visits) {
    if (graphs.period.contains(visit.time) && std::isfinite(visit.*graph.by_hand))
      points.push_back({visit.time, visit.*graph.by_hand});
  }
  return points;
}

std::vector<LegendEntry> legend_of(const RecordGraphs& graphs, const RecordGraph& graph,
                                   bool has_visits) {
  const Units& units = graphs.spec.options.units;
  std::vector<LegendEntry> legend;
  for (const RecordLine& line : graph.lines) {
    if (!line.name.empty() && !line.track->time.empty()) legend.push_back({line.name, line.stroke});
  }
  if (legend.empty() && shows_days(graphs.period, {graphs.width}))
    legend.push_back({units.say(words::report_mean_and_range), graph.lines[0].stroke});
  if (!graph.guides.empty()) legend.push_back({graph.guides[0].name, graph.guides[0].stroke});
  if (has_visits) legend.push_back({units.say(words::report_by_hand), {hand_ink, 0}, Marker::ring});
  if (!graphs.suspects.empty())
    legend.push_back({units.say(words::report_suspect), {suspect_ink, 8}});
  const std::vector<Interval>& excluded = graphs.spec.exclusions;
  if (std::any_of(excluded.begin(), excluded.end(), [&](Interval part) {
        return part.low < graphs.period.high && part.high > graphs.period.low;
      }))
    legend.push_back({units.say(words::report_excluded), {Ink::muted, 8}});
  return legend;
}

} // namespace

SharedTrack::SharedTrack(records::Track track) {
  // Drawing has no use for these.
  track.weight = std::vector<double>();
  track.start = std::vector<double>();
  track_ = std::make_shared<const records::Track>(std::move(track));
}

std::string RecordGraphs::draw(const RecordGraph& graph) {
  Interval values{HUGE_VAL, -HUGE_VAL};
  for (const RecordLine& line : graph.lines) {
    for (const double value : line.track->value) values.include(value);
  }
  if (values.span() < 0) return {};
  const Path visits = visits_in(*this, graph);
  Interval shown = values;
  for (const Point visit : visits) shown.include(visit.y);
  TimeGraph figure({{width, graph.height},
                    spec.options.units,
                    period,
                    graph.title,
                    graph.dimension,
                    shown,
                    graph.band,
                    legend_of(*this, graph, !visits.empty())});
  const records::Periods excluded(spec.exclusions);
  for (const Interval part : excluded.joined()) figure.shade(part);
  figure.flag(records::periods_of(suspects).joined(), suspect_ink);
  for (const RecordLine& guide : graph.guides)
    figure.trace(*guide.track, guide.track->value, guide.stroke);
  for (const RecordLine& line : graph.lines)
    figure.trend(*line.track, line.stroke, graph.lines.size() == 1, line.name);
  for (const RoomEvent& event : spec.events)
    figure.moment(event.time, graph.names_events ? shortened(event.label, longest_label) : "");
  for (const Point visit : visits) figure.mark(visit, Marker::ring, hand_ink);
  pixels = {figure.box().left, figure.box().right};
  return figure.finish(
      graph.title, words::report_description{.end = arg::time(period.high),
                                             .highest = arg::value(values.high, graph.dimension),
                                             .lowest = arg::value(values.low, graph.dimension),
                                             .start = arg::time(period.low)});
}

LimitsBand temperature_band(const Guideline& guideline) {
  return {guideline.name, guideline.dry_bulb, temperature_range};
}
LimitsBand humidity_band(const Guideline& guideline) {
  return {guideline.name, guideline.relative_humidity, {0, 100}};
}

records::Track without_wild(const records::Track& track, const std::vector<Suspect>& suspects,
                            double after) {
  std::vector<Interval> periods;
  for (const Suspect& suspect : suspects) {
    if (suspect.kind != SuspectKind::stuck) periods.push_back({suspect.from, suspect.to + after});
  }
  if (periods.empty()) return track;
  const records::Periods wild(periods);
  records::Track tame;
  for (std::size_t i = 0; i < track.time.size(); ++i) {
    if (!wild.contains(track.time[i]))
      tame.add(track.time[i], track.value[i], {}, track.gap_after[i]);
    else if (!tame.time.empty())
      tame.gap_after.back() = true;
  }
  return tame.time.empty() ? track : tame;
}

bool is_whole(const records::Track& track) {
  const auto finite = [](double value) { return std::isfinite(value); };
  return track.value.size() == track.time.size() && track.gap_after.size() == track.time.size() &&
         (track.time.empty() ||
          (track.gap_after.back() && calendar_times().contains(track.time.front()) &&
           calendar_times().contains(track.time.back()))) &&
         std::all_of(track.value.begin(), track.value.end(), finite);
}

} // namespace wetbulb::plot
