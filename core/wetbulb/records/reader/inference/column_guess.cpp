#include "wetbulb/records/reader/inference/column_guess.hpp"

#include <algorithm>

#include "wetbulb/numerics/text.hpp"
#include "wetbulb/records/reader/sheet/vocabulary.hpp"

namespace wetbulb::records {
namespace {

/// Whether some sensor has no `role`, and nothing to work it out from.
bool is_wanted(const ColumnGuesses& readings, Role role) {
  std::size_t temperatures = 0;
  std::vector<bool> has_humidity(readings.size());
  for (const ColumnGuess& reading : readings) {
    temperatures += reading.is(Role::dry_bulb) && reading.column->filled() > 0 ? 1U : 0U;
    if (role == Role::dry_bulb && reading.is(Role::relative_humidity) && reading.leader == nullptr)
      return true;
    if (reading.is_used && reading.leader != nullptr &&
        dimension_of(reading.role) != Dimension::pressure)
      has_humidity[static_cast<std::size_t>(reading.leader - readings.data())] = true;
  }
  return role == Role::relative_humidity &&
         static_cast<std::size_t>(std::count(has_humidity.begin(), has_humidity.end(), true)) <
             temperatures;
}

/// Tells of each column of °C, °F or % that was left out: more urgently, the likelier it is missed.
void tell_of_left_out(const ColumnGuesses& readings, Findings& findings) {
  constexpr std::size_t most_named = 8;
  const std::array wanted{is_wanted(readings, Role::dry_bulb),
                          is_wanted(readings, Role::relative_humidity)};
  std::array<std::string, 3> lists;
  std::array<std::size_t, 3> counts{};
  for (const ColumnGuess& reading : readings) {
    const Dimension dimension = dimension_of(reading.role);
    const bool could_be_ours =
        (dimension == Dimension::temperature || dimension == Dimension::percent) &&
        (reading.unit != nullptr || reading.evidence >= 4);
    const bool was_set_aside = !reading.left_out_as.empty();
    if (reading.is_used || !(could_be_ours || was_set_aside) ||
        reading.column->count(CellKind::number) == 0)
      continue;
    const bool is_missed = index_of(reading.role) < wanted.size() && wanted[index_of(reading.role)];
    Weight weight = reading.is_explained && !is_missed ? Weight::note : Weight::warning;
    if (is_missed && reading.is_worded) weight = Weight::doubt;
    const auto at = static_cast<std::size_t>(weight);
    if (++counts[at] <= most_named)
      lists[at]
          .append(lists[at].empty() ? "" : " · ")
          .append(shortened(reading.column->heading, 60));
    if (counts[at] == most_named + 1) lists[at] += " …";
  }
  for (std::size_t at = 0; at < lists.size(); ++at) {
    if (counts[at] > 0)
      findings.push_back({static_cast<Weight>(at), "columns-assumed", "",
                          words::log_left_out{.count = counts[at], .headings = lists[at]}});
  }
}

std::vector<Weighing> weighings_of(const ColumnGuesses& readings) {
  constexpr std::size_t most_kept = 100;
  std::vector<Weighing> weighings;
  for (const ColumnGuess& reading :
       std::span(readings).first(std::min(readings.size(), most_kept))) {
    Weighing& weighing =
        weighings.emplace_back(Weighing{fill("“{}” as {}", {shortened(reading.column->heading, 60),
                                                            role_names[index_of(reading.role)]}),
                                        reading.score, reading.is_used, reading.reasons});
    if (reading.is_chosen()) weighing.reasons.push_back({"settled beforehand"});
    if (!reading.left_out_as.empty())
      weighing.reasons.push_back({fill("left out: {}", {reading.left_out_as})});
  }
  return weighings;
}

} // namespace

void find_readings(Draft& draft, const std::vector<Column>& columns,
                   std::vector<Channel>& channels) {
  constexpr double most_evidence = 10;

  ColumnGuesses readings = weigh_columns(columns, channels);
  leave_out_extras(readings, draft.brief->model, draft.findings);
  find_units(readings, draft);
  pair_readings(readings, draft);
  tell_of_pressure_units(readings, draft.findings);
  std::array<double, 2> best{};
  for (ColumnGuess& reading : readings) {
    Channel& channel = *reading.channel;
    if (!reading.is_used) {
      channel = {channel.column, channel.text};
      continue;
    }
    channel.role = reading.role;
    if (!reading.is_chosen() && reading.evidence >= 3) channel.origin = Origin::stated;
    if (reading.is_close_call && reading.column->filled() > 0) {
      const Term quantity = reading.role == Role::dry_bulb ? words::quantity_dry_bulb
                                                           : words::quantity_relative_humidity;
      draft.findings.push_back(
          {Weight::doubt, "columns-assumed", "",
           words::log_close_call{.heading = reading.column->heading, .quantity = quantity}});
    }
    double& slot = best[reading.role == Role::dry_bulb ? 0 : 1];
    if (dimension_of(reading.role) != Dimension::pressure && reading.column->is(CellKind::number))
      slot = std::max(slot, std::clamp(reading.score, 1.0, most_evidence));
  }
  draft.evidence = best[0] + best[1];
  tell_of_left_out(readings, draft.findings);
  draft.weighings = weighings_of(readings);
}

void guess_readings(Draft& draft) {
  const auto first_around = [&](Interval typical,
                                std::optional<std::size_t> taken) -> std::optional<std::size_t> {
    for (std::size_t i = 0; i < draft.columns.size(); ++i) {
      const Column& column = draft.columns[i];
      const bool is_known =
          std::any_of(column.words.begin(), column.words.end(), [](const Word& word) {
            return senses_of(word.text).qualifier == Qualifier::look_alike;
          });
      if (draft.is_free(i) && i != taken && !is_known && column.is(CellKind::number) &&
          !column.is_constant() && !column.counts_rows() && typical.contains(column.median))
        return i;
    }
    return std::nullopt;
  };
  auto temperature = first_around({12, 30}, {});
  if (!temperature) temperature = first_around({-25, 35}, {});
  const auto humidity = first_around({25, 100}, temperature);
  if (!temperature || !humidity) return;
  std::vector<Column> columns = draft.columns;
  columns[*temperature].choice.role = Role::dry_bulb;
  columns[*humidity].choice.role = Role::relative_humidity;
  draft.findings.push_back(
      {Weight::doubt, "columns-assumed", "",
       words::log_readings_by_values{.humidity = *humidity + 1, .temperature = *temperature + 1}});
  find_readings(draft, columns, draft.recipe.columns);
}

} // namespace wetbulb::records
