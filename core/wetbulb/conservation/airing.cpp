#include "wetbulb/conservation/airing.hpp"

#include <algorithm>
#include <cmath>

#include "wetbulb/conservation/preservation.hpp"

namespace wetbulb {
namespace {

Result<Interval> wanted_humidity(const std::optional<Limits>& limits, const Units& units) {
  // That of the Bizot Green Protocol.
  constexpr Interval usual{40, 60};
  if (!limits) return usual;
  const auto guideline = resolve_limits(*limits, units);
  if (!guideline) return guideline.error();
  Interval wanted = guideline->relative_humidity;
  // An open upper side is no leave to let the air reach mould's range.
  if (wanted.high >= 100) wanted.high = std::max(wanted.low, humid_above);
  return wanted;
}

AiringAdvice advice_for(double now, double aired, Interval wanted, double doubt) {
  if (wanted.contains(now) && wanted.contains(aired)) return AiringAdvice::harmless;
  if (std::abs(aired - now) <= doubt) return AiringAdvice::unclear;
  const double needed = wanted.clamp(now) - now;
  if (needed * (aired - now) <= 0) return AiringAdvice::harms;
  const bool overshoots = needed * (aired - wanted.clamp(aired)) > 0;
  return overshoots ? AiringAdvice::helps_briefly : AiringAdvice::helps;
}

} // namespace

Result<Airing> airing(const Given& given, const AiringSpec& spec, const Options& options) {
  constexpr Input spread{
      "humidityUncertainty", words::name_humidity_uncertainty, Dimension::percent, {0, 50}};
  const Units& units = options.units;
  const auto solved = solve(given, options);
  if (!solved) return solved.error();
  if (auto error = check({{info(Quantity::dry_bulb), spec.outdoor.dry_bulb},
                          {info(Quantity::relative_humidity), spec.outdoor.relative_humidity}},
                         units))
    return within("outdoor", *error);
  if (auto error = check(spread, spec.humidity_uncertainty, units)) return *error;
  const auto wanted = wanted_humidity(spec.limits, units);
  if (!wanted) return wanted.error();

  const Model model = *make_model(options, given);
  const Solution room = over_water(model, *solved);
  const auto saturated = [&](double at) { return model.saturation(at, Phase::water).value; };
  const double vapor = saturated(spec.outdoor.dry_bulb) * spec.outdoor.relative_humidity / 100;
  const double ratio = saturated(spec.outdoor.dry_bulb) / saturated(room.dry_bulb);
  const double aired = ratio * spec.outdoor.relative_humidity;
  const double doubt =
      coverage_factor * std::hypot(room.uncertainty ? room.uncertainty->relative_humidity : 0,
                                   ratio * spec.humidity_uncertainty);
  const AiringAdvice advice =
      vapor > model.most_vapor(room.dry_bulb)
          ? AiringAdvice::condenses
          : advice_for(room.relative_humidity, aired, *wanted, std::max(1.0, doubt));
  constexpr std::array concerns{Concern::fine, Concern::watch, Concern::fine,
                                Concern::none, Concern::act,   Concern::act};
  return Airing{.advice = advice,
                .concern = concerns[static_cast<std::size_t>(advice)],
                .now = {room.dry_bulb, room.relative_humidity},
                .aired = {room.dry_bulb, std::min(100.0, aired)},
                .wanted = *wanted,
                .outdoor_dew_point = model.saturation_temperature(vapor, Phase::water)};
}

} // namespace wetbulb
