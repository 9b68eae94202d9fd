#pragma once

#include "wetbulb/air/quantity.hpp"
#include "wetbulb/units/checks.hpp"

/// Mould on a surface that has this temperature and RH (over water). The two models disagree
/// tenfold and more, and neither can show that a climate is safe.
namespace wetbulb {

/// The VTT model's classes of material (Ojanen et al. 2010), from pine sapwood to polished plastic.
enum class Sensitivity : std::uint8_t { very_sensitive, sensitive, medium_resistant, resistant };
inline constexpr auto sensitivity_names =
    std::to_array<std::string_view>({"verySensitive", "sensitive", "mediumResistant", "resistant"});

struct MouldModel {
  Sensitivity sensitivity = Sensitivity::very_sensitive;
  /// How fast the index falls in a dry spell, where 1 is as on pine. 0.1 is the cautious choice.
  double decline = 0.1;
};
inline constexpr Input decline_input{
    "mould.decline", words::name_decline, Dimension::plain, {0, 1}};

/// In °C: the range in which Hukka & Viitanen (1999) give any growth. Beyond it the risk is
/// `unlikely`, with the warning "no-growth" if the air is damp.
inline constexpr Interval growing_temperatures{0, 50};

/// `slow` is from 65 % RH up to the critical RH, where other sources expect growth within months.
enum class MouldRisk : std::uint8_t { unlikely, slow, growth };
inline constexpr auto mould_risk_names =
    std::to_array<std::string_view>({"unlikely", "slow", "growth"});

/// Beyond the ends of the table of germination times, its end values are bounds.
enum class Bound : std::uint8_t { about, or_more, or_less };
inline constexpr auto bound_names = std::to_array<std::string_view>({"about", "orMore", "orLess"});

struct Mould {
  /// The lowest RH at which it grows on biodegradable or soiled material: Sedlbauer's substrate I.
  double critical_humidity = 0;
  /// NaN below that RH.
  double days_to_germination = no_value;
  Bound bound = Bound::about;
  MouldRisk risk = MouldRisk::unlikely;
  /// What would bring it down to the critical RH, where slow growth remains: this many points
  /// drier, or this many K warmer with the same water in the air. 0 below the critical RH.
  double drier_by = 0;
  double warmer_by = 0;
  /// By the VTT model of building timber, until growth shows under a microscope. NaN for never.
  double days_to_first_growth = no_value;
  std::vector<Warning> warnings;
  /// The RH as a whole number that does not contradict `risk`, and whether it then equals the
  /// critical RH as a whole number.
  double whole_humidity = 0;
  bool is_at_limit = false;
};

/// Only its first four members, unchecked.
Mould mould_risk(const Climate& climate);

Result<Mould> mould(const Climate& climate, const Units& units = {});

/// The formulas by themselves, unchecked.
double critical_humidity(double celsius);
double days_to_germination(const Climate& climate);

/// The VTT index, from 0 (nothing) through 3 (visible) to 6 (dense), as time passes.
class MouldGrowth {
public:
  explicit MouldGrowth(const MouldModel& model = {}) : model_(model) {}

  void pass(const Climate& climate, double hours);
  [[nodiscard]] double index() const { return index_; }

private:
  MouldModel model_;
  double index_ = 0;
  double dry_hours_ = 0;
};

} // namespace wetbulb
