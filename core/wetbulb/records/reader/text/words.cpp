#include "wetbulb/records/reader/text/words.hpp"

#include <algorithm>
#include <array>
#include <cstdint>

#include "wetbulb/numerics/text.hpp"

namespace wetbulb::records {
namespace {

/// The plain letter for each of U+00C0 to U+017F; a space for what is no letter.
constexpr std::string_view plain_letters =
    "aaaaaaaceeeeiiiidnooooo ouuuuytsaaaaaaaceeeeiiiidnooooo ouuuuyty"
    "aaaaaaccccccccddddeeeeeeeeeegggggggghhhhiiiiiiiiiiiijjkkklllllll"
    "lllnnnnnnnnnoooooooorrrrrrssssssssttttttuuuuuuuuuuuuwwyyyzzzzzzs";
static_assert(plain_letters.size() == 0x180 - 0xC0);

/// What a degree sign becomes in the wrong code page, or is typed as.
constexpr std::u32string_view degree_signs = U"°º˚∞¡⁰░\uFFFD*?";

/// These begin a word even inside another.
constexpr std::array stems{"temperat", "feucht",   "vocht", "fukt",    "fugt",
                           "humidit",  "taupunkt", "druck", "kosteus", "lampotila",
                           "luft",     "lucht",    "index"};

/// Compounds that mean something else than their parts: this is a wet bulb, and no humidity.
constexpr std::string_view whole_compounds = "feuchttemp*";

/// Chinese, Japanese and Korean set no spaces, so these are words wherever they stand.
constexpr std::array unspaced{"温度", "溫度",   "気温", "气温", "湿度", "濕度", "溼度", "露点",
                              "露點", "湿球",   "濕球", "乾球", "干球", "気圧", "气压", "氣壓",
                              "海面", "相対",   "相对", "相對", "絶対", "绝对", "最高", "最低",
                              "最大", "最小",   "平均", "設定", "设定", "体感", "온도", "습도",
                              "기온", "이슬점", "品質", "均質", "日照", "지면", "지중"};

/// What may follow "t", "rh" and the like in a short heading.
constexpr std::string_view short_stems = "t rh hr temp hum humidity";
constexpr std::string_view short_endings =
    "i in int e ext out a o air amb room max min med avg c f";

enum class Kind : std::uint8_t { other, lower, upper, digit, percent, ideograph };

/// For U+00C0 to U+017F. From U+0100 each capital stands just before its small letter.
bool is_accented_capital(char32_t c) {
  if (c < 0x100) return c <= U'Þ';
  const bool pairs_start_odd = (c >= U'Ĺ' && c <= U'ň') || c >= U'Ź';
  return (c % 2 == 1) == pairs_start_odd;
}

Kind kind_of(char32_t c) {
  if (c >= 'A' && c <= 'Z') return Kind::upper;
  if (c >= '0' && c <= '9') return Kind::digit;
  if (c == '%' || c == U'％') return Kind::percent;
  if (c < 0xC0) return c >= 'a' && c <= 'z' ? Kind::lower : Kind::other;
  if (c < 0x180) {
    if (plain_letters[c - 0xC0] == ' ') return Kind::other;
    return is_accented_capital(c) ? Kind::upper : Kind::lower;
  }
  const bool is_sign = c == U'˚' || (c >= 0x2000 && c < 0x3040) || (c >= 0xFE00 && c <= 0xFFFF);
  if (is_sign) return Kind::other;
  return c >= 0x3040 ? Kind::ideograph : Kind::lower;
}

void append_folded(std::string& word, char32_t c, std::string_view bytes) {
  const bool is_capital = (c >= U'Α' && c <= U'Ω') || (c >= U'А' && c <= U'Я');
  if (c == U'％') {
    word += '%';
  } else if (c >= 0xC0 && c < 0x180) {
    word += plain_letters[c - 0xC0];
  } else if (is_capital) {
    const char32_t small = c + 0x20;
    word.append({static_cast<char>(0xC0 | small >> 6), static_cast<char>(0x80 | (small & 0x3F))});
  } else {
    word += lower_case(bytes);
  }
}

template <class Starts> std::size_t length_of_first(std::string_view text, const Starts& starts) {
  for (const std::string_view start : starts) {
    if (text.starts_with(start)) return start.size();
  }
  return 0;
}

/// A word, with the byte of the source at which each of its own bytes began.
struct Spelling {
  Word word;
  std::vector<std::size_t> sources;
};

/// Where the first part of a compound ends, or the end of `text`.
std::size_t first_part(std::string_view text) {
  if (const std::size_t length = length_of_first(text, unspaced)) return length;
  if (is_one_of(text, whole_compounds)) return text.size();
  for (std::size_t at = 1; at < text.size(); ++at) {
    const std::string_view rest = text.substr(at);
    if (length_of_first(rest, unspaced) > 0) return at;
    if (at >= 2 && (length_of_first(rest, stems) > 0 || rest == "temp")) return at;
    if (at <= 8 && rest.size() <= 4 && is_one_of(rest, short_endings) &&
        is_one_of(text.substr(0, at), short_stems))
      return at;
  }
  return text.size();
}

void add_parts(std::vector<Word>& words, const Spelling& spelling) {
  const Word& whole = spelling.word;
  for (std::size_t at = 0; at < whole.text.size();) {
    const std::size_t end = at + first_part(std::string_view(whole.text).substr(at));
    words.push_back({whole.text.substr(at, end - at), spelling.sources[at],
                     end < whole.text.size() ? spelling.sources[end] : whole.end,
                     at == 0 && whole.after_degree, at == 0 && whole.set_off});
    at = end;
  }
}

} // namespace

std::vector<Word> words_of(std::string_view text) {
  std::vector<Word> words;
  Spelling current;
  Kind previous = Kind::other;
  bool after_degree = false;
  bool set_off = false;
  // "hPa" and "inHg" are one word, and "AirTemp" two.
  bool is_short_prefix = false;
  for (std::string_view rest = text; !rest.empty();) {
    // UTF-8 that was read as Latin-1 and saved again.
    if (rest.starts_with("Â°")) consume(rest, "Â");
    const std::size_t begin = text.size() - rest.size();
    char32_t c = take_character(rest);
    const std::size_t end = text.size() - rest.size();
    std::string_view bytes = text.substr(begin, end - begin);
    if (c == U'℃' || c == U'℉') {
      bytes = c == U'℃' ? "c" : "f";
      c = static_cast<char32_t>(bytes[0]);
      after_degree = true;
      previous = Kind::other;
    }
    const Kind kind = kind_of(c);
    const bool goes_on = kind == previous || (kind == Kind::lower && previous == Kind::upper) ||
                         (kind == Kind::upper && previous == Kind::lower && is_short_prefix &&
                          current.word.text.size() <= 2);
    previous = kind;
    if (kind == Kind::other) {
      after_degree = after_degree || degree_signs.find(c) != std::u32string_view::npos;
      set_off = set_off || std::u32string_view(U"([{/,（［").find(c) != std::u32string_view::npos;
      continue;
    }
    if (!goes_on) {
      add_parts(words, current);
      current = {{"", begin, end, after_degree, set_off}, {}};
      is_short_prefix = kind == Kind::lower && c < 0x80;
    }
    after_degree = set_off = false;
    append_folded(current.word.text, c, bytes);
    current.sources.resize(current.word.text.size(), begin);
    current.word.end = end;
  }
  add_parts(words, current);
  return words;
}

bool is_one_of(std::string_view word, std::string_view vocabulary) {
  for (std::size_t at = 0;
       !word.empty() && (at = vocabulary.find(word[0], at)) != std::string_view::npos; ++at) {
    if (at > 0 && vocabulary[at - 1] != ' ') continue;
    const std::string_view entry = vocabulary.substr(at, vocabulary.find(' ', at) - at);
    if (entry.ends_with('*') ? word.starts_with(entry.substr(0, entry.size() - 1)) : word == entry)
      return true;
  }
  return false;
}

bool mentions(const std::vector<Word>& words, std::string_view vocabulary) {
  return std::any_of(words.begin(), words.end(),
                     [&](const Word& word) { return is_one_of(word.text, vocabulary); });
}

std::string folded(std::string_view name) {
  std::string out;
  for (name = trim(name); !name.empty();) {
    const std::string_view before = name;
    const char32_t c = take_character(name);
    const bool is_latin_capital = c >= U'À' && c <= U'Þ' && c != U'×';
    if (c <= ' ' || c == 0xA0 || c == 0x202F) {
      if (!out.ends_with(' ')) out += ' ';
    } else if (is_latin_capital) {
      out.append({before[0], static_cast<char>(before[1] + 0x20)});
    } else {
      out += lower_case(before.substr(0, before.size() - name.size()));
    }
  }
  if (out.size() > 1 && out.ends_with('.')) out.pop_back();
  return out;
}

double likeness(std::string_view a, std::string_view b) {
  auto first = split(a, ' ');
  auto second = split(b, ' ');
  std::erase(first, "");
  std::erase(second, "");
  double shared = 0;
  for (const std::string_view word : first)
    shared += std::find(second.begin(), second.end(), word) != second.end() ? 1 : 0;
  return shared -
         0.01 * std::max(0.0, static_cast<double>(first.size() + second.size()) - 2 * shared);
}

} // namespace wetbulb::records
