#pragma once

#include "wetbulb/air/model.hpp"
#include "wetbulb/records/reader/inference/column.hpp"
#include "wetbulb/records/reader/inference/table.hpp"
#include "wetbulb/records/reader/sheet/finding.hpp"
#include "wetbulb/records/reader/sheet/log.hpp"

/// A candidate recipe, and the steps that fill it in. Each takes the user's choices as given.
namespace wetbulb::records {

/// What the lines above a table, the call or an earlier file say of it.
struct Statements {
  std::optional<DateOrder> date_order;
  const Unit* temperature_unit = nullptr;
  std::optional<double> altitude;
  std::optional<double> zone;
};

/// What holds for every candidate of one sheet.
struct Brief {
  std::string_view text;
  const Model& model;
  RecipeChoices choices;
  /// Chosen for every temperature that has no choice of its own.
  const Unit* temperature_unit = nullptr;
  std::optional<double> altitude;
  bool from_1904 = false;
  /// The choices were made for an earlier file.
  bool is_remembered = false;
};

struct Draft {
  const Brief* brief = nullptr;
  const Sample* sample = nullptr;
  Table table;
  Statements stated;
  std::vector<Column> columns;
  Recipe recipe;
  Findings findings;
  /// How strongly headings and values speak for its readings.
  double evidence = 0;
  /// Whether its dates could be written in more than one order.
  bool has_date_order = false;
  std::vector<Weighing> weighings;

  [[nodiscard]] bool is_free(std::size_t column) const {
    return recipe.columns[column].role == Role::ignored && !columns[column].choice.role;
  }
};

/// The sum of their weights.
double score_of(const std::vector<Reason>& reasons);

Statements statements_above(const Sample& sample, std::size_t start);

/// The columns that make up each row's time, and their formats.
void find_clock(Draft& draft);

/// Gives `channels` that are still free their quantity, sensor, unit and scale. There is one for
/// each of `columns`.
void find_readings(Draft& draft, const std::vector<Column>& columns,
                   std::vector<Channel>& channels);

/// For a table whose headings name no reading: one in which each row names its own.
void find_quantity_rows(Draft& draft);

/// For a table of one column "Value", whose quantity is named above it.
void find_quantity_above(Draft& draft);

/// For a table in which nothing names a reading: the columns whose values look like them.
void guess_readings(Draft& draft);

/// The columns that tell one sensor's rows from another's.
void find_sensor_columns(Draft& draft);

/// From the sample, or where that leaves doubt from the whole sheet.
void find_date_order(Draft& draft, bool may_read_all);

/// For each row of the table; NaN where it has none.
std::vector<double> row_times(const Draft& draft);

} // namespace wetbulb::records
