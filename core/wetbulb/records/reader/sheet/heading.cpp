#include "wetbulb/records/reader/sheet/heading.hpp"

#include <algorithm>

#include "wetbulb/numerics/text.hpp"
#include "wetbulb/units/typed.hpp"

namespace wetbulb::records {
namespace {

/// Evidence adds up like the logarithm of odds, and a difference of 1 is a close call.
namespace weight {
constexpr double word = 4;
constexpr double short_word = 2;
constexpr double unit = 3;
/// Many things are measured in per cent.
constexpr double percent = 2;
/// "Temp (F)" and "temp_f"; then "Temp Room F".
constexpr double letter_in_place = 1.5;
constexpr double letter_at_end = 0.5;
constexpr double stray_word = 1.5;
constexpr double stray_filler = 0.1;
} // namespace weight

constexpr std::size_t most_words = 40;
constexpr std::size_t longest_phrase = 6;

/// A mark counts only where it stands by itself, and not in "Box 10" or "21/10".
std::string_view tenths_mark(std::string_view heading) {
  for (const std::string_view mark : {"0.1", "0,1", "1/10", "x10", "x 10", "*10", "tenths"}) {
    const std::size_t at = heading.find(mark);
    if (at == std::string_view::npos) continue;
    const std::string_view before = heading.substr(0, at);
    const std::string_view after = heading.substr(at + mark.size());
    const bool opens = before.ends_with('(') || before.ends_with('[') || before.ends_with("in ");
    const bool is_apart =
        before.empty() || before.ends_with(' ') || before.ends_with('_') || mark[0] == '*';
    if ((after.empty() || !is_digit(after[0])) && (opens || (is_apart && !is_digit(mark[0]))))
      return heading.substr(at, mark.size());
  }
  return {};
}

/// A unit of several signs, which is blanked in `heading`. "mg/m³" and "µg/m³" are not ours.
const Unit* take_compound_unit(std::string& heading) {
  const std::string lower = lower_case(heading);
  for (const std::string_view spelling :
       {"g/m³", "g/m3", "g/m^3", "g m-3", "g.m-3", "g/m", "g/kg", "gr/ft³", "gr/ft3", "gr/lb"}) {
    const std::size_t at = lower.find(spelling);
    if (at == std::string::npos ||
        (at > 0 && std::string_view(" ([,_/").find(lower[at - 1]) == std::string_view::npos))
      continue;
    heading.replace(at, spelling.size(), spelling.size(), ' ');
    if (spelling == "g/kg" || spelling == "gr/lb")
      return spelled_unit(spelling, Dimension::mass_ratio);
    return spelled_unit(spelling[1] == 'r' ? "gr/ft3" : "g/m3", Dimension::vapor_density);
  }
  return nullptr;
}

/// A unit, the words that state it, and what it counts for.
struct UnitMention {
  const Unit* unit = nullptr;
  std::size_t begin = 0;
  std::size_t end = 0;
  double evidence = 0;
};

/// The words from `begin` to before `end`, which name `role`.
struct Phrase {
  std::size_t begin = 0;
  std::size_t end = 0;
  Role role = Role::ignored;
  double evidence = 0;
  bool says_station = false;
};

class HeadingReader {
public:
  HeadingReader(std::string_view heading, const Unit* cell_unit) : text_(heading.substr(0, 400)) {
    if (const std::string_view mark = tenths_mark(text_); !mark.empty())
      text_.replace(static_cast<std::size_t>(mark.data() - text_.data()), mark.size(), mark.size(),
                    ' ');
    if (const Unit* unit = take_compound_unit(text_)) firm_.push_back({unit, 0, 0, weight::unit});
    words_ = words_of(text_);
    if (words_.size() > most_words)
      words_.erase(words_.begin() + most_words / 2, words_.end() - most_words / 2);
    for (const Word& word : words_) senses_.push_back(senses_of(word.text));
    for (std::size_t i = 0; i < words_.size(); ++i) find_unit(i);
    if (cell_unit != nullptr) prefer(cell_unit);
  }

