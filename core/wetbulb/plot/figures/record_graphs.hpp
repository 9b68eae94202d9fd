#pragma once

#include <memory>

#include "wetbulb/plot/figures/time_graph.hpp"
#include "wetbulb/records/analysis/report_spec.hpp"
#include "wetbulb/records/analysis/suspects.hpp"

namespace wetbulb::plot {

/// Lines are copied from list to list, and a track may have millions of readings.
class SharedTrack {
public:
  SharedTrack(records::Track track);

  const records::Track& operator*() const { return *track_; }
  const records::Track* operator->() const { return track_.get(); }

private:
  std::shared_ptr<const records::Track> track_;
};

struct RecordLine {
  SharedTrack track;
  Stroke stroke{Ink::accent, 1.3};
  /// Where a graph has several.
  std::string name;
};

/// One quantity of one or more records.
struct RecordGraph {
  Term title;
  Dimension dimension = Dimension::plain;
  std::vector<RecordLine> lines;
  LimitsBand band;
  /// Thin lines behind them, which take no room on the axis. The first is named in the legend.
  std::vector<RecordLine> guides;
  /// Which quantity of the readings by hand is marked, if any.
  double Climate::*by_hand = nullptr;
  bool names_events = false;
  double height = 190;
};

/// Draws graphs over one time axis, with what is excluded, suspect or noted marked on each.
struct RecordGraphs {
  const ReportSpec& spec;
  double width = 700;
  Interval period;
  std::vector<Suspect> suspects;
  /// Where `period` lies across each, once one is drawn.
  Interval pixels;

  /// Empty without readings.
  std::string draw(const RecordGraph& graph);
};

LimitsBand temperature_band(const Guideline& guideline);
LimitsBand humidity_band(const Guideline& guideline);

/// `track` without the readings that would stretch an axis, unless it has no others. They go on
/// counting for `after` ms in a quantity that is taken over a window.
records::Track without_wild(const records::Track& track, const std::vector<Suspect>& suspects,
                            double after = 0);

/// Tracks may have crossed to JavaScript and back.
bool is_whole(const records::Track& track);

} // namespace wetbulb::plot
