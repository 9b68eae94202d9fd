#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <variant>

#include "wetbulb/air/solve.hpp"

namespace wetbulb {

/// A limit on how far readings may move.
struct Fluctuation {
  /// Half the allowed band: K or RH points. NaN where there is no such limit.
  double reach = no_value;
  double hours = 0;
  /// True: the change within any such window. False: the departure from that window's moving mean.
  bool as_change = false;
  /// Whether that mean is of the window before the reading, and not the one centred on it.
  bool trailing = false;
};

/// An open side is the end of the whole range.
struct Guideline {
  std::string_view id = "own";
  Term name = words::guideline_own;
  Term source = words::source_own_limits;
  Interval dry_bulb = temperature_range;
  Interval relative_humidity{0, 100};
  Fluctuation temperature_swing;
  Fluctuation humidity_swing;
  /// What else the guideline asks, or what is unsure about it here.
  Term note;
  /// How far the moving mean may go from the annual average, down and up. Where this is given, the
  /// limits bound that mean, and a reading may pass them by the fluctuation rule's reach.
  std::optional<Interval> temperature_season;
  std::optional<Interval> humidity_season;
};

std::span<const Guideline> guidelines();

/// The id of one of `guidelines()`, or the user's own.
using Limits = std::variant<std::string, Guideline>;
Result<Guideline> resolve_limits(const Limits& limits, const Units& units = {});

enum class Verdict : std::uint8_t { inside, too_close, outside };
inline constexpr auto verdict_names =
    std::to_array<std::string_view>({"inside", "too-close", "outside"});

/// A value `excess` past a limit (negative: short of it), known to within `uncertainty`.
constexpr Verdict verdict_for(double excess, double uncertainty) {
  // A value typed on the limit stays on it through a change of units.
  constexpr double rounding = 1e-9;
  if (excess - uncertainty > rounding) return Verdict::outside;
  return excess + uncertainty > rounding ? Verdict::too_close : Verdict::inside;
}

/// Verdicts allow twice the standard uncertainty, for about 95 % confidence.
inline constexpr double coverage_factor = 2;

/// The way in which air is beyond a limit. Only a record can be `too_fast`.
enum class Departure : std::uint8_t { none, too_damp, too_dry, too_warm, too_cold, too_fast };
inline constexpr auto departure_names =
    std::to_array<std::string_view>({"none", "tooDamp", "tooDry", "tooWarm", "tooCold", "tooFast"});

struct Standing {
  Verdict verdict = Verdict::inside;
  /// The nearer limit, and how far past it the value is (negative: inside). NaN if both are open.
  double limit = no_value;
  double excess = no_value;
  bool upper = false;
  /// By the best estimate, whatever its uncertainty.
  Departure departure = Departure::none;
};

struct Assessment {
  Guideline guideline;
  /// The worse of the two.
  Verdict verdict = Verdict::inside;
  Standing dry_bulb;
  Standing relative_humidity;
  /// The verdict in a few words, such as "Too damp".
  std::string headline;

  /// A departure that is in doubt is not named beside one that is sure.
  [[nodiscard]] Departure departure_of(const Standing& standing) const {
    return standing.verdict == verdict ? standing.departure : Departure::none;
  }
};

/// Where one reading stands against the limits. It cannot judge their fluctuation rules.
/// Limits mean RH over water, whatever the method's convention below freezing.
Result<Assessment> assess(const Given& given, const Limits& limits, const Options& options = {});

/// The same for air that is solved already, with its RH over water.
Assessment assess_solved(const Solution& air, const Guideline& guideline, const Units& units);

/// `air` with its RH, and the uncertainty of that, over water: as limits and materials mean it.
Solution over_water(const Model& model, Solution air);

} // namespace wetbulb
