#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "wetbulb/numerics/result.hpp"
#include "wetbulb/plot/canvas/svg.hpp"

namespace wetbulb::plot {

/// The size of a figure in CSS pixels, which sets the size of its type.
struct Canvas {
  double width = 640;
  double height = 480;

  /// 11 px on a phone, growing for a projector. Small figures drop labels and never shrink them.
  [[nodiscard]] double font_size() const;
  /// The least distance between labelled ticks, in pixels.
  [[nodiscard]] double tick_spacing() const;
  [[nodiscard]] Box box() const { return {0, 0, width, height}; }
};

std::optional<Error> check_size(const Canvas& canvas);

/// At least the width that `text` takes in Arial, Helvetica or Roboto.
double text_width(std::string_view text, double size, bool bold = false);

struct Label {
  std::string text;
  Ink ink = Ink::muted;
  bool bold = false;
  /// On a patch of paper, for a label that lies over lines.
  bool backed = false;
};

/// Which way a label lies from its point: each of x and y is −1, 0 or 1.
struct Side {
  int x = 0;
  int y = 0;
};

struct LegendEntry {
  std::string text;
  /// A width of 0 draws `marker` instead, and a width over 5 a pale band.
  Stroke stroke;
  Marker marker = Marker::dot;
};

/// Writes each label where it touches no other and is not cut off, or leaves it out.
class Labels {
public:
  Labels(Svg& svg, const Canvas& canvas, std::vector<Box> taken = {})
      : svg_(svg), canvas_(canvas), size_(canvas.font_size()), taken_(std::move(taken)) {}

  [[nodiscard]] double line_height() const { return size_ * 1.2 + 1; }
  [[nodiscard]] double width(std::string_view text) const { return text_width(text, size_) + 2; }
  [[nodiscard]] const std::vector<Box>& taken() const { return taken_; }
  void reserve(const Box& box) { taken_.push_back(box); }

  /// Returns whether there was room, `gap` away from `at` and inside `within`.
  bool place(const Label& label, Point at, Side side, double gap, const Box& within);
  bool place(const Label& label, Point at, Side side, double gap = 3) {
    return place(label, at, side, gap, canvas_.box());
  }
  /// Tries the `preferred` side of a point and then all others, moving outwards with a leader line.
  /// Shortens a long text.
  bool place_near(Label label, Point at, const Box& within, Side preferred = {1, -1});

  /// Writes wrapped lines from `top` down, and returns where they end.
  double paragraph(const Label& label, double top);
  /// Writes wrapped rows that end at the bottom edge, and returns where they begin.
  double legend(std::span<const LegendEntry> entries);

private:
  [[nodiscard]] std::string fitted(std::string_view text, double room, bool bold) const;

  Svg& svg_;
  Canvas canvas_;
  double size_;
  std::vector<Box> taken_;
};

} // namespace wetbulb::plot
