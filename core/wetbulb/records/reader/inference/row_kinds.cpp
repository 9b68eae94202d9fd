// Tables whose rows differ in kind: by their sensor, or by the quantity that they hold.

#include <algorithm>
#include <map>

#include "wetbulb/numerics/calendar.hpp"
#include "wetbulb/records/reader/inference/draft.hpp"
#include "wetbulb/records/reader/sheet/body.hpp"
#include "wetbulb/records/reader/sheet/heading.hpp"
#include "wetbulb/records/reader/sheet/vocabulary.hpp"

namespace wetbulb::records {
namespace {

/// How far a table is from one sensor's orderly record.
struct Disorder {
  /// Rows whose time stands still, or turns back by more than a clock change.
  std::size_t repeats = 0;
  std::size_t restarts = 0;
  /// The mean step between a reading's neighbours.
  double roughness = 0;
  std::size_t groups = 0;
  std::size_t switches = 0;
  std::size_t rows = 0;
};

class RowSplitter {
public:
  explicit RowSplitter(const Draft& draft) : times_(row_times(draft)) {
    for (const Role role : {Role::dry_bulb, Role::relative_humidity, Role::value}) {
      if (const auto column = draft.recipe.find(role)) readings_.push_back(&draft.columns[*column]);
    }
    keys_.resize(times_.size());
    for (const Channel& channel : draft.recipe.columns) {
      if (channel.role == Role::sensor || channel.role == Role::quantity)
        split_by(draft.columns[channel.column]);
    }
  }

  void split_by(const Column& column) {
    for (std::size_t row = 0; row < keys_.size(); ++row)
      keys_[row].append(column.cells[row]).append("\n");
  }

