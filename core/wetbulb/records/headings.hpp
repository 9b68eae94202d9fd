#pragma once

#include "wetbulb/records/log.hpp"

namespace wetbulb::records {

/// What a heading, or a cell that names a quantity, says.
struct Meaning {
  std::optional<Role> role;
  /// Of one sensor's columns with one role, the lowest rank is used: plain, mean, extreme.
  int rank = 0;
  const Unit* unit = nullptr;
  /// The words that are left, which tell one sensor from another.
  std::string label;

  /// Whether the label is more than a channel's number.
  [[nodiscard]] bool named() const {
    return label.find_first_not_of("0123456789 ") != std::string::npos;
  }
};

/// From this rank up, such as a daily summary, a column gives way to any sensor's better one.
inline constexpr int summary_rank = 3;

Meaning meaning_of(std::string_view heading);

/// The reading that a heading names, by its words or else by its unit.
std::optional<Role> measured_role(const Meaning& meaning);
/// The role that a unit implies where nothing names one.
std::optional<Role> role_of_unit(const Unit* unit);

constexpr bool is_measured(Role role) { return static_cast<std::size_t>(role) < measured_roles; }
constexpr bool is_temperature(Role role) {
  return role == Role::dry_bulb || role == Role::wet_bulb || role == Role::dew_point;
}

/// How many words two labels share, less a little for each that they don't.
double likeness(std::string_view a, std::string_view b);

} // namespace wetbulb::records
