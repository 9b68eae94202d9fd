#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "wetbulb/plot/canvas/geometry.hpp"

namespace wetbulb::plot {

/// A colour by its role. It is written as an attribute, for any viewer, and as a class
/// (`stroke-accent`, `fill-accent`), by which a page may restyle it.
enum class Ink : std::uint8_t { paper, text, muted, grid, accent, blue, green, amber, purple };

struct Stroke {
  Ink ink = Ink::text;
  double width = 1;
  std::string_view dashes;
  double opacity = 1;
};

struct Type {
  double size = 11;
  Ink ink = Ink::text;
  bool bold = false;
};

enum class Marker : std::uint8_t { dot, ring, square };

/// Writes SVG that needs no style sheet and no ids, so that several can share a locked-down page.
class Svg {
public:
  explicit Svg(bool monochrome = false) : monochrome_(monochrome) {}

  /// `name` and `value` become data attributes, by which programs and tests find a part.
  void open_group(std::string_view name, double value = no_value);
  void close_group() { out_ += "</g>"; }
  void stroke(std::span<const Path> paths, const Stroke& stroke);
  void line(Point from, Point to, const Stroke& stroke);
  void fill(const Path& outline, Ink ink, double opacity = 1);
  void fill(const Box& box, Ink ink, double opacity = 1);
  void outline(const Box& box, const Stroke& stroke);
  void marker(Point at, Marker shape, Ink ink, double radius);
  void arrowhead(Point from, Point tip, Ink ink);
  /// One line whose start (`anchor` −1), middle (0) or end (1) is at `at`. Whatever `content`
  /// holds stays text.
  void text(Point at, int anchor, std::string_view content, const Type& type);
  void append(std::string_view markup) { out_ += markup; }

  [[nodiscard]] const std::string& markup() const { return out_; }
  /// The markup as a standalone image with a text alternative.
  [[nodiscard]] std::string document(double width, double height, std::string_view title,
                                     std::string_view description) const;

private:
  void number(std::string_view attribute, double value);
  void paint(std::string_view property, Ink ink);
  void path_data(std::span<const Path> paths, bool closed);

  std::string out_;
  bool monochrome_;
};

} // namespace wetbulb::plot
