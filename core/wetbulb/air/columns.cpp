#include "wetbulb/air/columns.hpp"

#include <algorithm>

#include "wetbulb/air/cautions.hpp"
#include "wetbulb/air/pair.hpp"
#include "wetbulb/air/uncertainty.hpp"

namespace wetbulb {
namespace {

Result<std::size_t> row_count(std::span<const GivenColumn> columns, const Units& units) {
  const std::size_t rows = columns.empty() ? 1 : columns.front().values.size();
  for (const GivenColumn& column : columns) {
    if (column.values.size() == rows) continue;
    const auto named =
        std::find_if(quantities.begin(), quantities.end(),
                     [&](const QuantityInfo& quantity) { return quantity.given == column.member; });
    const std::string_view of_site =
        column.member == &Given::pressure
            ? "pressure"
            : (column.member == &Given::altitude ? altitude_input : sea_level_input).field;
    return units.error(ErrorCode::conflict, named == quantities.end() ? of_site : named->field,
                       words::air_columns_differ{.first = rows, .second = column.values.size()});
  }
  return rows;
}

void store(Columns& columns, std::size_t row, const Values& values) {
  for (std::size_t i = 0; i < quantities.size(); ++i) columns[i][row] = values.*quantities[i].value;
}

/// Solves row after row into one `Solutions`.
class RowSolver {
public:
  RowSolver(const Model& model, const Pair& pair, const Options& options, std::size_t rows)
      : model_(model), pair_(pair), uncertainty_(options.uncertainty),
        unseen_(cautions().begin(), cautions().end()) {
    for (auto& column : solutions_.values) column.assign(rows, no_value);
    for (auto& column : solutions_.uncertainty) column.assign(uncertainty_ ? rows : 0, no_value);
    solutions_.bulb.resize(rows);
    solutions_.warnings = model_warnings(model);
  }

  /// Returns an error only where it is no fault of the row.
  std::optional<Error> solve(std::size_t row, const Given& given, bool pressure_varies) {
    if (pressure_varies) {
      const auto pressure = find_station_pressure(given, model_.units);
      if (!pressure) {
        const ErrorCode code = pressure.error().code;
        if (code == ErrorCode::conflict || code == ErrorCode::missing)
          return model_.units.word(pressure.error());
        return fail(row, pressure.error());
      }
      model_.pressure = *pressure;
    }
    for (Line* line : {&pair_.first, &pair_.second})
      line->value = *(given.*info(line->quantity).given);
    const auto air = find_air(model_, pair_);
    if (!air) return fail(row, air.error());
    store(solutions_.values, row, *air);
    solutions_.bulb[row] = air->bulb;
    warn(row, *air);
    if (uncertainty_) {
      const auto spreads = propagate(model_, given, *air, *uncertainty_);
      if (!spreads) return spreads.error();
      store(solutions_.uncertainty, row, *spreads);
    }
    return std::nullopt;
  }

  /// Words the rows' errors and warnings only now, so that the loop formats nothing.
  Solutions finish() {
    for (const auto& [row, refusal] : refusals_)
      solutions_.errors.push_back({model_.units.word(refusal), row});
    for (Warning& warning : solutions_.warnings)
      warning.message = model_.units.say(warning.content);
    return std::move(solutions_);
  }

private:
  std::nullopt_t fail(std::size_t row, const Refusal& refusal) {
    if (++solutions_.failed <= Solutions::most_errors) refusals_.push_back({row, refusal});
    return std::nullopt;
  }

  void warn(std::size_t row, const Air& air) {
    for (std::size_t i = unseen_.size(); i-- > 0;) {
      const Caution& caution = unseen_[i];
      const QuantityInfo* concerned = caution.concerns(model_, air);
      if (concerned == nullptr) continue;
      solutions_.warnings.push_back({.code = std::string(caution.code),
                                     .field = std::string(concerned->field),
                                     .content = words::air_first_at_index{
                                         .index = row, .message = caution.message(model_, air)}});
      unseen_.erase(unseen_.begin() + static_cast<std::ptrdiff_t>(i));
    }
  }

  Model model_;
  Pair pair_;
  const std::optional<Given>& uncertainty_;
  std::vector<Caution> unseen_;
  std::vector<std::pair<std::size_t, Refusal>> refusals_;
  Solutions solutions_;
};

} // namespace

Result<Solutions> solve_many(std::span<const GivenColumn> columns, const Given& shared,
                             const Options& options) {
  const auto rows = row_count(columns, options.units);
  if (!rows) return rows.error();

  Given given = shared;
  bool pressure_varies = false;
  for (const GivenColumn& column : columns) {
    given.*column.member = column.values.empty() ? no_value : column.values.front();
    const bool of_site = column.member == &Given::pressure || column.member == &Given::altitude ||
                         column.member == &Given::sea_level_pressure;
    pressure_varies = pressure_varies || of_site;
  }
  const auto pair = given_pair(given, options.units);
  if (!pair) return pair.error();
  auto model = make_model(options, pressure_varies ? Given{} : given);
  if (!model) return model.error();
  // Tables repay about this many rows. An uncertainty needs slopes truer than theirs.
  constexpr std::size_t long_run = 2000;
  std::optional<SaturationTables> tables;
  if (*rows >= long_run && !options.uncertainty) {
    model->tables = &tables.emplace();
    tables->pressure_varies = pressure_varies;
    model->last_step = model->method->relations->last_step_in_bulk;
  }

  RowSolver solver(*model, *pair, options, *rows);
  for (std::size_t row = 0; row < *rows; ++row) {
    for (const GivenColumn& column : columns) given.*column.member = column.values[row];
    if (auto error = solver.solve(row, given, pressure_varies)) return *error;
  }
  return solver.finish();
}

} // namespace wetbulb
