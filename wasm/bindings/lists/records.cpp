#include "shared.hpp"
#include "wetbulb/records/reader/log_reader.hpp"
#include "wetbulb/records/reader/text/rows.hpp"
#include <map>

namespace wetbulb::wasm {

Names names(Bridge& /*tag*/, Role /*tag*/) { return role_names; }
Names names(Bridge& /*tag*/, DateOrder /*tag*/) { return date_order_names; }

Names names(Bridge& /*tag*/, SkipCause /*tag*/) { return skip_cause_names; }

Names names(Bridge& /*tag*/, Origin /*tag*/) { return origin_names; }
Names names(Bridge& /*tag*/, DateFormat /*tag*/) { return date_format_names; }
Names names(Bridge& /*tag*/, ClockFormat /*tag*/) { return clock_format_names; }

void members(Bridge& b, Origins& origins) {
  b("separator", origins.separator);
  b("decimalMark", origins.decimal_mark);
  b("lines", origins.lines);
  b("timeFormat", origins.time_format);
  b("dateOrder", origins.date_order);
}

void members(Bridge& b, Channel& channel) {
  b("column", channel.column);
  b("text", channel.text);
  b("role", channel.role);
  b("unit", channel.unit);
  b("scale", channel.scale);
  b("sensor", channel.sensor);
  b("unitBeside", channel.unit_beside);
  b("typical", channel.typical);
  b("origin", channel.origin);
  b("unitOrigin", channel.unit_origin);
}

void members(Bridge& b, ChannelChoice& choice) {
  b("column", choice.column);
  b("text", choice.text);
  b("role", choice.role);
  b("unit", choice.unit);
  b("scale", choice.scale);
  b("sensor", choice.sensor);
  b("unitBeside", choice.unit_beside);
  b("typical", choice.typical);
  Origin unused = Origin::user;
  /// Ignored, so that a report's channel can be passed back as it is.
  b("origin", unused);
  b("unitOrigin", unused);
}

void members(Bridge& b, Recipe& recipe) {
  b("separator", recipe.separator);
  PlainList positions{&recipe.positions};
  /// For aligned columns: the character at which each after the first begins, from 0.
  b("positions", positions);
  b("decimalMark", recipe.decimal_mark);
  b("headingLine", recipe.heading_line);
  b("headingRows", recipe.heading_rows);
  b("firstLine", recipe.first_line);
  b("width", recipe.width);
  b("dateFormat", recipe.date_format);
  b("clockFormat", recipe.clock_format);
  b("dateOrder", recipe.date_order);
  b("startDate", recipe.start_date);
  b("zone", recipe.zone);
  b("typicalYear", recipe.typical_year);
  b("missing", recipe.missing);
  b("blocks", recipe.blocks);
  b("columns", recipe.columns);
  b("quantities", recipe.quantities);
  b("origins", recipe.origins);
  b("confirmed", recipe.confirmed);
}

void members(Bridge& b, RecipeChoices& choices) {
  b("separator", choices.separator);
  b("positions", choices.positions).as("number[]");
  b("decimalMark", choices.decimal_mark);
  b("headingLine", choices.heading_line);
  b("headingRows", choices.heading_rows);
  b("firstLine", choices.first_line);
  b("width", choices.width);
  b("dateFormat", choices.date_format);
  b("clockFormat", choices.clock_format);
  b("dateOrder", choices.date_order);
  b("startDate", choices.start_date);
  b("zone", choices.zone);
  b("typicalYear", choices.typical_year);
  b("missing", choices.missing);
  b("blocks", choices.blocks);
  b("columns", choices.columns);
  b("quantities", choices.quantities);
  Origins unused;
  /// Ignored, so that a report's recipe can be passed back as it is.
  b("origins", unused);
  b("confirmed", choices.confirmed);
}

void members(Bridge& b, KnownRecipe& known) {
  b("layout", known.layout).required();
  b("recipe", known.recipe).required();
}

void members(Bridge& b, GridRow& row) {
  b("line", row.line);
  b("cells", row.cells);
}

void members(Bridge& b, Sheet& sheet) {
  b("name", sheet.name);
  Bytes bytes{&sheet.text};
  b("text", bytes);
  b("from1904", sheet.from_1904);
  b("hidden", sheet.hidden);
  b("inWorkbook", sheet.in_workbook);
}

void members(Bridge& b, ColumnChoice& choice) {
  b("column", choice.column).required();
  b("role", choice.role).required();
}

void members(Bridge& b, SheetCorrection& correction) {
  b("sheet", correction.sheet).required();
  b("columns", correction.columns);
  b("dateOrder", correction.date_order);
  b("temperatureUnit", correction.temperature_unit).as(R"("C" | "F" | "K")");
  b("recipe", correction.recipe);
}

void members(Bridge& b, LogOptions& options) {
  site_members(b, options.site);
  b("onProgress", options.progress);
  members(b, options.options);
  b("dateOrder", options.date_order);
  b("temperatureUnit", options.temperature_unit).as(R"("C" | "F" | "K")");
  b("corrections", options.corrections);
  b("knownRecipes", options.known_recipes);
}

void members(Bridge& b, Series& series) {
  b("name", series.name);
  b("time", series.time);
  b("dryBulb", series.dry_bulb);
  b("relativeHumidity", series.relative_humidity);
  b.when(!series.pressure.empty(), "pressure", series.pressure);
}

void members(Bridge& b, ColumnReport& column) {
  b("heading", column.heading);
  b("example", column.example);
  b("role", column.role);
  b("unit", column.unit);
}

void members(Bridge& b, SkippedRows& skipped) {
  b("cause", skipped.cause);
  b("reason", skipped.reason);
  b("count", skipped.count);
  b("firstLine", skipped.first_line);
  b("example", skipped.example);
}

void members(Bridge& b, Reason& reason) {
  b("name", reason.name);
  b("weight", reason.weight);
}

void members(Bridge& b, Weighing& weighing) {
  b("subject", weighing.subject);
  b("score", weighing.score);
  b("isChosen", weighing.is_chosen);
  b("reasons", weighing.reasons);
}

void members(Bridge& b, SheetReport& sheet) {
  b("name", sheet.name);
  b("columns", sheet.columns);
  b("dateOrder", sheet.date_order);
  b("rows", sheet.rows);
  b("skipped", sheet.skipped);
  b("fault", sheet.fault);
  b.when(!sheet.fault.empty(), "faultContent", sheet.fault_content);
  b("recipe", sheet.recipe);
  b("grid", sheet.grid);
  b("layout", sheet.layout);
  b("remembered", sheet.remembered);
  b("doubts", sheet.doubts);
  b("notes", sheet.notes);
  b("warnings", sheet.warnings);
  b("weighings", sheet.weighings);
}

void members(Bridge& b, SeriesSource& source) {
  b("sheet", source.sheet);
  b("name", source.name);
  b("serial", source.serial);
}

void members(Bridge& b, Log& log) {
  b("series", log.series);
  b("warnings", log.warnings);
  b("sheets", log.sheets);
  b("sources", log.sources);
}

struct RecordsCatalog {};

void members(Bridge& b, RecordsCatalog& /*catalog*/) {
  list(b, "roles", Names(role_names)).as("Role[]");
  list(b, "dateOrders", Names(date_order_names)).as("DateOrder[]");
  list(b, "dateFormats", Names(date_format_names)).as("DateFormat[]");
  list(b, "clockFormats", Names(clock_format_names)).as("ClockFormat[]");
}

namespace {

RecordsCatalog records_catalog() { return {}; }
bool is_recipe(const RecipeChoices& choices) { return !check(choices); }
struct Reading {
  Reading(std::vector<Sheet> given, LogOptions chosen)
      : sheets(std::move(given)), options(std::move(chosen)), reader(sheets, options) {}

