// Whatever the text, the reader must return, and what it returns must make a report.
#include <cstdlib>

#include "wetbulb/plot/figures/report.hpp"
#include "wetbulb/records/analysis/export.hpp"
#include "wetbulb/records/reader/sheet/log.hpp"
#include "wetbulb/records/reader/text/rows.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace wetbulb;
  const std::string text(data, data + size);
  // A form feed parts two sheets, so that joining is reached too.
  const std::size_t divide = text.find('\f');
  std::vector<Sheet> sheets{{"a", text.substr(0, divide)}};
  if (divide != std::string::npos) sheets.push_back({"b", text.substr(divide + 1)});
  LogOptions options;
  if (size > 2 && data[0] < role_names.size())
    options.corrections = {{0, {{data[1] % 8U, static_cast<Role>(data[0])}}}};

  records::split_table(text, "time");
  const auto log = read_log(sheets, options);
  if (!log || log->series.empty()) return 0;
  for (const Series& series : log->series) {
    if (check(series)) std::abort();
  }
  // Drawing takes many times as long as reading, and would starve it.
  if (size % 16 != 0) return 0;
  const auto drawn = report(log->series.back(), {.limits = "bizot"}, 240);
  if ((!drawn && drawn.error().field != "period") || !series_csv(log->series.back())) std::abort();
  return 0;
}
