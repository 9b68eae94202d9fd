#include "wetbulb/records/reader/inference/candidates.hpp"

#include <algorithm>

#include "wetbulb/numerics/text.hpp"
#include "wetbulb/records/reader/inference/second_look.hpp"
#include "wetbulb/records/reader/sheet/heading.hpp"
#include "wetbulb/records/reader/sheet/row_clock.hpp"
#include "wetbulb/records/reader/sheet/vocabulary.hpp"

namespace wetbulb::records {
namespace {

/// On the scale of `Sense::evidence`.
namespace weight {
constexpr double doubling_of_rows = 2;
constexpr double dates = 20;
constexpr double readings = 10;
constexpr double headings_out_of_step = -8;
constexpr double close_call = 1;
} // namespace weight

/// A comma or a space also splits what the others hold together, so it must do better.
double prior_of(std::string_view separator) {
  if (separator.empty()) return -4.5;
  return separator == " " ? -4 : (separator == "," ? 1 : 1.5);
}

/// Marks that are in the range of temperatures, and so would pass for readings.
std::vector<std::string> missing_marks(const Table& table) {
  if (table.is_weather_year) return {"99.9", "999", "999999"};
  std::vector<std::string> marks;
  for (const SampleRow* row : table.rows) {
    for (const std::string_view cell : row->cells) {
      if (cell.starts_with("-99") &&
          is_one_of(cell,
                    "-99 -99.0 -99,0 -99.00 -99,00 -99.9 -99,9 -99.90 -99,90 -99.99 -99,99") &&
          std::find(marks.begin(), marks.end(), cell) == marks.end())
        marks.emplace_back(cell);
    }
  }
  return marks;
}

void set_structure(Draft& draft) {
  const RecipeChoices& choices = draft.brief->choices;
  const Table& table = draft.table;
  Recipe& recipe = draft.recipe;
  recipe.separator = draft.sample->separator;
  recipe.positions = draft.sample->positions;
  recipe.decimal_mark = choices.decimal_mark ? *choices.decimal_mark : decimal_mark_in(table.rows);
  recipe.heading_line = table.heading_line;
  recipe.heading_rows = table.heading_rows;
  recipe.first_line = choices.first_line.value_or(draft.sample->rows[table.start].line);
  recipe.width = choices.width.value_or(recipe.separator == "," ? table.headed : 0);
  recipe.start_date = choices.start_date.value_or("");
  recipe.typical_year = choices.typical_year.value_or(table.is_weather_year);
  recipe.missing = choices.missing ? *choices.missing : missing_marks(table);
  recipe.blocks = choices.blocks.value_or(true);
  const auto origin = [](bool is_chosen) { return is_chosen ? Origin::user : Origin::inferred; };
  recipe.origins = {origin(choices.separator.has_value()), origin(choices.decimal_mark.has_value()),
                    origin(choices.heading_line || choices.first_line)};
  if (recipe.typical_year)
    draft.findings.push_back({Weight::warning, "typical-year", "time", words::log_typical_year});
  if (!recipe.missing.empty() && !choices.missing && !table.is_weather_year)
    draft.findings.push_back({Weight::warning, "implausible-values", "",
                              words::log_missing_mark{.mark = recipe.missing[0]}});
  if (!table.headings_fit && !choices.separator)
    draft.findings.push_back(
        {Weight::doubt, "columns-assumed", "", words::log_headings_out_of_step});
}

void add_columns(Draft& draft) {
  for (std::size_t i = 0; i < draft.table.headings.size(); ++i) {
    Cells cells;
    for (const SampleRow* row : draft.table.rows) cells.push_back(cell_at(row->cells, i));
    draft.columns.push_back(column_of(draft.table.headings[i], std::move(cells), draft.recipe));
    draft.recipe.columns.push_back({i});
  }
  for (const ChannelChoice& choice : draft.brief->choices.columns) {
    if (choice.column >= draft.columns.size()) continue;
    draft.columns[choice.column].choice = choice;
    draft.recipe.columns[choice.column].role = choice.role.value_or(Role::ignored);
    if (choice.role) draft.recipe.columns[choice.column].origin = Origin::user;
  }
}

/// As in "Value,Unit,Value,Unit". A lone value with changing units is a table of quantity rows.
void find_units_beside(Draft& draft) {
  std::vector<std::pair<std::size_t, const Unit*>> found;
  bool is_sure = false;
  for (std::size_t i = 0; i + 1 < draft.columns.size(); ++i) {
    const Column& column = draft.columns[i];
    if (!column.is(CellKind::number) || !draft.columns[i + 1].is(CellKind::text) ||
        !column.choice.unit_beside.value_or(true))
      continue;
    const Sense beside = plain_sense(draft.columns[i + 1].example()).value_or(Sense{});
    if (beside.unit == nullptr || !beside.key.empty() ||
        !(column.choice.unit_beside ||
          other_role_of(draft.columns[i + 1].words).value_or(Role::quantity) == Role::quantity))
      continue;
    found.emplace_back(i, beside.unit);
    is_sure =
        is_sure || found.size() > 1 || column.choice.unit_beside || plain_sense(column.heading);
  }
  for (const auto& [i, unit] : is_sure ? found : decltype(found){}) {
    Column& column = draft.columns[i];
    column.unit = unit;
    draft.recipe.columns[i].unit_beside = true;
  }
}

bool has_readings(const Recipe& recipe) {
  return recipe.find(Role::dry_bulb) || recipe.find(Role::relative_humidity) ||
         std::any_of(recipe.quantities.begin(), recipe.quantities.end(),
                     [](const Channel& channel) { return is_measured(channel.role); });
}

Draft draft_of(const Brief& brief, const Sample& sample, std::size_t start,
               const Hints& hints = {}) {
  Draft draft{&brief, &sample, table_at(sample, start, brief.choices)};
  if (!draft.table.is_weather_year) draft.stated = statements_above(sample, start);
  if (!draft.stated.altitude) draft.stated.altitude = brief.altitude;
  set_structure(draft);
  add_columns(draft);
  find_clock(draft);
  for (const ChannelChoice& hint : hints.columns) {
    ChannelChoice& choice = draft.columns[hint.column].choice;
    choice.role = hint.role;
    if (!choice.sensor) choice.sensor = hint.sensor;
  }
  if (hints.temperature_unit != nullptr) draft.stated.temperature_unit = hints.temperature_unit;
  draft.findings.insert(draft.findings.end(), hints.findings.begin(), hints.findings.end());
  find_units_beside(draft);
  const Draft bare = draft;
  find_readings(draft, draft.columns, draft.recipe.columns);
  for (const auto fallback : {find_quantity_rows, find_quantity_above, guess_readings}) {
    if (has_readings(draft.recipe) ||
        (fallback == find_quantity_rows && !RowClock(draft.recipe).has_dates()))
      continue;
    Draft other = bare;
    fallback(other);
    if (has_readings(other.recipe) || !other.recipe.quantities.empty()) draft = std::move(other);
    if (!draft.recipe.quantities.empty()) break;
  }
  find_date_order(draft, false);
  return draft;
}

struct Candidate {
  Draft draft;
  double score = 0;
  /// Differs where the readings do.
  std::string outcome;
  bool is_usable = false;
  std::vector<Reason> reasons;
};

Candidate scored(Draft draft) {
  const std::vector<double> times = row_times(draft);
  const auto dated = static_cast<std::size_t>(
      std::count_if(times.begin(), times.end(), [](double time) { return !std::isnan(time); }));
  const bool reads = has_readings(draft.recipe);
  Candidate candidate{.outcome = count_text(dated), .is_usable = dated > 0 && reads};
  const auto rows = static_cast<double>(dated > 0 ? dated : times.size());
  candidate.reasons = {
      {"its separator", prior_of(draft.recipe.separator)},
      {"its best temperature and RH", draft.evidence},
      {"its number of rows", weight::doubling_of_rows * std::log2(1 + rows)},
      {"it has dates", dated > 0 ? weight::dates : 0},
      {"it has readings", reads ? weight::readings : 0},
      {"headings out of step", draft.table.headings_fit ? 0 : weight::headings_out_of_step}};
  candidate.score = score_of(candidate.reasons);
  for (const Channel& channel : draft.recipe.columns) {
    if (index_of(channel.role) <= index_of(Role::relative_humidity))
      candidate.outcome += fill(
          " {} {}", {role_names[index_of(channel.role)], draft.columns[channel.column].example()});
  }
  candidate.draft = std::move(draft);
  return candidate;
}

std::vector<Candidate> candidates_of(const Brief& brief, std::list<Sample>& samples) {
  const RecipeChoices& choices = brief.choices;
  const std::size_t first_line =
      std::max(choices.first_line.value_or(0), choices.heading_line.value_or(0));
  std::vector<Candidate> candidates;
  const auto propose = [&](const std::string& separator, const std::vector<double>& positions) {
    const Sample& sample =
        samples.emplace_back(sample_of(brief.text, separator, positions, first_line));
    for (const std::size_t start : table_starts(sample, choices))
      candidates.push_back(scored(draft_of(brief, sample, start)));
  };
  if (choices.separator &&
      (!choices.separator->empty() || !choices.positions.value_or(std::vector<double>{}).empty())) {
    propose(*choices.separator, choices.positions.value_or(std::vector<double>{}));
    return candidates;
  }
  const std::string_view tail =
      brief.text.substr(brief.text.size() - std::min<std::size_t>(brief.text.size(), 10'000));
  for (const char* separator : {"\t", ";", "|", ",", " "}) {
    if (!choices.separator &&
        (brief.text.substr(0, 1'000'000).find(separator) != std::string_view::npos ||
         tail.find(separator) != std::string_view::npos))
      propose(separator, {});
  }
  if (choices.separator || brief.text.substr(0, 100'000).find("  ") != std::string_view::npos) {
    const Sample words = sample_of(brief.text, " ", {}, first_line);
    std::vector<double> tried;
    for (const std::size_t start : table_starts(words, choices)) {
      const std::vector<double> positions = aligned_positions(words, start, choices);
      if (!positions.empty() && std::exchange(tried, positions) != positions)
        propose("", positions);
    }
  }
  return candidates;
}

/// Where no table is found, the user still gets the cells to choose from.
Draft without_table(const Brief& brief, std::list<Sample>& samples) {
  const Sample* widest =
      &samples.emplace_back(sample_of(brief.text, brief.choices.separator.value_or(","), {}, 0));
  for (const Sample& sample : samples) {
    if (!sample.rows.empty() && !sample.separator.empty() && sample.separator != " " &&
        sample.rows[0].cells.size() > widest->rows[0].cells.size())
      widest = &sample;
  }
  return {.brief = &brief, .sample = widest, .recipe = {widest->separator}};
}

} // namespace

Draft best_draft(const Brief& brief, std::list<Sample>& samples) {
  std::vector<Candidate> candidates = candidates_of(brief, samples);
  if (candidates.empty()) return without_table(brief, samples);
  Candidate& best =
      *std::max_element(candidates.begin(), candidates.end(),
                        [](const Candidate& a, const Candidate& b) { return a.score < b.score; });
  Draft& draft = best.draft;
  auto hints = hints_from_physics(draft);
  if (!hints) hints = hints_for_halves(draft);
  if (hints) draft = draft_of(brief, *draft.sample, draft.table.start, *hints);
  for (const Candidate& rival : candidates) {
    if (!rival.is_usable || rival.outcome == best.outcome) continue;
    const std::size_t line = rival.draft.recipe.first_line;
    const bool is_same_split = rival.draft.sample == draft.sample;
    // A later part of the same table, below a repeated heading, is no rival.
    if (is_same_split ? line >= draft.recipe.first_line || rival.draft.evidence < draft.evidence / 2
                      : rival.score < best.score - weight::close_call)
      continue;
    draft.findings.push_back({Weight::doubt, "columns-assumed", "",
                              is_same_split ? Message(words::log_earlier_table{.line = line})
                                            : Message(words::log_other_split)});
    break;
  }
  std::vector<Weighing> weighings;
  weighings.reserve(candidates.size() + draft.weighings.size());
  for (const Candidate& each : candidates) {
    const Recipe& recipe = each.draft.recipe;
    weighings.push_back({fill("the table from line {}, split at “{}”",
                              {count_text(recipe.first_line), recipe.separator}),
                         each.score, &each == &best, each.reasons});
  }
  draft.weighings.insert(draft.weighings.begin(), weighings.begin(), weighings.end());
  find_date_order(draft, true);
  if (!draft.columns.empty()) find_sensor_columns(draft);
  return std::move(draft);
}

} // namespace wetbulb::records
