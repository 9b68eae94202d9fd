#include "shared.hpp"
#include "wetbulb/air/columns.hpp"
#include "wetbulb/air/psychrometric_table.hpp"

namespace wetbulb::wasm {

void members(Bridge& b, SeaLevelError& error) {
  b("relativeHumidity", error.relative_humidity).nullable();
  b("error", error.error).nullable();
  b("matters", error.matters);
}

/// The columns of `solveMany`. One number serves every row.
struct GivenColumns {
  std::vector<std::vector<double>> values;
  std::vector<GivenColumn> columns;
  Given shared;
};

void members(Bridge& b, GivenColumns& given) {
  const auto column = [&](std::string_view key, std::optional<double> Given::*member) {
    NumberOrColumn value;
    b(key, value);
    given.shared.*member = value.number;
    if (!value.column) return;
    given.values.push_back(std::move(*value.column));
    given.columns.push_back({member, given.values.back()});
  };
  for (const QuantityInfo& quantity : std::span(quantities).first(givable_quantities))
    column(quantity.field, quantity.given);
  column("pressure", &Given::pressure);
  column("altitude", &Given::altitude);
  column("seaLevelPressure", &Given::sea_level_pressure);
}

/// A column for each quantity.
struct QuantityColumns : Columns {};

void members(Bridge& b, QuantityColumns& columns) {
  for (std::size_t i = 0; i < columns.size(); ++i) b(quantities[i].field, columns[i]);
}

void members(Bridge& b, RowError& error) {
  b("row", error.row);
  members(b, static_cast<Error&>(error));
}

void members(Bridge& b, Solutions& solutions) {
  QuantityColumns values{std::move(solutions.values)};
  QuantityColumns uncertainty{std::move(solutions.uncertainty)};
  members(b, values);
  b("bulb", solutions.bulb);
  b.when(!uncertainty.front().empty(), "uncertainty", uncertainty);
  b("warnings", solutions.warnings);
  b("failed", solutions.failed);
  b("errors", solutions.errors);
}

struct CoefficientSpec : Ventilation {
  double dry_bulb = no_value; ///< °C
};

void members(Bridge& b, CoefficientSpec& spec) {
  members(b, static_cast<Ventilation&>(spec));
  b("dryBulb", spec.dry_bulb);
}

struct SaturationOptions {
  Options options;
  Phase over = Phase::water;
  /// Pa. With it, the value is that in air; without, that of the pure phase.
  std::optional<double> pressure;
};

void members(Bridge& b, SaturationOptions& saturation) {
  b("method", saturation.options.method).as(R"(Names["methods"])");
  b("over", saturation.over);
  b("pressure", saturation.pressure);
}

void members(Bridge& b, TableSpec& spec) {
  site_members(b, spec.site);
  members(b, spec.options);
  b("dryBulb", spec.dry_bulb);
}

void members(Bridge& b, PsychrometricTable& table) {
  b("conditions", table.conditions);
  b("dryBulbUnit", table.dry_bulb_unit);
  b("depressionUnit", table.depression_unit);
  b("dryBulbs", table.dry_bulbs);
  b("depressions", table.depressions);
  b("relativeHumidity", table.relative_humidity);
  b("firstIced", table.first_iced);
  b("csv", table.csv);
}

namespace {

Result<Solution> solve_one(const Given& given, const Options& options) {
  return solve(given, options);
}
Result<Solutions> solve_columns(const GivenColumns& given, const Options& options) {
  return solve_many(given.columns, given.shared, options);
}
Result<double> coefficient(const CoefficientSpec& spec) {
  return psychrometer_coefficient(spec, spec.dry_bulb);
}
Result<double> pressure_at(double temperature, const SaturationOptions& with) {
  return saturation_pressure(temperature, with.over, with.options, with.pressure);
}
Result<double> temperature_at(double vapor_pressure, const SaturationOptions& with) {
  return saturation_temperature(vapor_pressure, with.over, with.options, with.pressure);
}

} // namespace

EMSCRIPTEN_BINDINGS(air) {
  expose<solve_one>("solve", "given", "options");

  expose<psychrometric_table>("psychrometricTable", "spec");
  if (!is_whole_core) return;
  expose<sea_level_error>("seaLevelError", "given", "options");
  expose<solve_columns>("solveMany", "columns", "options");
  expose<coefficient>("psychrometerCoefficient", "bulb");
  expose<pressure_at>("saturationPressure", "temperature", "options");
  expose<temperature_at>("saturationTemperature", "vaporPressure", "options");
}

} // namespace wetbulb::wasm
