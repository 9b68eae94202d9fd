#include "wetbulb/records/reader/sheet/body.hpp"

#include <algorithm>
#include <cmath>

#include "wetbulb/numerics/text.hpp"
#include "wetbulb/records/reader/sheet/heading.hpp"
#include "wetbulb/records/reader/sheet/row_order.hpp"
#include "wetbulb/records/reader/text/cell.hpp"
#include "wetbulb/units/typed.hpp"

namespace wetbulb::records {
namespace {

constexpr std::array other_humidities{Role::wet_bulb, Role::dew_point, Role::absolute_humidity,
                                      Role::mixing_ratio};

template <class T> void append(std::vector<T>& values, const std::vector<T>& more) {
  values.insert(values.end(), more.begin(), more.end());
}

void append(RawSeries& series, const RawSeries& more) {
  append(series.time, more.time);
  append(series.zones, more.zones);
  append(series.empty_rows, more.empty_rows);
  for (std::size_t role = 0; role < measured_roles; ++role)
    append(series.values[role], more.values[role]);
}

/// Whether each row of `later` either repeats one of `earlier` or comes after them all.
bool continues(RawSeries earlier, const RawSeries& later) {
  for (std::size_t role = 0; role < measured_roles; ++role) {
    if (earlier.values[role].empty() != later.values[role].empty()) return false;
  }
  const double end = *std::max_element(earlier.time.begin(), earlier.time.end());
  const std::size_t known = earlier.time.size();
  append(earlier, later);
  const Repeats repeats =
      repeats_in(earlier.time, {&earlier[Role::dry_bulb], &earlier[Role::relative_humidity]});
  for (std::size_t row = known; row < earlier.time.size(); ++row) {
    if (!repeats.is_copy[row] && earlier.time[row] <= end) return false;
  }
  return earlier.time.back() > end;
}

} // namespace

bool is_missing(const Recipe& recipe, std::string_view cell,
                const std::optional<CellNumber>& number) {
  return std::any_of(recipe.missing.begin(), recipe.missing.end(), [&](const std::string& mark) {
    const auto marked = number ? number_in(mark) : std::nullopt;
    return cell == mark || (marked && marked->value == number->value);
  });
}

double value_by(const Recipe& recipe, const CellNumber& number) {
  const bool is_grouped = number.may_be_grouped && !recipe.decimal_mark.empty() &&
                          number.mark != recipe.decimal_mark[0];
  return is_grouped ? 1000 * number.value : number.value;
}

std::string quantity_text(const Recipe& recipe, const Cells& cells) {
  std::string text;
  for (const Channel& channel : recipe.columns) {
    if (channel.role == Role::quantity)
      text.append(text.empty() ? "" : " ").append(cell_at(cells, channel.column).substr(0, 200));
  }
  return text;
}

BodyReader::BodyReader(SheetReport& report, std::size_t panel)
    : report_(report), recipe_(report.recipe),
      by_rows_(recipe_.find(Role::value) && recipe_.find(Role::quantity)), clock_(recipe_, panel) {
  group_columns(panel);
  if (by_rows_) {
    groups_.clear();
    for (const Channel& channel : recipe_.quantities) {
      if (channel.role != Role::dry_bulb && channel.role != Role::relative_humidity) continue;
      group_by_text_[folded(channel.text)] = groups_.size();
      groups_.emplace_back(Group{channel.sensor}).sources[index_of(channel.role)] = {
          &channel, spelled_unit(channel.unit, dimension_of(channel.role))};
    }
  }
  blocks_.emplace(recipe_, used_channels());
}

void BodyReader::group_columns(std::size_t panel) {
  const std::vector<std::size_t> panels = recipe_.panels();
  std::map<std::string, std::size_t> by_name;
  Group shared;
  for (const Channel& channel : recipe_.columns) {
    const bool is_own = panels[channel.column] == panel;
    if (channel.role == Role::sensor && (is_own || channel.column < recipe_.find(Role::date)))
      sensor_columns_.push_back(channel.column);
    if (is_own && channel.role != Role::ignored) own_columns_.push_back(channel.column);
    if (!is_own || !is_measured(channel.role)) continue;
    const Source source{&channel, spelled_unit(channel.unit, dimension_of(channel.role))};
    const std::size_t role = index_of(channel.role);
    if (dimension_of(channel.role) == Dimension::pressure && channel.sensor.empty()) {
      if (shared.sources[role].channel == nullptr) shared.sources[role] = source;
      continue;
    }
    const auto known = by_name.find(channel.sensor);
    // A second temperature under one name is a sensor of its own.
    if (known == by_name.end() || groups_[known->second].sources[role].channel != nullptr) {
      by_name[channel.sensor] = groups_.size();
      groups_.push_back({channel.sensor});
    }
    groups_[by_name[channel.sensor]].sources[role] = source;
  }
  for (Group& group : groups_) {
    for (const Role role : {Role::pressure, Role::sea_level_pressure}) {
      if (group.sources[index_of(role)].channel == nullptr)
        group.sources[index_of(role)] = shared.sources[index_of(role)];
    }
    if (group.sources[index_of(Role::relative_humidity)].channel == nullptr) continue;
    for (const Role role : other_humidities) group.sources[index_of(role)] = {};
  }
}

std::vector<Channel> BodyReader::used_channels() const {
  std::vector<Channel> channels;
  for (const Group& group : by_rows_ ? std::span<const Group>() : groups_) {
    for (const Source& source : group.sources) {
      if (source.channel != nullptr && dimension_of(source.channel->role) != Dimension::pressure)
        channels.push_back(*source.channel);
    }
  }
  return channels;
}

void BodyReader::skip(SkipCause cause, std::string_view example) {
  for (SkippedRows& skipped : report_.skipped) {
    if (skipped.cause != cause) continue;
    ++skipped.count;
    return;
  }
  report_.skipped.push_back(
      {.count = 1, .first_line = rows_->line(), .example = shortened(example, 80), .cause = cause});
}

void BodyReader::read(const Rows& rows, const Cells& cells) {
  rows_ = &rows;
  cells_ = &cells;
  if (rows.line() < recipe_.first_line) return blocks_->see_above(cells, rows.line());
  if (std::all_of(cells.begin(), cells.end(), [](std::string_view cell) { return cell.empty(); }))
    return;
  const auto stamp = clock_.read(cells);
  if (!stamp) {
    blocks_->see_undated(cells);
    // The table beside this one may be longer.
    const bool has_ended =
        std::all_of(own_columns_.begin(), own_columns_.end(),
                    [&](std::size_t column) { return cell_at(cells, column).empty(); });
    if (!has_ended) skip(SkipCause::undated, rows.raw());
    return;
  }
  const double time = stamp->time(recipe_.date_order);
  if (!calendar_times().contains(time)) {
    ++impossible_dates_;
    return;
  }
  blocks_->see_dated(time);
  if (blocks_->reordered()) return skip(SkipCause::reordered, rows.raw());
  // Unquoted decimal commas would shift every later column.
  if (recipe_.width > 0 && number_in(cell_at(cells, recipe_.width)))
    return skip(SkipCause::shifted, rows.raw());

  Place& place = place_of_row();
  const double zone = stamp->zone ? *stamp->zone : recipe_.zone.value_or(no_value);
  bool has_reading = false;
  if (by_rows_) {
    const auto group = group_by_text_.find(folded(quantity_text(recipe_, cells)));
    has_reading = group != group_by_text_.end() && add(place, group->second, time, zone);
  } else {
    for (std::size_t group = 0; group < groups_.size(); ++group)
      has_reading = add(place, group, time, zone) || has_reading;
  }
  if (!has_reading) return skip(SkipCause::no_reading, rows.raw());
  ++report_.rows;
}

BodyReader::Place& BodyReader::place_of_row() {
  const std::size_t block = sensor_columns_.empty() ? blocks_->titles().size() - 1 : 0;
  bool is_same = last_place_ != nullptr && last_place_->block == block;
  last_names_.resize(sensor_columns_.size());
  for (std::size_t i = 0; i < sensor_columns_.size(); ++i) {
    // A name merged down a column stands only in its first row.
    const std::string_view name = cell_at(*cells_, sensor_columns_[i]);
    if (name.empty() || name == last_names_[i]) continue;
    last_names_[i] = name;
    is_same = false;
  }
  if (is_same) return *last_place_;
  std::string key = count_text(block);
  for (const std::string_view name : last_names_) key.append("\n").append(folded(name));
  const auto [found, is_new] = places_.try_emplace(key, Place{{}, block});
  for (std::size_t i = 0; is_new && i < last_names_.size(); ++i)
    found->second.names.push_back(plain_text(last_names_[i]));
  last_place_ = &found->second;
  return *last_place_;
}

double BodyReader::value_of(Source& source) {
  const Channel& channel = *source.channel;
  const std::string_view cell = cell_at(*cells_, channel.column);
  auto number = number_in(cell);
  if (is_missing(recipe_, cell, number)) return no_value;
  if (!number || source.unit == nullptr) {
    if (!is_blank(cell)) skip(SkipCause::not_a_number, cell);
    return no_value;
  }
  number->value = value_by(recipe_, *number);

  const Unit* stated = number->unit;
  if (stated == nullptr && channel.unit_beside)
    stated = plain_sense(cell_at(*cells_, channel.column + 1)).value_or(Sense{}).unit;
  if (!source.first_stated) source.first_stated = stated;
  if (stated != nullptr && stated->dimension != source.unit->dimension &&
      stated != source.first_stated) {
    skip(SkipCause::not_a_number, cell);
    return no_value;
  }
  if (stated != nullptr && stated != source.first_stated) return stated->to_api(number->value);
  const Unit* later = blocks_->unit(channel.column);
  return (later != nullptr ? later : source.unit)->to_api(number->value * channel.scale);
}

std::array<BodyReader::Source, measured_roles>& BodyReader::named_sources() {
  const Sense named = blocks_->named_reading().value_or(Sense{});
  const auto& own = groups_[0].sources;
  const Source& first = own[own[0].channel != nullptr ? 0 : 1];
  const Unit* usual =
      named.role == first.channel->role
          ? first.unit
          : spelled_unit(named.role == Role::dry_bulb ? "C" : "%", dimension_of(named.role));
  named_sources_ = {};
  named_sources_[index_of(named.role)] = {first.channel,
                                          named.unit != nullptr ? named.unit : usual};
  return named_sources_;
}

bool BodyReader::add(Place& place, std::size_t group, double time, double zone) {
  auto& sources = blocks_->named_reading() ? named_sources() : groups_[group].sources;
  std::array<double, measured_roles> values{};
  for (std::size_t role = 0; role < measured_roles; ++role)
    values[role] = sources[role].channel != nullptr ? value_of(sources[role]) : no_value;
  if (std::isnan(values[index_of(Role::dry_bulb)]) &&
      std::isnan(values[index_of(Role::relative_humidity)])) {
    if (const auto known = place.series.find(group); known != place.series.end())
      series_[known->second].empty_rows.push_back(time);
    return false;
  }

  const auto [found, is_new] = place.series.try_emplace(group, series_.size());
  if (is_new) series_.push_back({groups_[group].name});
  RawSeries& series = series_[found->second];
  if (!std::isnan(zone) && series.zones.size() == series.time.size())
    series.zones.push_back(static_cast<float>(zone));
  series.time.push_back(time);
  for (std::size_t role = 0; role < measured_roles; ++role) {
    series.units[role] = sources[role].unit;
    if (sources[role].channel != nullptr) series.values[role].push_back(values[role]);
  }
  return true;
}

/// A place is named by the columns that tell it from the others, or else by the last.
std::string BodyReader::name_of(const Place& place, const std::vector<bool>& varies) const {
  std::string name =
      sensor_columns_.empty() && places_.size() > 1 ? blocks_->titles()[place.block] : "";
  for (std::size_t i = 0; i < place.names.size(); ++i) {
    if (varies[i] || (name.empty() && i + 1 == place.names.size()))
      name = trim(fill("{} {}", {name, place.names[i]}));
  }
  return name;
}

/// A logger that restarts may write its headings and its first rows again, and then go on.
void BodyReader::join_restarts() {
  const std::vector<std::string>& titles = blocks_->titles();
  if (titles.size() < 2 || !sensor_columns_.empty()) return;
  auto earlier = places_.end();
  for (std::size_t block = 0; block < titles.size(); ++block) {
    const auto place = places_.find(count_text(block));
    if (place == places_.end()) continue;
    const auto goes_on = [&](const auto& entry) {
      const auto known = earlier->second.series.find(entry.first);
      return known != earlier->second.series.end() &&
             continues(series_[known->second], series_[entry.second]);
    };
    const std::map<std::size_t, std::size_t>& own = place->second.series;
    if (earlier == places_.end() ||
        (!titles[block].empty() && titles[block] != titles[earlier->second.block]) ||
        !std::all_of(own.begin(), own.end(), goes_on)) {
      earlier = place;
      continue;
    }
    for (const auto& [group, index] : own)
      append(series_[earlier->second.series[group]], series_[index]);
    places_.erase(place);
  }
}

std::vector<RawSeries> BodyReader::take() {
  join_restarts();
  std::vector<bool> varies(sensor_columns_.size());
  for (const auto& [key, place] : places_) {
    for (std::size_t i = 0; i < varies.size(); ++i)
      varies[i] = varies[i] || folded(place.names[i]) != folded(places_.begin()->second.names[i]);
  }
  std::vector<RawSeries> ordered;
  std::map<std::pair<std::size_t, std::size_t>, std::size_t> order;
  for (const auto& [key, place] : places_) {
    const std::string name = name_of(place, varies);
    std::size_t first = series_.size();
    for (const auto& [group, index] : place.series) first = std::min(first, index);
    for (const auto& [group, index] : place.series) {
      RawSeries& series = series_[index];
      series.name = shortened(trim(fill("{} {}", {name, series.name})), 100);
      if (series.zones.size() != series.time.size()) series.zones = {};
      order[{first, group}] = index;
    }
  }
  ordered.reserve(order.size());
  for (const auto& [rank, index] : order) ordered.push_back(std::move(series_[index]));
  return ordered;
}

} // namespace wetbulb::records
