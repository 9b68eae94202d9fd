#include "wetbulb/messages/language.hpp"

#include <algorithm>
#include <array>

namespace wetbulb {
namespace {

struct Entry {
  const char* name;
  const char* slots;
  const char* usual;
  const char* singular;
};

#ifdef WETBULB_MEASURE_ONLY
#define BEYOND_MEASURE(...) "", "", "", ""
#else
#define BEYOND_MEASURE(...) __VA_ARGS__
#endif

constexpr auto english = std::to_array<Entry>({
    {"", "", "", ""},
#include "wetbulb/messages/english.inc"
});

const Entry& entry_of(MessageId id) { return english[static_cast<std::size_t>(id)]; }

std::string_view without_margins(std::string_view text) {
  constexpr std::string_view blanks = " \t\r";
  text.remove_prefix(std::min(text.size(), text.find_first_not_of(blanks)));
  return text.substr(0, text.find_last_not_of(blanks) + 1);
}

} // namespace

std::string_view name_of(MessageId id) { return entry_of(id).name; }
std::string_view slots_of(MessageId id) { return entry_of(id).slots; }

Language::Language(std::string_view catalogue) : entries_(english.size()) {
  constexpr std::string_view singular_mark = "(one)";
  while (!catalogue.empty()) {
    const std::string_view line = catalogue.substr(0, catalogue.find('\n'));
    catalogue.remove_prefix(std::min(catalogue.size(), line.size() + 1));
    const std::size_t equals = line.find('=');
    if (equals == std::string_view::npos) continue;
    std::string_view name = without_margins(line.substr(0, equals));
    const bool singular = name.ends_with(singular_mark);
    if (singular) name = without_margins(name.substr(0, name.size() - singular_mark.size()));
    // Comments, and the entries of the page, match none of the core's names.
    for (std::size_t i = 1; i < english.size(); ++i) {
      // The first letter settles most, without measuring the name.
      if (!name.starts_with(english[i].name[0]) || name != english[i].name) continue;
      (singular ? entries_[i].singular : entries_[i].usual) =
          without_margins(line.substr(equals + 1));
    }
  }
}

std::string_view Language::pattern(MessageId id, bool singular) const {
  const auto index = static_cast<std::size_t>(id);
  if (index < entries_.size() && !entries_[index].usual.empty()) {
    const Forms& own = entries_[index];
    return singular && !own.singular.empty() ? own.singular : own.usual;
  }
  const Entry& entry = entry_of(id);
  return singular && !std::string_view(entry.singular).empty() ? entry.singular : entry.usual;
}

} // namespace wetbulb
