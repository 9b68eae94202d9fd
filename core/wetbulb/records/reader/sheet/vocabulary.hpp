#pragma once

#include <optional>

#include "wetbulb/records/reader/sheet/recipe.hpp"
#include "wetbulb/records/reader/text/words.hpp"

/// What the words of headings mean, in the languages that loggers are sold in.
namespace wetbulb::records {

/// What a word does to a quantity's name that it stands beside.
enum class Qualifier : std::uint8_t {
  none,
  mean,
  high,
  low,
  /// "Daily", "monthly".
  period,
  /// It makes something else of it: a set point, a heat index, a battery's charge.
  look_alike,
};

struct Senses {
  /// The reading that it names.
  std::optional<Role> role;
  /// As "T" and "hr" do: it could as well mean something else.
  bool is_short = false;
  /// It may be part of a reading's name, as "relative" and "bulb" are.
  bool is_filler = false;
  Qualifier qualifier = Qualifier::none;
  /// A number, or a word such as "channel" that goes with one.
  bool numbers = false;
  /// A kind of place, such as "store".
  bool is_place = false;
};

Senses senses_of(std::string_view word);

/// The part of a row's time, or the part in a row's structure, that a heading names.
std::optional<Role> other_role_of(const std::vector<Word>& heading);

/// The words of a name that tell one place from another, separated by spaces.
std::string place_words(std::string_view name);

} // namespace wetbulb::records
