#include "wetbulb/records/reader/sheet/blocks.hpp"

#include <algorithm>
#include <cmath>

#include "wetbulb/records/reader/sheet/heading.hpp"
#include "wetbulb/records/reader/text/cell.hpp"

namespace wetbulb::records {
namespace {

/// "Value", in any language.
bool is_bare_heading(std::string_view heading) {
  return other_role_of(words_of(heading)) == Role::value && !plain_sense(heading);
}

} // namespace

Blocks::Blocks(const Recipe& recipe, std::vector<Channel> channels)
    : recipe_(recipe), channels_(std::move(channels)), units_(recipe.columns.size()) {}

void Blocks::see_above(const Cells& cells, std::size_t line) {
  const bool is_heading =
      line >= recipe_.heading_line && line - recipe_.heading_line < recipe_.heading_rows;
  if (is_heading) {
    top_headings_.push_back(cells);
    if (announced_ && has_bare_values()) titles_[0] = place_;
  } else if (const std::string text = line_of(cells); top_headings_.empty() && !text.empty()) {
    titles_[0] = text;
    if (channels_.size() == 1 && line + 20 >= recipe_.heading_line) see_named(cells);
  }
}

bool Blocks::read_heading(const Cells& cells) {
  const bool heads_values =
      has_bare_values() && is_bare_heading(cell_at(cells, channels_[0].column));
  if (heads_values ||
      std::find(top_headings_.begin(), top_headings_.end(), cells) != top_headings_.end()) {
    std::fill(units_.begin(), units_.end(), nullptr);
    reordered_ = false;
    return true;
  }
  auto units = units_;
  std::size_t differing = 0;
  for (const Channel& channel : channels_) {
    const std::string_view cell = cell_at(cells, channel.column);
    if (is_blank(cell) || number_in(cell)) return false;
    const std::vector<Sense> senses = senses_of_heading(cell);
    if (senses.empty()) return false;
    const Sense likeliest = plain_sense(cell).value_or(Sense{});
    // A unit alone does not tell a dew point from a dry bulb.
    const bool is_same =
        likeliest.role == channel.role ||
        (!likeliest.is_worded && dimension_of(likeliest.role) == dimension_of(channel.role));
    differing += is_same ? 0U : 1U;
    if (is_same && likeliest.unit != nullptr) units[channel.column] = likeliest.unit;
  }
  // A lone word for another quantity is more likely a remark.
  if (channels_.empty() || (channels_.size() == 1 && differing == 1)) return false;
  units_ = units;
  reordered_ = (reordered_ && after_heading_) || differing > 0;
  return true;
}

void Blocks::see_undated(const Cells& cells) {
  if (read_heading(cells)) {
    after_heading_ = true;
  } else if (!after_heading_) {
    title_ = line_of(cells);
    has_preamble_ = true;
    if (has_bare_values()) see_named(cells);
  }
}

void Blocks::see_named(const Cells& cells) {
  const auto reading = reading_named_in(cells);
  if (reading && !announced_) announced_ = reading->sense;
  const std::string line = line_of(cells);
  const Unit* unit = plain_sense(line).value_or(Sense{}).unit;
  if (announced_ && unit != nullptr && unit->dimension == dimension_of(announced_->role))
    announced_->unit = unit;
  if (reading && reading->sense.is_named) place_ = reading->sense.name;
  if (!reading && unit == nullptr && !announced_ && !line.empty()) place_ = line;
}

bool Blocks::has_bare_values() const {
  if (channels_.size() != 1 || channels_[0].role > Role::relative_humidity || top_headings_.empty())
    return false;
  return is_bare_heading(cell_at(top_headings_.back(), channels_[0].column));
}

/// Under a title that names no temperature or RH, a value is something else, and is left out.
void Blocks::begin_named_block(double time) {
  named_ = announced_;
  reordered_ = !announced_;
  titles_.push_back(announced_ ? place_ : title_);
  first_ = time;
}

void Blocks::see_dated(double time) {
  if (std::isnan(first_)) first_ = time;
  const bool starts_over = last_ == first_ ? time == first_ : (last_ - first_) * (time - last_) < 0;
  if (after_heading_ && has_preamble_ && (announced_ || starts_over) && has_bare_values()) {
    begin_named_block(time);
  } else if (after_heading_ && recipe_.blocks && starts_over) {
    titles_.push_back(title_);
    first_ = time;
  }
  last_ = time;
  after_heading_ = false;
  title_.clear();
  has_preamble_ = false;
  announced_.reset();
  place_.clear();
}

} // namespace wetbulb::records
