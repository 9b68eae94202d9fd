#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace wetbulb::records {

struct Word {
  /// In lower case, without accents.
  std::string text;
  /// Its bytes in the text that it came from.
  std::size_t begin = 0;
  std::size_t end = 0;
  /// Follows a degree sign, however mangled.
  bool after_degree = false;
  /// Follows a bracket, a slash or a comma: where a unit would stand.
  bool set_off = false;
};

/// Splits at anything but letters, digits and "%"; where "camelCase" or digits begin a word; and
/// before a quantity's name inside a compound ("Außentemperatur", "室内温度", "RHi").
std::vector<Word> words_of(std::string_view text);

/// Whether `word` is an entry of `vocabulary`, which are separated by spaces. An entry that ends in
/// "*" stands for any word that begins so.
bool is_one_of(std::string_view word, std::string_view vocabulary);

bool mentions(const std::vector<Word>& words, std::string_view vocabulary);

/// A name without what differs when it is typed twice: capitals, and the kind of its spaces.
std::string folded(std::string_view name);

/// How many words two labels share, less a little for each that they don't.
double likeness(std::string_view a, std::string_view b);

} // namespace wetbulb::records
