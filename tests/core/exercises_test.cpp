#include "wetbulb/lab/exercises.hpp"

#include "support.hpp"

using namespace wetbulb;
using namespace wetbulb::test;

namespace {

double solved_answer(const Exercise& exercise) {
  const Air air = must(solve(exercise.given));
  switch (exercise.kind) {
  case ExerciseKind::dew_point: return air.dew_point;
  case ExerciseKind::window:
    return exercise.end.value_or(Climate{}).dry_bulb < air.dew_point ? 0 : 1;
  case ExerciseKind::heating:
    return must(solve({.dry_bulb = exercise.end.value_or(Climate{}).dry_bulb,
                       .mixing_ratio = air.mixing_ratio}))
        .relative_humidity;
  default: return air.relative_humidity;
  }
}

} // namespace

TEST_CASE("for 1,000 seeds every exercise is solvable, and its key agrees with solve") {
  for (std::size_t seed = 0; seed < 1000; ++seed) {
    CAPTURE(seed);
    ExerciseSet set{.seed = seed};
    if (seed % 2 == 1) set.units = System::us;
    const auto all = must(exercises(set));
    REQUIRE(all.size() == 6);
    for (const Exercise& exercise : all) {
      if (exercise.kind != ExerciseKind::fault)
        CHECK_NEAR(exercise.answer, solved_answer(exercise), 1e-6);
      const double humidity = must(solve(exercise.given)).relative_humidity;
      CHECK((humidity >= 10 && humidity <= 100));
      for (const Mistake& mistake : exercise.mistakes)
        CHECK(std::abs(mistake.answer - exercise.answer) > exercise.tolerance);
    }
  }
}

TEST_CASE("a seed gives the same set in every release, since links hold it") {
  const auto numbers = [](std::size_t seed, System system) {
    const Unit unit = Units(system)[Dimension::temperature];
    std::vector<double> all;
    for (const Exercise& exercise : must(exercises({.seed = seed, .units = system}))) {
      const Given& given = exercise.given;
      all.push_back(std::round(2 * unit.from_api(given.dry_bulb.value_or(0))) / 2);
      all.push_back(given.wet_bulb ? std::round(2 * unit.from_api(*given.wet_bulb)) / 2
                                   : given.relative_humidity.value_or(0));
    }
    return all;
  };
  CHECK(numbers(1, System::si) ==
        std::vector<double>{30, 27.5, 26, 75, 22, 75, 8, 80, 24, 18, 19, 14});
  CHECK(numbers(7, System::us) ==
        std::vector<double>{79, 73, 75, 70, 65, 65, 36, 60, 71, 60, 67, 57});
  CHECK(numbers(2026, System::si) ==
        std::vector<double>{29, 26.5, 20, 60, 25.5, 60, 8.5, 60, 26.5, 20, 24, 23.5});
}

TEST_CASE("an answer is marked to what a chart can give, and a typical mistake has its own hint") {
  const ExerciseSet set{.seed = 7};
  const auto all = must(exercises(set));
  const double wet_bulb = must(solve(all[1].given)).wet_bulb;
  CHECK(must(mark_answer(set, 1, wet_bulb)).hint.starts_with("That is the wet bulb"));
}

TEST_CASE("an answer is marked against the key as it is printed") {
  for (std::size_t seed = 1; seed <= 40; ++seed) {
    const ExerciseSet set{.seed = seed, .count = 2};
    const auto all = must(exercises(set));
    for (std::size_t i = 0; i < 2; ++i) {
      const std::string& solution = all[i].solution;
      const double printed = std::stod(solution.substr(solution.find(" is ") + 4));
      const double tolerance = i == 0 ? 2 : 0.5;
      for (const double side : {-1.0, 1.0}) {
        CHECK(must(mark_answer(set, i, printed + side * tolerance)).is_right);
        CHECK_FALSE(must(mark_answer(set, i, printed + side * (tolerance + 0.1))).is_right);
      }
    }
  }
}

TEST_CASE("an exercise's small chart holds its air and its answer") {
  for (const Exercise& exercise : must(exercises({.seed = 3, .count = 30}))) {
    const Solution air = must(solve(exercise.given));
    CHECK(exercise.chart_dry_bulbs.contains(air.dry_bulb));
    CHECK(exercise.chart_dry_bulbs.span() <= 30);
    CHECK(exercise.chart_top > air.mixing_ratio);
    if (exercise.end) CHECK(exercise.chart_dry_bulbs.contains(exercise.end->dry_bulb));
    if (exercise.kind == ExerciseKind::dew_point)
      CHECK(exercise.chart_dry_bulbs.contains(exercise.answer));
  }
}
