#include "wetbulb/lab/exercises.hpp"

#include <cmath>

#include "wetbulb/units/typed.hpp"

namespace wetbulb {
namespace {

constexpr double humidity_tolerance = 2;
constexpr double temperature_tolerance = 0.5;
constexpr Input count_input{"count", words::name_exercise_count, Dimension::plain, {1, 30}};

/// Draws one exercise's numbers. It uses nothing of the library's physics, which may be refined.
class Dice {
public:
  Dice(std::size_t seed, std::size_t index, const Units& units)
      : state_(static_cast<std::uint32_t>(seed) * 0x9E3779B1U +
               static_cast<std::uint32_t>(index) * 0x85EBCA6BU),
        is_fahrenheit_(units[Dimension::temperature].size < 1),
        is_in_feet_(units[Dimension::length].size < 1) {}

  /// From `low` to `high` in whole steps. The generator is Mulberry32.
  double between(double low, double high, double step) {
    state_ += 0x6D2B79F5U;
    std::uint32_t mixed = (state_ ^ state_ >> 15U) * (state_ | 1U);
    mixed ^= mixed + (mixed ^ mixed >> 7U) * (mixed | 61U);
    return low + step * ((mixed ^ mixed >> 14U) %
                         (static_cast<std::uint32_t>(std::round((high - low) / step)) + 1));
  }

  /// To half a degree Celsius, or a whole one Fahrenheit.
  [[nodiscard]] double rounded(double celsius) const {
    return is_fahrenheit_ ? (std::round(celsius * 1.8 + 32) - 32) / 1.8
                          : std::round(2 * celsius) / 2;
  }
  double temperature(double low, double high) { return rounded(between(low, high, 0.5)); }
  double altitude() {
    const double metres = between(1500, 3000, 300);
    return is_in_feet_ ? metres / 0.3 * 0.3048 : metres;
  }

private:
  std::uint32_t state_;
  bool is_fahrenheit_;
  bool is_in_feet_;
};

/// WMO-No. 8, Annex 4.B. It only places a window's glass well to one side of the dew point.
double rough_dew_point(double celsius, double humidity) {
  const double gamma = std::log(humidity / 100) + 17.62 * celsius / (243.12 + celsius);
  return 243.12 * gamma / (17.62 - gamma);
}

Argument degrees(double celsius) { return arg::round_value(celsius, Dimension::temperature); }
Argument percent(double humidity) {
  return arg::round_value(std::round(humidity), Dimension::percent);
}

/// NaN throughout where there is no such air.
Values air_of(const Given& given) {
  const auto air = solve(given);
  return air ? static_cast<const Values&>(*air) : Values{};
}

class Setter {
public:
  Setter(Dice dice, const Units& units) : dice_(dice), units_(units) {}

  Exercise make(ExerciseKind kind) {
    exercise_ = {.kind = kind, .tolerance = humidity_tolerance};
    constexpr std::array makers{&Setter::thermometers, &Setter::dew_point, &Setter::window,
                                &Setter::heating,      &Setter::altitude,  &Setter::fault};
    (this->*makers[static_cast<std::size_t>(kind)])();
    exercise_.key = as_printed();
    frame_chart();
    return std::move(exercise_);
  }

private:
  [[nodiscard]] double as_printed() const {
    if (exercise_.dimension != Dimension::temperature) return std::round(exercise_.answer);
    const std::string printed = units_.show(exercise_.answer, Dimension::temperature);
    return *parse_typed(printed, Dimension::temperature, units_);
  }

  /// Its ends are round, so that they do not point at the answer.
  void frame_chart() {
    const Values air = air_of(exercise_.given);
    const bool has_bulbs = exercise_.given.wet_bulb.has_value();
    const bool is_heated = exercise_.kind == ExerciseKind::heating;
    Interval needed{air.dry_bulb, air.dry_bulb};
    if (!is_heated) needed.include(has_bulbs ? air.wet_bulb : air.dew_point);
    if (exercise_.end) needed.include(exercise_.end->dry_bulb);
    const Unit unit = units_[Dimension::temperature];
    const double step = unit.size < 1 ? 10 : 5;
    exercise_.chart_dry_bulbs = {
        unit.to_api(step * std::floor(unit.from_api(needed.low - 1) / step)),
        unit.to_api(step * std::ceil(unit.from_api(needed.high + 1) / step))};
    const double wettest =
        air_of({.dry_bulb = air.wet_bulb, .relative_humidity = 100, .pressure = air.pressure})
            .mixing_ratio;
    constexpr double top_step = 0.004;
    exercise_.chart_top = top_step * std::ceil(1.15 * wettest / top_step);
  }

