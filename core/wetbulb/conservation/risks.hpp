#pragma once

#include <span>

#include "wetbulb/conservation/meaning.hpp"

/// Four ways in which a climate harms a collection, each rated from the figures of a record.
namespace wetbulb {

enum class Risk : std::uint8_t { mould, cracking, ageing, corrosion };
inline constexpr auto risk_names =
    std::to_array<std::string_view>({"mould", "cracking", "ageing", "corrosion"});

enum class RiskLevel : std::uint8_t { unrated, low, some, high };
inline constexpr auto risk_level_names =
    std::to_array<std::string_view>({"unrated", "low", "some", "high"});

/// What makes ageing or corrosion matter in a room.
enum class Holding : std::uint8_t { paper, photographs, plastics, metals };
inline constexpr auto holding_names =
    std::to_array<std::string_view>({"paper", "photographs", "plastics", "metals"});

struct MouldFigures {
  RiskLevel level = RiskLevel::unrated;
  /// The sum of time ÷ days to germination. Spores germinate at 1.
  double germination = no_value;
  /// Above 65 % RH: the days in all, and the longest unbroken spell.
  double humid_days = no_value;
  double longest_humid_days = no_value;
};

/// Wood's moisture content is in % of its dry mass, from running means of the climate.
struct CrackingFigures {
  RiskLevel level = RiskLevel::unrated;
  double lowest_moisture = no_value;
  double highest_moisture = no_value;
  double lowest_at = no_value;
  double highest_at = no_value;
  /// In %: how far plain-sawn oak moves between the two.
  double movement = no_value;
  /// Which side of 5 to 12.5 % it left.
  bool is_too_dry = false;
  bool is_too_damp = false;
};

struct AgeingFigures {
  RiskLevel level = RiskLevel::unrated;
  /// The time-weighted preservation index, in years, from the same running means.
  double preservation_index = no_value;
};

struct CorrosionFigures {
  RiskLevel level = RiskLevel::unrated;
  /// That of wood, which stands for how damp a metal's surface is.
  double highest_moisture = no_value;
  double highest_at = no_value;
};

struct Risks {
  MouldFigures mould;
  CrackingFigures cracking;
  AgeingFigures ageing;
  CorrosionFigures corrosion;
};

/// One risk in one room.
struct Rating {
  Risk risk = Risk::mould;
  RiskLevel level = RiskLevel::unrated;
  /// `none` where it is unrated, and where the room holds nothing that it would harm.
  Concern concern = Concern::none;
};

/// Fills in each level from its figures, which cover `days` with both temperature and RH.
void rate(Risks& risks, double days);

/// In the order of `Risk`.
std::vector<Rating> ratings_of(const Risks& risks, std::span<const Holding> holds);

/// "Mould likely". Empty for a rating that is of no concern.
Term headline_of(const Rating& rating);

} // namespace wetbulb
