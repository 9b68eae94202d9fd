#include "analysis.hpp"

namespace wetbulb::wasm {

Names names(Bridge& /*tag*/, Risk /*tag*/) { return risk_names; }
Names names(Bridge& /*tag*/, RiskLevel /*tag*/) { return risk_level_names; }
Names names(Bridge& /*tag*/, Holding /*tag*/) { return holding_names; }

namespace {

void level_member(Bridge& b, RiskLevel& level) {
  double none = no_value;
  /// Null under 30 days of readings, unless it is already high.
  (level == RiskLevel::unrated ? b("level", none) : b("level", level))
      .as(R"("low" | "some" | "high" | null)");
}

} // namespace

void members(Bridge& b, MouldFigures& mould) {
  level_member(b, mould.level);
  b("germination", mould.germination).nullable();
  b("humidDays", mould.humid_days).nullable();
  b("longestHumidDays", mould.longest_humid_days).nullable();
}

void members(Bridge& b, CrackingFigures& cracking) {
  level_member(b, cracking.level);
  b("lowestMoisture", cracking.lowest_moisture).nullable();
  b("highestMoisture", cracking.highest_moisture).nullable();
  b("lowestAt", cracking.lowest_at).nullable();
  b("highestAt", cracking.highest_at).nullable();
  b("movement", cracking.movement).nullable();
  b("isTooDry", cracking.is_too_dry);
  b("isTooDamp", cracking.is_too_damp);
}

void members(Bridge& b, AgeingFigures& ageing) {
  level_member(b, ageing.level);
  b("preservationIndex", ageing.preservation_index).nullable();
}

void members(Bridge& b, CorrosionFigures& corrosion) {
  level_member(b, corrosion.level);
  b("highestMoisture", corrosion.highest_moisture).nullable();
  b("highestAt", corrosion.highest_at).nullable();
}

void members(Bridge& b, Risks& risks) {
  b("mould", risks.mould);
  b("cracking", risks.cracking);
  b("ageing", risks.ageing);
  b("corrosion", risks.corrosion);
}

void members(Bridge& b, Rating& rating) {
  b("risk", rating.risk).required();
  b("level", rating.level).required();
  b("concern", rating.concern).required();
}

} // namespace wetbulb::wasm