  void add_mistake(double answer, const Message& hint) {
    if (std::abs(answer - exercise_.answer) > exercise_.tolerance)
      exercise_.mistakes.push_back({answer, units_.say(hint)});
  }

  /// Returns their air.
  Values set_bulbs(double least_depression, double most_depression,
                   std::optional<double> altitude = {}) {
    const double dry = dice_.temperature(18, 30);
    exercise_.given = {
        .dry_bulb = dry,
        .wet_bulb = dice_.rounded(dry - dice_.between(least_depression, most_depression, 0.5)),
        .altitude = altitude};
    return air_of(exercise_.given);
  }

  void ask_humidity_of(const Values& air) {
    const double depression = air.dry_bulb - air.wet_bulb;
    const Unit unit = units_[Dimension::temperature];
    const auto misread = [&](double dry, double wet) {
      return air_of({.dry_bulb = dry, .wet_bulb = wet, .pressure = air.pressure}).relative_humidity;
    };
    exercise_.answer = air.relative_humidity;
    exercise_.solution =
        units_.say(words::exercise_bulbs_solution{.dry = degrees(air.dry_bulb),
                                                  .humidity = percent(air.relative_humidity),
                                                  .wet = degrees(air.wet_bulb)});
    add_mistake(misread(air.wet_bulb, air.wet_bulb - depression), words::exercise_hint_swapped);
    add_mistake(misread(air.dry_bulb, unit.to_api(depression / unit.size)),
                words::exercise_hint_depression);
    add_mistake(100 * unit.from_api(air.wet_bulb) / unit.from_api(air.dry_bulb),
                words::exercise_hint_ratio);
  }

  void thermometers() {
    exercise_.question = units_.say(words::exercise_thermometers);
    ask_humidity_of(set_bulbs(2, 10));
  }

  void altitude() {
    const double metres = dice_.altitude();
    const Values air = set_bulbs(6, 9, metres);
    exercise_.question = units_.say(
        words::exercise_altitude{.altitude = arg::round_value(metres, Dimension::length),
                                 .dry = degrees(air.dry_bulb),
                                 .pressure = arg::value(air.pressure, Dimension::pressure),
                                 .wet = degrees(air.wet_bulb)});
    const double at_sea_level =
        air_of({.dry_bulb = air.dry_bulb, .wet_bulb = air.wet_bulb}).relative_humidity;
    exercise_.answer = air.relative_humidity;
    add_mistake(at_sea_level, words::exercise_hint_sea_level);
    ask_humidity_of(air);
    exercise_.solution +=
        " " + units_.say(words::exercise_altitude_solution{.humidity = percent(at_sea_level)});
  }

  Values set_room() {
    const double dry = dice_.temperature(18, 26);
    exercise_.given = {.dry_bulb = dry, .relative_humidity = dice_.between(45, 80, 5)};
    return air_of(exercise_.given);
  }

  [[nodiscard]] Message dew_point_solution(const Values& air) const {
    return words::exercise_dew_point_solution{.dew =
                                                  arg::value(air.dew_point, Dimension::temperature),
                                              .dry = degrees(air.dry_bulb),
                                              .humidity = percent(air.relative_humidity)};
  }

  void dew_point() {
    const Values air = set_room();
    exercise_.question = units_.say(words::exercise_dew_point{
        .dry = degrees(air.dry_bulb), .humidity = percent(air.relative_humidity)});
    exercise_.dimension = Dimension::temperature;
    exercise_.answer = air.dew_point;
    exercise_.tolerance = temperature_tolerance;
    exercise_.solution = units_.say(dew_point_solution(air));
    add_mistake(air.wet_bulb, words::exercise_hint_wet_bulb);
  }

  void offer(std::initializer_list<Term> choices, double right, const Message& hint) {
    exercise_.dimension = Dimension::plain;
    exercise_.answer = right;
    exercise_.tolerance = 0;
    for (const Term& choice : choices) {
      add_mistake(static_cast<double>(exercise_.choices.size()), hint);
      exercise_.choices.push_back(units_.say(choice));
    }
  }

  void window() {
    const Values air = set_room();
    const double side = dice_.between(-1, 1, 2);
    const double glass = dice_.rounded(rough_dew_point(air.dry_bulb, air.relative_humidity) +
                                       side * dice_.between(1.5, 3, 0.5));
    const bool mists = glass < air.dew_point;
    exercise_.question =
        units_.say(words::exercise_window{.dry = degrees(air.dry_bulb),
                                          .glass = degrees(glass),
                                          .humidity = percent(air.relative_humidity)});
    exercise_.end = Climate{
        glass,
        mists ? 100 : air_of({.dry_bulb = glass, .dew_point = air.dew_point}).relative_humidity};
    exercise_.solution = units_.say(words::join_sentences{
        .first = dew_point_solution(air),
        .second = mists ? words::exercise_window_mists : words::exercise_window_stays_clear});
    offer({words::exercise_yes, words::exercise_no}, mists ? 0 : 1, words::exercise_hint_window);
  }

