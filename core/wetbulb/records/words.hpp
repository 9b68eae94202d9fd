#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace wetbulb::records {

struct Word {
  /// In lower case, without accents.
  std::string text;
  /// Follows a bracket, a slash or a degree sign, however mangled: where a unit would stand.
  bool set_off = false;
};

/// Splits at anything but letters, digits and "%", and where "camelCase" or digits begin a word.
std::vector<Word> words_of(std::string_view text);

/// Whether any entry of `vocabulary` (separated by spaces) is among `words`. An entry that ends in
/// "*" may be any part of a word, or of two that follow each other.
bool mentions(const std::vector<Word>& words, std::string_view vocabulary);

} // namespace wetbulb::records
