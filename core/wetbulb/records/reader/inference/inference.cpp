#include "wetbulb/records/reader/inference/inference.hpp"

#include <algorithm>

#include "wetbulb/numerics/text.hpp"
#include "wetbulb/records/reader/inference/candidates.hpp"
#include "wetbulb/units/table.hpp"
#include "wetbulb/units/typed.hpp"

namespace wetbulb::records {
namespace {

/// The FNV-1a hash of the separator and headings. A column without a heading counts by its kind.
std::string layout_of(const Draft& draft) {
  std::string description = draft.recipe.separator;
  for (const Column& column : draft.columns)
    description.append("\n").append(
        column.heading.empty() ? count_text(static_cast<std::size_t>(kind_of(column.example())))
                               : folded(column.heading));
  if (draft.columns.empty() && !draft.sample->rows.empty())
    description += draft.sample->rows[0].raw;
  std::uint64_t hash = 0xcbf29ce484222325;
  for (const char c : description) hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001b3;
  std::string layout;
  for (; layout.size() < 16; hash >>= 4U) layout += "abcdefghijklmnop"[hash & 15U];
  return layout;
}

std::vector<GridRow> grid_of(const Draft& draft) {
  constexpr std::size_t rows_of_readings = 6;
  constexpr std::size_t most_rows = 60;
  const auto& rows = draft.sample->rows;
  const std::size_t end =
      std::min(rows.size(), draft.table.start + (draft.columns.empty() ? 2 : 1) * rows_of_readings);
  std::vector<GridRow> grid;
  for (std::size_t i = end - std::min(end, most_rows); i < end && rows[i].line > 0; ++i) {
    GridRow& row = grid.emplace_back(GridRow{rows[i].line});
    for (const std::string_view cell : rows[i].cells)
      row.cells.push_back(plain_text(shortened(cell, 80)));
  }
  return grid;
}

SheetReport report_of(const Draft& draft, const Sheet& sheet) {
  SheetReport report{sheet.name};
  for (const Channel& channel : draft.recipe.columns) {
    const Column& column = draft.columns[channel.column];
    const Unit* unit = is_measured(channel.role)
                           ? spelled_unit(channel.unit, dimension_of(channel.role))
                           : nullptr;
    report.columns.push_back({column.heading, shortened(column.example(), 60), channel.role,
                              unit != nullptr ? std::string(unit->symbol) : ""});
  }
  if (draft.has_date_order) report.date_order = draft.recipe.date_order;
  report.recipe = draft.recipe;
  report.weighings = draft.weighings;
  report.grid = grid_of(draft);
  return report;
}

/// The correction's own members are the older way to state parts of a recipe, and go before it.
RecipeChoices choices_of(const SheetCorrection& correction) {
  RecipeChoices choices = correction.recipe;
  if (correction.date_order) choices.date_order = correction.date_order;
  for (const ColumnChoice& column : correction.columns) {
    std::erase_if(choices.columns,
                  [&](const ChannelChoice& other) { return other.column == column.column; });
    choices.columns.push_back({.column = column.column, .role = column.role});
  }
  return choices;
}

} // namespace

Result<Inference> infer(std::string_view text, const Sheet& sheet, std::size_t index,
                        const LogOptions& options, const Model& model) {
  const SheetCorrection* correction = nullptr;
  for (const SheetCorrection& given : options.corrections)
    correction = given.sheet == index ? &given : correction;
  Brief brief{.text = text,
              .model = model,
              .choices = {.date_order = options.date_order},
              .altitude = options.site.altitude,
              .from_1904 = sheet.from_1904};
  if (const auto& id = correction != nullptr && correction->temperature_unit
                           ? correction->temperature_unit
                           : options.temperature_unit) {
    brief.temperature_unit = spelled_unit(*id, Dimension::temperature);
    if (brief.temperature_unit == nullptr)
      return unknown_option("temperatureUnit", *id, "C, F, K", model.units);
  }

  // The layout is that of the sheet as it comes, so that the next such file finds it again.
  std::list<Sample> samples;
  Draft draft = best_draft(brief, samples);
  const std::string layout = layout_of(draft);
  const auto known =
      std::find_if(options.known_recipes.begin(), options.known_recipes.end(),
                   [&](const KnownRecipe& recipe) { return recipe.layout == layout; });
  brief.is_remembered = correction == nullptr && known != options.known_recipes.end();
  if (correction != nullptr || brief.is_remembered) {
    brief.choices = brief.is_remembered ? known->recipe : choices_of(*correction);
    if (!brief.choices.date_order) brief.choices.date_order = options.date_order;
    if (auto error = check(brief.choices, model.units)) return *error;
    draft = best_draft(brief, samples);
    // Nobody has checked this file itself, so what is odd about it still counts.
    draft.recipe.confirmed = brief.choices.confirmed && !brief.is_remembered;
  }
  Inference inference{report_of(draft, sheet), std::move(draft.findings), draft.stated.altitude};
  inference.report.layout = layout;
  inference.report.remembered = brief.is_remembered;
  return inference;
}

} // namespace wetbulb::records
