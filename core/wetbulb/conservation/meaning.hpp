#pragma once

#include "wetbulb/conservation/guidelines.hpp"
#include "wetbulb/conservation/mould.hpp"

namespace wetbulb {

/// How much attention something needs. `none`: there was nothing to judge it by.
enum class Concern : std::uint8_t { none, fine, watch, act };
inline constexpr auto concern_names =
    std::to_array<std::string_view>({"none", "fine", "watch", "act"});

/// A reading and its limits along a bar. Places are in % of the bar's length.
struct LimitScale {
  /// The temperature where only that is beyond its limits, and else the RH.
  Quantity quantity = Quantity::relative_humidity;
  double reading = 0;
  Interval limits;
  /// The limits in the user's unit. Empty for a side that is open.
  std::string low_text;
  std::string high_text;
};

/// What one reading means for a collection.
struct Meaning {
  Concern concern = Concern::none;
  /// A few words without a full stop, such as "Too damp" or "Mould likely".
  std::string headline;
  /// A sentence that goes on from it, or nothing.
  std::string detail;
  /// The reading with its RH over water.
  Climate climate;
  /// `unlikely` also where it is too cold or too hot for the models to give any growth.
  MouldRisk mould = MouldRisk::unlikely;
  /// Where there are limits.
  std::optional<Verdict> verdict;
  std::optional<LimitScale> scale;
  /// Whether the headline names a limit that is passed. Otherwise any mould leads.
  bool is_beyond_limits = false;
};

/// "Mould likely" or "Mould possible", for a risk that is not `unlikely`.
Term mould_headline(MouldRisk risk);

/// `air` has its RH over water.
Meaning meaning_of(const Solution& air, const std::optional<Guideline>& limits,
                   const Units& units = {});

} // namespace wetbulb
