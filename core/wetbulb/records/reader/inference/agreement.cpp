#include "wetbulb/records/reader/inference/agreement.hpp"

#include <algorithm>

#include "wetbulb/numerics/ranking.hpp"

namespace wetbulb::records {
namespace {

constexpr std::size_t rows_compared = 40;
/// Per K, for a ventilated wet bulb (WMO-No. 8, 2018, annex 4.B). Any other is within the
/// tolerance.
constexpr double psychrometer_coefficient = 6.6e-4;

/// In RH points: what rounding, and another program's formula, may account for.
double tolerance_for(const Temperatures& dry, const Temperatures& other, Role role) {
  const bool is_coarse = !dry.column->has_fractions || !other.column->has_fractions;
  return (role == Role::wet_bulb ? 3 : 1.5) + (is_coarse ? 2.5 * dry.unit->size : 0);
}

} // namespace

Temperatures::Temperatures(const Column& source, const Unit& in_unit, const Model& model,
                           double scale)
    : column(&source), unit(&in_unit) {
  const std::size_t stride = source.numbers.size() / rows_compared + 1;
  for (std::size_t row = 0; row < source.numbers.size(); row += stride) {
    const double value = in_unit.to_api(source.numbers[row] * scale);
    const bool is_air = Interval{-60, 70}.contains(value);
    celsius.push_back(is_air ? value : no_value);
    saturation.push_back(is_air ? model.saturation(value, Phase::water).value : no_value);
  }
}

Agreement agreement_of(const Temperatures& dry, const Column& humidity, const Temperatures& other,
                       Role role, const Model& model) {
  if (humidity.numbers.size() != dry.column->numbers.size() ||
      humidity.numbers.size() != other.column->numbers.size())
    return Agreement::none;
  const std::size_t stride = humidity.numbers.size() / rows_compared + 1;
  const double tolerance = tolerance_for(dry, other, role);
  std::vector<double> read;
  std::vector<double> errors;
  std::vector<double> others;
  for (std::size_t i = 0; i < dry.celsius.size(); ++i) {
    double vapor = other.saturation[i];
    if (role == Role::wet_bulb)
      vapor -= psychrometer_coefficient * model.pressure * (dry.celsius[i] - other.celsius[i]);
    const double error = 100 * vapor / dry.saturation[i] - humidity.numbers[i * stride];
    if (std::isnan(error)) continue;
    read.push_back(humidity.numbers[i * stride]);
    errors.push_back(error);
    others.push_back(other.celsius[i]);
  }
  const auto fitting = static_cast<std::size_t>(std::count_if(
      errors.begin(), errors.end(), [&](double error) { return std::abs(error) < tolerance; }));
  // Near saturation every pair of like temperatures agrees, and near nothing every unlike pair.
  if (errors.empty() || 5 * fitting < 4 * errors.size() ||
      !Interval{5, 96}.contains(sampled_median(read)))
    return Agreement::none;
  const auto scatter = [](const std::vector<double>& values) {
    const double middle = sampled_median(values);
    double sum = 0;
    for (const double value : values) sum += std::abs(value - middle);
    return sum / static_cast<double>(values.size());
  };
  // Any flat column passes for the dew point of air that is only warmed and cooled.
  return errors.size() >= 5 && scatter(others) >= 0.2 && scatter(read) >= 1 &&
                 scatter(errors) < scatter(read) / 3
             ? Agreement::proven
             : Agreement::plausible;
}

} // namespace wetbulb::records
