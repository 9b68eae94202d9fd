#include "wetbulb/records/reader/text/rows.hpp"

#include <algorithm>

#include "wetbulb/numerics/text.hpp"

namespace wetbulb::records {
namespace {

/// As many as a spreadsheet has.
constexpr std::size_t most_cells = 16384;
bool ends_line(char c) { return c == '\n' || c == '\r'; }

} // namespace

bool Rows::ends_cell(std::size_t at) const {
  return at >= text_.size() || text_[at] == separator_ || ends_line(text_[at]) ||
         (separator_ == ' ' && text_[at] == '\t');
}

/// A quote that never closes properly is an ordinary character, so that it swallows no rows.
bool Rows::quoted_cell(Cells& cells) {
  std::size_t breaks = 0;
  for (std::size_t end = at_ + 1;
       end < text_.size() && (exact_ || (breaks < 4 && end < at_ + 2000)); ++end) {
    if (text_[end] == '\n') ++breaks;
    if (text_[end] != '"') continue;
    if (end + 1 < text_.size() && text_[end + 1] == '"') {
      ++end;
      continue;
    }
    std::size_t after = end + 1;
    while (!ends_cell(after) && text_[after] == ' ') ++after;
    if (!ends_cell(after)) return false;
    const std::string_view inside = text_.substr(at_ + 1, end - at_ - 1);
    cells.push_back(exact_ ? inside : trim(inside));
    lines_passed_ += breaks;
    at_ = after;
    return true;
  }
  return false;
}

void Rows::align(Cells& cells) const {
  Cells columns(positions_.size() + 1);
  const char* counted_to = raw_.data();
  double characters = 0;
  const auto position_of = [&](const char* byte) {
    for (; counted_to < byte; ++counted_to) characters += (*counted_to & 0xC0) == 0x80 ? 0 : 1;
    return characters;
  };
  for (const std::string_view word : cells) {
    if (word.empty()) continue;
    const double begin = position_of(word.data());
    const double middle = (begin + position_of(word.data() + word.size())) / 2;
    std::string_view& cell = columns[static_cast<std::size_t>(
        std::upper_bound(positions_.begin(), positions_.end(), middle) - positions_.begin())];
    cell = cell.empty()
               ? word
               : std::string_view(cell.data(), static_cast<std::size_t>(counted_to - cell.data()));
  }
  cells = std::move(columns);
}

bool Rows::next(Cells& cells) {
  cells.clear();
  if (at_ >= text_.size()) return false;
  const std::size_t start = at_;
  line_ = ++lines_passed_;
  for (bool more = true; more; ++at_) {
    while (at_ < text_.size() && (text_[at_] == ' ' || (separator_ == ' ' && text_[at_] == '\t')))
      ++at_;
    if (cells.size() == most_cells) cells.pop_back();
    if (at_ >= text_.size() || text_[at_] != '"' || !quoted_cell(cells)) {
      const std::size_t from = at_;
      while (!ends_cell(at_)) ++at_;
      cells.push_back(trim(text_.substr(from, at_ - from)));
    }
    more = at_ < text_.size() && !ends_line(text_[at_]);
  }
  raw_ = text_.substr(start, at_ - 1 - start);
  if (aligned_) align(cells);
  // Text mode on Windows may have doubled the CR.
  if (text_.substr(at_ - 1).starts_with("\r\r\n")) ++at_;
  if (text_.substr(at_ - 1).starts_with("\r\n")) ++at_;
  return true;
}

std::string line_of(const Cells& cells) {
  std::string line;
  for (const std::string_view cell : cells) {
    if (!cell.empty() && line.size() < 1000)
      line.append(line.empty() ? "" : " ").append(shortened(cell, 200));
  }
  return line;
}

std::string plain_text(std::string_view cell) {
  if (cell.starts_with('\'') && cell.find_first_of("=+-@'", 1) == 1) cell.remove_prefix(1);
  std::string text;
  for (std::size_t i = 0; i < cell.size(); i += cell.substr(i).starts_with("\"\"") ? 2U : 1U)
    text += cell[i];
  return text;
}

std::vector<std::vector<std::string>> split_table(std::string_view text, std::string_view heading) {
  std::vector<std::vector<std::string>> table;
  Cells cells;
  for (const char separator : {',', ';', '\t', '|'}) {
    Rows rows(text, separator);
    rows.keep_quoted_spaces();
    while (rows.next(cells) && (!table.empty() || rows.line() < 100)) {
      const auto is_heading = [&](std::string_view cell) {
        return lower_case(trim(cell)) == heading;
      };
      if (table.empty() &&
          (cells.size() < 2 || std::none_of(cells.begin(), cells.end(), is_heading)))
        continue;
      auto& row = table.emplace_back();
      for (const std::string_view cell : cells) {
        const bool quoted = cell.data() > text.data() && *(cell.data() - 1) == '"';
        std::string& plain = row.emplace_back();
        for (std::size_t i = 0; i < cell.size(); i += quoted && cell[i] == '"' ? 2U : 1U)
          plain += cell[i];
      }
    }
    if (!table.empty()) break;
  }
  return table;
}

} // namespace wetbulb::records
