#include "shared.hpp"
#include "wetbulb/lab/compare.hpp"
#include "wetbulb/lab/exercises.hpp"
#include "wetbulb/lab/fit.hpp"
#include "wetbulb/lab/working.hpp"
#include "wetbulb/plot/figures/comparison_figures.hpp"
#include "wetbulb/plot/figures/lab_figures.hpp"
#include "wetbulb/plot/figures/reading_figure.hpp"

namespace wetbulb::wasm {

Names names(Bridge& /*tag*/, Stage /*tag*/) { return stage_names; }
Names names(Bridge& /*tag*/, ExerciseKind /*tag*/) { return exercise_kind_names; }

void members(Bridge& b, ExerciseSet& set) {
  b("seed", set.seed);
  b("count", set.count);
  b("kinds", set.kinds);
  display_members(b, set.units);
}

void members(Bridge& b, Mistake& mistake) {
  b("answer", mistake.answer);
  b("hint", mistake.hint);
}

/// An exercise's own air, which unlike any other `Given` is written.
struct ExerciseAir : Given {};

void members(Bridge& b, ExerciseAir& air) {
  b("dryBulb", air.dry_bulb);
  b("wetBulb", air.wet_bulb);
  b("relativeHumidity", air.relative_humidity);
  b("altitude", air.altitude);
}

void members(Bridge& b, Exercise& exercise) {
  b("kind", exercise.kind);
  b("question", exercise.question);
  ExerciseAir given{exercise.given};
  /// The air that the question starts from.
  b("given", given);
  b("end", exercise.end);
  b("choices", exercise.choices);
  b("dimension", exercise.dimension);
  b("answer", exercise.answer);
  b("tolerance", exercise.tolerance);
  b("solution", exercise.solution);
  b("mistakes", exercise.mistakes);
  b("key", exercise.key);
  b("chartDryBulbs", exercise.chart_dry_bulbs);
  b("chartTop", exercise.chart_top);
}

void members(Bridge& b, Marking& marking) {
  b("isRight", marking.is_right);
  b("hint", marking.hint);
}

void members(Bridge& b, LabSetup& setup) {
  members(b, setup.bulb);
  b("dryBulb", setup.dry_bulb);
  b("relativeHumidity", setup.relative_humidity);
  b("tolerance", setup.tolerance);
  b("pressure", setup.pressure);
  display_members(b, setup.units);
}

void members(Bridge& b, HeatBalance& heat) {
  b("evaporation", heat.evaporation);
  b("convection", heat.convection);
  b("radiation", heat.radiation);
}

void members(Bridge& b, LabResult& lab) {
  b("reynolds", lab.reynolds);
  b("evaporationFactor", lab.evaporation_factor);
  b("heatFactor", lab.heat_factor);
  b("wetBulb", lab.wet_bulb);
  b("depression", lab.depression);
  b("coefficient", lab.coefficient);
  b("limitingCoefficient", lab.limiting_coefficient);
  b("heat", lab.heat);
  b("radiativeShare", lab.radiative_share);
  b("assumedHumidity", lab.assumed_humidity);
  b("humidityError", lab.humidity_error);
  b("neededSpeed", lab.needed_speed).nullable();
  b("warnings", lab.warnings);
}

void members(Bridge& b, LabRow& row) {
  b("airSpeed", row.air_speed);
  b("dryBulb", row.dry_bulb);
  b("wetBulb", row.wet_bulb);
}

void members(Bridge& b, FitSpec& spec) {
  b("rows", spec.rows).required();
  b("relativeHumidity", spec.relative_humidity);
  b("humidityUncertainty", spec.humidity_uncertainty);
  b("emissivity", spec.emissivity);
  b("pressure", spec.pressure);
  display_members(b, spec.units);
}

void members(Bridge& b, RadiusFit& fit) {
  b("bulbRadius", fit.bulb_radius);
  b("scatterUncertainty", fit.scatter_uncertainty);
  b("uncertainty", fit.uncertainty);
  b("residuals", fit.residuals);
  b("scatter", fit.scatter);
  b("coefficients", fit.coefficients);
  b("warnings", fit.warnings);
}

void members(Bridge& b, Step& step) {
  b("title", step.title);
  b("equation", step.equation);
  b("substituted", step.substituted);
  b("value", step.value);
  b("result", step.result);
  b("source", step.source);
  b("stage", step.stage);
  b("isCurve", step.is_curve);
}

void members(Bridge& b, Alternative& alternative) {
  b("id", alternative.id);
  b("name", alternative.name);
  b("air", alternative.air);
  b("refusal", alternative.refusal);
}

void members(Bridge& b, Comparison& comparison) {
  b("methods", comparison.methods);
  b("instruments", comparison.instruments);
}

void members(Bridge& b, LabFigureSpec& spec) {
  members(b, static_cast<LabSetup&>(spec));
  members(b, spec.canvas);
  b("rows", spec.rows);
  b("simulated", spec.simulated);
  b("fittedRadius", spec.fitted_radius);
}

void members(Bridge& b, CurvesFigureSpec& spec) {
  members(b, spec.canvas);
  b("over", spec.over);
  display_members(b, spec.units);
}

void members(Bridge& b, SeaLevelFigureSpec& spec) {
  members(b, spec.canvas);
  members(b, spec.options);
  b("reading", spec.reading);
}

EMSCRIPTEN_BINDINGS(lab) {
  expose<laboratory>("laboratory", "setup");
  expose<parse_lab_rows>("parseLabRows", "text", "units");
  expose<simulated_lab_rows>("simulatedLabRows", "setup");
  expose<fit_bulb_radius>("fitBulbRadius", "spec");
  expose<working>("working", "given", "options");
  expose<exercises>("exercises", "set");
  expose<mark_answer>("markAnswer", "set", "index", "answer");
  expose<reading_figure>("readingFigure", "given", "size", "units");
  expose<compare>("compare", "given", "options");
  expose<thermometers_figure>("thermometersFigure", "spec");
  expose<coefficient_figure>("coefficientFigure", "spec");
  expose<depression_figure>("depressionFigure", "spec");
  expose<curves_figure>("curvesFigure", "spec");
  expose<sea_level_figure>("seaLevelFigure", "spec");
}

} // namespace wetbulb::wasm
