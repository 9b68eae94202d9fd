#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "wetbulb/messages/dimension.hpp"
#include "wetbulb/messages/language.hpp"
#include "wetbulb/messages/words.hpp"
#include "wetbulb/numerics/result.hpp"

namespace wetbulb {

inline constexpr double zero_celsius = 273.15;

enum class System : std::uint8_t { si, us };
inline constexpr auto system_names = std::to_array<std::string_view>({"si", "us"});

/// How dates are written: "2024-01-31", "31 Jan 2024" or "Jan 31, 2024".
enum class DateStyle : std::uint8_t { iso, day_first, month_first };
inline constexpr auto date_style_names =
    std::to_array<std::string_view>({"iso", "dayFirst", "monthFirst"});

/// From 1, abbreviated.
Term month_name(int month);

struct Unit {
  std::string_view id;
  std::string_view symbol;
  Dimension dimension;
  /// One of this unit, in the API's.
  double size = 1;
  /// The API's zero, in this unit.
  double zero = 0;
  int decimals = 1;
  /// The system that prefers it to the first unit of its dimension.
  std::optional<System> preferred_by;
  /// Other spellings, in lower case and separated by spaces.
  std::string_view aliases;

  [[nodiscard]] double from_api(double value) const { return value / size + zero; }
  [[nodiscard]] double to_api(double value) const { return (value - zero) * size; }
};

std::span<const Unit> all_units();

/// How numbers and messages are shown. Everything is computed in the API's units and converted only
/// here.
class Units {
public:
  Units(System system = System::si) : system_(system) {}

  /// Overrides the system's unit for one of the first `chosen_dimensions`.
  std::optional<Error> choose(Dimension dimension, std::string_view unit_id);
  void use_decimal_comma(bool comma) { decimal_comma_ = comma; }
  void use_date_style(DateStyle style) { date_style_ = style; }
  void use_twelve_hours(bool twelve) { twelve_hours_ = twelve; }
  /// `language` must outlive every copy of these units. Null is English.
  void use_language(const Language* language) { language_ = language; }

  [[nodiscard]] System system() const { return system_; }
  [[nodiscard]] DateStyle date_style() const { return date_style_; }
  [[nodiscard]] bool twelve_hours() const { return twelve_hours_; }
  [[nodiscard]] char decimal_mark() const { return decimal_comma_ ? ',' : '.'; }
  [[nodiscard]] Unit operator[](Dimension dimension) const;

  /// A plain number with the user's decimal mark and a true minus sign.
  [[nodiscard]] std::string number(double value, int decimals) const;
  /// As `number`, without trailing zeros.
  [[nodiscard]] std::string round_number(double value, int decimals = 6) const;
  /// The decimals to show of an API value: the unit's, or more where few figures would remain.
  [[nodiscard]] int decimals(double value, Dimension dimension) const;
  /// An API value in the user's unit: "20.0 °C".
  [[nodiscard]] std::string show(double value, Dimension dimension) const;
  /// As `show`, without trailing zeros: "20 °C".
  [[nodiscard]] std::string show_round(double value, Dimension dimension) const;
  /// A standard uncertainty or other difference, without its unit: no zero offset applies.
  [[nodiscard]] std::string difference(double value, Dimension dimension, int decimals) const;

  /// The time of day to the minute: "13:30", or on a twelve-hour clock "1:30 PM" and "2 PM".
  [[nodiscard]] std::string clock(double time) const;

  /// A message as text. An error or a warning keeps the message beside its text.
  [[nodiscard]] std::string say(const Message& message) const;
  [[nodiscard]] Error word(Refusal refusal) const;
  [[nodiscard]] Error error(ErrorCode code, std::string_view field, const Message& content) const;
  [[nodiscard]] Warning warning(std::string_view code, std::string_view field,
                                const Message& content) const;

private:
  [[nodiscard]] std::string localized(std::string ascii) const;

  System system_;
  bool decimal_comma_ = false;
  DateStyle date_style_ = DateStyle::iso;
  bool twelve_hours_ = false;
  const Language* language_ = nullptr;
  std::array<const Unit*, chosen_dimensions> chosen_{};
};

} // namespace wetbulb
