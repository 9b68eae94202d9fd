#include "wetbulb/records/series/proposal.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <map>

#include "wetbulb/numerics/calendar.hpp"
#include "wetbulb/numerics/ranking.hpp"
#include "wetbulb/numerics/text.hpp"
#include "wetbulb/records/series/append.hpp"
#include "wetbulb/records/series/place_name.hpp"

namespace wetbulb {
namespace {

enum class Overlap : std::uint8_t { none, agrees, disagrees };

Overlap overlap_of(const Series& first, const Series& second) {
  // One row that agrees may be chance, and a few that do not may be the hour that comes twice.
  constexpr std::size_t least_agreeing = 2;
  constexpr std::size_t clear_lead = 12;
  std::size_t agreeing = 0;
  std::size_t differing = 0;
  const auto rows = [](const Series& series) {
    return std::min({series.time.size(), series.dry_bulb.size(), series.relative_humidity.size()});
  };
  for (std::size_t a = 0, b = 0;
       a < rows(first) && b < rows(second) && differing < agreeing + clear_lead;) {
    if (first.time[a] != second.time[b]) {
      ++(first.time[a] < second.time[b] ? a : b);
      continue;
    }
    const bool share_a_quantity =
        both_present(first.dry_bulb[a], second.dry_bulb[b]) ||
        both_present(first.relative_humidity[a], second.relative_humidity[b]);
    if (share_a_quantity)
      ++(records::is_rounding(records::difference(first, a, second, b)) ? agreeing : differing);
    ++a;
    ++b;
  }
  if (differing > agreeing) return Overlap::disagrees;
  return agreeing >= least_agreeing && agreeing >= 9 * differing ? Overlap::agrees : Overlap::none;
}

std::string place_of(const NewDownload& download) {
  if (!download.sensor_name.empty()) return download.sensor_name;
  const std::string place = place_name(download.file_name);
  return place.empty() ? download.file_name : place;
}

/// Without case, and without the spaces and signs between words.
std::string key_of(std::string_view name) {
  std::string key = lower_case(name);
  std::erase_if(key, [](char c) { return c == ' ' || c == '_' || c == '-'; });
  return key;
}

struct Candidate {
  std::size_t room = 0;
  std::vector<const NewDownload*> downloads;
  /// The places that its downloads and its room are called after.
  std::vector<std::string> keys;
  /// Those of the new downloads that it has been given.
  std::vector<std::size_t> sheets;
};

/// As bits by `Grounds`, so that a stronger ground outweighs all weaker ones. 0 if it is ruled out.
unsigned evidence_for(const Candidate& candidate, const NewDownload& download, bool is_named) {
  const auto bit = [](Grounds grounds) { return 1U << static_cast<unsigned>(grounds); };
  if (std::find(candidate.sheets.begin(), candidate.sheets.end(), download.sheet) !=
      candidate.sheets.end())
    return 0;
  unsigned evidence = is_named ? bit(Grounds::name) : 0;
  bool has_other_serial = false;
  for (const NewDownload* earlier : candidate.downloads) {
    const Overlap overlap = overlap_of(earlier->sample, download.sample);
    if (overlap == Overlap::disagrees) return 0;
    if (overlap == Overlap::agrees) evidence |= bit(Grounds::overlap);
    if (earlier->serial.empty() || download.serial.empty()) continue;
    if (earlier->serial == download.serial) evidence |= bit(Grounds::serial);
    has_other_serial = has_other_serial || earlier->serial != download.serial;
  }
  return has_other_serial && (evidence & bit(Grounds::serial)) == 0 ? 0 : evidence;
}

class Proposer {
public:
  Proposer(const std::vector<KnownLogger>& loggers, const std::vector<std::string>& rooms)
      : rooms_(rooms), known_loggers_(loggers.size()) {
    for (std::size_t room = 0; room < rooms.size(); ++room)
      room_by_key_.try_emplace(key_of(rooms[room]), room);
    for (const KnownLogger& logger : loggers) {
      Candidate& candidate = candidates_.emplace_back(Candidate{logger.room});
      if (logger.room < rooms.size()) candidate.keys.push_back(key_of(rooms[logger.room]));
      for (const NewDownload& download : logger.downloads) add(candidates_.size() - 1, download);
    }
  }