  std::vector<Sheet> sheets;
  LogOptions options;
  LogReader reader;
};

/// Those that go on in slices, by their tickets.
std::map<std::size_t, Reading> readings;

std::size_t start_reading(std::vector<Sheet>& sheets, const LogOptions& options) {
  static std::size_t tickets = 0;
  readings.try_emplace(++tickets, std::move(sheets), options);
  return tickets;
}

Result<double> read_slice(std::size_t ticket, std::size_t bytes) {
  return readings.find(ticket)->second.reader.advance(bytes);
}
Log finish_reading(std::size_t ticket) { return readings.find(ticket)->second.reader.finish(); }
bool forget_reading(std::size_t ticket) { return readings.erase(ticket) > 0; }

std::size_t log_byte_limit() { return most_log_bytes; }

} // namespace

EMSCRIPTEN_BINDINGS(records) {
  expose<records_catalog>("recordsCatalog");
  expose<log_byte_limit>("logByteLimit");
  expose<is_recipe>("isRecipe", "recipe");
  expose<start_reading>("startReading", "sheets", "options");
  expose<read_slice>("readSlice", "ticket", "bytes");
  expose<finish_reading>("finishReading", "ticket");
  expose<forget_reading>("forgetReading", "ticket");
  expose<records::split_table>("splitTable", "text", "heading");
  expose<records::csv_text>("csvText", "text");
  expose<records::unambiguous_time>("parseTime", "text", "units");
}

} // namespace wetbulb::wasm
