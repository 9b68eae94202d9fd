#include "wetbulb/records/reader/log_reader.hpp"

#include <algorithm>

#include "wetbulb/numerics/text.hpp"
#include "wetbulb/records/reader/inference/inference.hpp"
#include "wetbulb/records/reader/sheet/serial.hpp"
#include "wetbulb/records/reader/sheet/timeline.hpp"
#include "wetbulb/records/reader/sheet/values.hpp"
#include "wetbulb/records/reader/sheet/vocabulary.hpp"

namespace wetbulb {
namespace {

using namespace records;

Error too_many_rows(const Units& units) {
  return units.error(ErrorCode::too_large, "",
                     words::log_too_many_rows{.millions = most_log_rows / 1000000});
}

Term recipe_fault(const Recipe& recipe) {
  if (recipe.columns.empty()) return words::log_no_rows;
  if (!RowClock(recipe).has_dates())
    return recipe.find(Role::time) ? words::log_only_times : words::log_no_dates;
  const auto is_reading = [](const Channel& channel) {
    return channel.role == Role::dry_bulb || channel.role == Role::relative_humidity;
  };
  const bool has_readings =
      std::any_of(recipe.columns.begin(), recipe.columns.end(), is_reading) ||
      std::any_of(recipe.quantities.begin(), recipe.quantities.end(), is_reading);
  return has_readings ? Term{} : words::log_no_reading_columns;
}

template <class Entry> Message rows_said(const SkippedRows& skipped) {
  return Entry{.count = skipped.count, .example = skipped.example, .line = skipped.first_line};
}

/// Fills in each `reason`, and tells of the rows.
Findings skipped_findings(SheetReport& report, const Units& units) {
  constexpr std::array reasons{words::log_skip_undated, words::log_skip_reordered,
                               words::log_skip_shifted, words::log_skip_no_reading,
                               words::log_skip_not_a_number};
  constexpr std::array sentences{
      rows_said<words::log_skipped_undated>, rows_said<words::log_skipped_reordered>,
      rows_said<words::log_skipped_shifted>, rows_said<words::log_skipped_no_reading>,
      rows_said<words::log_skipped_not_a_number>};
  constexpr std::size_t usual_footer = 5;
  Findings findings;
  for (SkippedRows& skipped : report.skipped) {
    const auto cause = static_cast<std::size_t>(skipped.cause);
    skipped.reason = units.say(reasons[cause]);
    // Events, blanks and a footer are ordinary; the rest may hide readings.
    Weight weight =
        skipped.count > std::max(report.rows / 2, usual_footer) ? Weight::doubt : Weight::warning;
    if (skipped.cause == SkipCause::no_reading ||
        (skipped.cause == SkipCause::undated &&
         (20 * skipped.count < report.rows || skipped.count < std::min(report.rows, usual_footer))))
      weight = Weight::note;
    findings.push_back({weight, "rows-skipped", "", sentences[cause](skipped)});
  }
  return findings;
}

/// Sensors that share a name are numbered.
void number_namesakes(std::vector<Series>& all) {
  std::map<std::string, std::size_t> counts;
  for (Series& series : all) {
    if (const std::size_t count = ++counts[series.name]; count > 1)
      series.name += fill(" ({})", {count_text(count)});
  }
}

} // namespace

LogReader::LogReader(const std::vector<Sheet>& sheets, const LogOptions& options)
    : sheets_(sheets), options_(options), model_(make_model(options.options, options.site)) {
  if (!model_) {
    error_ = model_.error();
    return;
  }
  // Loggers read over water at every temperature.
  model_->saturation_over = Phase::water;
  // Each panel's reader holds on to its sheet's report.
  log_.sheets.reserve(sheets.size());
  std::size_t lines = 0;
  for (const Sheet& sheet : sheets) {
    all_bytes_ += sheet.text.size();
    lines += static_cast<std::size_t>(std::count(sheet.text.begin(), sheet.text.end(), '\n'));
  }
  // Well past the limit, there is no need to read them to know.
  if (lines > most_log_rows + 1000 * sheets.size()) error_ = too_many_rows(units());
}

Result<double> LogReader::advance(std::size_t bytes) {
  if (!error_ && !rows_ && log_.sheets.size() < sheets_.size()) error_ = open_sheet();
  if (!error_ && rows_) error_ = read_rows(bytes);
  if (error_) return *error_;
  if (!rows_ && log_.sheets.size() == sheets_.size()) return 1.0;
  return static_cast<double>(std::min(bytes_read_, all_bytes_ - 1)) /
         static_cast<double>(all_bytes_);
}

/// A sheet without readings does not stop the others.
void LogReader::set_aside(const Message& fault) {
  log_.sheets.back().fault = units().say(fault);
  log_.sheets.back().fault_content = fault;
  rows_.reset();
  panels_.clear();
}

std::optional<Error> LogReader::open_sheet() {
  const std::size_t index = log_.sheets.size();
  const Sheet& sheet = sheets_[index];
  std::string_view text = sheet.text;
  consume(text, "\uFEFF");
  auto inference = infer(text, sheet, index, options_, *model_);
  if (!inference) return inference.error();
  SheetReport& report = log_.sheets.emplace_back(std::move(inference->report));
  inferred_ = std::move(inference->findings);
  altitude_ = inference->altitude;

  const bool is_corrected =
      std::any_of(options_.corrections.begin(), options_.corrections.end(),
                  [&](const SheetCorrection& correction) { return correction.sheet == index; });
  Term fault = trim(text).empty() ? words::log_empty : recipe_fault(report.recipe);
  if (sheet.hidden && !is_corrected) fault = words::log_hidden;
  if (!fault.empty()) {
    set_aside(fault);
    return std::nullopt;
  }
  rows_.emplace(text, report.recipe.separator, report.recipe.positions);
  const std::size_t panels = std::min(report.recipe.panels().back(), 2 * most_log_sensors) + 1;
  panels_.reserve(panels);
  for (std::size_t panel = 0; panel < panels; ++panel) panels_.emplace_back(report, panel);
  return std::nullopt;
}

std::optional<Error> LogReader::read_rows(std::size_t bytes) {
  const SheetReport& report = log_.sheets.back();
  Cells cells;
  for (const std::size_t start = bytes_read_; bytes_read_ - start <= bytes;
       bytes_read_ += rows_->raw().size() + 1) {
    if (!rows_->next(cells)) {
      close_sheet();
      break;
    }
    std::size_t sensors = 0;
    for (BodyReader& panel : panels_) {
      panel.read(*rows_, cells);
      sensors += panel.sensor_count();
    }
    if (earlier_rows_ + report.rows > most_log_rows) return too_many_rows(units());
    if (sensors <= most_log_sensors) continue;
    set_aside(words::log_too_many_sensors{.most = most_log_sensors});
    break;
  }
  return std::nullopt;
}

void LogReader::add_findings(const Findings& findings, std::string_view about) {
  for (Finding finding : findings) {
    if (!about.empty())
      finding.content = words::join_about{.message = finding.content, .subject = about};
    findings_.emplace_back(log_.sheets.size() - 1, std::move(finding));
  }
}

void LogReader::add_series(RawSeries& raw, std::size_t panel, bool is_one_of_several) {
  const std::string& sheet_name = log_.sheets.back().name;
  Findings findings;
  // A zone in the headings may be only that of the day on which the file was made.
  const bool keeps_one_zone =
      !raw.zones.empty() && std::equal(raw.zones.begin() + 1, raw.zones.end(), raw.zones.begin());
  const ClockClues clues{std::move(raw.empty_rows),
                         keeps_one_zone && !log_.sheets.back().recipe.zone};
  Part& part = parts_.emplace_back(Part{
      interpret(raw, *model_, altitude_, findings), std::move(raw.zones),
      place_words(fill("{} {}", {raw.name, sheet_name})), log_.sheets.size() - 1, panel, raw.name});
  if (part.series.name.empty())
    part.series.name = sheet_name.empty() ? units().say(words::log_unnamed_sensor) : sheet_name;
  check_clock(part.series, clues, findings);
  check_spikes(part.series, findings);
  add_findings(findings, is_one_of_several ? part.series.name : "");
}

void LogReader::close_sheet() {
  SheetReport& report = log_.sheets.back();
  const Findings skipped = skipped_findings(report, units());
  std::size_t impossible = 0;
  std::vector<std::pair<std::size_t, RawSeries>> found;
  for (std::size_t panel = 0; panel < panels_.size(); ++panel) {
    impossible += panels_[panel].impossible_dates();
    for (RawSeries& raw : panels_[panel].take()) found.emplace_back(panel, std::move(raw));
  }
  if (report.rows == 0) {
    const bool is_shifted =
        !report.skipped.empty() && report.skipped[0].cause == SkipCause::shifted;
    if (impossible > 0) return set_aside(words::log_impossible_dates{.count = impossible});
    return set_aside(is_shifted ? words::log_comma_twice : words::log_no_timed_reading);
  }
  if (impossible > 0)
    inferred_.push_back({20 * impossible > report.rows ? Weight::doubt : Weight::warning,
                         "impossible-dates", "dateOrder",
                         words::log_impossible_dates{.count = impossible}});
  const auto is_utc = [](const auto& entry) {
    const std::vector<float>& zones = entry.second.zones;
    return !zones.empty() &&
           std::all_of(zones.begin(), zones.end(), [](float zone) { return zone == 0; });
  };
  if (std::any_of(found.begin(), found.end(), is_utc))
    inferred_.push_back({Weight::warning, "utc-times", "time", words::log_utc});
  const std::string about = sheets_.size() > 1 ? report.name : "";
  add_findings(inferred_, about);
  add_findings(skipped, about);
  for (auto& [panel, raw] : found) add_series(raw, panel, found.size() > 1 || sheets_.size() > 1);
  earlier_rows_ += report.rows;
  rows_.reset();
  panels_.clear();
}

Log LogReader::finish() {
  for (Part& part : join_halves(std::move(parts_), findings_)) {
    log_.series.push_back(std::move(part.series));
    log_.sources.push_back({part.sheet, part.own_name});
  }
  std::vector<std::size_t> sensors_in(log_.sheets.size());
  for (const SeriesSource& source : log_.sources) ++sensors_in[source.sheet];
  for (SeriesSource& source : log_.sources)
    source.serial =
        serial_of(log_.sheets[source.sheet], source.name, sensors_in[source.sheet] == 1);
  number_namesakes(log_.series);
  for (std::size_t index = 0; index < sheets_.size() && !log_.series.empty(); ++index) {
    const SheetReport& sheet = log_.sheets[index];
    if (sheet.fault.empty()) continue;
    const MessageId fault = sheet.fault_content.id;
    const bool is_no_log = sheets_[index].hidden || fault == words::log_empty.id ||
                           fault == words::log_no_rows.id || fault == words::log_no_dates.id ||
                           fault == words::log_no_reading_columns.id;
    findings_.emplace_back(
        index, Finding{sheets_[index].in_workbook && is_no_log ? Weight::note : Weight::warning,
                       "sheet-unused", "",
                       words::log_sheet_unused{.fault = sheet.fault_content, .name = sheet.name}});
  }
  bool is_unsure = false;
  for (const auto& [index, finding] : findings_) {
    SheetReport& sheet = log_.sheets[index];
    const Warning warning = units().warning(finding.code, finding.field, finding.content);
    (finding.weight == Weight::note ? sheet.notes : log_.warnings).push_back(warning);
    if (finding.weight != Weight::note) sheet.warnings.push_back(warning);
    if (finding.weight != Weight::doubt || sheet.recipe.confirmed) continue;
    is_unsure = true;
    sheet.doubts.push_back(warning);
  }
  if (is_unsure)
    log_.warnings.insert(log_.warnings.begin(), units().warning("unsure", "", words::log_unsure));
  return std::move(log_);
}

} // namespace wetbulb
