#include "wetbulb/lab/working.hpp"

#include <algorithm>
#include <cmath>

#include "wetbulb/air/pair.hpp"
#include "wetbulb/numerics/text.hpp"

namespace wetbulb {
namespace {

std::string figures(double value) { return Units().round_number(value, decimals_for(value, 7)); }

/// Collects steps. A formula names known values in braces, and each result becomes known.
class Worksheet {
public:
  Worksheet(const Model& model, const Solution& air) : model_(model), air_(air) {
    for (const auto& [symbol, value] : {std::pair{"p", air.pressure},
                                        {"td", air.dry_bulb},
                                        {"tw", air.wet_bulb},
                                        {"t*", air.thermodynamic_wet_bulb},
                                        {"RH", air.relative_humidity},
                                        {"e", air.vapor_pressure},
                                        {"x", air.mixing_ratio},
                                        {"q", air.specific_humidity},
                                        {"ρ", air.absolute_humidity},
                                        {"h", air.enthalpy}}) {
      know(symbol, value);
    }
  }

  void begin(Stage stage) { stage_ = stage; }

  void pressure(const Given& given) {
    if (given.altitude.value_or(0) == 0 && !given.sea_level_pressure) return;
    know("z", *given.altitude);
    know("p0", given.sea_level_pressure.value_or(standard_pressure));
    add(words::step_pressure, "p",
        given.sea_level_pressure ? "100 × ((({p0} / 100)^0.190284 − 1013.25^0.190284 × 0.0065 × "
                                   "{z} / 288)^(1 / 0.190284) + 0.3)"
                                 : "101325 × (1 − 2.25577e-5 × {z})^5.2559",
        air_.pressure, "Pa",
        given.sea_level_pressure ? words::source_smithsonian : words::source_ashrae_altitude);
  }

  void found_dry_bulb(const Pair& pair) {
    steps_.push_back(
        {model_.units.say(words::step_dry_bulb{.first = info(pair.first.quantity).name,
                                               .second = info(pair.second.quantity).name}),
         "", "", air_.dry_bulb, fill("td = {} °C", {figures(air_.dry_bulb)}), "", Stage::dry_bulb});
  }

  /// The saturation pressure in air at a temperature, as `symbol`.
  void saturation(const Term& title, std::string_view symbol, double celsius, Phase phase) {
    const Curve* curve = &model_.method->curve(phase);
    if (curve == &curves::reference_water)
      curve = celsius < triple_point - 0.5 ? &curves::murphy_koop_water : &curves::if97_water;
    know("t", celsius);
    know("T", celsius + zero_celsius);
    const Enhancement* factor = model_.method->enhancement;
    const double pure = model_.method->curve(phase).at(celsius).value;
    const double in_air = model_.saturation(celsius, phase).value;
    const bool enhanced = factor != nullptr && in_air != pure;
    add(title, enhanced ? "e0" : symbol, curve->formula, pure, "Pa", curve->source);
    steps_.back().is_curve = true;
    if (!enhanced) return;
    const std::string_view formula =
        phase == Phase::ice
            ? factor->ice_formula
            : (celsius < -0.5 ? factor->supercooled_formula : factor->water_formula);
    add(words::step_in_air, symbol, formula, in_air, "Pa", factor->source);
    steps_.back().is_curve = true;
  }

  void vapor_pressure_from(Quantity quantity) {
    const Term gas = model_.method->gas.source;
    switch (quantity) {
    case Quantity::wet_bulb: return from_bulb(model_.psychrometer, "tw", air_.wet_bulb, air_.bulb);
    case Quantity::thermodynamic_wet_bulb:
      return from_bulb(psychrometers::adiabatic, "t*", air_.thermodynamic_wet_bulb,
                       air_.thermodynamic_bulb);
    case Quantity::relative_humidity:
      return vapor("{RH} / 100 × {es}", words::source_definition_of_humidity);
    case Quantity::dew_point:
      return saturation(words::step_water_at_dew_point, "e", air_.dew_point, Phase::water);
    case Quantity::frost_point:
      return saturation(words::step_ice_at_frost_point, "e", air_.frost_point, Phase::ice);
    case Quantity::absolute_humidity:
      compressibility();
      return vapor(fill("{ρ} × {}", {vapor_term()}), gas);
    case Quantity::specific_humidity:
      add(words::step_mixing_ratio, "x", "{q} / (1 − {q})", air_.mixing_ratio, "kg/kg",
          words::source_definition_of_specific_humidity);
      return from_mixing_ratio();
    case Quantity::enthalpy:
      if (!relations().vapor_pressure_formula.empty())
        return vapor(relations().vapor_pressure_formula, relations().source);
      add(words::step_mixing_ratio, "x", fill("({h} − ({})) / {}", {dry_heat(), vapor_heat()}),
          air_.mixing_ratio, "kg/kg", model_.method->heat.source);
      return from_mixing_ratio();
    case Quantity::mixing_ratio: return from_mixing_ratio();
    default: return;
    }
  }