  Proposal propose(const NewDownload& download) {
    const std::string key = key_of(place_of(download));
    Proposal proposal = likeliest(download, key);
    if (proposal.grounds == Grounds::none) {
      const auto [room, is_new] = room_by_key_.try_emplace(key, rooms_.size());
      if (is_new) rooms_.push_back(place_of(download));
      proposal.logger = candidates_.size();
      candidates_.push_back({room->second});
    }
    add(proposal.logger, download);
    candidates_[proposal.logger].sheets.push_back(download.sheet);
    proposal.room = candidates_[proposal.logger].room;
    if (proposal.room < rooms_.size()) proposal.room_name = rooms_[proposal.room];
    return proposal;
  }

private:
  void add(std::size_t logger, const NewDownload& download) {
    candidates_[logger].downloads.push_back(&download);
    // That two files were both called "data" says nothing of where they are from.
    if (logger >= known_loggers_ || !download.sensor_name.empty() ||
        !place_name(download.file_name).empty())
      candidates_[logger].keys.push_back(key_of(place_of(download)));
    if (logger < known_loggers_) return;
    new_loggers_by_mark_.emplace(candidates_[logger].keys.back(), logger);
    if (!download.serial.empty()) new_loggers_by_mark_.emplace(download.serial, logger);
  }

  [[nodiscard]] Proposal likeliest(const NewDownload& download, const std::string& key) const {
    Proposal proposal;
    unsigned best = 0;
    const auto weigh = [&](std::size_t logger) {
      const Candidate& candidate = candidates_[logger];
      const bool is_named =
          std::find(candidate.keys.begin(), candidate.keys.end(), key) != candidate.keys.end();
      const unsigned evidence = evidence_for(candidate, download, is_named);
      if (evidence <= best) return;
      best = evidence;
      proposal = {.logger = logger, .grounds = static_cast<Grounds>(std::bit_width(evidence) - 1)};
    };
    for (std::size_t logger = 0; logger < known_loggers_; ++logger) weigh(logger);
    // Files that come together under other names were meant as other rooms, whatever they hold.
    for (const std::string* mark : {&key, &download.serial}) {
      const auto [first, end] = new_loggers_by_mark_.equal_range(*mark);
      for (auto entry = first; entry != end; ++entry) weigh(entry->second);
    }
    return proposal;
  }

  std::vector<std::string> rooms_;
  std::size_t known_loggers_;
  std::vector<Candidate> candidates_;
  std::map<std::string, std::size_t> room_by_key_;
  std::multimap<std::string, std::size_t> new_loggers_by_mark_;
};

} // namespace

Result<Series> sample_of(const Series& series) {
  if (auto error = check(series)) return *error;
  constexpr std::size_t rows_at_ends = 400;
  constexpr double block = 6 * ms_per_hour;
  const std::vector<std::size_t> order = rising_order(series.time);
  Series sample;
  for (std::size_t i = 0; i < order.size(); ++i) {
    const std::size_t row = order[i];
    const bool is_at_end = i < rows_at_ends || i + rows_at_ends >= order.size();
    if (!is_at_end &&
        std::floor(series.time[row] / block) == std::floor(series.time[order[i - 1]] / block))
      continue;
    sample.time.push_back(series.time[row]);
    sample.dry_bulb.push_back(series.dry_bulb[row]);
    sample.relative_humidity.push_back(series.relative_humidity[row]);
  }
  return sample;
}

std::vector<Proposal> propose(const std::vector<NewDownload>& downloads,
                              const std::vector<KnownLogger>& loggers,
                              const std::vector<std::string>& rooms) {
  Proposer proposer(loggers, rooms);
  std::vector<Proposal> proposals;
  proposals.reserve(downloads.size());
  for (const NewDownload& download : downloads) proposals.push_back(proposer.propose(download));
  return proposals;
}

} // namespace wetbulb
