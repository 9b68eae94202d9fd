// From a message to its text, in the user's language and units.
#include <algorithm>

#include "wetbulb/numerics/calendar.hpp"
#include "wetbulb/numerics/text.hpp"
#include "wetbulb/units/units.hpp"

namespace wetbulb {
namespace {

std::string written_date(double time, const Units& units) {
  if (units.date_style() == DateStyle::iso) return date_text(time);
  const Date date = date_of(time);
  const Argument day = arg::number(date.day, 0);
  const Argument year = arg::number(date.year, 0);
  if (units.date_style() == DateStyle::day_first)
    return units.say(
        words::date_day_first{.day = day, .month = month_name(date.month), .year = year});
  return units.say(
      words::date_month_first{.day = day, .month = month_name(date.month), .year = year});
}

std::string grouped(std::string_view digits, const Units& units) {
  constexpr std::size_t group = 3;
  if (digits.size() <= group) return std::string(digits);
  const std::size_t cut = digits.size() - group;
  return units.say(words::join_thousands{.first = grouped(digits.substr(0, cut), units),
                                         .second = digits.substr(cut)});
}

std::string text_of(const Argument& argument, const Units& units) {
  using Kind = Argument::Kind;
  const double value = argument.value;
  switch (argument.kind) {
  case Kind::message: return units.say(argument.message);
  case Kind::count: return grouped(fixed(value, 0), units);
  case Kind::number:
    return argument.trailing_zeros ? units.number(value, argument.decimals)
                                   : units.round_number(value, argument.decimals);
  case Kind::value:
    return argument.trailing_zeros ? units.show(value, argument.dimension)
                                   : units.show_round(value, argument.dimension);
  case Kind::unit: return std::string(units[argument.dimension].symbol);
  case Kind::time:
    return written_date(value, units) +
           (units.twelve_hours() ? " " + units.clock(value) : time_text(value).substr(10));
  case Kind::date: return written_date(value, units);
  default: return argument.text;
  }
}

/// Null where the message has no such slot.
const Argument* argument_named(const Message& message, std::string_view slot) {
  const auto slots = split(slots_of(message.id), ' ');
  const auto index =
      static_cast<std::size_t>(std::find(slots.begin(), slots.end(), slot) - slots.begin());
  return index < message.arguments.size() ? &message.arguments[index] : nullptr;
}

/// With the accented capitals of Latin-1 too, which are 0xC3 and then 0x80 to 0x9E but for "×".
std::string in_small_letters(std::string_view text) {
  std::string small = lower_case(text);
  for (std::size_t i = 1; i < small.size(); ++i) {
    const auto second = static_cast<unsigned char>(small[i]);
    if (small[i - 1] == '\xC3' && second <= 0x9E && second != 0x97)
      small[i] = static_cast<char>(second + 0x20);
  }
  return small;
}

/// `slot` is what stands between the braces: "name", "name:capital" or "name:small".
std::string filled(std::string_view slot, const Message& message, const Units& units) {
  const Argument* argument = argument_named(message, slot.substr(0, slot.find(':')));
  // A translation's misspelt slot is left to be seen.
  if (argument == nullptr) return "{" + std::string(slot) + "}";
  std::string text = text_of(*argument, units);
  if (slot.ends_with(":capital")) return capitalized(text);
  return slot.ends_with(":small") ? in_small_letters(text) : text;
}

} // namespace

Term month_name(int month) {
  constexpr std::array names{words::month_january, words::month_february, words::month_march,
                             words::month_april,   words::month_may,      words::month_june,
                             words::month_july,    words::month_august,   words::month_september,
                             words::month_october, words::month_november, words::month_december};
  return names[static_cast<std::size_t>(month - 1)];
}

std::string Units::clock(double time) const {
  const std::string whole = time_text(time);
  const std::size_t colon = whole.find(':');
  if (!twelve_hours_) return whole.substr(colon - 2, 5);
  const int hour = 10 * (whole[colon - 2] - '0') + whole[colon - 1] - '0';
  const std::string minutes = whole.substr(colon, 3);
  const std::string digits = fixed((hour + 11) % 12 + 1, 0) + (minutes == ":00" ? "" : minutes);
  return hour < 12 ? say(words::date_before_noon{.time = digits})
                   : say(words::date_after_noon{.time = digits});
}

std::string Units::say(const Message& message) const {
  static const Language english;
  const Argument* count = message.arguments.empty() ? nullptr : argument_named(message, "count");
  const Language& language = language_ != nullptr ? *language_ : english;
  const bool is_singular =
      count != nullptr &&
      (count->value == 1 ||
       (count->value == 0 && language.pattern(words::join_zero_counts_as.id, false) == "one"));
  std::string_view rest = language.pattern(message.id, is_singular);
  std::string text;
  while (true) {
    const std::size_t open = rest.find('{');
    const std::size_t close = rest.find('}', open);
    if (close == std::string_view::npos) return text.append(rest);
    text.append(rest.substr(0, open));
    text.append(filled(rest.substr(open + 1, close - open - 1), message, *this));
    rest.remove_prefix(close + 1);
  }
}

Error Units::word(Refusal refusal) const {
  return {refusal.code, std::move(refusal.field), say(refusal.content), std::move(refusal.content)};
}

Error Units::error(ErrorCode code, std::string_view field, const Message& content) const {
  return word({code, std::string(field), content});
}

Warning Units::warning(std::string_view code, std::string_view field,
                       const Message& content) const {
  return {std::string(code), std::string(field), say(content), content};
}

} // namespace wetbulb
