#include "wetbulb/plot/canvas/labels.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "wetbulb/numerics/text.hpp"
#include "wetbulb/units/checks.hpp"

namespace wetbulb::plot {
namespace {

/// Advance widths of Liberation Sans, which are Arial's, in hundredths of an em from space to "~".
constexpr std::array<std::uint8_t, 95> ascii_widths{
    28, 28, 36, 56, 56, 89, 67, 20, 34,  34, 39, 59, 28, 34, 28, 28, 56, 56, 56, 56, 56, 56, 56, 56,
    56, 56, 28, 28, 59, 59, 59, 56, 102, 67, 67, 73, 73, 67, 62, 78, 73, 28, 50, 67, 56, 84, 73, 78,
    67, 78, 73, 67, 62, 73, 67, 95, 67,  67, 62, 28, 28, 28, 47, 56, 34, 56, 56, 50, 56, 56, 28, 56,
    56, 23, 23, 50, 23, 84, 56, 56, 56,  56, 34, 50, 28, 56, 50, 73, 50, 50, 50, 34, 26, 34, 59};

constexpr double edge = 4;

double em_width(char32_t c) {
  if (c >= ' ' && c <= '~') return ascii_widths[c - ' '] / 100.0;
  if (c == U'\u00A0' || c == U'·') return 0.34;
  if (c == U'°' || c == U'²' || c == U'³' || c == U'’') return 0.42;
  if (c == U'−' || c == U'–' || c == U'±') return 0.6;
  // An accent adds nothing to its letter, but over an i it is wider than the stem.
  constexpr std::string_view latin_1 =
      "AAAAAAWCEEEEIIIIDNOOOOO+OUUUUYPBaaaaaamceeeettttonooooo+ouuuuypy";
  if (c >= U'À' && c <= U'ÿ')
    return ascii_widths[static_cast<std::size_t>(latin_1[c - U'À'] - ' ')] / 100.0 +
           (c == U'æ' || c == U'Æ' ? 0.06 : 0);
  if (c == U'«' || c == U'»' || c == U'¿') return 0.62;
  if (c == U'“' || c == U'”' || c == U'„' || c == U'\u202F' || c == U'¡') return 0.34;
  // Unknown scripts and emoji get the most that they take in any common font.
  return c < 0x2600 ? 1.05 : 1.3;
}

} // namespace

double Canvas::font_size() const {
  constexpr Interval sizes{11, 16};
  constexpr double usual_aspect = 1.6;
  constexpr double size_at_nothing = 9.5;
  constexpr double pixels_per_size = 250;
  return sizes.clamp(
      std::floor(size_at_nothing + std::min(width, usual_aspect * height) / pixels_per_size));
}

double Canvas::tick_spacing() const {
  constexpr double ems_apart = 2.9;
  return ems_apart * font_size();
}

std::optional<Error> check_size(const Canvas& canvas) {
  constexpr Input width{"width", words::name_width, Dimension::plain, {200, 10000}};
  constexpr Input height{"height", words::name_height, Dimension::plain, {160, 10000}};
  return check({{width, canvas.width}, {height, canvas.height}});
}

double text_width(std::string_view text, double size, bool bold) {
  double ems = 0;
  while (!text.empty()) {
    const double width = em_width(take_character(text));
    ems += bold ? width + 0.06 : width;
  }
  return ems * size * 1.02;
}

bool Labels::place(const Label& label, Point at, Side side, double gap, const Box& within) {
  const double half_width = text_width(label.text, size_, label.bold) / 2 + 1;
  const double half_height = line_height() / 2;
  const Point centre{at.x + side.x * (half_width + gap), at.y + side.y * (half_height + gap)};
  const Box box{centre.x - half_width, centre.y - half_height, centre.x + half_width,
                centre.y + half_height};
  const Box with_air{box.left - 1.5, box.top + 0.01, box.right + 1.5, box.bottom - 0.01};
  if (!within.contains(box) || std::any_of(taken_.begin(), taken_.end(), [&](const Box& other) {
        return with_air.overlaps(other);
      })) {
    return false;
  }
  taken_.push_back(box);
  if (label.backed)
    svg_.fill(Box{box.left, box.top + 1.5, box.right, box.bottom - 1.5}, Ink::paper, 0.88);
  svg_.text({centre.x - side.x * (half_width - 1), centre.y}, -side.x, label.text,
            {size_, label.ink, label.bold});
  return true;
}

std::string Labels::fitted(std::string_view text, double room, bool bold) const {
  std::size_t characters = 120;
  std::string shown = shortened(text, characters);
  while (characters > 1 && text_width(shown, size_, bold) + 2 > room)
    shown = shortened(text, --characters);
  return shown;
}

bool Labels::place_near(Label label, Point at, const Box& within, Side preferred) {
  label.text = fitted(label.text, within.width() * 0.6, label.bold);
  label.backed = true;
  const auto try_at = [&](Side side, double gap) {
    // A corner is as far away as a side when each of its offsets is √½ of the gap.
    const double offset = side.x != 0 && side.y != 0 ? gap * 0.7 : gap;
    if (!place(label, at, side, offset, within)) return false;
    if (gap > 20)
      svg_.line(at, {at.x + side.x * offset, at.y + side.y * offset}, {label.ink, 0.75});
    return true;
  };
  for (const double gap : {7.0, 18.0, 28.0}) {
    if (try_at(preferred, gap)) return true;
  }
  constexpr std::array<Side, 8> sides{
      {{1, -1}, {1, 0}, {1, 1}, {-1, -1}, {0, -1}, {0, 1}, {-1, 0}, {-1, 1}}};
  for (const double gap : {7.0, 18.0, 30.0, 48.0}) {
    if (std::any_of(sides.begin(), sides.end(), [&](Side side) { return try_at(side, gap); }))
      return true;
  }
  return false;
}

double Labels::paragraph(const Label& label, double top) {
  const double room = canvas_.width - 2 * edge;
  Label line = label;
  line.text.clear();
  const auto write = [&] {
    line.text = fitted(line.text, room, label.bold);
    place(line, {edge, top}, {1, 1}, 0);
    top += line_height();
  };
  for (const std::string_view word : split(label.text, ' ')) {
    std::string longer = line.text.empty() ? std::string(word) : fill("{} {}", {line.text, word});
    if (!line.text.empty() && text_width(longer, size_, label.bold) + 2 > room) {
      write();
      longer = word;
    }
    line.text = longer;
  }
  if (!line.text.empty()) write();
  return top;
}

double Labels::legend(std::span<const LegendEntry> entries) {
  constexpr double swatch = 20;
  const double row_height = line_height() + 1;
  std::vector<Point> starts;
  Point next{edge, 0};
  for (const LegendEntry& entry : entries) {
    const double needed = swatch + 3 + width(entry.text);
    if (next.x > edge && next.x + needed > canvas_.width - edge) next = {edge, next.y + row_height};
    starts.push_back(next);
    next.x += needed + 9;
  }
  const double top = canvas_.height - 2 - (entries.empty() ? 0 : next.y + row_height);
  for (std::size_t i = 0; i < entries.size(); ++i) {
    const LegendEntry& entry = entries[i];
    const Point at{starts[i].x, top + starts[i].y + row_height / 2};
    if (entry.stroke.width == 0) {
      svg_.marker({at.x + swatch / 2, at.y}, entry.marker, entry.stroke.ink, 4);
    } else if (entry.stroke.width > 5) {
      svg_.fill(Box{at.x, at.y - 5, at.x + swatch, at.y + 5}, entry.stroke.ink, 0.2);
    } else {
      svg_.line(at, {at.x + swatch, at.y}, entry.stroke);
    }
    place({fitted(entry.text, canvas_.width - at.x - swatch - 3 - edge, false)},
          {at.x + swatch, at.y}, {1, 0});
  }
  return top;
}

} // namespace wetbulb::plot
