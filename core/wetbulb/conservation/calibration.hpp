#pragma once

#include <optional>
#include <string>
#include <vector>

#include "wetbulb/conservation/guidelines.hpp"

namespace wetbulb {

/// What the hygrometer showed, over a salt or beside a psychrometer.
struct CheckPoint {
  double reading = no_value;
  /// The salt's temperature, or the psychrometer's dry bulb.
  double dry_bulb = no_value;
  /// One or the other.
  std::optional<std::string> salt;
  std::optional<double> wet_bulb;
};

struct HygrometerCheck {
  std::vector<CheckPoint> points;
  /// In RH points.
  double tolerance = 3;
  /// The standard uncertainty of each of the psychrometer's thermometers, in K.
  double thermometer_uncertainty = 0.2;
  /// Only its pressure, altitude and sea-level pressure are used.
  Given site;
  Options options;
};

struct CheckedPoint {
  double reading = 0;
  double reference = 0;
  /// A salt's as published; a psychrometer's is twice its standard uncertainty.
  double reference_uncertainty = 0;
  /// Reading less reference.
  double error = 0;
  Verdict verdict = Verdict::inside;
  std::string source;
};

/// The true RH is about slope × reading + offset.
struct Correction {
  double slope = 1;
  double offset = 0;
  /// The largest error that it leaves at the points.
  double worst_residual = 0;
};

struct Calibration {
  std::vector<CheckedPoint> points;
  /// The worst of the points'.
  Verdict verdict = Verdict::inside;
  double mean_error = 0;
  double worst_error = 0;
  Correction by_offset;
  /// By least squares, where the references span at least 10 points and the readings rise with
  /// them.
  std::optional<Correction> by_line;
  /// The error of that size, with its sign: positive where the hygrometer reads too high.
  double signed_worst_error = 0;
};

/// An error in a point has the field "points.<index>.<name>".
Result<Calibration> check_hygrometer(const HygrometerCheck& spec);

} // namespace wetbulb
