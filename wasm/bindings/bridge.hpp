#pragma once

#include <emscripten/bind.h>
#include <emscripten/val.h>

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <tuple>
#include <type_traits>
#include <vector>

#include "wetbulb/numerics/result.hpp"
#include "wetbulb/numerics/root.hpp"

namespace wetbulb::wasm {

using emscripten::val;

/// Copies values between C++ and plain JavaScript objects, in either direction. A struct lists its
/// members once, in an overload of `members`. Reading refuses wrong types and unknown keys, and
/// leaves what is undefined at its default. Writing turns NaN into null.
class Bridge {
public:
  /// A bridge that reads from `source`, which errors call `name`.
  Bridge(val source, std::string name);
  /// A bridge that writes.
  Bridge();

  [[nodiscard]] bool reading() const { return reading_; }
  [[nodiscard]] val& current() { return stack_.back().value; }
  [[nodiscard]] const std::optional<Error>& error() const { return error_; }
  void fail(Error error);
  /// Records that the current value is not `expected`, unless `matches`.
  bool expect(bool matches, std::string_view expected);

  /// Moves the member `key` of the current object.
  template <class T> void operator()(std::string_view key, T& value) {
    if (!enter(key)) return;
    transfer(*this, value);
    leave();
  }

  bool begin_object();
  void end_object();
  /// Returns the length read, or `size` when writing.
  std::size_t begin_array(std::size_t size);
  void enter_item(std::size_t index);
  void leave_item(std::size_t index);
  /// Moves an enumerator as one of `names`.
  std::size_t choice(std::size_t index, std::span<const std::string_view> names);

private:
  struct Frame {
    val value;
    std::string_view name;
    std::vector<std::string_view> known_keys;
  };

  bool enter(std::string_view key);
  void leave();
  [[nodiscard]] std::string path(std::string_view last = {}) const;

  bool reading_;
  std::string name_;
  std::vector<Frame> stack_;
  std::optional<Error> error_;
};

void transfer(Bridge& bridge, double& value);
void transfer(Bridge& bridge, bool& value);
void transfer(Bridge& bridge, std::size_t& value);
void transfer(Bridge& bridge, std::string& value);
/// For writing only.
void transfer(Bridge& bridge, std::string_view& value);
/// As `[low, high]`.
void transfer(Bridge& bridge, Interval& value);
/// As a Float64Array. Reads a plain array as well.
void transfer(Bridge& bridge, std::vector<double>& values);

/// An enum crosses by name once it has an overload of `names`.
template <class Enum>
requires std::is_enum_v<Enum>
void transfer(Bridge& bridge, Enum& value) {
  value = static_cast<Enum>(bridge.choice(static_cast<std::size_t>(value), names(bridge, value)));
}

template <class T>
requires requires(Bridge& bridge, T& value) { members(bridge, value); }
void transfer(Bridge& bridge, T& value) {
  if (!bridge.begin_object()) return;
  members(bridge, value);
  bridge.end_object();
}

template <class T> void transfer(Bridge& bridge, std::optional<T>& value) {
  if (bridge.reading()) value = T{};
  if (value) transfer(bridge, *value);
}

template <class T> void transfer(Bridge& bridge, std::vector<T>& values) {
  const std::size_t size = bridge.begin_array(values.size());
  if constexpr (std::is_default_constructible_v<T>) {
    if (bridge.reading()) values = std::vector<T>(size);
  }
  for (std::size_t i = 0; i < size; ++i) {
    bridge.enter_item(i);
    transfer(bridge, values[i]);
    bridge.leave_item(i);
  }
}

/// Writes one of the core's tables as the member `key`.
template <class T, std::size_t Size>
void list(Bridge& bridge, std::string_view key, std::span<const T, Size> table) {
  std::vector<T> copy(table.begin(), table.end());
  bridge(key, copy);
}

/// `{error}`, which the JavaScript side throws.
val failure(const Error& error);

/// `{value}`.
template <class T> val outcome(T& value) {
  Bridge bridge;
  bridge.begin_object();
  bridge("value", value);
  return bridge.current();
}

template <class T> val outcome(Result<T>& result) {
  return result ? outcome(*result) : failure(result.error());
}

/// A call's arguments, which JavaScript passes as one object so that errors can name them.
class Arguments {
public:
  explicit Arguments(const val& named);

  template <class T> void read(T& value) {
    Bridge bridge = next();
    if (!bridge.current().isUndefined()) transfer(bridge, value);
    finish(bridge);
  }
  [[nodiscard]] const std::optional<Error>& error() const { return error_; }

private:
  Bridge next();
  void finish(Bridge& bridge);

  val named_;
  val keys_;
  unsigned index_ = 0;
  std::optional<Error> error_;
};

template <class T>
using Owned = std::conditional_t<std::is_same_v<T, std::string_view>, std::string, T>;

template <class Return, class... Parameters>
val invoke(Return (*function)(Parameters...), const val& named) {
  Arguments arguments(named);
  std::tuple<Owned<std::decay_t<Parameters>>...> values;
  std::apply([&](auto&... value) { (arguments.read(value), ...); }, values);
  if (arguments.error()) return failure(*arguments.error());
  Return result = std::apply(function, values);
  return outcome(result);
}

/// Registers a C++ function, converting its arguments and its result.
template <auto Function> void expose(const char* name) {
  emscripten::function(
      name, +[](const val& named) { return invoke(Function, named); });
}

} // namespace wetbulb::wasm
