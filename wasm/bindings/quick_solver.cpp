#include <emscripten/em_macros.h>

#include "lists/shared.hpp"

namespace wetbulb::wasm {
namespace {

/// `solve` through a block of shared memory, because building objects across the bridge costs far
/// more than solving. Anything out of the ordinary is left to the ordinary call.
class QuickSolver {
public:
  /// Returns whether these options can be served.
  bool configure(const val& source) {
    Bridge bridge(source, "options", {});
    Options options;
    transfer(bridge, options);
    if (bridge.error()) return false;
    uncertainty_ = options.uncertainty;
    const auto model = make_model(options);
    if (model) model_ = *model;
    return static_cast<bool>(model);
  }

  /// The numbers in the order of `quantities`, and then their uncertainties. On the way in, the
  /// altitude and the sea-level pressure follow the quantities. The view dies when the memory
  /// grows.
  val numbers() { return val(emscripten::typed_memory_view(numbers_.size(), numbers_.data())); }

  /// Solves from the numbers whose bits are set. Returns −1 for an error or a warning; otherwise
  /// bit 0 is the phase of the bulb and bit 1 that of the RH.
  int solve_numbers(unsigned given_bits) {
    Given given;
    for (std::size_t i = 0; i < quantities.size(); ++i) {
      if ((given_bits >> i & 1U) == 0) continue;
      const bool pressure = quantities[i].quantity == Quantity::pressure;
      if (!pressure && quantities[i].given == nullptr) return -1;
      given.*(pressure ? &Given::pressure : quantities[i].given) = numbers_[i];
    }
    constexpr std::size_t altitude = quantities.size();
    if ((given_bits >> altitude & 1U) != 0) given.altitude = numbers_[altitude];
    if ((given_bits >> (altitude + 1) & 1U) != 0) given.sea_level_pressure = numbers_[altitude + 1];
    const auto air = solve(model_, given, uncertainty_);
    if (!air || !air->warnings.empty()) return -1;
    for (std::size_t i = 0; i < quantities.size(); ++i) {
      numbers_[i] = (*air).*quantities[i].value;
      if (uncertainty_) numbers_[quantities.size() + i] = (*air->uncertainty).*quantities[i].value;
    }
    return static_cast<int>(air->bulb) + 2 * static_cast<int>(air->saturation_over);
  }

private:
  Model model_;
  std::optional<Given> uncertainty_;
  std::array<double, 2 * quantities.size()> numbers_{};
};

QuickSolver& solver() {
  static QuickSolver instance;
  return instance;
}

} // namespace

EMSCRIPTEN_BINDINGS(quick_solver) {
  emscripten::function(
      "quickConfigure", +[](const val& options) { return solver().configure(options); });
  emscripten::function(
      "quickNumbers", +[] { return solver().numbers(); });
}

// A plain export, since embind's wrapper would take a tenth of the time.
extern "C" EMSCRIPTEN_KEEPALIVE int quick_solve(unsigned given_bits) {
  return solver().solve_numbers(given_bits);
}

} // namespace wetbulb::wasm
