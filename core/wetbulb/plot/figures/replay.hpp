#pragma once

#include "wetbulb/records/analysis/outlook.hpp"
#include "wetbulb/records/analysis/what_if.hpp"

namespace wetbulb {

/// A what-if, judged and drawn.
struct Replay : Contrast, Loads {
  /// Each says in itself that it was not measured. The second is empty unless the heating changes.
  std::string humidity_figure;
  std::string dry_bulb_figure;
};

struct ReplayOptions {
  /// Of each figure, in pixels.
  double width = 700;
  /// That of an earlier replay of this series and spec, which saves working it out.
  std::optional<Outlook> before;
};

Result<Replay> replay(const Series& series, const RoomChange& change, const ReportSpec& spec = {},
                      const ReplayOptions& options = {});

} // namespace wetbulb
