#include "wetbulb/air/cautions.hpp"

#include <cmath>

#include "wetbulb/numerics/text.hpp"

namespace wetbulb {
namespace {

std::string degrees(const Model& model, double celsius) {
  return model.units.show(celsius, Dimension::temperature);
}

/// The first temperature at which a saturation curve was used outside the method's range.
const QuantityInfo* beyond_range(const Model& model, const Air& air) {
  const Interval range{model.method->range.low - 1e-9, model.method->range.high + 1e-9};
  if (!range.contains(air.dry_bulb)) return &info(Quantity::dry_bulb);
  if (!range.contains(air.wet_bulb)) return &info(Quantity::wet_bulb);
  return air.dew_point < range.low ? &info(Quantity::dew_point) : nullptr;
}

const QuantityInfo* when(bool applies, Quantity quantity) {
  return applies ? &info(quantity) : nullptr;
}

std::string two_bulbs(const Model& model, Quantity quantity, double liquid, double iced) {
  return fill("Two readings of the {} fit this air: {} with liquid water, which is shown, or {} if "
              "the bulb is iced.",
              {info(quantity).name, degrees(model, liquid), degrees(model, iced)});
}

constexpr auto caution_table = std::to_array<Caution>({
    {"outside-method-range", beyond_range,
     [](const Model& model, const Air& air) {
       const Method& method = *model.method;
       return fill("The {} is outside the range of the {} method, {} to {}, so its formulas are "
                   "extrapolated.",
                   {beyond_range(model, air)->name, method.name,
                    model.units.show_round(method.range.low, Dimension::temperature),
                    model.units.show_round(method.range.high, Dimension::temperature)});
     }},
    {"two-wet-bulbs",
     [](const Model&, const Air& air) {
       return when(!std::isnan(air.other_wet_bulb), Quantity::wet_bulb);
     },
     [](const Model& model, const Air& air) {
       return two_bulbs(model, Quantity::wet_bulb, air.wet_bulb, air.other_wet_bulb);
     }},
    {"two-wet-bulbs",
     [](const Model& model, const Air& air) {
       return when(!model.psychrometer.adiabatic && !std::isnan(air.other_thermodynamic_wet_bulb),
                   Quantity::thermodynamic_wet_bulb);
     },
     [](const Model& model, const Air& air) {
       return two_bulbs(model, Quantity::thermodynamic_wet_bulb, air.thermodynamic_wet_bulb,
                        air.other_thermodynamic_wet_bulb);
     }},
    {"two-states",
     [](const Model&, const Air& air) {
       return when(!std::isnan(air.other_dry_bulb), Quantity::dry_bulb);
     },
     [](const Model& model, const Air& air) {
       return fill("Two states fit, because this method has a step at freezing: the one shown, and "
                   "one {} colder.",
                   {model.units.show(air.dry_bulb - air.other_dry_bulb,
                                     Dimension::temperature_difference)});
     }},
    {"freezing-step",
     [](const Model&, const Air& air) { return when(air.in_freezing_step, Quantity::dry_bulb); },
     [](const Model& model, const Air&) {
       return fill("These values fall in the small step that this method has at freezing. The "
                   "nearest air, at {}, is shown.",
                   {degrees(model, 0)});
     }},
    {"bulb-at-freezing",
     [](const Model& model, const Air& air) {
       return when(model.bulb == Bulb::automatic && air.bulb == Phase::water && air.wet_bulb < 0,
                   Quantity::wet_bulb);
     },
     [](const Model&, const Air&) -> std::string {
       return "The wet bulb is on the point of freezing. It is taken as liquid.";
     }},
    {"bulb-cannot-freeze",
     [](const Model& model, const Air& air) {
       return when(model.bulb == Bulb::ice && air.bulb == Phase::water, Quantity::wet_bulb);
     },
     [](const Model&, const Air&) -> std::string {
       return "Ice on the bulb would melt in this air, so the wet bulb shown is liquid.";
     }},
    {"supersaturated-over-ice",
     [](const Model&, const Air& air) {
       return when(air.frost_point > air.dry_bulb + 1e-9 && air.dry_bulb < 0,
                   Quantity::relative_humidity);
     },
     [](const Model&, const Air&) -> std::string {
       return "This air holds more than saturation over ice, so frost will grow on surfaces.";
     }},
});

} // namespace

Warning Caution::warning(const Model& model, const Air& air) const {
  return {std::string(code), std::string(concerns(model, air)->field), message(model, air)};
}

std::span<const Caution> cautions() { return caution_table; }

std::vector<Warning> model_warnings(const Model& model) {
  const auto& ventilation = model.psychrometer.ventilation;
  return ventilation ? ventilation_warnings(*ventilation) : std::vector<Warning>{};
}

std::vector<Warning> warnings_for(const Model& model, const Air& air) {
  std::vector<Warning> warnings = model_warnings(model);
  for (const Caution& caution : caution_table) {
    if (caution.concerns(model, air) != nullptr) warnings.push_back(caution.warning(model, air));
  }
  return warnings;
}

} // namespace wetbulb
