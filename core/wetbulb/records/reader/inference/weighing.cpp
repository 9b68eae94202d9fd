// Weighs each way to take a heading against the column's values and the other headings.

#include <algorithm>
#include <map>

#include "wetbulb/records/reader/inference/column_guess.hpp"

namespace wetbulb::records {
namespace {

/// On the scale of `Sense::evidence`.
namespace weight {
constexpr double typical_values = 1;
constexpr double impossible_values = -4;
constexpr double same_place = 3;
/// "Temp avg" with "RH"; then "Ch 1 °C" with "Ch 2 %"; then a temperature with its dew point.
constexpr double same_place_qualified = 2.5;
constexpr double numbered = 2;
constexpr double other_humidity = 1.5;
constexpr double look_alike = -6.5;
/// As the "dry" of "Dry-air density".
constexpr double short_word_in_a_name = -2;
/// What a column must beat to be a reading, and the lead below which that is a close call.
constexpr double no_reading = 2.5;
constexpr double close_call = 0.75;
} // namespace weight

double temperature_fit(const Column& column, const Unit* unit) {
  const double value = column.median;
  const bool is_typical = unit != nullptr ? Interval{-45, 60}.contains(unit->to_api(value))
                                          : Interval{-45, 125}.contains(value);
  if (is_typical) return weight::typical_values;
  return Interval{-450, 1250}.contains(value) ? 0 : weight::impossible_values;
}

double value_fit(const Column& column, const Sense& sense) {
  const double value = column.median;
  if (std::isnan(value)) return 0;
  const Dimension dimension = dimension_of(sense.role);
  if (dimension == Dimension::temperature) return temperature_fit(column, sense.unit);
  if (dimension == Dimension::pressure)
    return pressure_unit(value, sense.unit) != nullptr ? weight::typical_values
                                                       : 3 * weight::impossible_values;
  if (dimension != Dimension::percent)
    return Interval{0, 400}.contains(value) ? weight::typical_values : weight::impossible_values;
  const bool is_fraction = column.range.high <= 1.1 && value > 0 && column.has_fractions;
  if (is_fraction || Interval{3, 105}.contains(value)) return weight::typical_values;
  // A sensor that has failed, or lies in silica gel, still has its heading.
  return Interval{105, 1100}.contains(value) || sense.unit != nullptr ? 0
                                                                      : weight::impossible_values;
}

/// The columns that could hold each role, under one name.
class Places {
public:
  void add(const std::string& key, Role role, std::size_t column) {
    auto& [first, last] = columns_[key + static_cast<char>(role)];
    if (first == 0) first = column + 1;
    last = column + 1;
  }

  [[nodiscard]] bool has_other(const std::string& key, Role role, std::size_t column) const {
    const auto found = columns_.find(key + static_cast<char>(role));
    return found != columns_.end() &&
           (found->second.first != column + 1 || found->second.second != column + 1);
  }

private:
  /// The first and the last, from 1.
  std::map<std::string, std::pair<std::size_t, std::size_t>> columns_;
};

/// What the other columns say for one sense of a heading.
struct Support {
  double weight = 0;
  /// Another column holds the other of temperature and RH for the same place.
  bool has_partner = false;
};

/// Every sense of every heading, by the place that it names.
class HeadingIndex {
public:
  void add(const Sense& sense, std::size_t column) {
    by_key_.add(sense.key, sense.role, column);
    if (sense.qualifier > Qualifier::mean) return;
    by_plain_key_.add(sense.plain_key, sense.role, column);
    if (!sense.is_named && sense.oddness < 1) numbered_.add("", sense.role, column);
  }