  /// As the rows are split now, and by `column` too if there is one.
  [[nodiscard]] Disorder disorder(const Column* column = nullptr) const {
    Disorder found;
    std::map<std::string, std::size_t> last_row;
    std::string previous;
    std::array<std::size_t, 2> leaps{};
    std::array<std::size_t, 2> moves{};
    double steps = 1e-9;
    for (std::size_t row = 0; row < times_.size(); ++row) {
      if (std::isnan(times_[row]) || readings_.empty() || std::isnan(readings_[0]->numbers[row]))
        continue;
      const std::string key = keys_[row] + folded(column != nullptr ? column->cells[row] : "");
      ++found.rows;
      found.switches += std::exchange(previous, key) != key ? 1U : 0U;
      const auto [last, is_new] = last_row.try_emplace(key, row);
      if (is_new) continue;
      const std::size_t before = std::exchange(last->second, row);
      const double step = times_[row] - times_[before];
      found.repeats += step == 0 ? 1U : 0U;
      moves[step < 0 ? 1 : 0] += step != 0 ? 1U : 0U;
      leaps[step < 0 ? 1 : 0] += std::abs(step) >= ms_per_hour ? 1U : 0U;
      for (const Column* reading : readings_)
        found.roughness += std::fmax(0, std::abs(reading->numbers[row] - reading->numbers[before]));
      ++steps;
    }
    found.restarts = leaps[moves[1] > moves[0] ? 0 : 1];
    found.roughness /= steps;
    found.groups = last_row.size();
    return found;
  }

private:
  std::vector<double> times_;
  std::vector<const Column*> readings_;
  std::vector<std::string> keys_;
};

/// Whether splitting the rows makes several orderly records of a disorderly one.
bool brings_order(const Disorder& before, const Disorder& after) {
  if (after.groups <= before.groups || 2 * after.groups > after.rows) return false;
  const bool ends_repeats =
      10 * before.repeats > before.rows && 4 * after.repeats <= before.repeats;
  const bool ends_restarts =
      before.restarts > 0 && after.restarts == 0 && after.repeats <= before.repeats;
  const bool smooths = 5 * after.switches > 4 * after.rows && after.rows >= 3 * after.groups &&
                       before.roughness > 2 && after.roughness < before.roughness / 3;
  return ends_repeats || ends_restarts || smooths;
}

bool is_headed_as_sensor(const Column& column) {
  const bool is_other_thing =
      std::any_of(column.words.begin(), column.words.end(), [](const Word& word) {
        return senses_of(word.text).qualifier != Qualifier::none;
      });
  return column.words.size() <= 3 && other_role_of(column.words) == Role::sensor && !is_other_thing;
}

/// The share of its cells that name a quantity or a unit.
double share_naming(const Column& column) {
  constexpr std::size_t most_tried = 40;
  double naming = 0;
  const std::size_t stride = column.cells.size() / most_tried * 2 + 1;
  for (std::size_t row = 0; row < column.cells.size(); row += stride) {
    const Sense sense = plain_sense(column.cells[row]).value_or(Sense{});
    naming += sense.evidence >= 4 || (sense.unit != nullptr && sense.key.empty()) ? 1 : 0;
  }
  return naming * static_cast<double>(stride) / static_cast<double>(column.cells.size());
}

void find_quantity_columns(Draft& draft) {
  std::optional<std::size_t> likeliest;
  double best = 0;
  for (std::size_t i = 0; i < draft.columns.size(); ++i) {
    const Column& column = draft.columns[i];
    if (!draft.is_free(i) || !column.is(CellKind::text)) continue;
    const double share = share_naming(column);
    if (share >= 0.75 || (share > 0 && other_role_of(column.words) == Role::quantity))
      draft.recipe.columns[i].role = Role::quantity;
    if (share > best) likeliest = i;
    best = std::max(best, share);
  }
  if (likeliest && !draft.recipe.find(Role::quantity))
    draft.recipe.columns[*likeliest].role = Role::quantity;
}

std::optional<std::size_t> value_column(const Draft& draft) {
  std::vector<std::size_t> numbers;
  for (std::size_t i = 0; i < draft.columns.size(); ++i) {
    if (!draft.is_free(i) || draft.columns[i].count(CellKind::number) == 0) continue;
    if (other_role_of(draft.columns[i].words) == Role::value) return i;
    if (draft.columns[i].is(CellKind::number) && !is_headed_as_sensor(draft.columns[i]))
      numbers.push_back(i);
  }
  return numbers.size() == 1 ? std::optional(numbers[0]) : std::nullopt;
}

/// A column for each kind of row in the whole sheet, since one may be rare.
std::vector<Column> kinds_of_row(const Draft& draft, std::size_t value) {
  constexpr std::size_t most_values = 200;
  const Recipe& recipe = draft.recipe;
  std::map<std::string, std::size_t> by_text;
  std::vector<std::pair<std::string, Cells>> kinds;
  Rows rows(draft.brief->text, recipe.separator, recipe.positions);
  for (Cells cells; rows.next(cells) && kinds.size() <= 4 * most_log_sensors;) {
    if (rows.line() < recipe.first_line || kind_of(cell_at(cells, value)) != CellKind::number)
      continue;
    const std::string text = quantity_text(recipe, cells);
    const auto [found, is_new] = by_text.try_emplace(folded(text), kinds.size());
    if (is_new) kinds.emplace_back(text, Cells{});
    if (Cells& values = kinds[found->second].second; values.size() < most_values)
      values.push_back(cells[value]);
  }
  std::vector<Column> columns;
  for (auto& [text, cells] : kinds) {
    Column& column = columns.emplace_back(column_of(text, std::move(cells), recipe));
    for (const ChannelChoice& choice : draft.brief->choices.quantities) {
      if (folded(choice.text) == folded(text)) column.choice = choice;
    }
  }
  return columns;
}

} // namespace

void find_quantity_rows(Draft& draft) {
  Recipe& recipe = draft.recipe;
  const auto value = recipe.find(Role::value) ? recipe.find(Role::value) : value_column(draft);
  if (!value) return;
  if (!recipe.find(Role::quantity)) find_quantity_columns(draft);
  if (!recipe.find(Role::quantity)) return;
  recipe.columns[*value].role = Role::value;
  const std::vector<Column> kinds = kinds_of_row(draft, *value);
  for (const Column& kind : kinds)
    recipe.quantities.push_back({.column = *value,
                                 .text = kind.heading,
                                 .origin = kind.choice.role ? Origin::user : Origin::inferred});
  find_readings(draft, kinds, recipe.quantities);
}

void find_sensor_columns(Draft& draft) {
  RowSplitter splitter(draft);
  const auto take = [&](std::size_t i, Origin origin) {
    draft.recipe.columns[i].role = Role::sensor;
    draft.recipe.columns[i].origin = origin;
    splitter.split_by(draft.columns[i]);
  };
  for (std::size_t i = 0; i < draft.columns.size(); ++i) {
    const Column& column = draft.columns[i];
    if (!draft.is_free(i) || column.filled() == 0 || !is_headed_as_sensor(column)) continue;
    // A number that never comes again counts the rows, unless they share their times.
    const std::size_t names = column.distinct();
    const bool are_names = column.count(CellKind::text) > 0 ||
                           (!column.has_fractions && names > 1 &&
                            (2 * names <= column.filled() ||
                             (splitter.disorder().repeats > 0 && !mentions(column.words, "id"))));
    if (are_names) take(i, Origin::stated);
  }
  const Disorder before = splitter.disorder();
  for (std::size_t i = 0; i < draft.columns.size(); ++i) {
    const Column& column = draft.columns[i];
    const bool could_be_names =
        column.count(CellKind::text) > 0 ||
        (column.holds_whole_numbers({0, HUGE_VAL}) && column.unit == nullptr);
    if (!draft.is_free(i) || !could_be_names || 10 * column.filled() < 9 * column.cells.size() ||
        !brings_order(before, splitter.disorder(&column)))
      continue;
    take(i, Origin::inferred);
    draft.findings.push_back({column.count(CellKind::text) > 0 ? Weight::note : Weight::doubt,
                              "columns-assumed", "", words::log_sensor_by_values{.column = i + 1}});
    return;
  }
}

} // namespace wetbulb::records
