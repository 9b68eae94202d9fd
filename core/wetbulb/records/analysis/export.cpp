#include "wetbulb/records/analysis/export.hpp"

#include <algorithm>
#include <cmath>

#include "wetbulb/air/pair.hpp"
#include "wetbulb/numerics/text.hpp"
#include "wetbulb/records/series/csv_text.hpp"

namespace wetbulb {

Result<std::string> series_csv(const Series& series, const ReportSpec& spec, bool with_heading) {
  if (auto error = check(series, spec.options.units)) return *error;
  if (auto error = check(spec)) return *error;
  auto model = make_model(spec.options, spec.site);
  if (!model) return model.error();
  model->saturation_over = Phase::water;
  const double site_pressure = model->pressure;
  const char mark = model->units.decimal_mark();
  const char separator = mark == ',' ? ';' : ',';

  std::vector<Unit> units;
  std::string heading =
      model->units.say(words::export_sensor) + separator + model->units.say(words::export_time);
  for (const QuantityInfo& quantity : quantities) {
    const Unit& unit = units.emplace_back(model->units[quantity.dimension]);
    heading += separator +
               model->units.say(words::export_quantity{.name = quantity.name, .unit = unit.symbol});
  }
  std::string csv =
      with_heading ? heading + separator + model->units.say(words::export_note) + "\r\n" : "";
  const std::string overshoot_note = model->units.say(words::export_overshoot);
  const std::string name = records::csv_text(series.name) + separator;
  for (std::size_t i = 0; i < series.time.size(); ++i) {
    const double time = records::shifted(series.time[i], spec);
    if (!spec.period.contains(time) || records::is_excluded(time, spec)) continue;
    model->pressure = !series.pressure.empty() && pressure_range.contains(series.pressure[i])
                          ? series.pressure[i]
                          : site_pressure;
    const auto [dry_bulb, humidity] = records::corrected_row(series, i, spec.offsets);
    Values values;
    if (both_present(dry_bulb, humidity)) {
      if (const auto air =
              find_air(*model, {{Quantity::dry_bulb, dry_bulb},
                                {Quantity::relative_humidity, std::min(humidity, 100.0)}}))
        values = static_cast<const Values&>(*air);
    }
    values.dry_bulb = dry_bulb;
    values.relative_humidity = humidity;
    csv.append(name).append(time_text(time));
    const auto numbers = static_cast<std::ptrdiff_t>(csv.size());
    for (std::size_t q = 0; q < quantities.size(); ++q) {
      csv += separator;
      const double value = values.*quantities[q].value;
      if (!std::isnan(value)) append_fixed(csv, units[q].from_api(value), units[q].decimals + 2);
    }
    std::replace(csv.begin() + numbers, csv.end(), '.', mark);
    csv.append(1, separator).append(humidity > 100 ? overshoot_note : "").append("\r\n");
  }
  return csv;
}

} // namespace wetbulb
