#pragma once

#include "wetbulb/records/reader/inference/sample.hpp"
#include "wetbulb/records/reader/sheet/recipe.hpp"

/// Where in a sample a table may begin, and what stands above its columns.
namespace wetbulb::records {

struct Table {
  /// The index of its first row in the sample.
  std::size_t start = 0;
  /// The rows from there on that are like it.
  std::vector<const SampleRow*> rows;
  std::size_t heading_line = 0;
  std::size_t heading_rows = 0;
  /// For each column, its heading's rows joined.
  std::vector<std::string> headings;
  /// How many of them the file has.
  std::size_t headed = 0;
  /// Whether split at spaces, the headings come out as many as the columns.
  bool headings_fit = true;
  bool is_weather_year = false;
};

/// The rows with which a table may begin, by their index.
std::vector<std::size_t> table_starts(const Sample& sample, const RecipeChoices& choices);

Table table_at(const Sample& sample, std::size_t start, const RecipeChoices& choices);

/// The rows that head the table at `start`, from the top.
std::vector<const SampleRow*> rows_above(const Sample& sample, std::size_t start,
                                         const RecipeChoices& choices);

/// `Recipe::positions` for the table at `start` of a sample that was split at spaces.
std::vector<double> aligned_positions(const Sample& sample, std::size_t start,
                                      const RecipeChoices& choices);

} // namespace wetbulb::records
