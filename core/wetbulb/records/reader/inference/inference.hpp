#pragma once

#include "wetbulb/air/model.hpp"
#include "wetbulb/records/reader/sheet/finding.hpp"
#include "wetbulb/records/reader/sheet/log.hpp"

namespace wetbulb::records {

struct Inference {
  /// With its recipe, columns and grid. No row is counted yet.
  SheetReport report;
  Findings findings;
  /// As the sheet states it, or else the call.
  std::optional<double> altitude;
};

/// The best recipe for `text`, which is that of the `index`th sheet, within what the user chose.
Result<Inference> infer(std::string_view text, const Sheet& sheet, std::size_t index,
                        const LogOptions& options, const Model& model);

} // namespace wetbulb::records
