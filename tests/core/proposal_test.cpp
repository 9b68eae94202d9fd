#include "support.hpp"
#include "wetbulb/numerics/calendar.hpp"
#include "wetbulb/records/log.hpp"
#include "wetbulb/records/series/place_name.hpp"
#include "wetbulb/records/series/proposal.hpp"

using namespace wetbulb;
using namespace wetbulb::test;

namespace {

/// Every ten minutes from one day of 2025 to another. Each `climate` has other readings.
NewDownload download_of(std::string file, Interval days, int climate, std::string serial = "") {
  static std::size_t sheets = 0;
  Series series;
  for (auto step = static_cast<int>(days.low * 144); step < days.high * 144; ++step) {
    series.time.push_back(start_of({2025, 1, 1}) + step * 600e3);
    series.dry_bulb.push_back(15 + climate + std::sin(step / 23.0));
    series.relative_humidity.push_back(50 + 5 * std::sin(step / 41.0));
  }
  return {must(sample_of(series)), std::move(serial), "", std::move(file), ++sheets};
}

Proposal proposal_for(const NewDownload& download) {
  return propose({download},
                 {{0, {download_of("2025-01 Attic", {0, 31}, 1, "1001")}},
                  {1, {download_of("2025-01 Cloister", {0, 31}, 2)}}},
                 {"Attic", "Cloister", "Crypt"})[0];
}

} // namespace

TEST_CASE("a file's name gives its place, without dates and the words of an export") {
  for (const auto& [file, place] : std::to_array<std::pair<std::string_view, std::string_view>>(
           {{"2025-02 Cloister", "Cloister"},
            {"Cloister last 90 days", "Cloister"},
            {"Room 1 2025-01-31", "Room 1"},
            {"Room_12_20250131", "Room 12"},
            {"Depot 3 März 2025", "Depot 3"},
            {"31.01.2025 Salle 4 (2)", "Salle 4"},
            {"Room_1_2025", "Room 1"},
            {"B-wing, 1.04", "B-wing, 1.04"},
            {"export 2025", ""}}))
    CHECK(place_name(file) == place);
}

TEST_CASE("a download goes to its logger by overlap, then serial, then name") {
  CHECK(proposal_for(download_of("2025-02 Cloister", {31, 59}, 2)).logger == 1);
  CHECK(proposal_for(download_of("2025-02 Cloister", {31, 59}, 2)).grounds == Grounds::name);
  CHECK(proposal_for(download_of("2025-02 Cloister", {31, 59}, 1, "1001")).logger == 0);
  CHECK(proposal_for(download_of("last 90 days", {10.3, 100}, 2)).logger == 1);
  CHECK(proposal_for(download_of("Attic", {30.9, 60}, 2)).grounds == Grounds::overlap);
}

TEST_CASE("another logger in a known room is a new logger of that room") {
  for (const NewDownload& download :
       {download_of("Attic", {10, 40}, 3), download_of("Attic", {31, 59}, 1, "2002")}) {
    CHECK(proposal_for(download).logger == 2);
    CHECK(proposal_for(download).room == 0);
  }
  CHECK(proposal_for(download_of("crypt feb", {31, 59}, 4)).room == 2);
  CHECK(proposal_for(download_of("Nave 2025", {31, 59}, 4)).room == 3);
  CHECK(proposal_for(download_of("Nave 2025", {31, 59}, 4)).room_name == "Nave");
}

TEST_CASE("a file's name that gives no place is no ground") {
  const auto proposals = propose({download_of("data", {31, 59}, 2)},
                                 {{0, {download_of("data", {0, 31}, 1)}}}, {"Vault"});
  CHECK(proposals[0].grounds == Grounds::none);
  CHECK(proposals[0].room == 1);
}

TEST_CASE("of files that come together, those of one place are one logger's") {
  const auto proposals =
      propose({download_of("2025-01 Nave", {0, 31}, 1), download_of("2025-01 Apse", {0, 31}, 1),
               download_of("2025-02 Nave", {31, 59}, 1)},
              {}, {});
  CHECK(proposals[1].logger != proposals[0].logger);
  CHECK(proposals[2].logger == proposals[0].logger);
}

TEST_CASE("a serial number is found in a heading, above the table or in a column") {
  const auto serial = [](const std::string& head, const std::string& more = "") {
    const std::string rows = "2025-01-13 10:00,20,50" + more + "\n2025-01-13 11:00,21,51\n";
    return must(read_log({{"file", head + "\n" + rows}})).sources.at(0).serial;
  };
  CHECK(serial("Time,Temp °C (LGR S/N: 274341),RH % (LGR S/N: 274341)") == "274341");
  CHECK(serial("Serial Number = A19030040\nTime,Temp °C,RH %") == "A19030040");
  CHECK(serial("Time,Temp °C,RH %,Serial Number", ",010023456") == "010023456");
  CHECK(serial("Serial No:,0000-00000\nTime,Temp °C,RH %").empty());
}
