#include "shared.hpp"

namespace wetbulb::wasm {

Names names(Bridge& /*bridge*/, Quantity /*quantity*/) {
  static constexpr auto fields = [] {
    std::array<std::string_view, quantities.size()> list;
    for (std::size_t i = 0; i < list.size(); ++i) list[i] = quantities[i].field;
    return list;
  }();
  return fields;
}

void members(Bridge& b, UnitChoice& choice) {
  b("system", choice.system);
  b("decimalComma", choice.decimal_comma);
  b("dates", choice.dates);
  b("twelveHours", choice.twelve_hours);
  for (std::size_t i = 0; i < chosen_dimensions; ++i)
    b(dimension_names[i], choice.ids[i]).as(R"(Names["units"])");
  b("language", choice.language);
}

void display_members(Bridge& b, Units& units) {
  /// How numbers are shown in messages and figures. Values in the API never change with it.
  b("units", units);
  std::optional<LanguageCode> language;
  /// Of messages, names and figures: en, de, fr, es, it, nl, or one given to `addLanguage`.
  b("language", language);
  if (language) units.use_language(language->chosen);
}

void site_members(Bridge& b, Given& site) {
  /// Pa, from a barometer on the spot. Without this or an altitude it is 101325.
  b("pressure", site.pressure);
  /// m. Alone, it gives the pressure of the standard atmosphere.
  b("altitude", site.altitude);
  /// Pa, from a weather report. Needs `altitude`.
  b("seaLevelPressure", site.sea_level_pressure);
}

void members(Bridge& b, Given& given) {
  for (const QuantityInfo& quantity : std::span(quantities).first(givable_quantities))
    b(quantity.field, given.*quantity.given);
  site_members(b, given);
}

void members(Bridge& b, Options& options) {
  b("method", options.method).as(R"(Names["methods"])");
  b("instrument", options.instrument);
  b("bulb", options.bulb);
  b("saturationOver", options.saturation_over);
  b("uncertainty", options.uncertainty);
  display_members(b, options.units);
}

void members(Bridge& b, Coefficient& own) {
  b("coefficient", own.liquid);
  b("icedCoefficient", own.iced);
}

void members(Bridge& b, Ventilation& bulb) {
  b("airSpeed", bulb.air_speed);
  b("bulbRadius", bulb.bulb_radius);
  b("emissivity", bulb.emissivity);
}

void members(Bridge& b, Values& values) {
  for (const QuantityInfo& quantity : quantities) {
    const bool may_be_missing =
        quantity.quantity == Quantity::dew_point || quantity.quantity == Quantity::frost_point;
    b(quantity.field, values.*quantity.value).nullable(may_be_missing);
  }
}

void members(Bridge& b, Air& air) {
  members(b, static_cast<Values&>(air));
  b("bulb", air.bulb);
  b("saturationOver", air.saturation_over);
}

void members(Bridge& b, Message& message) {
  std::string_view name = name_of(message.id);
  /// Its entry in the catalogue, the same in every language.
  b("messageId", name);
  Slots slots{&message};
  /// What fills each slot of that entry. Values are in API units.
  b("args", slots);
}

void members(Bridge& b, Error& error) {
  b("code", error.code);
  b("field", error.field);
  b("message", error.message);
  members(b, error.content);
}

void members(Bridge& b, Warning& warning) {
  b("code", warning.code);
  b("message", warning.message);
  b.when(!warning.field.empty(), "field", warning.field);
  members(b, warning.content);
}

void members(Bridge& b, Climate& climate) {
  b("dryBulb", climate.dry_bulb);
  b("relativeHumidity", climate.relative_humidity);
}

void members(Bridge& b, plot::Canvas& canvas) {
  b("width", canvas.width);
  b("height", canvas.height);
}

void members(Bridge& b, Solution& solution) {
  members(b, static_cast<Air&>(solution));
  b("warnings", solution.warnings);
  b("uncertainty", solution.uncertainty);
}

void members(Bridge& b, Fluctuation& swing) {
  b("reach", swing.reach).nullable();
  b("hours", swing.hours);
  b("asChange", swing.as_change);
  b("trailing", swing.trailing);
}

void members(Bridge& b, OwnFluctuation& swing) {
  /// In K or RH points.
  b("reach", swing.reach).required();
  swing.hours = 24;
  /// 24 if left out.
  b("hours", swing.hours);
  swing.as_change = true;
  /// True, as by default: the change within any such window. False: the departure from its mean.
  b("asChange", swing.as_change);
  b("trailing", swing.trailing);
}

void members(Bridge& b, OwnLimits& limits) {
  b("dryBulb", limits.dry_bulb);
  b("relativeHumidity", limits.relative_humidity);
  b("name", limits.own_name);
  std::optional<OwnFluctuation> temperature;
  b("temperatureSwing", temperature);
  if (temperature) limits.temperature_swing = static_cast<Fluctuation&>(*temperature);
  std::optional<OwnFluctuation> humidity;
  b("humiditySwing", humidity);
  if (humidity) limits.humidity_swing = static_cast<Fluctuation&>(*humidity);
}

void members(Bridge& b, Guideline& guideline) {
  b("dryBulb", guideline.dry_bulb);
  b("relativeHumidity", guideline.relative_humidity);
  b("id", guideline.id);
  b("name", guideline.name);
  b("source", guideline.source);
  b("note", guideline.note);
  b("temperatureSwing", guideline.temperature_swing);
  b("humiditySwing", guideline.humidity_swing);
  b("temperatureSeason", guideline.temperature_season);
  b("humiditySeason", guideline.humidity_season);
}

EMSCRIPTEN_BINDINGS(shared) { expose_type<Error>(); }

} // namespace wetbulb::wasm
