#include "wetbulb/conservation/guidelines.hpp"

#include <algorithm>
#include <cmath>

#include "wetbulb/units/table.hpp"

namespace wetbulb {
namespace {

constexpr Term ashrae = words::source_ashrae_museums;
constexpr double coldest = temperature_range.low;
// ASHRAE counts as short-term what is faster than 7 days for temperature and 30 days for RH.
constexpr Fluctuation kelvins(double half_band) { return {half_band, 7 * 24}; }
constexpr Fluctuation points(double half_band) { return {half_band, 30 * 24}; }
constexpr Term one_source = words::guideline_one_source;

constexpr auto guideline_table = std::to_array<Guideline>({
    {"bizot", words::guideline_bizot, words::source_bizot, {16, 25}, {40, 60}, {}, {10, 24, true}},

    {"ashrae-aa",
     words::guideline_ashrae_aa,
     ashrae,
     {10, 25},
     {35, 65},
     kelvins(2),
     points(5),
     words::guideline_ashrae_aa_note,
     Interval{-5, 5},
     Interval{0, 0}},
    {"ashrae-a1",
     words::guideline_ashrae_a1,
     ashrae,
     {10, 25},
     {35, 65},
     kelvins(2),
     points(5),
     words::guideline_ashrae_a1_note,
     Interval{-10, 5},
     Interval{-10, 10}},
    {"ashrae-a2",
     words::guideline_ashrae_a2,
     ashrae,
     {10, 25},
     {35, 65},
     kelvins(2),
     points(10),
     words::guideline_ashrae_a2_note,
     Interval{-10, 5},
     Interval{0, 0}},
    {"ashrae-b",
     words::guideline_ashrae_b,
     ashrae,
     {coldest, 30},
     {30, 70},
     kelvins(5),
     points(10),
     words::guideline_ashrae_b_note,
     Interval{-20, 10},
     Interval{-10, 10}},
    {"ashrae-c",
     words::guideline_ashrae_c,
     ashrae,
     {coldest, 40},
     {25, 75},
     {},
     {},
     words::guideline_ashrae_c_note},
    {"ashrae-d",
     words::guideline_ashrae_d,
     ashrae,
     temperature_range,
     {0, 75},
     {},
     {},
     words::guideline_ashrae_d_note},
    {"ashrae-cool", words::guideline_ashrae_cool, ashrae, {8, 16}, {30, 50}, {}, {}, one_source},
    {"ashrae-cold", words::guideline_ashrae_cold, ashrae, {0, 8}, {30, 50}, {}, {}, one_source},
    {"ashrae-frozen",
     words::guideline_ashrae_frozen,
     ashrae,
     {-20, 0},
     {30, 50},
     {},
     {},
     one_source},
    {"bs4971",
     words::guideline_bs4971,
     words::source_bs4971,
     {13, 23},
     {35, 60},
     {},
     {},
     words::guideline_bs4971_note},
    {"museumsbund",
     words::guideline_museumsbund,
     words::source_museumsbund,
     {15, 26},
     {40, 60},
     {},
     {},
     words::guideline_museumsbund_note},
    // No ruling says what Bizot's "±10 % in 24 hours" means. The first entry is the strictest
    // reading.
    {"bizot-mean",
     words::guideline_bizot_mean,
     words::source_bizot,
     {16, 25},
     {40, 60},
     {},
     {10, 24, false, true}},
    {"bizot-range",
     words::guideline_bizot_range,
     words::source_bizot,
     {16, 25},
     {40, 60},
     {},
     {20, 24, true}},
});

std::optional<Error> check_swing(std::string_view field, const Fluctuation& swing,
                                 Dimension dimension, const Units& units) {
  if (std::isnan(swing.reach)) return std::nullopt;
  const Input reach{field, words::name_fluctuation, dimension, {0, 100}};
  const Input hours{field, words::name_fluctuation_hours, Dimension::plain, {1, 366 * 24}};
  return check({{reach, swing.reach}, {hours, swing.hours}}, units);
}

Standing standing(Quantity quantity, Interval limits, const Solution& air) {
  const Interval whole = info(quantity).range;
  const double value = air[quantity];
  const double above = limits.high < whole.high ? value - limits.high : -HUGE_VAL;
  const double below = limits.low > whole.low ? limits.low - value : -HUGE_VAL;
  const double excess = std::max(above, below);
  if (std::isinf(excess)) return {};
  const double uncertainty = air.uncertainty ? coverage_factor * (*air.uncertainty)[quantity] : 0;
  const bool upper = above > below;
  Departure departure = upper ? Departure::too_damp : Departure::too_dry;
  if (quantity == Quantity::dry_bulb) departure = upper ? Departure::too_warm : Departure::too_cold;
  return {verdict_for(excess, uncertainty), upper ? limits.high : limits.low, excess, upper,
          verdict_for(excess, 0) == Verdict::outside ? departure : Departure::none};
}

Term departure_words(Departure humidity, Departure temperature) {
  const bool warm = temperature == Departure::too_warm;
  if (humidity == Departure::none) return warm ? words::meaning_too_warm : words::meaning_too_cold;
  const bool damp = humidity == Departure::too_damp;
  if (temperature == Departure::none)
    return damp ? words::meaning_too_damp : words::meaning_too_dry;
  if (damp) return warm ? words::meaning_too_damp_and_warm : words::meaning_too_damp_and_cold;
  return warm ? words::meaning_too_dry_and_warm : words::meaning_too_dry_and_cold;
}

Message headline_of(const Assessment& assessment) {
  const Departure humidity = assessment.departure_of(assessment.relative_humidity);
  const Departure temperature = assessment.departure_of(assessment.dry_bulb);
  const bool is_sure = assessment.verdict != Verdict::too_close;
  if (humidity == Departure::none && temperature == Departure::none)
    return is_sure ? words::meaning_in_limits : words::meaning_close_to_limit;
  const Term departure = departure_words(humidity, temperature);
  if (is_sure) return departure;
  return words::meaning_probably{.departure = departure};
}

} // namespace

std::span<const Guideline> guidelines() { return guideline_table; }

Result<Guideline> resolve_limits(const Limits& limits, const Units& units) {
  if (const auto* own = std::get_if<Guideline>(&limits)) {
    if (auto error = check_limits(info(Quantity::dry_bulb), own->dry_bulb, units))
      return within("limits", *error);
    if (auto error = check_limits(info(Quantity::relative_humidity), own->relative_humidity, units))
      return within("limits", *error);
    if (auto error = check_swing("limits.temperatureSwing", own->temperature_swing,
                                 Dimension::temperature_difference, units))
      return *error;
    if (auto error =
            check_swing("limits.humiditySwing", own->humidity_swing, Dimension::percent, units))
      return *error;
    return *own;
  }
  const auto found =
      find_entry(guidelines(), *std::get_if<std::string>(&limits), "guideline", units);
  if (!found) return found.error();
  return **found;
}

Result<Assessment> assess(const Given& given, const Limits& limits, const Options& options) {
  const auto guideline = resolve_limits(limits, options.units);
  if (!guideline) return guideline.error();
  const auto air = solve(given, options);
  if (!air) return air.error();
  return assess_solved(over_water(*make_model(options, given), *air), *guideline, options.units);
}

Assessment assess_solved(const Solution& air, const Guideline& guideline, const Units& units) {
  const Standing temperature = standing(Quantity::dry_bulb, guideline.dry_bulb, air);
  const Standing humidity = standing(Quantity::relative_humidity, guideline.relative_humidity, air);
  Assessment assessment{guideline, std::max(temperature.verdict, humidity.verdict), temperature,
                        humidity};
  assessment.headline = units.say(headline_of(assessment));
  return assessment;
}

Solution over_water(const Model& model, Solution air) {
  if (air.saturation_over == Phase::water) return air;
  const double to_water = model.saturation(air.dry_bulb, Phase::ice).value /
                          model.saturation(air.dry_bulb, Phase::water).value;
  air.relative_humidity *= to_water;
  if (air.uncertainty) air.uncertainty->relative_humidity *= to_water;
  air.saturation_over = Phase::water;
  return air;
}

} // namespace wetbulb
