#pragma once

#include "wetbulb/conservation/meaning.hpp"

/// Whether opening the windows now would bring a room's RH nearer to where it should be.
namespace wetbulb {

struct AiringSpec {
  /// With its RH over water, as a hygrometer or a weather report gives it.
  Climate outdoor;
  /// The standard uncertainty of that RH, in points.
  double humidity_uncertainty = 2;
  /// Without any, the RH should be from 40 to 60 %.
  std::optional<Limits> limits;
};

enum class AiringAdvice : std::uint8_t {
  helps,
  /// It goes the right way, but would end beyond the other limit.
  helps_briefly,
  /// The room is within its limits, and stays so.
  harmless,
  /// The change is within the uncertainty of the two readings.
  unclear,
  harms,
  /// The outdoor air's dew point is above the room's temperature.
  condenses
};
inline constexpr auto airing_advice_names = std::to_array<std::string_view>(
    {"helps", "helpsBriefly", "harmless", "unclear", "harms", "condenses"});

struct Airing {
  AiringAdvice advice = AiringAdvice::unclear;
  Concern concern = Concern::none;
  /// The room now, and filled with outdoor air at the same temperature. The RH is over water.
  Climate now;
  Climate aired;
  /// The RH that the advice aims at.
  Interval wanted;
  /// In °C: a surface colder than this gets wet from the outdoor air. NaN for dry air.
  double outdoor_dew_point = no_value;
};

Result<Airing> airing(const Given& given, const AiringSpec& spec, const Options& options = {});

} // namespace wetbulb
