#include "shared.hpp"
#include "wetbulb/conservation/check_rows.hpp"
#include "wetbulb/conservation/conditioning.hpp"
#include "wetbulb/conservation/crate.hpp"
#include "wetbulb/conservation/preservation.hpp"
#include "wetbulb/conservation/salts.hpp"
#include "wetbulb/conservation/surface.hpp"
#include "wetbulb/conservation/transport.hpp"
#include "wetbulb/plot/figures/calibration_figure.hpp"
#include "wetbulb/plot/figures/showcase_figure.hpp"

namespace wetbulb::wasm {

Names names(Bridge& /*tag*/, Material /*tag*/) { return material_names; }
Names names(Bridge& /*tag*/, Dampness /*tag*/) { return dampness_names; }

struct PreservationSpec : Climate {
  Material material = Material::paper;
  Units units;
};

void members(Bridge& b, PreservationSpec& spec) {
  members(b, static_cast<Climate&>(spec));
  b("material", spec.material);
  display_members(b, spec.units);
}

void members(Bridge& b, Preservation& result) {
  b("lifetimeMultiplier", result.lifetime_multiplier).nullable();
  b("preservationIndex", result.preservation_index);
  b("woodMoisture", result.wood_moisture).nullable();
  b("dampness", result.dampness);
  b("warnings", result.warnings);
}

void members(Bridge& b, Standing& standing) {
  b("verdict", standing.verdict);
  b("limit", standing.limit).nullable();
  b("excess", standing.excess).nullable();
  b("upper", standing.upper);
  b("departure", standing.departure);
}

void members(Bridge& b, Assessment& assessment) {
  b("guideline", assessment.guideline);
  b("verdict", assessment.verdict);
  b("dryBulb", assessment.dry_bulb);
  b("relativeHumidity", assessment.relative_humidity);
  b("headline", assessment.headline);
}

void members(Bridge& b, Surface& surface) {
  b("temperature", surface.temperature);
  b("humidityLimit", surface.humidity_limit);
}

void members(Bridge& b, SurfaceAir& result) {
  b("air", result.air);
  b("verdict", result.verdict);
  b("condensationPoint", result.condensation_point).nullable();
  b("deposit", result.deposit);
  b("margin", result.margin).nullable();
  b("lowestTemperature", result.lowest_temperature).nullable();
}

void members(Bridge& b, Journey& journey) {
  b("dryBulb", journey.dry_bulb);
  b("pressure", journey.pressure);
  b("sealed", journey.sealed);
}

void members(Bridge& b, JourneyPreset& preset) {
  b("id", preset.id);
  b("name", preset.name);
  b("dryBulb", preset.dry_bulb);
  b("pressure", preset.pressure);
}

void members(Bridge& b, Arrival& arrival) {
  b("air", arrival.air);
  b("condensate", arrival.condensate);
  b("overpressure", arrival.overpressure);
}

void members(Bridge& b, Room& room) {
  b("volume", room.volume);
  b("airChanges", room.air_changes);
  b("outdoor", room.outdoor).required();
  b("target", room.target).required();
}

Names names(Bridge& /*tag*/, Direction /*tag*/) { return direction_names; }

void members(Bridge& b, Conditioning& result) {
  b("waterOnce", result.water_once);
  b("waterPerDay", result.water_per_day);
  b("latentPower", result.latent_power);
  b("sensiblePower", result.sensible_power);
  b("heatingTemperature", result.heating_temperature).nullable();
  b("ventilatedHumidity", result.ventilated_humidity);
  b("ventilationChange", result.ventilation_change);
  b("heat", result.heat);
  b("water", result.water);
  b("airing", result.airing);
  b("warnings", result.warnings);
}

void members(Bridge& b, Salt& salt) {
  b("id", salt.id).as(R"(Names["salts"])");
  b("name", salt.name);
  b("uncertainty", salt.uncertainty);
  b("temperatures", salt.temperatures);
  b("source", salt.source);
}

void members(Bridge& b, CheckPoint& point) {
  b("reading", point.reading);
  b("dryBulb", point.dry_bulb);
  b("salt", point.salt).as(R"(Names["salts"])");
  b("wetBulb", point.wet_bulb);
}

void members(Bridge& b, HygrometerCheck& spec) {
  site_members(b, spec.site);
  members(b, spec.options);
  b("points", spec.points).required();
  b("tolerance", spec.tolerance);
  b("thermometerUncertainty", spec.thermometer_uncertainty);
}

void members(Bridge& b, CheckedPoint& point) {
  b("reading", point.reading);
  b("reference", point.reference);
  b("referenceUncertainty", point.reference_uncertainty);
  b("error", point.error);
  b("verdict", point.verdict);
  b("source", point.source);
}

void members(Bridge& b, Correction& correction) {
  b("slope", correction.slope);
  b("offset", correction.offset);
  b("worstResidual", correction.worst_residual);
}

void members(Bridge& b, Calibration& result) {
  b("points", result.points);
  b("verdict", result.verdict);
  b("meanError", result.mean_error);
  b("worstError", result.worst_error);
  b("signedWorstError", result.signed_worst_error);
  b("byOffset", result.by_offset);
  b("byLine", result.by_line);
}

Names names(Bridge& /*tag*/, Bound /*tag*/) { return bound_names; }

void members(Bridge& b, Mould& result) {
  b("criticalHumidity", result.critical_humidity);
  b("daysToGermination", result.days_to_germination).nullable();
  b("bound", result.bound);
  b("risk", result.risk);
  b("drierBy", result.drier_by);
  b("warmerBy", result.warmer_by);
  b("wholeHumidity", result.whole_humidity);
  b("isAtLimit", result.is_at_limit);
  b("daysToFirstGrowth", result.days_to_first_growth).nullable();
  b("warnings", result.warnings);
}

void members(Bridge& b, MouldRemedy& remedy) {
  b("relativeHumidity", remedy.relative_humidity);
  b("temperature", remedy.temperature).nullable();
}

void members(Bridge& b, SurfaceMould& result) {
  members(b, static_cast<Mould&>(result));
  b("air", result.air);
  b("isTooClose", result.is_too_close);
  b("remedy", result.remedy);
}

/// Without a temperature, it is as warm as the air.
struct MouldSurface {
  std::optional<double> temperature;
  /// No remedy leaves the room damper or warmer than these allow.
  std::optional<Limits> limits;
};

void members(Bridge& b, MouldSurface& surface) {
  b("temperature", surface.temperature);
  b("limits", surface.limits);
}

void members(Bridge& b, Showcase& spec) {
  b("volume", spec.volume).required();
  b("airChangesPerDay", spec.air_changes_per_day).required();
  b("bufferMass", spec.buffer_mass);
  b("bufferCapacity", spec.buffer_capacity);
  b("dryBulb", spec.dry_bulb);
}

void members(Bridge& b, Upkeep& upkeep) {
  b("roomHumidity", upkeep.room_humidity).required();
  b("caseHumidity", upkeep.case_humidity).required();
  b("drift", upkeep.drift);
  b("days", upkeep.days);
}

void members(Bridge& b, Buffering& result) { b("halfTime", result.half_time); }

void members(Bridge& b, GelPlan& plan) {
  b("massNeeded", plan.mass_needed);
  b("daysToService", plan.days_to_service).nullable();
}

void members(Bridge& b, Preset& preset) {
  b("id", preset.id);
  b("name", preset.name);
  b("value", preset.value);
}

void members(Bridge& b, Crate& crate) {
  b("dryBulb", crate.dry_bulb).required();
  b("volume", crate.volume);
  b("woodMass", crate.wood_mass);
}

void members(Bridge& b, CrateAir& result) {
  b("air", result.air);
  b("startingMoisture", result.starting_moisture);
  b("woodMoisture", result.wood_moisture);
  b("condensate", result.condensate);
  b("warnings", result.warnings);
}

struct ConservationCatalog {};

void members(Bridge& b, ConservationCatalog& /*catalog*/) {
  list(b, "guidelines", guidelines()).as(R"((Guideline & { id: Names["guidelines"] })[])");
  list(b, "salts", salts());
  list(b, "journeys", std::span(journey_presets));
  list(b, "materials", Names(material_names)).as("Material[]");
  list(b, "sensitivities", Names(sensitivity_names)).as("Sensitivity[]");
  list(b, "leakages", std::span(leakage_presets));
  list(b, "buffers", std::span(buffer_presets));
}

namespace {

ConservationCatalog conservation_catalog(LanguageCode /*language*/) { return {}; }
Result<Preservation> preservation_of(const PreservationSpec& spec) {
  return preservation(spec, spec.material, spec.units);
}
Result<SurfaceMould> mould_on(const Given& given, const MouldSurface& surface,
                              const Options& options) {
  return surface_mould(given, surface.temperature, options, surface.limits);
}

} // namespace

EMSCRIPTEN_BINDINGS(conservation) {

  expose<conservation_catalog>("conservationCatalog", "language");
  expose<resolve_limits>("resolveLimits", "limits", "units");
  if (!is_whole_core) return;
  expose<assess>("assess", "given", "limits", "options");
  expose<preservation_of>("preservation", "climate");
  expose<cold_surface>("coldSurface", "given", "surface", "options");
  expose<transport>("transport", "given", "journey", "options");
  expose<mould>("mould", "climate", "units");
  expose<mould_on>("surfaceMould", "given", "surface", "options");
  expose<showcase>("showcase", "showcase", "units");
  expose<silica_gel>("silicaGel", "showcase", "upkeep", "units");
  expose<drift_figure>("driftFigure", "showcase", "upkeep", "size", "units");
  expose<packed_crate>("packedCrate", "given", "crate", "options");
  expose<conditioning>("conditioning", "given", "room", "options");
  expose<salt_humidity>("saltHumidity", "salt", "temperature", "units");
  expose<check_hygrometer>("checkHygrometer", "check");
  expose<parse_check_rows>("parseCheckRows", "text", "units");
  expose<calibration_figure>("calibrationFigure", "check", "size");
}

} // namespace wetbulb::wasm