  [[nodiscard]] Support support(const Sense& sense, std::size_t column) const {
    const Role partner = sense.role == Role::dry_bulb ? Role::relative_humidity : Role::dry_bulb;
    const bool is_main = sense.role == Role::dry_bulb || sense.role == Role::relative_humidity;
    // "Battery (°C)" and "Battery (%)" name no place.
    if (sense.qualifier == Qualifier::look_alike && !sense.is_worded) return {};
    if (by_key_.has_other(sense.key, partner, column))
      return {is_main ? weight::same_place : weight::other_humidity, is_main};
    if (!is_main || sense.qualifier > Qualifier::mean || sense.oddness >= 1) return {};
    if (by_plain_key_.has_other(sense.plain_key, partner, column))
      return {weight::same_place_qualified};
    if (!sense.is_named && numbered_.has_other("", partner, column)) return {weight::numbered};
    for (const Role other :
         {Role::wet_bulb, Role::dew_point, Role::absolute_humidity, Role::mixing_ratio}) {
      if (sense.role == Role::dry_bulb && by_key_.has_other(sense.key, other, column))
        return {weight::other_humidity};
    }
    return {};
  }

private:
  Places by_key_;
  Places by_plain_key_;
  Places numbered_;
};

ColumnGuess weighed(const Sense& sense, const Column& column, Support support) {
  ColumnGuess reading{sense, &column};
  reading.is_partnered = support.has_partner;
  // Words that two headings share are a place's name, whatever else they may mean.
  reading.reasons = {{"its words and unit", sense.evidence},
                     {"its values", value_fit(column, sense)},
                     {"other columns", support.weight},
                     {"stray words", -sense.oddness * (reading.is_partnered ? 0.1 : 1)}};
  if (!reading.is_partnered && sense.qualifier == Qualifier::look_alike)
    reading.reasons.push_back({"a word for something else", weight::look_alike});
  if (support.weight == 0 && sense.is_named && sense.is_worded && sense.evidence <= 2)
    reading.reasons.push_back({"only an abbreviation within a name", weight::short_word_in_a_name});
  reading.score = score_of(reading.reasons);
  return reading;
}

/// The senses that the user's choices leave open.
std::vector<Sense> open_senses(const Column& column, const Channel& channel) {
  const ChannelChoice& choice = column.choice;
  const bool could_be_numbers = column.filled() == 0 || column.count(CellKind::number) > 0;
  if (choice.role ? !is_measured(*choice.role) : channel.role != Role::ignored || !could_be_numbers)
    return {};
  std::vector<Sense> senses = senses_of_heading(column.heading, column.unit);
  if (!column.is(CellKind::number))
    std::erase_if(senses, [](const Sense& sense) { return sense.evidence < 4; });
  // Some programs head their row numbers with the logger's name, which may be "Temp Store".
  if (!choice.role && channel.column == 0 && column.counts_rows())
    std::erase_if(senses, [](const Sense& sense) { return sense.unit == nullptr; });
  if (choice.role) {
    std::erase_if(senses, [&](const Sense& sense) {
      return dimension_of(sense.role) != dimension_of(*choice.role);
    });
    if (senses.empty()) senses.emplace_back();
  }
  for (Sense& sense : senses) {
    sense.role = choice.role.value_or(sense.role);
    if (!choice.sensor) continue;
    sense.key.clear();
    for (const Word& word : words_of(*choice.sensor)) sense.key.append(word.text).append(" ");
    sense.plain_key = sense.key;
    sense.name = *choice.sensor;
    sense.qualifier = Qualifier::none;
  }
  return senses;
}

} // namespace

double score_of(const std::vector<Reason>& reasons) {
  double score = 0;
  for (const Reason& reason : reasons) score += reason.weight;
  return score;
}

ColumnGuesses weigh_columns(const std::vector<Column>& columns, std::vector<Channel>& channels) {
  std::vector<std::vector<Sense>> senses;
  HeadingIndex headings;
  for (std::size_t i = 0; i < columns.size(); ++i) {
    for (const Sense& sense : senses.emplace_back(open_senses(columns[i], channels[i]))) {
      if (value_fit(columns[i], sense) >= 0) headings.add(sense, i);
    }
  }
  ColumnGuesses readings;
  for (std::size_t i = 0; i < columns.size(); ++i) {
    if (senses[i].empty()) continue;
    ColumnGuesses options;
    for (const Sense& sense : senses[i])
      options.push_back(weighed(sense, columns[i], headings.support(sense, i)));
    ColumnGuess best = *std::max_element(
        options.begin(), options.end(),
        [](const ColumnGuess& a, const ColumnGuess& b) { return a.score < b.score; });
    best.channel = &channels[i];
    best.is_used = best.is_chosen() || best.score > weight::no_reading;
    best.is_explained = best.qualifier == Qualifier::look_alike;
    double rival = weight::no_reading;
    for (const ColumnGuess& option : options)
      rival = std::max(rival, option.role != best.role ? option.score : 0);
    const bool is_main = best.role == Role::dry_bulb || best.role == Role::relative_humidity;
    best.is_close_call = is_main && !best.is_chosen() && best.score - rival < weight::close_call;
    readings.push_back(std::move(best));
  }
  return readings;
}

} // namespace wetbulb::records
