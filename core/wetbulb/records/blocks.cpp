#include "wetbulb/records/blocks.hpp"

#include <cmath>

#include "wetbulb/records/cell.hpp"

namespace wetbulb::records {

Blocks::Blocks(const TableLayout& layout)
    : layout_(layout), units_(layout.columns.size()), titles_{layout.title} {}

bool Blocks::read_heading(const Cells& cells) {
  auto units = units_;
  std::size_t named = 0;
  std::size_t differing = 0;
  for (std::size_t i = 0; i < layout_.columns.size(); ++i) {
    const Meaning& before = layout_.columns[i].meaning;
    if (!is_measured(layout_.columns[i].role) || !measured_role(before)) continue;
    if (i >= cells.size() || is_blank(cells[i]) || number_in(cells[i])) return false;
    const Meaning now = meaning_of(cells[i]);
    const auto role = measured_role(now);
    if (!role) return false;
    ++named;
    // A unit alone does not tell a dew point from a dry bulb.
    const bool same =
        role == measured_role(before) || (role != now.role && role == role_of_unit(before.unit));
    differing += same ? 0U : 1U;
    if (same && now.unit != nullptr) units[i] = now.unit;
  }
  // A lone word for another quantity is more likely a remark.
  if (named == 0 || (named == 1 && differing == 1)) return false;
  units_ = units;
  reordered_ = (reordered_ && after_heading_) || differing > 0;
  return true;
}

void Blocks::see_undated(const Cells& cells) {
  if (read_heading(cells)) {
    after_heading_ = true;
  } else if (!after_heading_) {
    title_ = line_of(cells);
  }
}

bool Blocks::starts_over(const Stamp& stamp) const {
  bool turns = false;
  // The order of day and month is not settled yet, so every possible one must agree.
  for (const DateOrder order :
       {DateOrder::day_first, DateOrder::month_first, DateOrder::year_first}) {
    const double onward =
        (last_.time(order) - first_->time(order)) * (stamp.time(order) - last_.time(order));
    if (onward >= 0) return false;
    turns = turns || !std::isnan(onward);
  }
  return turns;
}

void Blocks::see_dated(const Stamp& stamp) {
  if (!first_) first_ = stamp;
  if (after_heading_ && starts_over(stamp)) {
    titles_.push_back(title_);
    first_ = stamp;
  }
  last_ = stamp;
  after_heading_ = false;
  title_.clear();
}

} // namespace wetbulb::records
