#include "wetbulb/records/reader/time/half_day.hpp"

#include <array>

#include "wetbulb/numerics/text.hpp"

namespace wetbulb::records {
namespace {

/// The abbreviated day periods of Unicode's CLDR, for the locales whose usual clock has twelve
/// hours, and those that Windows writes. In small letters, without points and spaces.
constexpr std::array<std::string_view, 2> marks{
    "am a an pd pg wd gh hh rw vorm uluchelo ŋdiga ntufat ǁgoagas πμ ÖÖ ص ܩܛ ጥዋት ቅቀ ᏌᎾᎴ ᐊᒼ फुं सवेर "
    "भोर भ्यागा पूर्वाह्न སྔ་དྲོ་ 上午 上晝 午前 오전",
    "pm p anw md ptg wb gd ea tŊ nachm akasuba ɣetrɔga ntmeddit ǃuias μμ Ös م ܒܛ ከሰዓት ድቀ ᏒᎯᏱᎢ ᐲᒼ "
    "बेलासे स’ञ सांझ दपेहरा/संजा अपराह्न ཕྱི་དྲོ་ 下午 下晝 午後 오후"};

bool is_letter(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || static_cast<unsigned char>(c) >= 0x80;
}

bool take_mark(std::string_view& text, std::string_view mark) {
  std::string_view rest = text;
  for (const char wanted : mark) {
    while (take_blank(rest) || consume(rest, ".")) {
    }
    const bool is_capital = !rest.empty() && rest[0] >= 'A' && rest[0] <= 'Z';
    if (rest.empty() || (is_capital ? rest[0] - 'A' + 'a' : rest[0]) != wanted) return false;
    rest.remove_prefix(1);
  }
  std::string_view after = rest;
  if (!rest.empty() && is_letter(rest[0]) && !take_blank(after)) return false;
  text = rest;
  return true;
}

} // namespace

bool take_blank(std::string_view& text) {
  if (text.empty() || (text[0] > ' ' && text[0] < '\x7F')) return false;
  std::string_view rest = text;
  const char32_t c = take_character(rest);
  const bool is_blank =
      c == ' ' || c == 0xA0 || c == 0x70F || c == 0x202F || (c >= 0x2009 && c <= 0x200F);
  if (is_blank) text = rest;
  return is_blank;
}

std::optional<bool> take_half_day(std::string_view& text) {
  // Nearly every file has these, and there may be a million of its rows.
  for (const std::string_view common : {"AM", "PM", "am", "pm"}) {
    if (text != common) continue;
    text = {};
    return common[0] == 'P' || common[0] == 'p';
  }
  std::optional<bool> found;
  std::string_view shortest_rest = text;
  for (const bool afternoon : {false, true}) {
    for (std::string_view list = marks[afternoon ? 1 : 0]; !list.empty();) {
      const std::string_view mark = list.substr(0, list.find(' '));
      list.remove_prefix(std::min(list.size(), mark.size() + 1));
      std::string_view rest = text;
      if (!take_mark(rest, mark) || rest.size() >= shortest_rest.size()) continue;

      shortest_rest = rest;
      found = afternoon;
    }
  }
  text = shortest_rest;
  return found;
}

std::optional<bool> half_day_in(std::string_view cell) {
  const auto afternoon = take_half_day(cell);
  while (take_blank(cell) || consume(cell, ".")) {
  }
  return cell.empty() ? afternoon : std::nullopt;
}

} // namespace wetbulb::records
