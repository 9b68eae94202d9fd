#include <fstream>
#include <sstream>

#include "support.hpp"
#include "wetbulb/numerics/text.hpp"

using namespace wetbulb;

namespace {

std::string text_of_file(const std::string& path) {
  std::ostringstream text;
  text << std::ifstream(path).rdbuf();
  return text.str();
}

} // namespace

// tests/wasm/catalogue.test.mjs holds the page's formatter to the same table.
TEST_CASE("messages are filled as the table of cases says") {
  const std::string table = text_of_file(TEST_DATA "/message-cases.tsv");
  const auto lines = split(trim(table), '\n');
  REQUIRE(lines.size() > 10);
  for (const std::string_view line : std::span(lines).subspan(1)) {
    INFO(line);
    const auto cells = split(line, '\t');
    const Language language(
        text_of_file(fill(TEST_DATA "/../../core/languages/{}.txt", {cells[0]})) +
        fill("fit.rowCount = {}\nfit.rowCount (one) = {}\nownText = {}\n",
             {cells[1], cells[2], cells[1]}));
    Units units;
    units.use_language(&language);
    const Message message =
        cells[3] == "-"
            ? Message(words::own_text{.text = cells[4]})
            : words::fit_row_count{.count = std::size_t{std::stoul(std::string(cells[3]))}};
    CHECK(units.say(message) == cells[5]);
  }
}
