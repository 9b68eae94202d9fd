// Finds which number of a date is the day.

#include <algorithm>

#include "wetbulb/numerics/calendar.hpp"
#include "wetbulb/records/reader/inference/draft.hpp"
#include "wetbulb/records/reader/sheet/row_clock.hpp"

namespace wetbulb::records {
namespace {

/// How well one order fits the rows so far.
struct Fit {
  DateOrder order = DateOrder::day_first;
  std::size_t invalid = 0;
  /// The sum of all steps, forwards or back, and how many are longer than half a day.
  double travel = 0;
  std::size_t jumps = 0;
  double last = no_value;

  void add(const Stamp& stamp) {
    const double time = stamp.time(order);
    if (std::isnan(time)) {
      ++invalid;
      return;
    }
    if (!std::isnan(last)) travel += std::abs(time - last);
    jumps += std::abs(time - last) > ms_per_day / 2 ? 1U : 0U;
    last = time;
  }
};

struct Ballot {
  /// The first whose order is open.
  std::optional<Stamp> example;
  /// By `DateOrder`.
  std::array<Fit, 4> fits{{{DateOrder::day_first},
                           {DateOrder::month_first},
                           {DateOrder::year_first},
                           {DateOrder::year_day}}};
  std::size_t rows = 0;
  bool has_unknown_mark = false;
  bool passes_one_pm = false;

  void add(const std::optional<Stamp>& stamp) {
    if (!stamp) return;
    ++rows;
    has_unknown_mark = has_unknown_mark || stamp->unknown_mark;
    passes_one_pm =
        passes_one_pm || (!stamp->twelve_hour && stamp->milliseconds >= 13 * ms_per_hour);
    if (!example && !stamp->settled) example = stamp;
    for (Fit& fit : fits) fit.add(*stamp);
  }

  [[nodiscard]] const Fit& fit(DateOrder order) const {
    return fits[static_cast<std::size_t>(order)];
  }
};

struct Choice {
  DateOrder order = DateOrder::day_first;
  Origin origin = Origin::inferred;
  bool is_certain = true;
};

/// Year, day, month is so rare that it needs proof: months that don't exist, or nights that run on.
Choice after_leading_year(const Ballot& ballot) {
  const Fit& usual = ballot.fit(DateOrder::year_first);
  const Fit& rare = ballot.fit(DateOrder::year_day);
  const bool is_rare = (rare.invalid == 0 && 20 * usual.invalid > ballot.rows) ||
                       (rare.invalid == 0 && rare.jumps == 0 && usual.jumps > 0);
  return {is_rare ? DateOrder::year_day : DateOrder::year_first};
}

Choice choose(const Ballot& ballot, std::optional<DateOrder> stated) {
  const Stamp& example = *ballot.example;
  if (example.year_leads) return after_leading_year(ballot);
  // A twelve-hour clock hints at a US program. The first order wins ties.
  const Fit& day = ballot.fit(DateOrder::day_first);
  const Fit& month = ballot.fit(DateOrder::month_first);
  const std::array fits{example.twelve_hour ? month : day, example.twelve_hour ? day : month,
                        ballot.fit(DateOrder::year_first)};
  const Fit* best = fits.data();
  for (const Fit& fit : fits) {
    if (fit.invalid < best->invalid ||
        (fit.invalid == best->invalid && fit.travel < best->travel / 2))
      best = &fit;
  }
  bool is_certain = true;
  for (const Fit& fit : fits) {
    if (fit.invalid > best->invalid) continue;
    // ColumnGuesses that run on through midnight in only one order settle it.
    const bool is_broken = fit.jumps > best->jumps;
    if (fit.order == stated && !is_broken) return {fit.order, Origin::stated};
    const bool is_alike =
        fit.travel == best->travel && example.time(fit.order) == example.time(best->order);
    // A two-digit year comes first too seldom to ask, unless that reads better.
    const bool is_unlikely = fit.order == DateOrder::year_first && fit.travel > 2 * best->travel;
    is_certain = is_certain && (is_alike || is_unlikely || is_broken);
  }
  return {best->order, Origin::inferred, is_certain};
}

Message order_assumed(DateOrder order, double start) {
  if (order == DateOrder::day_first) return words::log_day_first_assumed{.start = arg::date(start)};
  if (order == DateOrder::month_first)
    return words::log_month_first_assumed{.start = arg::date(start)};
  return words::log_year_first_assumed{.start = arg::date(start)};
}

Ballot whole_sheet(const Draft& draft) {
  Ballot ballot;
  RowClock clock(draft.recipe);
  Rows rows(draft.brief->text, draft.recipe.separator, draft.recipe.positions);
  for (Cells cells; rows.next(cells);) {
    if (rows.line() >= draft.recipe.first_line) ballot.add(clock.read(cells));
  }
  return ballot;
}

} // namespace

void find_date_order(Draft& draft, bool may_read_all) {
  Recipe& recipe = draft.recipe;
  const Brief& brief = *draft.brief;
  Ballot ballot;
  RowClock clock(recipe);
  for (const SampleRow* row : draft.table.rows) ballot.add(clock.read(row->cells));
  if (may_read_all && ballot.has_unknown_mark && !ballot.passes_one_pm)
    draft.findings.push_back(
        {Weight::doubt, "columns-assumed", "time", words::log_unknown_half_day});

  const auto stated = brief.is_remembered && !draft.stated.date_order ? brief.choices.date_order
                                                                      : draft.stated.date_order;
  Choice choice = ballot.example ? choose(ballot, stated) : Choice{DateOrder::year_first};
  if (brief.choices.date_order && !brief.is_remembered)
    choice = {*brief.choices.date_order, Origin::user};
  if (!choice.is_certain && may_read_all && !draft.sample->is_whole) {
    if (const Ballot all = whole_sheet(draft); all.example) choice = choose(all, stated);
  }
  recipe.date_order = choice.order;
  recipe.origins.date_order = choice.origin;
  draft.has_date_order =
      ballot.example && (!ballot.example->year_leads || choice.order == DateOrder::year_day);
  const double start = ballot.example ? ballot.example->time(choice.order) : no_value;
  if (may_read_all && !choice.is_certain && !std::isnan(start))
    draft.findings.push_back(
        {Weight::doubt, "date-order-assumed", "dateOrder", order_assumed(choice.order, start)});
}

std::vector<double> row_times(const Draft& draft) {
  std::vector<double> times;
  RowClock clock(draft.recipe);
  for (const SampleRow* row : draft.table.rows) {
    const auto stamp = clock.read(row->cells);
    times.push_back(stamp ? stamp->time(draft.recipe.date_order) : no_value);
  }
  return times;
}

} // namespace wetbulb::records