  [[nodiscard]] std::vector<Sense> read() const {
    std::vector<Sense> found;
    for (std::size_t begin = 0; begin < words_.size(); ++begin) {
      for (std::size_t end = begin + 1; end <= std::min(words_.size(), begin + longest_phrase);
           ++end) {
        if (!senses_[end - 1].role && !senses_[end - 1].is_filler) break;
        if (const auto phrase = phrase_of(begin, end)) add_with_units(found, *phrase);
      }
    }
    for (const auto* mentions : {&firm_, &loose_}) {
      for (const UnitMention& mention : *mentions) {
        if (mention.evidence >= weight::percent)
          found.push_back(sense_of({0, 0, role_of(*mention.unit)}, mention));
      }
    }
    return found;
  }

private:
  static Role role_of(const Unit& unit) {
    std::size_t role = 0;
    while (role + 1 < measured_roles && dimension_of(static_cast<Role>(role)) != unit.dimension)
      ++role;
    return static_cast<Role>(role);
  }

  /// A sign after a number is part of a name, as in "2F", "2/F" and "Store at 4 °C".
  [[nodiscard]] bool follows_number(std::size_t i) const {
    if (i == 0 || !is_digit(words_[i - 1].text[0])) return false;
    const std::string_view between =
        std::string_view(text_).substr(words_[i - 1].end, words_[i].begin - words_[i - 1].end);
    return between.empty() || between == "°" || between == "/";
  }

  void find_unit(std::size_t i) {
    const Word& word = words_[i];
    if (follows_number(i)) return;
    const bool after_degrees =
        i > 0 && is_one_of(words_[i - 1].text, "deg degree degrees grad grados degres");
    std::size_t begin = after_degrees ? i - 1 : i;
    if (begin > 1 && is_one_of(words_[begin - 1].text, "in en") && !words_[begin].set_off) --begin;
    if (is_one_of(word.text, "% percent pct prozent")) {
      firm_.push_back({spelled_unit("%", Dimension::percent), begin, i + 1, weight::percent});
    } else if (const Unit* pressure =
                   word.text == "in" ? nullptr : spelled_unit(word.text, Dimension::pressure)) {
      loose_.push_back(
          {pressure, begin, i + 1, word.set_off ? weight::unit : weight::letter_in_place});
    } else if (is_one_of(word.text, "c f k oc degc degf celsius fahrenheit kelvin")) {
      const bool is_spelt = word.text.size() > 4;
      const Unit* unit = spelled_unit(is_spelt ? word.text : word.text.substr(word.text.size() - 1),
                                      Dimension::temperature);
      if (!is_spelt && (word.after_degree || after_degrees || word.text.size() > 1))
        return firm_.push_back({unit, begin, i + 1, weight::unit});
      const bool is_alone = words_.size() == 1;
      loose_.push_back({unit, begin, i + 1, is_spelt || is_alone ? weight::unit : 0});
    }
  }

  void prefer(const Unit* cell_unit) {
    std::erase_if(firm_, [&](const UnitMention& mention) {
      return mention.unit->dimension != cell_unit->dimension;
    });
    if (firm_.empty())
      firm_.push_back(
          {cell_unit, 0, 0,
           cell_unit->dimension == Dimension::percent ? weight::percent : weight::unit});
    firm_.back().unit = cell_unit;
  }

