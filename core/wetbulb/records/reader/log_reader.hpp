#pragma once

#include "wetbulb/records/reader/sheet/body.hpp"
#include "wetbulb/records/reader/sheet/join.hpp"

namespace wetbulb {

/// `read_log` a slice at a time, for a caller that must stay responsive. `sheets` and `options`
/// must outlive it.
class LogReader {
public:
  LogReader(const std::vector<Sheet>& sheets, const LogOptions& options);

  /// Reads about `bytes` more. Returns the share that is done, which is 1 only at the end.
  Result<double> advance(std::size_t bytes);

  /// Once `advance` has returned 1.
  Log finish();

private:
  std::optional<Error> open_sheet();
  std::optional<Error> read_rows(std::size_t bytes);
  void close_sheet();
  void set_aside(const Message& fault);
  void add_series(records::RawSeries& raw, std::size_t panel, bool is_one_of_several);
  void add_findings(const records::Findings& findings, std::string_view about);
  [[nodiscard]] const Units& units() const { return options_.options.units; }

  const std::vector<Sheet>& sheets_;
  const LogOptions& options_;
  Result<Model> model_;
  std::optional<Error> error_;
  Log log_;
  std::vector<records::Part> parts_;
  std::vector<records::SheetFinding> findings_;
  std::size_t all_bytes_ = 1;
  std::size_t bytes_read_ = 0;
  std::size_t earlier_rows_ = 0;

  // Of the sheet being read.
  std::optional<records::Rows> rows_;
  std::vector<records::BodyReader> panels_;
  std::optional<double> altitude_;
  records::Findings inferred_;
};

} // namespace wetbulb
