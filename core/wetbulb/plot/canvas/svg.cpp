#include "wetbulb/plot/canvas/svg.hpp"

#include <array>
#include <cmath>

#include "wetbulb/numerics/text.hpp"

namespace wetbulb::plot {
namespace {

struct InkColor {
  std::string_view name;
  std::string_view color;
  std::string_view gray;
};

// In the order of `Ink`. All but the grid have a contrast of at least 4.5 on the paper.
constexpr auto inks = std::to_array<InkColor>({{"paper", "#ffffff", "#ffffff"},
                                               {"text", "#1c2629", "#000000"},
                                               {"muted", "#56656a", "#333333"},
                                               {"grid", "#dfe5e6", "#b8b8b8"},
                                               {"accent", "#006b75", "#000000"},
                                               {"blue", "#3567a8", "#000000"},
                                               {"green", "#3f7533", "#000000"},
                                               {"amber", "#a3570c", "#000000"},
                                               {"purple", "#82519e", "#000000"}});

void append_escaped(std::string& out, std::string_view text) {
  while (!text.empty()) {
    const std::string_view before = text;
    const char32_t c = take_character(text);
    if (c == '<' || c == '>' || c == '&' || c == '"') {
      out += fill("&#{};", {count_text(c)});
    } else if (c < ' ') {
      out += ' ';
    } else if (c >= 0xFFFD && c <= 0xFFFF) {
      out += "\uFFFD";
    } else {
      out += before.substr(0, before.size() - text.size());
    }
  }
}

Path corners(const Box& b) {
  return {{b.left, b.top}, {b.right, b.top}, {b.right, b.bottom}, {b.left, b.bottom}};
}

} // namespace

void Svg::number(std::string_view attribute, double value) {
  out_.append(" ").append(attribute).append("=\"").append(fixed_at_most(value, 2)).append("\"");
}

void Svg::paint(std::string_view property, Ink ink) {
  const InkColor& entry = inks[static_cast<std::size_t>(ink)];
  out_ += wetbulb::fill(R"( class="{}-{}" {}="{}")",
                        {property, entry.name, property, monochrome_ ? entry.gray : entry.color});
}

void Svg::path_data(std::span<const Path> paths, bool closed) {
  out_ += "<path d=\"";
  for (const Path& path : paths) {
    char command = 'M';
    for (const Point point : path) {
      out_ += command;
      append_fixed(out_, point.x, 1);
      out_ += ' ';
      append_fixed(out_, point.y, 1);
      command = 'L';
    }
  }
  out_ += closed ? "Z\"" : "\"";
}

void Svg::open_group(std::string_view name, double value) {
  out_.append("<g data-part=\"").append(name);
  if (!std::isnan(value)) out_.append("\" data-value=\"").append(fixed_at_most(value, 9));
  out_ += "\">";
}

void Svg::stroke(std::span<const Path> paths, const Stroke& stroke) {
  if (paths.empty()) return;
  path_data(paths, false);
  paint("stroke", stroke.ink);
  number("stroke-width", stroke.width);
  if (stroke.opacity < 1) number("opacity", stroke.opacity);
  if (!stroke.dashes.empty())
    out_.append(" stroke-dasharray=\"").append(stroke.dashes).append("\"");
  out_ += R"( fill="none"/>)";
}

void Svg::line(Point from, Point to, const Stroke& stroke) {
  this->stroke(std::array{Path{from, to}}, stroke);
}

void Svg::fill(const Path& outline, Ink ink, double opacity) {
  if (outline.size() < 3) return;
  path_data({&outline, 1}, true);
  paint("fill", ink);
  if (opacity < 1) number("opacity", opacity);
  out_ += "/>";
}

void Svg::fill(const Box& box, Ink ink, double opacity) { fill(corners(box), ink, opacity); }

void Svg::outline(const Box& box, const Stroke& stroke) {
  Path path = corners(box);
  path.push_back(path.front());
  this->stroke({&path, 1}, stroke);
}

void Svg::marker(Point at, Marker shape, Ink ink, double radius) {
  if (shape == Marker::square) return fill(Box{at.x, at.y, at.x, at.y}.grown(radius * 0.9), ink);
  out_ += "<circle";
  number("cx", at.x);
  number("cy", at.y);
  number("r", radius);
  paint("fill", ink);
  out_ += "/>";
  if (shape == Marker::ring) marker(at, Marker::dot, Ink::paper, radius * 0.55);
}

void Svg::arrowhead(Point from, Point tip, Ink ink) {
  const double span = distance(from, tip);
  if (span == 0) return;
  const Point base = between(tip, from, 10 / span);
  const Point side{(tip.y - base.y) * 0.45, (base.x - tip.x) * 0.45};
  fill(Path{tip, {base.x + side.x, base.y + side.y}, {base.x - side.x, base.y - side.y}}, ink);
}

void Svg::text(Point at, int anchor, std::string_view content, const Type& type) {
  out_ += "<text";
  number("x", at.x);
  // Viewers disagree on dominant-baseline, so the baseline is placed by hand.
  number("y", at.y + 0.35 * type.size);
  number("font-size", type.size);
  paint("fill", type.ink);
  if (anchor >= 0) out_ += anchor == 0 ? R"( text-anchor="middle")" : R"( text-anchor="end")";
  out_ += type.bold ? R"( font-weight="bold">)" : ">";
  append_escaped(out_, content);
  out_ += "</text>";
}

std::string Svg::document(double width, double height, std::string_view title,
                          std::string_view description) const {
  Svg page(monochrome_);
  const std::string w = fixed_at_most(width, 2);
  const std::string h = fixed_at_most(height, 2);
  page.out_ = wetbulb::fill(
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="{}" height="{}" viewBox="0 0 {} {}" role="img" )"
      R"(font-family="Arial, Helvetica, 'Liberation Sans', Roboto, sans-serif" )"
      R"(stroke-linejoin="round"><title>)",
      {w, h, w, h});
  append_escaped(page.out_, title);
  page.out_ += "</title><desc>";
  append_escaped(page.out_, description);
  page.out_ += "</desc>";
  page.fill(Box{0, 0, width, height}, Ink::paper);
  page.out_.append(out_).append("</svg>");
  return std::move(page.out_);
}

} // namespace wetbulb::plot