  void results(const Given& given) {
    const Gas& gas = model_.method->gas;
    if (!given.relative_humidity)
      add(words::step_relative_humidity, "RH", "100 × {e} / {es}", air_.relative_humidity, "%",
          words::source_definition_of_humidity);
    begin(Stage::further);
    if (!given.dew_point && !std::isnan(air_.dew_point)) {
      steps_.push_back({model_.units.say(words::step_dew_point), "", "", air_.dew_point,
                        fill("{} °C", {figures(air_.dew_point)})});
      saturation(words::step_water_at_dew_point, "e", air_.dew_point, Phase::water);
    }
    add(words::step_mixing_ratio, "x",
        fill("{} × {e} / ({p} − {}{e})", {figures(gas.mass_ratio), share()}), air_.mixing_ratio,
        "kg/kg", gas.source);
    compressibility();
    add(words::step_absolute_humidity, "ρ", fill("{e} / ({})", {vapor_term()}),
        air_.absolute_humidity, "kg/m³", gas.source);
    if (!relations().enthalpy_formula.empty())
      return add(words::step_enthalpy, "h", relations().enthalpy_formula, air_.enthalpy, "kJ/kg",
                 relations().source);
    add(words::step_enthalpy, "h", fill("{} + {x} × {}", {dry_heat(), vapor_heat()}), air_.enthalpy,
        "kJ/kg", model_.method->heat.source);
  }

  std::vector<Step> take() { return std::move(steps_); }

private:
  struct Known {
    std::string symbol;
    double value;
  };

  void know(std::string_view symbol, double value) {
    known_.insert(known_.begin(), {std::string(symbol), value});
  }

  [[nodiscard]] std::string expanded(std::string_view symbol, std::string_view formula,
                                     bool numbers) const {
    const std::size_t last_line = formula.rfind('\n') + 1;
    const std::string pattern =
        fill("{}{} = {}", {formula.substr(0, last_line), symbol, formula.substr(last_line)});
    std::string text;
    for (const std::string_view piece : split(pattern, '{')) {
      const std::size_t end = piece.find('}');
      if (end != std::string_view::npos) {
        const auto known = std::find_if(known_.begin(), known_.end(), [&](const Known& entry) {
          return entry.symbol == piece.substr(0, end);
        });
        text += numbers ? fill(known->value < 0 ? "({})" : "{}", {figures(known->value)})
                        : known->symbol;
      }
      text += piece.substr(end + 1);
    }
    return text;
  }

  void add(const Term& title, std::string_view symbol, std::string_view formula, double value,
           std::string_view unit, const Term& source) {
    steps_.push_back({model_.units.say(title), expanded(symbol, formula, false),
                      expanded(symbol, formula, true), value,
                      fill("{} = {} {}", {symbol, figures(value), unit}), model_.units.say(source),
                      stage_});
    know(symbol, value);
  }

  void vapor(std::string_view formula, const Term& source) {
    add(words::step_vapor_pressure, "e", formula, air_.vapor_pressure, "Pa", source);
  }

  [[nodiscard]] const GasRelations& relations() const { return *model_.method->relations; }

  void compressibility() {
    if (relations().compressibility_formula.empty()) return;
    add(words::step_compressibility, "Z", relations().compressibility_formula,
        model_.compressibility(constant(air_.dry_bulb), constant(air_.vapor_pressure)).value, "",
        relations().source);
  }

  [[nodiscard]] std::string share() const {
    const double factor = model_.method->gas.vapor_share;
    return factor == 1 ? "" : figures(factor) + " × ";
  }
  [[nodiscard]] std::string vapor_term() const {
    return fill("{} × ({td} + {}){}",
                {figures(model_.method->gas.vapor_constant),
                 figures(model_.method->gas.kelvin_offset),
                 relations().compressibility_formula.empty() ? "" : " × {Z}"});
  }
  [[nodiscard]] std::string dry_heat() const {
    const Heat& heat = model_.method->heat;
    const bool cold = air_.dry_bulb < 0;
    return fill("{} × {td}{}", {figures(cold ? heat.cold_dry_air : heat.dry_air),
                                cold || heat.offset == 0 ? "" : " − " + figures(-heat.offset)});
  }
  [[nodiscard]] std::string vapor_heat() const {
    return fill("({} + {} × {td})",
                {figures(model_.method->heat.latent), figures(model_.method->heat.vapor)});
  }

