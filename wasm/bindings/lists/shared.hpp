#pragma once

#include <functional>

#include "boundary.hpp"
#include "wetbulb/air/solve.hpp"
#include "wetbulb/conservation/glance.hpp"
#include "wetbulb/conservation/showcase.hpp"
#include "wetbulb/plot/chart/chart.hpp"
#include "wetbulb/records/analysis/report_spec.hpp"
#include "wetbulb/records/reader/sheet/log.hpp"

/// How the types that several subjects use cross the bridge.
namespace wetbulb::wasm {

/// False in the small core for Measure alone. The linker then drops all that only the rest uses.
extern const bool is_whole_core;

inline Names names(Bridge& /*tag*/, ErrorCode /*tag*/) { return error_code_names; }
inline Names names(Bridge& /*tag*/, Phase /*tag*/) { return phase_names; }
inline Names names(Bridge& /*tag*/, Bulb /*tag*/) { return bulb_names; }
inline Names names(Bridge& /*tag*/, Dimension /*tag*/) { return dimension_names; }
inline Names names(Bridge& /*tag*/, System /*tag*/) { return system_names; }
inline Names names(Bridge& /*tag*/, DateStyle /*tag*/) { return date_style_names; }
inline Names names(Bridge& /*tag*/, Layout /*tag*/) { return layout_names; }
inline Names names(Bridge& /*tag*/, Verdict /*tag*/) { return verdict_names; }
inline Names names(Bridge& /*tag*/, Sensitivity /*tag*/) { return sensitivity_names; }
inline Names names(Bridge& /*tag*/, MouldRisk /*tag*/) { return mould_risk_names; }
inline Names names(Bridge& /*tag*/, Departure /*tag*/) { return departure_names; }
inline Names names(Bridge& /*tag*/, Concern /*tag*/) { return concern_names; }
Names names(Bridge& bridge, Quantity quantity);

struct LanguageCode {
  const Language* chosen = nullptr;
};

/// A system of units with some of them replaced.
struct UnitChoice {
  System system = System::si;
  bool decimal_comma = false;
  DateStyle dates = DateStyle::iso;
  /// Times of day as "1:30 PM", and not "13:30".
  bool twelve_hours = false;
  /// For the calls that take units and no options.
  LanguageCode language;
  std::array<std::optional<std::string>, chosen_dimensions> ids;
};

/// Limits of one's own. A side left out is open.
struct OwnLimits : Guideline {
  std::optional<std::string> own_name;
};

/// A fluctuation rule of one's own.
struct OwnFluctuation : Fluctuation {};

struct NumberOrColumn {
  std::optional<double> number;
  std::optional<std::vector<double>> column;
};

/// Text that arrives as a Uint8Array of UTF-8, in one copy.
struct Bytes {
  std::string* text = nullptr;
};

/// Numbers that are written as a plain array, so that they survive JSON.
struct PlainList {
  std::vector<double>* numbers = nullptr;
};

/// A message's arguments, by the names of its slots.
struct Slots {
  Message* message = nullptr;
};

// These have a `transfer` of their own, in transfers.cpp.
void transfer(Bridge& bridge, Units& units);
void transfer(Bridge& bridge, LanguageCode& language);
void transfer(Bridge& bridge, Instrument& instrument);
void transfer(Bridge& bridge, Limits& limits);
void transfer(Bridge& bridge, NumberOrColumn& given);
void transfer(Bridge& bridge, Bytes& bytes);
void transfer(Bridge& bridge, PlainList& list);
void transfer(Bridge& bridge, Slots& slots);
void transfer(Bridge& bridge, Argument& argument);
void transfer(Bridge& bridge, std::function<void(double)>& progress);
void transfer(Bridge& bridge, std::vector<bool>& flags);
/// As bytes, since a string for each row would cost more than solving it.
void transfer(Bridge& bridge, std::vector<Phase>& phases);

inline Shape<System, UnitChoice> shape(Bridge& /*tag*/, Units& /*tag*/) {
  return {"{} | {}", "Units"};
}
inline Shape<> shape(Bridge& /*tag*/, LanguageCode& /*tag*/) { return {"string"}; }
inline Shape<Coefficient, Ventilation> shape(Bridge& /*tag*/, Instrument& /*tag*/) {
  return {R"(Names["instruments"] | {} | {})", "Instrument"};
}
inline Shape<OwnLimits> shape(Bridge& /*tag*/, Limits& /*tag*/) {
  return {R"(Names["guidelines"] | {})", "Limits"};
}
inline Shape<> shape(Bridge& /*tag*/, NumberOrColumn& /*tag*/) {
  return {"Float64Array | number[] | number"};
}
inline Shape<> shape(Bridge& /*tag*/, Bytes& /*tag*/) { return {"Uint8Array"}; }
inline Shape<> shape(Bridge& /*tag*/, PlainList& /*tag*/) { return {"number[]"}; }
inline Shape<Message, Dimension> shape(Bridge& /*tag*/, Slots& /*tag*/) {
  return {"{ [slot: string]: string | number | {} | { time: number } | { value?: number; "
          "dimension: {} } }",
          "MessageArguments"};
}
inline Shape<> shape(Bridge& /*tag*/, std::function<void(double)>& /*tag*/) {
  return {"(share: number) => void"};
}
inline Shape<> shape(Bridge& /*tag*/, std::vector<bool>& /*tag*/) { return {"Float64Array"}; }
inline Shape<> shape(Bridge& /*tag*/, std::vector<Phase>& /*tag*/) { return {"Uint8Array"}; }

/// Only the members of `site` that state the pressure.
void site_members(Bridge& b, Given& site);
/// `units` and `language`.
void display_members(Bridge& b, Units& units);
void members(Bridge& b, UnitChoice& choice);
void members(Bridge& b, Given& given);
void members(Bridge& b, Options& options);
void members(Bridge& b, Coefficient& own);
void members(Bridge& b, Ventilation& bulb);
void members(Bridge& b, Values& values);
void members(Bridge& b, Air& air);
void members(Bridge& b, Message& message);
void members(Bridge& b, Error& error);
void members(Bridge& b, Warning& warning);
void members(Bridge& b, Climate& climate);
void members(Bridge& b, plot::Canvas& canvas);
void members(Bridge& b, Solution& solution);
void members(Bridge& b, OwnLimits& limits);
void members(Bridge& b, Guideline& guideline);
void members(Bridge& b, Formatted& formatted);
void members(Bridge& b, ReportSpec& spec);
void members(Bridge& b, Series& series);
void members(Bridge& b, Showcase& spec);

} // namespace wetbulb::wasm