  void heating() {
    const double outdoors = dice_.temperature(2, 12);
    exercise_.given = {.dry_bulb = outdoors, .relative_humidity = dice_.between(60, 90, 10)};
    const Values cold = air_of(exercise_.given);
    const Values warm =
        air_of({.dry_bulb = dice_.temperature(18, 24), .mixing_ratio = cold.mixing_ratio});
    exercise_.question =
        units_.say(words::exercise_heating{.humidity = percent(cold.relative_humidity),
                                           .outdoors = degrees(outdoors),
                                           .room = degrees(warm.dry_bulb)});
    exercise_.end = Climate{warm.dry_bulb, warm.relative_humidity};
    exercise_.answer = warm.relative_humidity;
    exercise_.solution = units_.say(words::exercise_heating_solution{
        .humidity = percent(warm.relative_humidity), .room = degrees(warm.dry_bulb)});
    add_mistake(cold.relative_humidity, words::exercise_hint_unchanged);
  }

  void fault() {
    const Values truth = set_bulbs(6, 9);
    const auto fault = static_cast<std::size_t>(dice_.between(0, 2, 1));
    // The share of the true depression that a dry wick, too little air and a sound reading show.
    constexpr std::array shown{0.04, 0.65, 1.0};
    exercise_.given.wet_bulb =
        dice_.rounded(truth.dry_bulb - shown[fault] * (truth.dry_bulb - truth.wet_bulb));
    const Values read = air_of(exercise_.given);
    exercise_.question =
        units_.say(words::exercise_fault{.dry = degrees(read.dry_bulb),
                                         .humidity = percent(truth.relative_humidity),
                                         .wet = degrees(read.wet_bulb)});
    constexpr std::array reasons{words::exercise_dry_wick_solution,
                                 words::exercise_little_air_solution,
                                 words::exercise_sound_solution};
    exercise_.solution = units_.say(words::join_sentences{
        .first = words::exercise_fault_solution{.humidity = percent(read.relative_humidity)},
        .second = reasons[fault]});
    offer({words::exercise_dry_wick, words::exercise_little_air, words::exercise_sound},
          static_cast<double>(fault), words::exercise_hint_fault);
  }

  Dice dice_;
  const Units& units_;
  Exercise exercise_;
};

} // namespace

Result<std::vector<Exercise>> exercises(const ExerciseSet& set) {
  if (auto error = check(count_input, static_cast<double>(set.count), set.units)) return *error;
  std::vector<Exercise> made;
  for (std::size_t index = 0; index < set.count; ++index) {
    const auto kind = set.kinds.empty()
                          ? static_cast<ExerciseKind>(index % exercise_kind_names.size())
                          : set.kinds[index % set.kinds.size()];
    made.push_back(Setter({set.seed, index, set.units}, set.units).make(kind));
  }
  return made;
}

Result<Marking> mark_answer(const ExerciseSet& set, std::size_t index, double answer) {
  const auto all = exercises(set);
  if (!all) return all.error();
  const Input index_input{"index",
                          words::name_exercise_index,
                          Dimension::plain,
                          {0, static_cast<double>(set.count - 1)}};
  if (auto error = check(index_input, static_cast<double>(index), set.units)) return *error;
  if (!std::isfinite(answer))
    return set.units.error(ErrorCode::not_a_number, "answer", words::input_enter_number);
  const Exercise& exercise = (*all)[index];
  const auto is_near = [&](double value) {
    return std::abs(answer - value) <= exercise.tolerance + 1e-9;
  };
  if (is_near(exercise.key)) return Marking{true};
  for (const Mistake& mistake : exercise.mistakes) {
    if (is_near(mistake.answer)) return Marking{false, mistake.hint};
  }
  // A student who swaps the bulbs may also find air that is wetter than wet.
  const bool is_swapped = exercise.given.wet_bulb && exercise.choices.empty() && answer > 100;
  return Marking{
      false, set.units.say(is_swapped ? words::exercise_hint_swapped
                                      : (answer > exercise.answer ? words::exercise_hint_too_high
                                                                  : words::exercise_hint_too_low))};
}

} // namespace wetbulb
