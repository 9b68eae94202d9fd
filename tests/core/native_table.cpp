// Prints seeded cases and the native build's answers, one JSON object a line.
#include <iostream>

#include "random.hpp"
#include "wetbulb/air/solve.hpp"

using namespace wetbulb;

namespace {

void print_case(const Method& method, const Air& air, const QuantityInfo& a,
                const QuantityInfo& b) {
  Given given{.pressure = air.pressure};
  given.*a.given = air[a.quantity];
  given.*b.given = air[b.quantity];
  const auto answer = solve(given, {.method = std::string(method.id)});
  if (!answer) return;
  std::cout << R"({"method":")" << method.id << R"(","given":{"pressure":)" << air.pressure << ",\""
            << a.field << "\":" << air[a.quantity] << ",\"" << b.field << "\":" << air[b.quantity]
            << R"(},"air":{"warnings":)" << answer->warnings.size();
  for (const QuantityInfo& quantity : quantities) {
    if (!std::isnan((*answer)[quantity.quantity]))
      std::cout << ",\"" << quantity.field << "\":" << (*answer)[quantity.quantity];
  }
  std::cout << "}}\n";
}

} // namespace

int main() {
  std::cout.precision(17);
  test::Random random(7);
  for (const Method& method : methods()) {
    for (std::size_t i = 0; i < 3 * givable_quantities; ++i) {
      for (std::size_t j = 0; j < i % givable_quantities; ++j) {
        const auto air = solve({.dry_bulb = random.between(-60, 100),
                                .relative_humidity = random.between(1, 100),
                                .pressure = random.between(20e3, 200e3)},
                               {.method = std::string(method.id)});
        if (air) print_case(method, *air, quantities[i % givable_quantities], quantities[j]);
      }
    }
  }
}
