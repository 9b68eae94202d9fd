#pragma once

#if __has_include(<catch2/catch_all.hpp>)
#include <catch2/catch_all.hpp>
#else
#include <catch2/catch.hpp>
#endif

#include <cmath>
#include <string>
#include <string_view>

#include "random.hpp"
#include "wetbulb/air/solve.hpp"

namespace wetbulb::test {

inline auto near(double expected, double tolerance) {
  return Catch::Matchers::WithinAbs(expected, tolerance);
}
#define CHECK_NEAR(actual, expected, tolerance)                                                    \
  CHECK_THAT(actual, wetbulb::test::near(expected, tolerance))

/// The value of a result that must have one.
template <class T> T must(Result<T> result) {
  if (!result) FAIL(result.error().field << ": " << result.error().message);
  return std::move(*result);
}

/// The error of a result that must have failed.
template <class T> Error refusal(const Result<T>& result) {
  REQUIRE_FALSE(static_cast<bool>(result));
  return result.error();
}

inline bool has(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

inline bool warns(const std::vector<Warning>& warnings, std::string_view code) {
  return std::any_of(warnings.begin(), warnings.end(),
                     [&](const Warning& warning) { return warning.code == code; });
}

inline double fahrenheit(double degrees) { return (degrees - 32) / 1.8; }

} // namespace wetbulb::test
