#include "wetbulb/air/refusals.hpp"

#include <algorithm>

#include "wetbulb/numerics/text.hpp"

namespace wetbulb {
namespace {

Error refuse(ErrorCode code, const Line& line, std::string message) {
  return {code, std::string(info(line.quantity).field), std::move(message)};
}

std::string degrees(const Model& model, double celsius) {
  return model.units.show_round(celsius, Dimension::temperature);
}

} // namespace

Error dependent_pair(const Pair& pair) {
  const QuantityInfo& first = info(pair.first.quantity);
  return refuse(
      ErrorCode::dependent_pair, pair.second,
      fill(first.family == Family::water_content
               ? "The {} and the {} both tell how much water the air holds, and next to nothing of "
                 "its temperature. Replace one with the dry bulb."
               : "The {} and the {} both tell how much heat the air holds, so a tiny error in "
                 "either would move the answer by many degrees. Replace one with the dry bulb.",
           {first.name, info(pair.second.quantity).name}));
}

Error melted_bulb(const Model& model, const Line& line) {
  return refuse(ErrorCode::impossible_air, line,
                fill("An iced bulb cannot read above {}. Check the sign, or set the bulb to water.",
                     {degrees(model, 0)}));
}

Error no_crossing(const Model& model, const Pair& pair, bool too_hot) {
  return refuse(ErrorCode::out_of_range, pair.second,
                fill("This {} and {} would need a dry bulb {} {}, which is out of range.",
                     {info(pair.first.quantity).name, info(pair.second.quantity).name,
                      too_hot ? "above" : "below",
                      degrees(model, too_hot ? temperature_range.high : temperature_range.low)}));
}

Error drier_than_dry(const Model& model, const Line& line, double dry_bulb) {
  const QuantityInfo& quantity = info(line.quantity);
  return refuse(
      ErrorCode::impossible_air, line,
      fill("The {} is too low: even perfectly dry air at {} has {}.",
           {quantity.name, degrees(model, dry_bulb),
            model.units.show(air_at(model, dry_bulb, 0)[line.quantity], quantity.dimension)}));
}

Error above_total_pressure(const Model& model, const Line& line, double vapor_pressure) {
  return refuse(ErrorCode::impossible_air, line,
                fill("The vapour pressure would be {}, which is not below the total pressure of "
                     "{}. Water boils here at {}.",
                     {model.units.show(vapor_pressure, Dimension::pressure),
                      model.units.show(model.pressure, Dimension::pressure),
                      degrees(model, model.saturation_temperature(model.pressure, Phase::water))}));
}

Error above_saturation(const Model& model, const Pair& pair, double dry_bulb) {
  const Line& line = pair.first.quantity == Quantity::relative_humidity ? pair.first : pair.second;
  const QuantityInfo& quantity = info(line.quantity);
  if (pair.first.quantity != Quantity::dry_bulb && line.quantity != Quantity::relative_humidity) {
    return refuse(ErrorCode::impossible_air, line,
                  fill("This {} and {} mean more water than saturated air holds.",
                       {info(pair.first.quantity).name, quantity.name}));
  }
  if (quantity.dimension == Dimension::temperature && line.value > dry_bulb) {
    return refuse(ErrorCode::impossible_air, line,
                  fill("The {} cannot be above the dry bulb ({}).{}",
                       {quantity.name, degrees(model, dry_bulb),
                        line.quantity == Quantity::wet_bulb ? " Are the readings swapped?" : ""}));
  }
  const double most =
      std::max(model.saturated(dry_bulb), model.saturation(dry_bulb, Phase::water).value);
  const Unit unit = model.units[quantity.dimension];
  const double limit = unit.from_api(air_at(model, dry_bulb, most)[line.quantity]);
  const bool plain_humidity = line.quantity == Quantity::relative_humidity && dry_bulb >= 0;
  return refuse(
      plain_humidity ? ErrorCode::out_of_range : ErrorCode::impossible_air, line,
      fill("The {} is more than saturated air holds at {} ({} {}).",
           {quantity.name, degrees(model, dry_bulb),
            model.units.round_number(limit, std::max(1, decimals_for(limit, 3))), unit.symbol}));
}

std::optional<Error> check_without_dry_bulb(const Model& model, const Pair& pair) {
  if (is_wet_bulb(pair.first.quantity)) {
    const double surface = model.saturation(pair.first.value, Phase::water).value;
    if (surface >= model.pressure) return above_total_pressure(model, pair.first, surface);
  }
  if (pair.first.quantity != Quantity::relative_humidity ||
      info(pair.second.quantity).family != Family::water_content)
    return std::nullopt;
  const bool no_humidity = pair.first.value == 0;
  const bool no_water = model.vapor_pressure_on(pair.second, 0) == 0;
  if (no_humidity && no_water) {
    return refuse(ErrorCode::dependent_pair, pair.second,
                  "Perfectly dry air can have any temperature. Give the dry bulb.");
  }
  if (!no_humidity && !no_water) return std::nullopt;
  return refuse(ErrorCode::impossible_air, pair.second,
                fill("Of the relative humidity and the {}, one says that the air is perfectly dry "
                     "and the other that it is not.",
                     {info(pair.second.quantity).name}));
}

} // namespace wetbulb
