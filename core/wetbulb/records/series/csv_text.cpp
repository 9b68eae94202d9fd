#include "wetbulb/records/series/csv_text.hpp"

#include "wetbulb/numerics/text.hpp"

namespace wetbulb::records {

std::string csv_text(std::string_view text) {
  std::string cell = "\"";
  const std::string_view start = trim(text).substr(0, 1);
  if (start.find_first_of("=+-@'") == 0 || text.find_first_of("\t\r") == 0) cell += '\'';
  for (const char c : text) cell.append(c == '"' ? 2 : 1, c);
  return cell + '"';
}

} // namespace wetbulb::records