  void from_mixing_ratio() {
    vapor(fill("{p} × {x} / ({} + {}{x})", {figures(model_.method->gas.mass_ratio), share()}),
          model_.method->gas.source);
  }

  void from_bulb(const Psychrometer& instrument, std::string_view symbol, double reading,
                 Phase phase) {
    begin(Stage::at_wet_bulb);
    saturation(phase == Phase::ice ? words::step_ice_at_wet_bulb : words::step_water_at_wet_bulb,
               "ew", reading, phase);
    const std::string tw = fill("{{}}", {symbol});
    begin(Stage::vapor);
    const std::string_view own_formula = phase == Phase::ice ? relations().adiabatic_ice_formula
                                                             : relations().adiabatic_water_formula;
    if (instrument.adiabatic && !own_formula.empty())
      return add(words::step_adiabatic_vapor, "e", fill(own_formula, {tw, tw, tw, tw, tw}),
                 air_.vapor_pressure, "Pa", relations().source);
    if (instrument.adiabatic) {
      const std::string saturated = fill("s = {} × {ew} / ({p} − {}{ew})\n",
                                         {figures(model_.method->gas.mass_ratio), share()});
      add(words::step_adiabatic, "x",
          saturated + fill(phase == Phase::ice ? "((2830 − 0.24 × {}) × s − 1.006 × ({td} − {})) / "
                                                 "(2830 + 1.86 × {td} − 2.1 × {})"
                                               : "((2501 − 2.326 × {}) × s − 1.006 × ({td} − {})) "
                                                 "/ (2501 + 1.86 × {td} − 4.186 × {})",
                           {tw, tw, tw}),
          air_.mixing_ratio, "kg/kg", instrument.source);
      return from_mixing_ratio();
    }
    const double coefficient =
        instrument.coefficient(constant(air_.dry_bulb), constant(reading), phase).value;
    add(words::step_coefficient, "A", coefficient_formula(instrument, phase), coefficient, "/K",
        instrument.source);
    add(words::step_psychrometer, "e", "{ew} − {A} × {p} × ({td} − {tw})", air_.vapor_pressure,
        "Pa", words::source_psychrometer_equation);
  }

  std::string coefficient_formula(const Psychrometer& instrument, Phase phase) {
    if (phase == Phase::ice && instrument.iced) return figures(*instrument.iced);
    std::string formula = instrument.derivation.empty() ? figures(instrument.liquid)
                                                        : std::string(instrument.derivation);
    if (instrument.liquid_slope != 0)
      formula += fill(" × (1 + {} × {tw})", {figures(instrument.liquid_slope)});
    if (const auto& bulb = instrument.ventilation) {
      know("U", bulb->air_speed);
      know("R", bulb->bulb_radius);
      know("ε", bulb->emissivity);
      formula = ventilated_formula;
    }
    return phase == Phase::ice && !instrument.ignores_ice ? formula + " × 2500 / 2835" : formula;
  }

  const Model& model_;
  const Solution& air_;
  std::vector<Known> known_;
  std::vector<Step> steps_;
  Stage stage_ = Stage::pressure;
};

} // namespace

Result<std::vector<Step>> working(const Given& given, const Options& options) {
  auto model = make_model(options);
  if (!model) return model.error();
  const auto air = solve(*model, given, {});
  if (!air) return air.error();
  const Pair pair = *given_pair(given);

  Worksheet sheet(*model, *air);
  sheet.pressure(given);
  if (!given.dry_bulb) sheet.found_dry_bulb(pair);
  sheet.begin(Stage::at_dry_bulb);
  sheet.saturation(air->saturation_over == Phase::ice ? words::step_ice_at_dry_bulb
                                                      : words::step_water_at_dry_bulb,
                   "es", air->dry_bulb, air->saturation_over);
  sheet.begin(Stage::vapor);
  sheet.vapor_pressure_from(pair.first.quantity);
  sheet.vapor_pressure_from(pair.second.quantity);
  sheet.begin(Stage::ratio);
  sheet.results(given);
  return sheet.take();
}

} // namespace wetbulb
