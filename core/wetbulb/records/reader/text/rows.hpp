#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "wetbulb/records/series/csv_text.hpp"

namespace wetbulb::records {

using Cells = std::vector<std::string_view>;

/// Walks through delimited text with any line ends. Cells are trimmed views into it, without
/// their outer quotes. A space as separator means any run of white space.
class Rows {
public:
  Rows(std::string_view text, char separator) : text_(text), separator_(separator) {}
  /// As a recipe says. Without a separator, each word goes to the column that holds its middle.
  Rows(std::string_view text, std::string_view separator, std::span<const double> positions)
      : text_(text), separator_(separator.empty() ? ' ' : separator[0]), positions_(positions),
        aligned_(separator.empty()) {}

  /// Reads the next row, if there is one.
  bool next(Cells& cells);
  /// The row last read: its first line's number, and its text.
  [[nodiscard]] std::size_t line() const { return line_; }
  [[nodiscard]] std::string_view raw() const { return raw_; }
  [[nodiscard]] double progress() const {
    return static_cast<double>(at_) / static_cast<double>(text_.size());
  }
  /// Keeps the spaces inside quotes, for text that must come back as it was.
  void keep_quoted_spaces() { exact_ = true; }

private:
  [[nodiscard]] bool ends_cell(std::size_t at) const;
  bool quoted_cell(Cells& cells);
  void align(Cells& cells) const;

  std::string_view text_;
  char separator_;
  std::span<const double> positions_;
  bool aligned_ = false;
  bool exact_ = false;
  std::size_t at_ = 0;
  std::size_t line_ = 0;
  std::size_t lines_passed_ = 0;
  std::string_view raw_;
};

inline std::string_view cell_at(const Cells& cells, std::size_t column) {
  return column < cells.size() ? cells[column] : std::string_view();
}

/// A row's cells, with spaces between them.
std::string line_of(const Cells& cells);

/// A cell's text without the doubling of quotes, or the apostrophe that keeps it from being run.
std::string plain_text(std::string_view cell);

/// The cells of a table whose first full row has `heading` in it, with quotes undone.
std::vector<std::vector<std::string>> split_table(std::string_view text, std::string_view heading);

} // namespace wetbulb::records
