#pragma once

#include "wetbulb/air/solve.hpp"

/// Homework made from a seed. Links hold the seed, so what a seed gives must never change.
namespace wetbulb {

enum class ExerciseKind : std::uint8_t {
  thermometers,
  dew_point,
  window,
  heating,
  altitude,
  fault
};
inline constexpr auto exercise_kind_names = std::to_array<std::string_view>(
    {"thermometers", "dewPoint", "window", "heating", "altitude", "fault"});

struct ExerciseSet {
  std::size_t seed = 1;
  std::size_t count = 6;
  /// They take turns. All of them if it is empty.
  std::vector<ExerciseKind> kinds;
  /// The numbers are round in its temperature unit.
  Units units;
};

/// A wrong answer that students often give.
struct Mistake {
  double answer = 0;
  std::string hint;
};

/// Its air is by the reference method, for an Assmann psychrometer.
struct Exercise {
  ExerciseKind kind = ExerciseKind::thermometers;
  std::string question;
  /// The air that the question starts from, with its altitude if it has one.
  Given given;
  /// Where that air is taken: to the glass, or into the room.
  std::optional<Climate> end;
  /// If there are any, the answer is the index of one.
  std::vector<std::string> choices;
  Dimension dimension = Dimension::percent;
  double answer = 0;
  /// What a chart or a table can give.
  double tolerance = 0;
  /// The answer in words, and the way to it on the chart.
  std::string solution;
  std::vector<Mistake> mistakes;
  /// The answer as `solution` prints it. The tolerance is reckoned from this.
  double key = 0;
  /// The dry bulbs, and the top in kg/kg, of a small chart that is just enough to solve it on.
  Interval chart_dry_bulbs;
  double chart_top = 0;
};

Result<std::vector<Exercise>> exercises(const ExerciseSet& set);

struct Marking {
  bool is_right = false;
  /// Empty if it is right.
  std::string hint;
};

/// Marks an `answer`, in API units, to the exercise at `index` in `set`.
Result<Marking> mark_answer(const ExerciseSet& set, std::size_t index, double answer);

} // namespace wetbulb
