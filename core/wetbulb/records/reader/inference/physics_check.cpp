// Lets a file's dew point or wet bulb settle which columns are the pair, and in which unit.

#include <algorithm>

#include "wetbulb/numerics/text.hpp"
#include "wetbulb/records/reader/inference/agreement.hpp"
#include "wetbulb/records/reader/inference/second_look.hpp"
#include "wetbulb/records/reader/sheet/heading.hpp"
#include "wetbulb/units/typed.hpp"

namespace wetbulb::records {
namespace {

/// The search grows with the cube of this.
constexpr std::size_t most_columns = 30;

/// A column of numbers, with what its heading and the draft make of it.
struct Known {
  std::size_t index = 0;
  Sense sense;
  Role role = Role::ignored;
  /// In each unit that it could have. Empty if it is no temperature.
  std::vector<Temperatures> as_temperatures;

  /// Unless the heading plainly says otherwise.
  [[nodiscard]] bool may_be(Role wanted) const {
    if (role == wanted) return true;
    if (sense.qualifier > Qualifier::mean) return false;
    if (sense.is_worded && !sense.is_named && dimension_of(sense.role) != dimension_of(wanted))
      return false;
    if (sense.unit != nullptr && sense.unit->dimension != dimension_of(wanted)) return false;
    const bool is_plain = sense.evidence >= 4 && sense.is_worded;
    return !is_plain || sense.role == wanted ||
           (sense.is_named && sense.role == Role::dry_bulb && wanted == Role::dew_point);
  }
};

struct Triple {
  const Known* dry = nullptr;
  const Known* humidity = nullptr;
  const Known* other = nullptr;
  Role role = Role::dew_point;
  const Unit* unit = nullptr;
  bool is_proven = false;

