#include "wetbulb/records/words.hpp"

#include <algorithm>

#include "wetbulb/numerics/text.hpp"

namespace wetbulb::records {
namespace {

/// The plain letter for each of U+00C0 to U+017F; a space for what is no letter.
constexpr std::string_view plain_letters =
    "aaaaaaaceeeeiiiidnooooo ouuuuytsaaaaaaaceeeeiiiidnooooo ouuuuyty"
    "aaaaaaccccccccddddeeeeeeeeeegggggggghhhhiiiiiiiiiiiijjkkklllllll"
    "lllnnnnnnnnnoooooooorrrrrrssssssssttttttuuuuuuuuuuuuwwyyyzzzzzzs";
static_assert(plain_letters.size() == 0x180 - 0xC0);

enum class Kind { other, lower, upper, digit, percent };

Kind kind_of(char32_t c) {
  if (c >= 'A' && c <= 'Z') return Kind::upper;
  if (c >= '0' && c <= '9') return Kind::digit;
  if (c == '%') return Kind::percent;
  const bool accented = c >= 0xC0 && c < 0x180 && plain_letters[c - 0xC0] != ' ';
  const bool greek_or_cyrillic = c >= 0x386 && c < 0x460;
  return (c >= 'a' && c <= 'z') || accented || greek_or_cyrillic ? Kind::lower : Kind::other;
}

} // namespace

std::vector<Word> words_of(std::string_view text) {
  std::vector<Word> words;
  Kind previous = Kind::other;
  bool set_off = false;
  while (!text.empty()) {
    const std::string_view before = text;
    const char32_t c = take_character(text);
    const Kind kind = kind_of(c);
    if (c == U'℃' || c == U'℉') words.push_back({c == U'℃' ? "c" : "f", true});
    if (kind == Kind::other) {
      set_off = set_off || (c > '~' && c != 0xA0) ||
                std::string_view("([/*?,").find(static_cast<char>(c)) != std::string_view::npos;
    } else {
      if (kind != previous && !(kind == Kind::lower && previous == Kind::upper))
        words.push_back({"", set_off});
      set_off = false;
      if (c >= 0xC0 && c < 0x180) {
        words.back().text += plain_letters[c - 0xC0];
      } else {
        words.back().text += lower_case(before.substr(0, before.size() - text.size()));
      }
    }
    previous = kind;
  }
  return words;
}

bool mentions(const std::vector<Word>& words, std::string_view vocabulary) {
  while (!vocabulary.empty()) {
    std::string_view entry = vocabulary.substr(0, vocabulary.find(' '));
    vocabulary.remove_prefix(std::min(vocabulary.size(), entry.size() + 1));
    const bool part = entry.ends_with('*');
    if (part) entry.remove_suffix(1);
    for (std::size_t i = 0; i < words.size(); ++i) {
      const std::string& word = words[i].text;
      if (part ? word.find(entry) != std::string::npos : word == entry) return true;
      if (part && i + 1 < words.size() && entry.starts_with(word) &&
          words[i + 1].text.starts_with(entry.substr(word.size())))
        return true;
    }
  }
  return false;
}

} // namespace wetbulb::records
