#include "wetbulb/records/series/place_name.hpp"

#include <algorithm>

#include "wetbulb/numerics/text.hpp"

namespace wetbulb {
namespace {

constexpr std::string_view months =
    " jan feb mar apr may jun jul aug sep sept oct nov dec january february march april june july "
    "august september october november december januar februar märz mai juni juli oktober dezember "
    "janvier février mars avril juin juillet août septembre octobre novembre décembre enero "
    "febrero "
    "marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre gennaio febbraio "
    "aprile maggio giugno luglio settembre ottobre dicembre januari februari maart mei augustus ";
constexpr std::string_view spans =
    " day days week weeks month months tage wochen monate jours semaines mois días semanas meses "
    "giorni settimane mesi dagen weken maanden ";
constexpr std::string_view fillers = " last letzte derniers últimos ultimi laatste export download "
                                     "data daten copy kopie copie copia "
                                     "q1 q2 q3 q4 ";

bool is_in(std::string_view list, std::string_view word) {
  return list.find(" " + lower_case(word) + " ") != std::string_view::npos;
}

bool is_number(std::string_view word) {
  return !word.empty() && std::all_of(word.begin(), word.end(), is_digit);
}

/// "2025", or a date written as 202502 or 20250214.
bool has_year(std::string_view word) {
  const bool is_recent = word.starts_with("20") && word.size() >= 4 && word[2] <= '5';
  return is_number(word) && word.size() % 2 == 0 && (is_recent || word.starts_with("199"));
}

struct Piece {
  std::string_view text;
  /// What stands between it and the piece before.
  std::string_view joint;
  bool is_dropped = false;
};

std::vector<Piece> pieces_of(std::string_view name) {
  constexpr std::string_view joints = " _-.,:";
  std::vector<Piece> pieces;
  for (std::size_t at = 0; at < name.size();) {
    const std::size_t start = name.find_first_not_of(joints, at);
    if (start == std::string_view::npos) break;
    const std::size_t end = std::min(name.size(), name.find_first_of(joints, start));
    pieces.push_back({name.substr(start, end - start), name.substr(at, start - at)});
    at = end;
  }
  return pieces;
}

/// The numbers of a date hang together by one sign. That of "Room 1 2025" stands apart.
void drop_date_around(std::vector<Piece>& pieces, std::size_t year) {
  const auto is_part = [&](std::size_t piece, std::string_view joint) {
    return joint.size() == 1 && joint != " " && is_number(pieces[piece].text) &&
           pieces[piece].text.size() <= 2;
  };
  pieces[year].is_dropped = true;
  std::size_t after = year + 1;
  for (; after < pieces.size() && is_part(after, pieces[after].joint); ++after)
    pieces[after].is_dropped = true;
  if (after > year + 1 || pieces[year].text.size() > 4) return;
  for (std::size_t before = year; before > 0 && year - before < 2; --before) {
    if (!is_part(before - 1, pieces[year].joint) || pieces[before].joint != pieces[year].joint ||
        pieces[before - 1].text.size() < 2)
      return;
    pieces[before - 1].is_dropped = true;
  }
}

} // namespace

std::string place_name(std::string_view file_name) {
  std::vector<Piece> pieces = pieces_of(trim(file_name));
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    const std::string_view text = pieces[i].text;
    if (has_year(text)) drop_date_around(pieces, i);
    const bool is_copy_mark = i + 1 == pieces.size() && text.size() > 2 && text.front() == '(' &&
                              text.back() == ')' && is_number(text.substr(1, text.size() - 2));
    if (is_copy_mark || is_in(months, text) || is_in(fillers, text)) pieces[i].is_dropped = true;
    if (i > 0 && is_in(spans, text) && is_number(pieces[i - 1].text))
      pieces[i].is_dropped = pieces[i - 1].is_dropped = true;
  }
  std::string name;
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    if (pieces[i].is_dropped) continue;
    const bool keeps_joint = i > 0 && !pieces[i - 1].is_dropped && pieces[i].joint != "_";
    if (!name.empty()) name += keeps_joint ? pieces[i].joint : " ";
    name += pieces[i].text;
  }
  return name;
}

} // namespace wetbulb