  /// How much of it the draft has already.
  [[nodiscard]] int familiarity() const {
    return (dry->role == Role::dry_bulb ? 1 : 0) +
           (humidity->role == Role::relative_humidity ? 1 : 0) +
           (other->sense.role == role ? 2 : 0) -
           (dry->sense.statistic > Qualifier::mean || humidity->sense.statistic > Qualifier::mean
                ? 2
                : 0);
  }
};

std::vector<Known> known_columns(const Draft& draft) {
  const auto temperature = draft.recipe.find(Role::dry_bulb);
  const double usual_scale = temperature ? draft.recipe.columns[*temperature].scale : 1;
  const auto humidity = draft.recipe.find(Role::relative_humidity);
  const std::string place =
      humidity ? plain_sense(draft.columns[*humidity].heading).value_or(Sense{}).key : "";
  std::vector<Known> known;
  for (const Channel& channel : draft.recipe.columns) {
    const Column& column = draft.columns[channel.column];
    const bool is_open = is_measured(channel.role) || draft.is_free(channel.column);
    if (!is_open || !column.is(CellKind::number) ||
        (channel.role == Role::relative_humidity && channel.scale != 1))
      continue;
    const double scale =
        is_measured(channel.role) ? channel.scale : (column.has_fractions ? 1 : usual_scale);
    Known& each = known.emplace_back(
        Known{channel.column, plain_sense(column.heading).value_or(Sense{}), channel.role});
    // Words that the RH's heading shares name a place, whatever else they may mean.
    if (each.sense.key == place) each.sense.qualifier = Qualifier::none;
    if (column.unit != nullptr) each.sense.unit = column.unit;
    const Unit* stated = channel.unit_origin != Origin::inferred
                             ? spelled_unit(channel.unit, Dimension::temperature)
                             : each.sense.unit;
    for (const char* id : {"C", "F", "K"}) {
      const Unit* unit = spelled_unit(id, Dimension::temperature);
      if ((stated == nullptr || stated == unit) &&
          Interval{-60, 70}.contains(unit->to_api(column.median * scale)))
        each.as_temperatures.emplace_back(column, *unit, draft.brief->model, scale);
    }
  }
  return known;
}

void add_if_agreeing(std::vector<Triple>& found, Triple triple, const Draft& draft) {
  for (const Temperatures& dry : triple.dry->as_temperatures) {
    for (const Temperatures& other : triple.other->as_temperatures) {
      if (dry.unit != other.unit) continue;
      const Agreement agreement = agreement_of(dry, draft.columns[triple.humidity->index], other,
                                               triple.role, draft.brief->model);
      // Among unnamed columns, some three will fit by chance.
      const bool is_named = triple.other->sense.role == triple.role;
      triple.unit = dry.unit;
      triple.is_proven = agreement == Agreement::proven;
      if (agreement == Agreement::proven || (agreement == Agreement::plausible && is_named))
        found.push_back(triple);
    }
  }
}

std::vector<Triple> agreeing_triples(const std::vector<Known>& known, const Draft& draft) {
  std::vector<Triple> found;
  for (const Known& humidity : known) {
    if (!humidity.may_be(Role::relative_humidity) ||
        !Interval{5, 96}.contains(draft.columns[humidity.index].median))
      continue;
    for (const Known& dry : known) {
      for (const Known& other : known) {
        const Role role = other.sense.role == Role::wet_bulb ? Role::wet_bulb : Role::dew_point;
        if (&dry != &humidity && &other != &humidity && &dry != &other &&
            dry.may_be(Role::dry_bulb) && other.may_be(role))
          add_if_agreeing(found, {&dry, &humidity, &other, role}, draft);
      }
    }
  }
  return found;
}

/// The one that is most like the draft, unless another of other columns or unit is as much so.
std::optional<Triple> only_triple(const std::vector<Triple>& triples, const Draft& draft) {
  const auto best =
      std::max_element(triples.begin(), triples.end(), [](const Triple& a, const Triple& b) {
        return a.familiarity() < b.familiarity();
      });
  if (best == triples.end()) return std::nullopt;
  const auto sensor_of = [&](const Known* column) {
    return draft.recipe.columns[column->index].sensor;
  };
  const auto rivals = [&](const Triple& other) {
    const bool is_own_sensor = other.humidity != best->humidity && other.dry != best->dry &&
                               sensor_of(other.dry) != sensor_of(best->dry);
    return other.familiarity() == best->familiarity() &&
           (other.unit != best->unit ||
            (!is_own_sensor && (other.dry != best->dry || other.humidity != best->humidity)));
  };
  return std::any_of(triples.begin(), triples.end(), rivals) ? std::nullopt : std::optional(*best);
}

bool doubts_columns(const Draft& draft) {
  return std::any_of(draft.findings.begin(), draft.findings.end(), [&](const Finding& finding) {
    return finding.code == "columns-assumed" && finding.field.empty() &&
           finding.weight == Weight::doubt;
  });
}

} // namespace

std::optional<Hints> hints_from_physics(const Draft& draft) {
  const Recipe& recipe = draft.recipe;
  const bool is_users = std::any_of(draft.columns.begin(), draft.columns.end(),
                                    [](const Column& column) { return column.choice.role; });
  if (is_users || !recipe.quantities.empty() || recipe.columns.size() > 4 * most_columns)
    return std::nullopt;
  const std::vector<Known> known = known_columns(draft);
  if (known.size() < 3 || known.size() > most_columns) return std::nullopt;
  const auto triple = only_triple(agreeing_triples(known, draft), draft);
  if (!triple) return std::nullopt;

  const auto heading = [&](const Known* column) {
    return shortened(draft.columns[column->index].heading, 60);
  };
  const Term quantity =
      triple->role == Role::wet_bulb ? words::quantity_wet_bulb : words::quantity_dew_point;
  Hints hints;
  const bool has_pair = recipe.find(Role::dry_bulb) && recipe.find(Role::relative_humidity);
  const bool has_its_humidity = triple->humidity->role == Role::relative_humidity;
  const auto goes_with_humidity = [&](const Known* column) {
    return column->role == Role::dry_bulb &&
           recipe.columns[column->index].sensor == recipe.columns[triple->humidity->index].sensor;
  };
  const bool took_dew_point =
      goes_with_humidity(triple->other) && triple->dry->sense.unit != nullptr;
  const bool took_another = triple->is_proven && triple->other->sense.role == triple->role &&
                            triple->dry->sense.role == Role::dry_bulb &&
                            !goes_with_humidity(triple->dry);
  const bool was_misread = has_its_humidity && (took_dew_point || took_another);
  if (!has_pair || was_misread || doubts_columns(draft)) {
    hints.columns = {{.column = triple->dry->index, .role = Role::dry_bulb},
                     {.column = triple->humidity->index, .role = Role::relative_humidity},
                     {.column = triple->other->index, .role = triple->role}};
    hints.findings.push_back({Weight::note, "columns-assumed", "",
                              words::log_columns_agree{.heading = heading(triple->other),
                                                       .humidity = heading(triple->humidity),
                                                       .quantity = quantity,
                                                       .temperature = heading(triple->dry)}});
  }
  if (triple->dry->sense.unit == nullptr &&
      recipe.columns[triple->dry->index].unit_origin == Origin::inferred) {
    hints.temperature_unit = triple->unit;
    hints.findings.push_back(
        {Weight::warning, "unit-assumed", "temperatureUnit",
         words::log_unit_agrees{.quantity = quantity, .unit = triple->unit->symbol}});
  }
  return hints.findings.empty() ? std::nullopt : std::optional(hints);
}

} // namespace wetbulb::records
