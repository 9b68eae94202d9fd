#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "wetbulb/air/model.hpp"
#include "wetbulb/records/reader/sheet/recipe.hpp"
#include "wetbulb/records/series/series.hpp"

namespace wetbulb {

inline constexpr std::size_t most_log_bytes = 100'000'000;
inline constexpr std::size_t most_log_rows = 2'000'000;
inline constexpr std::size_t most_log_sensors = 1000;

/// A file or a workbook's sheet, as UTF-8 text.
struct Sheet {
  std::string name;
  std::string text;
  /// From a workbook whose bare serial days count from 1904.
  bool from_1904 = false;
  /// A hidden sheet is left out, with a note, unless it has a correction.
  bool hidden = false;
  /// Such a sheet often holds other things, so it is only noted if it has no readings.
  bool in_workbook = false;
};

struct ColumnChoice {
  std::size_t column = 0;
  Role role = Role::ignored;
};

/// What the user says of one sheet, in place of what was inferred.
struct SheetCorrection {
  std::size_t sheet = 0;
  std::vector<ColumnChoice> columns;
  std::optional<DateOrder> date_order;
  /// "C", "F" or "K".
  std::optional<std::string> temperature_unit;
  /// A `SheetReport`'s recipe, or any parts of one.
  RecipeChoices recipe;
};

/// What the user confirmed for an earlier file, for those with the same `SheetReport::layout`.
struct KnownRecipe {
  std::string layout;
  RecipeChoices recipe;
};

/// The site and options serve files with a wet bulb in place of RH, or with sea-level pressure.
struct LogOptions {
  /// The pressure, for a wet bulb in a file that has none; the altitude, for sea-level pressures.
  Given site;
  Options options;
  /// For every sheet without a correction of its own.
  std::optional<DateOrder> date_order;
  std::optional<std::string> temperature_unit;
  std::vector<SheetCorrection> corrections;
  /// Told now and then what share of the work is done.
  std::function<void(double)> progress;
  /// For sheets without a correction.
  std::vector<KnownRecipe> known_recipes;
};

struct ColumnReport {
  std::string heading;
  std::string example;
  Role role = Role::ignored;
  std::string unit;
};

enum class SkipCause : std::uint8_t { undated, reordered, shifted, no_reading, not_a_number };
inline constexpr auto skip_cause_names =
    std::to_array<std::string_view>({"undated", "reordered", "shifted", "noReading", "notANumber"});

struct SkippedRows {
  /// `cause` in words.
  std::string reason;
  std::size_t count = 0;
  std::size_t first_line = 0;
  std::string example;
  SkipCause cause = SkipCause::undated;
};

struct GridRow {
  std::size_t line = 0;
  std::vector<std::string> cells;
};

/// Something that counted for or against a choice. It is for contributors, and so in English.
struct Reason {
  std::string name;
  /// Weights add up like the logarithm of odds.
  double weight = 0;
};

/// One way to split a sheet, or to take a column, that the reader weighed.
struct Weighing {
  std::string subject;
  double score = 0;
  bool is_chosen = false;
  std::vector<Reason> reasons;
};

/// How one sheet was understood.
struct SheetReport {
  std::string name;
  std::vector<ColumnReport> columns;
  /// Missing where the dates can be read only one way.
  std::optional<DateOrder> date_order;
  std::size_t rows = 0;
  std::vector<SkippedRows> skipped;
  /// Why it gave no readings, if it gave none.
  std::string fault;
  Message fault_content;
  Recipe recipe;
  /// The sheet's first rows, split as the recipe says.
  std::vector<GridRow> grid;
  /// The same for files with the same columns and headings.
  std::string layout;
  /// Whether one of `known_recipes` was used.
  bool remembered = false;
  /// Those of the log's warnings about this sheet that bring `unsure` with them.
  std::vector<Warning> doubts;
  /// What calls for no action, such as a set point that was left out.
  std::vector<Warning> notes;
  /// All of the log's warnings that are about this sheet.
  std::vector<Warning> warnings;
  /// Each table that could be the sheet's, and then the first columns of the one chosen.
  std::vector<Weighing> weighings;
};

/// Where a series was found.
struct SeriesSource {
  std::size_t sheet = 0;
  /// What the sheet calls the sensor. Empty where it is called after the sheet.
  std::string name;
  /// Its serial number, where the sheet gives one.
  std::string serial;
};

struct Log {
  std::vector<Series> series;
  std::vector<Warning> warnings;
  std::vector<SheetReport> sheets;
  /// For each of `series`.
  std::vector<SeriesSource> sources;
};

/// Finds the readings in sheets of any layout, and joins temperature and RH that came apart.
/// Where a sheet could well be read another way, the warning `unsure` comes with the likeliest.
/// Where no sheet has any, `series` is empty and each sheet's `fault` says why.
Result<Log> read_log(const std::vector<Sheet>& sheets, const LogOptions& options = {});

} // namespace wetbulb