  [[nodiscard]] std::optional<Phrase> phrase_of(std::size_t begin, std::size_t end) const {
    std::array<double, measured_roles> named{};
    const std::vector<Word> words(words_.begin() + static_cast<std::ptrdiff_t>(begin),
                                  words_.begin() + static_cast<std::ptrdiff_t>(end));
    for (std::size_t i = begin; i < end; ++i) {
      if (!senses_[i].role) continue;
      double& evidence = named[index_of(*senses_[i].role)];
      evidence =
          std::max(evidence, senses_[i].is_short && !mentions(words, "bulb*") ? weight::short_word
                                                                              : weight::word);
    }
    const auto has = [&](Role role) { return named[index_of(role)] > 0; };
    // "Dew point temperature" is a dew point, and "sea-level pressure" no station's.
    for (const auto& [role, includes] : {std::pair{Role::dew_point, Role::dry_bulb},
                                         {Role::wet_bulb, Role::dry_bulb},
                                         {Role::sea_level_pressure, Role::pressure}}) {
      if (!has(role)) continue;
      named[index_of(role)] = std::max(named[index_of(role)], named[index_of(includes)]);
      named[index_of(includes)] = 0;
    }
    if (std::count(named.begin(), named.end(), 0.0) != measured_roles - 1) return std::nullopt;
    const auto best = std::max_element(named.begin(), named.end());
    Phrase phrase{begin, end, static_cast<Role>(best - named.begin()), *best,
                  mentions(words, "abs* station qfe po baromabs*")};
    if (has(Role::pressure) && mentions(words, "rel* sea mer reduziert*"))
      phrase.role = Role::sea_level_pressure;
    if (has(Role::relative_humidity) && mentions(words, "abs* assoluta 絶対 绝对"))
      phrase.role = Role::absolute_humidity;
    return phrase;
  }

  /// A stated unit outweighs a word: "Humidity (g/m³)" is no RH, and "Humidity (°C)" a dew point.
  void add_with_firm_unit(std::vector<Sense>& found, Phrase phrase) const {
    const auto fits = [&](const UnitMention& mention) {
      return mention.unit->dimension == dimension_of(phrase.role);
    };
    const bool is_humidity =
        phrase.role == Role::relative_humidity || phrase.role == Role::absolute_humidity;
    if (is_humidity && phrase.evidence == weight::word &&
        std::none_of(firm_.begin(), firm_.end(), fits)) {
      const Role role = role_of(*firm_.back().unit);
      if (role == Role::relative_humidity) return;
      phrase.role = role == Role::dry_bulb ? Role::dew_point : role;
      phrase.evidence = weight::short_word;
    }
    const auto mention = std::find_if(firm_.rbegin(), firm_.rend(), fits);
    if (mention != firm_.rend() && (mention->end <= phrase.begin || mention->begin >= phrase.end))
      found.push_back(sense_of(phrase, *mention));
  }

  void add_with_units(std::vector<Sense>& found, const Phrase& phrase) const {
    if (!firm_.empty()) return add_with_firm_unit(found, phrase);
    found.push_back(sense_of(phrase, {}));
    for (UnitMention mention : loose_) {
      if (mention.unit->dimension != dimension_of(phrase.role) ||
          (mention.end > phrase.begin && mention.begin < phrase.end))
        continue;
      const bool is_in_place = mention.begin == phrase.end || words_[mention.end - 1].set_off;
      if (mention.evidence == 0 && is_in_place) mention.evidence = weight::letter_in_place;
      if (mention.evidence == 0 && mention.end == words_.size())
        mention.evidence = weight::letter_at_end;
      if (mention.evidence > 0) found.push_back(sense_of(phrase, mention));
    }
  }

  /// The label's words as they were written, with the brackets that they opened closed again.
  [[nodiscard]] std::string name_of(const std::vector<std::size_t>& label) const {
    std::string name;
    for (std::size_t at = 0; at < label.size();) {
      std::size_t last = at;
      while (last + 1 < label.size() && label[last + 1] == label[last] + 1) ++last;
      std::size_t begin = words_[label[at]].begin;
      if (begin > 0 && text_[begin - 1] == '#') --begin;
      std::string piece = text_.substr(begin, words_[label[last]].end - begin);
      for (const std::string_view pair : {"()", "[]"}) {
        const auto opened = std::count(piece.begin(), piece.end(), pair[0]) -
                            std::count(piece.begin(), piece.end(), pair[1]);
        if (opened > 0) piece += pair[1];
        if (opened < 0) piece.insert(0, 1, pair[0]);
      }
      name.append(name.empty() ? "" : " ").append(piece);
      at = last + 1;
    }
    std::replace(name.begin(), name.end(), '_', ' ');
    return name;
  }

