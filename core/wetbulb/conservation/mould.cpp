#include "wetbulb/conservation/mould.hpp"

#include <algorithm>
#include <cmath>

#include "wetbulb/air/model.hpp"
#include "wetbulb/conservation/preservation.hpp"

namespace wetbulb {
namespace {

constexpr Interval fitted_temperatures{0, 30};

/// Points above the critical RH, and days to germination on substrate I: a third party's reading of
/// Krus, Kilian & Sedlbauer (2007), fig. 1.
constexpr auto germination_table =
    std::to_array<std::pair<double, double>>({{2, 16}, {4.5, 8}, {7, 4}, {10, 2}, {15, 1}});

/// Ojanen et al. (2010), by `Sensitivity`.
struct MaterialClass {
  /// The rate's factor below an index of 1, and from there on.
  double starting;
  double growing;
  /// The index cannot pass a + b x − c x², where x is the share of the way from critical to 100 %.
  double a;
  double b;
  double c;
  double least_humidity;
};
constexpr auto material_classes = std::to_array<MaterialClass>({{1, 2, 1, 7, 2, 80},
                                                                {0.578, 0.386, 0.3, 6, 1, 80},
                                                                {0.072, 0.097, 0, 5, 1.5, 85},
                                                                {0.033, 0.014, 0, 3, 1, 85}});
constexpr double levelling = 2.3;

struct Growth {
  /// An hour, before the class's factor.
  double rate = 0;
  double highest_index = 0;
};

/// Hukka & Viitanen (1999), for 0 to 50 °C. Nothing where the index declines.
std::optional<Growth> growth_in(const Climate& climate, const MaterialClass& material) {
  const double t = climate.dry_bulb;
  const double humidity = climate.relative_humidity;
  const double critical = std::max(material.least_humidity,
                                   t <= 20 ? 100 + t * (-3.13 + t * (0.160 - 0.00267 * t)) : 0);
  if (t <= 0 || t >= 50 || humidity < critical) return std::nullopt;
  const double x = std::min(1.0, (humidity - critical) / std::max(100 - critical, 1e-9));
  return Growth{1 / (168 * std::exp(66.02 - 0.68 * std::log(t) - 13.9 * std::log(humidity))),
                material.a + x * (material.b - material.c * x)};
}

/// The integral of the model's equation from an index of 0 to 1, in a steady climate.
double days_to_first_growth(const Climate& climate) {
  const auto growth = growth_in(climate, material_classes[0]);
  if (!growth || growth->highest_index <= 1) return no_value;
  const auto integral = [&](double index) {
    return index - std::log(1 - std::exp(levelling * (index - growth->highest_index))) / levelling;
  };
  return (integral(1) - integral(0)) / growth->rate / 24;
}

double warming_that_stops(const Climate& climate) {
  const Model model = *make_model({});
  const auto saturated = [&](double celsius) {
    return model.saturation(celsius, Phase::water).value;
  };
  const double vapor = climate.relative_humidity * saturated(climate.dry_bulb);
  const auto margin = [&](double celsius) {
    return Dual{critical_humidity(celsius) - vapor / saturated(celsius), 0};
  };
  return find_root(margin, {climate.dry_bulb, climate.dry_bulb + 10}, climate.dry_bulb + 1) -
         climate.dry_bulb;
}

} // namespace

// A third party's fit to the lowest isopleth of Sedlbauer (2001), good to 0.2 points from 0 to 30
// °C.
double critical_humidity(double celsius) {
  return 74.19 + 23.32 * std::exp(-fitted_temperatures.clamp(celsius) / 7.86);
}

double days_to_germination(const Climate& climate) {
  constexpr double never_below = 74;
  if (!growing_temperatures.contains(climate.dry_bulb)) return no_value;
  const double excess = climate.relative_humidity < never_below
                            ? -1
                            : climate.relative_humidity - critical_humidity(climate.dry_bulb);
  if (excess < 0) return no_value;
  std::size_t upper = 1;
  while (upper + 1 < germination_table.size() && excess > germination_table[upper].first) ++upper;
  const auto [from, slower] = germination_table[upper - 1];
  const auto [to, faster] = germination_table[upper];
  return slower * std::pow(faster / slower, std::clamp((excess - from) / (to - from), 0.0, 1.0));
}

Mould mould_risk(const Climate& climate) {
  Mould result{critical_humidity(climate.dry_bulb), days_to_germination(climate)};
  if (!growing_temperatures.contains(climate.dry_bulb)) return result;
  const double excess = climate.relative_humidity - result.critical_humidity;
  if (climate.relative_humidity >= humid_above)
    result.risk = excess < 0 ? MouldRisk::slow : MouldRisk::growth;
  if (excess >= 0 && excess <= germination_table.front().first) result.bound = Bound::or_more;
  if (excess >= germination_table.back().first) result.bound = Bound::or_less;
  return result;
}

Result<Mould> mould(const Climate& climate, const Units& units) {
  if (auto error = check({{info(Quantity::dry_bulb), climate.dry_bulb},
                          {info(Quantity::relative_humidity), climate.relative_humidity}},
                         units))
    return *error;
  Mould result = mould_risk(climate);
  if (result.risk == MouldRisk::growth) {
    result.drier_by = climate.relative_humidity - result.critical_humidity;
    result.warmer_by = warming_that_stops(climate);
  }
  const double nearest = std::round(climate.relative_humidity);
  const bool is_unlikely = result.risk == MouldRisk::unlikely;
  const bool rounds_into_risk =
      is_unlikely && mould_risk({climate.dry_bulb, nearest}).risk != MouldRisk::unlikely;
  result.whole_humidity = rounds_into_risk ? nearest - 1 : nearest;
  result.is_at_limit = !is_unlikely && nearest == std::round(result.critical_humidity);
  result.days_to_first_growth = days_to_first_growth(climate);
  if (!growing_temperatures.contains(climate.dry_bulb) &&
      climate.relative_humidity >= humid_above) {
    const Argument end =
        arg::round_value(growing_temperatures.clamp(climate.dry_bulb), Dimension::temperature);
    result.warnings.push_back(
        units.warning("no-growth", "dryBulb",
                      climate.dry_bulb < 0 ? Message(words::mould_frozen{.temperature = end})
                                           : Message(words::mould_too_hot{.temperature = end})));
  } else if (!fitted_temperatures.contains(climate.dry_bulb)) {
    const Argument end =
        arg::round_value(fitted_temperatures.clamp(climate.dry_bulb), Dimension::temperature);
    result.warnings.push_back(
        units.warning("outside-range", "dryBulb", words::mould_held{.temperature = end}));
  }
  return result;
}

void MouldGrowth::pass(const Climate& climate, double hours) {
  const MaterialClass& material = material_classes[static_cast<std::size_t>(model_.sensitivity)];
  const auto growth = growth_in(climate, material);
  if (!growth) {
    // A day's loss is 0.032 in a spell's first 6 hours, nothing up to 24, and 0.016 from then on.
    const auto lost_by = [](double spell) {
      return (0.032 * std::min(spell, 6.0) + 0.016 * std::max(spell - 24, 0.0)) / 24;
    };
    index_ = std::max(0.0, index_ - model_.decline *
                                        (lost_by(dry_hours_ + hours) - lost_by(dry_hours_)));
    dry_hours_ += hours;
    return;
  }
  dry_hours_ = 0;
  const auto steps = static_cast<int>(std::ceil(std::min(hours, 1e6)));
  for (int step = 0; step < steps; ++step) {
    const double room = std::max(0.0, 1 - std::exp(levelling * (index_ - growth->highest_index)));
    index_ +=
        (index_ < 1 ? material.starting : material.growing) * room * growth->rate * hours / steps;
  }
}

} // namespace wetbulb
