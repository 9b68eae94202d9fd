#include "wetbulb/plot/figures/replay.hpp"

#include "wetbulb/plot/figures/record_graphs.hpp"

namespace wetbulb {

using namespace plot;
using namespace records;

Result<Replay> replay(const Series& series, const RoomChange& change, const ReportSpec& spec,
                      const ReplayOptions& options) {
  const auto& [width, before] = options;
  constexpr double height = 280;
  if (auto error = check_size({width, height})) return *error;
  const auto record = checked_record(series, spec);
  if (!record) return record.error();
  Record changed = *record;
  ReportSpec changed_spec = spec;
  const auto loads = apply(change, changed, changed_spec);
  if (!loads) return loads.error();
  const auto analysis = analyse_record(std::move(changed), changed_spec, Depth::verdicts);
  if (!analysis) return analysis.error();
  Outlook as_it_was = before.value_or(Outlook{});
  if (!before) {
    const auto measured = analyse_record(*record, spec, Depth::verdicts);
    if (!measured) return measured.error();
    as_it_was = outlook_of(measured->statistics);
  }
  Replay result{contrast_of(std::move(as_it_was), outlook_of(analysis->statistics)), *loads};

  const Units& units = spec.options.units;
  const Guideline guideline = analysis->statistics.guideline.value_or(Guideline{});
  const std::vector<Suspect>& suspects = analysis->suspects;
  const auto lines = [&](const Track& was, const Track& now) {
    const auto [first, end] = was.readings_in(spec.period);
    return std::vector<RecordLine>{
        {without_wild(was.part(first, end), suspects),
         {Ink::muted, 1},
         units.say(words::what_if_as_it_was)},
        {without_wild(now, suspects), {Ink::accent, 2}, units.say(words::what_if_line)}};
  };
  RecordGraphs graphs{spec, width, without_wrong_dates(analysis->period, suspects, record->times),
                      suspects};
  result.humidity_figure =
      graphs.draw({.title = words::what_if_humidity,
                   .dimension = Dimension::percent,
                   .lines = lines(record->relative_humidity, analysis->relative_humidity),
                   .band = humidity_band(guideline),
                   .height = height});
  if (change.kind == ChangeKind::thermostat || change.kind == ChangeKind::humidistat)
    result.dry_bulb_figure = graphs.draw({.title = words::what_if_temperature,
                                          .dimension = Dimension::temperature,
                                          .lines = lines(record->dry_bulb, analysis->dry_bulb),
                                          .band = temperature_band(guideline)});
  return result;
}

} // namespace wetbulb