  [[nodiscard]] bool is_glued_on(std::size_t i) const {
    return i > 0 && i < words_.size() && words_[i].begin == words_[i - 1].end &&
           !is_digit(words_[i].text[0]);
  }

  /// "Flag Store" and "High Bay" are places, and "Store high" is not.
  [[nodiscard]] Qualifier qualifier_at(std::size_t i) const {
    // In "Sollwert Raumtemperatur" the place is part of the quantity's name.
    const bool precedes_place =
        i + 1 < words_.size() && senses_[i + 1].is_place && !is_glued_on(i + 2);
    return precedes_place ? Qualifier::none : senses_[i].qualifier;
  }

  [[nodiscard]] Sense sense_of(const Phrase& phrase, const UnitMention& mention) const {
    Sense sense{phrase.role, mention.unit,        phrase.evidence + mention.evidence,
                0,           phrase.evidence > 0, phrase.says_station};
    std::vector<std::size_t> label;
    for (std::size_t i = 0; i < words_.size(); ++i) {
      const bool is_taken =
          (i >= phrase.begin && i < phrase.end) || (i >= mention.begin && i < mention.end);
      // "Celsius (°C)" and "AirTC (°C)" state their unit twice.
      const bool repeats_unit =
          mention.unit != nullptr &&
          ((words_[i].text.size() > 1 && words_.size() <= 3) ||
           (i == phrase.end && is_glued_on(i))) &&
          spelled_unit(words_[i].text, mention.unit->dimension) == mention.unit;
      if (is_taken || repeats_unit) continue;
      // A datalogger heads each column with how it was sampled.
      if (!is_one_of(words_[i].text, "avg smp")) label.push_back(i);
      const Senses& senses = senses_[i];
      const Qualifier qualifier = qualifier_at(i);
      sense.key.append(words_[i].text).append(" ");
      if (qualifier == Qualifier::none) sense.plain_key.append(words_[i].text).append(" ");
      if (qualifier < Qualifier::period) sense.statistic = std::max(sense.statistic, qualifier);
      sense.qualifier = std::max(sense.qualifier, qualifier);
      if (senses.role || senses.is_filler)
        sense.oddness +=
            senses.role && !senses.is_short ? weight::stray_word : weight::stray_filler;
      sense.is_named = sense.is_named || (qualifier == Qualifier::none && !senses.numbers &&
                                          !senses.is_filler && (!senses.role || senses.is_short));
    }
    sense.name = name_of(label);
    return sense;
  }

  std::string text_;
  std::vector<Word> words_;
  std::vector<Senses> senses_;
  /// Units that can be nothing else, such as "°C"; and those that could be part of a name.
  std::vector<UnitMention> firm_;
  std::vector<UnitMention> loose_;
};

} // namespace

std::vector<Sense> senses_of_heading(std::string_view heading, const Unit* cell_unit) {
  return HeadingReader(heading, cell_unit).read();
}

std::optional<Sense> plain_sense(std::string_view heading) {
  const std::vector<Sense> senses = senses_of_heading(heading);
  const auto best =
      std::max_element(senses.begin(), senses.end(), [](const Sense& a, const Sense& b) {
        return a.evidence - a.oddness < b.evidence - b.oddness;
      });
  return best == senses.end() ? std::nullopt : std::optional(*best);
}

std::optional<NamedReading> reading_named_in(const std::vector<std::string_view>& cells) {
  for (const std::string_view cell : cells) {
    const std::string_view text = trim(cell.substr(cell.find(':') + 1));
    Sense sense = plain_sense(text).value_or(Sense{});
    if (sense.evidence >= weight::word && sense.role <= Role::relative_humidity &&
        sense.qualifier <= Qualifier::mean)
      return NamedReading{text, std::move(sense)};
  }
  return std::nullopt;
}

bool says_tenths(std::string_view heading) { return !tenths_mark(heading).empty(); }

} // namespace wetbulb::records
