// The types that do not cross as a plain list of members.
#include "languages.hpp"
#include "lists/shared.hpp"
#include "wetbulb/numerics/text.hpp"

namespace wetbulb::wasm {
namespace {

template <class T> val copy_as_bytes(const std::vector<T>& values) {
  static_assert(sizeof(T) == 1);
  const auto* bytes = reinterpret_cast<const std::uint8_t*>(values.data());
  return val(emscripten::typed_memory_view(values.size(), bytes)).call<val>("slice");
}

} // namespace

void transfer(Bridge& bridge, Units& units) {
  UnitChoice choice;
  if (bridge.current().isString()) {
    transfer(bridge, choice.system);
  } else {
    transfer(bridge, choice);
  }
  units = choice.system;
  units.use_decimal_comma(choice.decimal_comma);
  units.use_date_style(choice.dates);
  units.use_twelve_hours(choice.twelve_hours);
  units.use_language(choice.language.chosen);
  for (std::size_t i = 0; i < chosen_dimensions; ++i) {
    if (!choice.ids[i]) continue;
    if (auto error = units.choose(static_cast<Dimension>(i), *choice.ids[i])) bridge.fail(*error);
  }
}

void transfer(Bridge& bridge, LanguageCode& language) {
  std::string code = "en";
  transfer(bridge, code);
  const auto found = language_named(code);
  if (!found) return bridge.fail(found.error());
  language.chosen = *found;
  bridge.units().use_language(*found);
}

void transfer(Bridge& bridge, Instrument& instrument) {
  const val& given = bridge.current();
  if (given.isString()) {
    instrument = given.as<std::string>();
  } else if (given.isNull() || given["coefficient"].isUndefined()) {
    transfer(bridge, instrument.emplace<Ventilation>());
  } else {
    transfer(bridge, instrument.emplace<Coefficient>());
  }
}

void transfer(Bridge& bridge, Limits& limits) {
  if (bridge.current().isString()) {
    limits = bridge.current().as<std::string>();
    return;
  }
  OwnLimits own;
  transfer(bridge, own);
  // A guideline only views its name. No call takes more than one set of limits.
  static std::string name;
  name = shortened(trim(own.own_name.value_or("")), 60);
  if (!name.empty()) own.name = name;
  limits = static_cast<Guideline&>(own);
}

void transfer(Bridge& bridge, NumberOrColumn& given) {
  if (bridge.current().isNumber()) return transfer(bridge, given.number);
  transfer(bridge, given.column);
}

void transfer(Bridge& bridge, std::vector<Phase>& phases) {
  bridge.current() = copy_as_bytes(phases);
}

void transfer(Bridge& bridge, std::vector<bool>& flags) {
  std::vector<double> numbers(flags.begin(), flags.end());
  transfer(bridge, numbers);
  if (bridge.reading()) flags.assign(numbers.begin(), numbers.end());
}

void transfer(Bridge& bridge, Bytes& bytes) {
  bytes.text->resize(bridge.current()["length"].as<std::size_t>());
  auto* data = reinterpret_cast<std::uint8_t*>(bytes.text->data());
  val(emscripten::typed_memory_view(bytes.text->size(), data)).call<void>("set", bridge.current());
}

void transfer(Bridge& bridge, std::function<void(double)>& progress) {
  if (!bridge.expect(bridge.current().typeOf().strictlyEquals(val("function")),
                     words::kind_function))
    return;
  progress = [callback = bridge.current()](double share) { callback(share); };
}

void transfer(Bridge& bridge, PlainList& list) { transfer<double>(bridge, *list.numbers); }

void transfer(Bridge& bridge, Slots& slots) {
  bridge.begin_object();
  const auto names = split(slots_of(slots.message->id), ' ');
  for (std::size_t i = 0; i < slots.message->arguments.size(); ++i)
    bridge(names[i], slots.message->arguments[i]);
}

void transfer(Bridge& bridge, Argument& argument) {
  using Kind = Argument::Kind;
  if (argument.kind == Kind::text) return transfer(bridge, argument.text);
  if (argument.kind == Kind::count || argument.kind == Kind::number)
    return transfer(bridge, argument.value);
  if (argument.kind == Kind::message) return transfer(bridge, argument.message);
  bridge.begin_object();
  if (argument.kind == Kind::time || argument.kind == Kind::date) {
    bridge("time", argument.value);
    return;
  }
  bridge.when(argument.kind == Kind::value, "value", argument.value);
  bridge("dimension", argument.dimension);
}

val failure(Error error, const Units& units) {
  Bridge bridge(units);
  bridge.begin_object();
  bridge("error", error);
  return bridge.current();
}

} // namespace wetbulb::wasm
