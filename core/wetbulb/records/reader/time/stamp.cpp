#include "wetbulb/records/reader/time/stamp.hpp"

#include <algorithm>
#include <cmath>

#include "wetbulb/numerics/dual.hpp"
#include "wetbulb/numerics/text.hpp"
#include "wetbulb/records/reader/text/words.hpp"
#include "wetbulb/records/reader/time/half_day.hpp"

namespace wetbulb::records {
namespace {

/// How each month's name begins.
constexpr auto month_starts = std::to_array<std::string_view>(
    {"jan* ene* gen* sty*", "feb* fev* lut*", "mar* mrz* mrt* maa*", "apr* avr* abr* kwi*",
     "may* mai* mag* mei* maj*", "jun* juin* giu* cze*", "jul* juil* lug* lip*",
     "aug* aou* ago* sie*", "sep* set* wrz*", "oct* okt* ott* out* paz*", "nov* lis*",
     "dec* dez* dic* des* gru*"});

/// Words beside a clock that say nothing of the half of the day.
constexpr std::string_view clock_words =
    "t h hrs s seg sec uhr uur at um om klo kl klock u ч г a las";

/// A weekday, a zone and a word like "at". More of them make it prose.
constexpr int most_other_words = 4;
constexpr int last_day = 31;

bool is_letter(char c) {
  return (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z') || static_cast<unsigned char>(c) >= 0x80;
}

int full_year(int year) { return year >= 100 ? year : year + (year < 70 ? 2000 : 1900); }

Stamp date_stamp(int first, int second, int third, bool settled) {
  return {{static_cast<std::int16_t>(first), static_cast<std::int16_t>(second),
           static_cast<std::int16_t>(third)},
          settled || first > last_day,
          settled};
}

struct Digits {
  int value = 0;
  int length = 0;
};

Digits take_digits(std::string_view& text) {
  constexpr int most_kept = 9;
  Digits digits;
  for (; !text.empty() && is_digit(text[0]); ++digits.length, text.remove_prefix(1)) {
    if (digits.length < most_kept) digits.value = digits.value * 10 + (text[0] - '0');
  }
  return digits;
}

/// Removes one of `marks`, with any spaces around it, if a digit follows.
bool take_link(std::string_view& text, std::initializer_list<std::string_view> marks) {
  std::string_view rest = text;
  while (take_blank(rest)) {
  }
  if (std::none_of(marks.begin(), marks.end(),
                   [&](std::string_view mark) { return consume(rest, mark); }))
    return false;
  while (take_blank(rest)) {
  }
  if (rest.empty() || !is_digit(rest[0])) return false;
  text = rest;
  return true;
}

/// The same without spaces, for a point: "9:05. 14.3.24" has no seconds.
bool take_point(std::string_view& text, std::string_view marks) {
  if (text.size() < 2 || marks.find(text[0]) == std::string_view::npos || !is_digit(text[1]))
    return false;
  text.remove_prefix(1);
  return true;
}

/// "+01:00", "-0700" or "+1", in minutes.
std::optional<int> take_offset(std::string_view& text) {
  const bool is_west = text.starts_with('-');
  if (!take_point(text, "+-")) return std::nullopt;
  Digits hours = take_digits(text);
  int minutes = take_point(text, ":") ? take_digits(text).value : 0;
  if (hours.length > 2) {
    minutes = hours.value % 100;
    hours.value /= 100;
  }
  if (hours.value > 14 || minutes >= 60) return std::nullopt;
  return (is_west ? -1 : 1) * (60 * hours.value + minutes);
}

/// Reads a cell from left to right.
class StampReader {
public:
  explicit StampReader(std::string_view text) : text_(text) {}

  std::optional<Stamp> read() {
    while (!text_.empty() && valid_) {
      if (is_digit(text_[0])) {
        number();
      } else if (std::string_view(" /.,-_()'#").find(text_[0]) != std::string_view::npos) {
        text_.remove_prefix(1);
      } else if (!take_blank(text_) && !take_date_sign()) {
        word();
      }
    }
    std::optional<Stamp> stamp = valid_ && milliseconds_ <= ms_per_day ? date() : std::nullopt;
    if (!stamp) return std::nullopt;
    stamp->milliseconds = static_cast<std::int32_t>(milliseconds_);
    stamp->unknown_mark = unknown_mark_;
    if (zone_) stamp->zone = static_cast<std::int16_t>(*zone_);
    if (afternoon_) stamp->set_half_day(*afternoon_);
    return stamp;
  }

private:
  [[nodiscard]] bool has_clock() const { return milliseconds_ >= 0; }
  [[nodiscard]] bool date_is_whole() const { return count_ + (month_ != 0 ? 1 : 0) >= 3; }

  /// The Arabic comma, and year, month and day in Chinese, Japanese and Korean.
  bool take_date_sign() {
    constexpr std::array signs{"،", "年", "月", "日", "년", "월", "일"};
    return std::any_of(signs.begin(), signs.end(),
                       [&](std::string_view sign) { return consume(text_, sign); });
  }

  void number() {
    const auto [value, length] = take_digits(text_);
    const bool may_be_hour = !has_clock() && length <= 2;
    if (may_be_hour && (take_point(text_, date_is_whole() ? ":." : ":") ||
                        take_link(text_, {"h", "時", "时", "시"})))
      return clock(value);
    const bool is_run_together = length <= 2 || length == 4 || length == 6;
    const bool is_before_zone = count_ == 0 && length == 4 && is_one_of(trim(text_), "UTC GMT Z");
    if ((date_is_whole() || is_before_zone) && !has_clock() && is_run_together) {
      const int hhmmss = length <= 2 ? value * 10000 : (length == 4 ? value * 100 : value);
      return set_clock(hhmmss / 10000, hhmmss / 100 % 100, hhmmss % 100);
    }
    word_before_ = {};
    if (count_ == 0 && length == 8) {
      numbers_ = {value / 10000, value / 100 % 100, value % 100};
      count_ = 3;
      return;
    }
    valid_ = count_ < 3 && length <= 4;
    if (valid_) numbers_[count_++] = value;
  }

  void clock(int hour) {
    const int minute = take_digits(text_).value;
    // Occitan sets its seconds off by a space alone.
    const bool has_seconds = take_point(text_, ":.") || take_link(text_, {"min", "分", "분"}) ||
                             (date_is_whole() && take_link(text_, {""}));
    double second = has_seconds ? take_digits(text_).value : 0;
    if (has_seconds && take_point(text_, date_is_whole() ? ".,:" : ".")) {
      const Digits fraction = take_digits(text_);
      second += fraction.value / std::pow(10, std::min(fraction.length, 9));
    }
    set_clock(hour, minute, second);
  }

  void set_clock(int hour, int minute, double second) {
    valid_ = minute < 60 && second < 61;
    milliseconds_ = std::round(1000 * ((hour * 60.0 + minute) * 60 + second));
    if (!word_before_.empty()) half_day_before();
    while (take_blank(text_)) {
    }
    if (text_.empty()) return;
    if (!afternoon_) afternoon_ = take_half_day(text_);
    while (take_blank(text_)) {
    }
    if (text_.starts_with('+') || date_is_whole()) zone_ = take_offset(text_);
    follows_clock_ = text_.size();
  }

  void half_day_before() {
    std::string_view before(word_before_.data(),
                            static_cast<std::size_t>(text_.data() - word_before_.data()));
    if (before.starts_with("T") && is_digit(before[1])) return;
    std::string_view rest = before;
    afternoon_ = take_half_day(rest);
    while (take_blank(rest) || consume(rest, ".")) {
    }
    if (afternoon_ && (rest.empty() || !is_digit(rest[0]))) afternoon_.reset();
    if (!afternoon_) unknown_mark_ = !is_one_of(lower_case(word_before_), clock_words);
  }

  void word() {
    const bool is_after_clock = text_.size() == follows_clock_;
    std::size_t size = 0;
    for (std::string_view rest = text_; !rest.empty() && is_letter(rest[0]) && !take_blank(rest);
         rest.remove_prefix(1))
      ++size;
    const std::string_view whole = text_.substr(0, size);
    text_.remove_prefix(size);
    const bool names_utc = whole == "Z" || whole == "z" || whole == "UTC" || whole == "GMT";
    if (names_utc && has_clock()) {
      if (!zone_) zone_ = take_offset(text_).value_or(0);
      if (date_is_whole()) text_ = {};
      return;
    }
    const bool may_be_month = size >= 3 && (count_ < 3 || month_ != 0);
    if (const int month = may_be_month ? month_named(whole) : 0; month != 0) {
      // Where a weekday looked like a month ("mar."), the later word is the month.
      month_ = month;
      return;
    }
    const bool names_zone = size >= 3 && whole.ends_with('T');
    if (is_after_clock && !afternoon_ && !names_zone)
      unknown_mark_ = !is_one_of(lower_case(whole), clock_words);
    if (word_before_.empty()) word_before_ = whole;
    valid_ = size > 0 && ++other_words_ <= most_other_words;
  }

  [[nodiscard]] std::optional<Stamp> date() const {
    const auto [a, b, c] = numbers_;
    if (count_ == 0 && month_ == 0)
      return has_clock() && other_words_ <= (afternoon_ ? 2 : 1) ? std::optional(Stamp{})
                                                                 : std::nullopt;
    if (month_ != 0 && count_ == 2)
      return a > last_day ? date_stamp(full_year(a), month_, b, true)
                          : date_stamp(full_year(b), month_, a, true);
    if (count_ != 3 || month_ != 0 || b < 1 || b > last_day) return std::nullopt;
    if (a > last_day && (c > last_day || std::min(b, c) > 12)) return std::nullopt;
    return date_stamp(a, b, c, false);
  }

  std::string_view text_;
  std::array<int, 3> numbers_{};
  std::size_t count_ = 0;
  int month_ = 0;
  int other_words_ = 0;
  /// The first word since the last number.
  std::string_view word_before_;
  /// How much text was left where the clock ended.
  std::size_t follows_clock_ = 0;
  double milliseconds_ = -1;
  std::optional<bool> afternoon_;
  std::optional<int> zone_;
  bool unknown_mark_ = false;
  bool valid_ = true;
};

std::optional<Stamp> stamp_of_digits(double number) {
  const std::string digits =
      number == std::floor(number) && number > 17e6 && number < 22e12 ? fixed(number, 0) : "";
  if (digits.size() < 8 || digits.size() % 2 != 0 || digits < "17" || digits > "22")
    return std::nullopt;
  auto stamp = parse_stamp(fill("{} {}", {digits.substr(0, 8), digits.substr(8)}));
  if (!stamp || std::isnan(stamp->time(DateOrder::year_first))) return std::nullopt;
  stamp->settled = true;
  return stamp;
}

} // namespace

double Stamp::time(DateOrder order) const {
  const auto [a, b, c] = parts;
  Date date{full_year(a), b, c};
  if (!year_leads && order == DateOrder::day_first) date = {full_year(c), b, a};
  if (!year_leads && order == DateOrder::month_first) date = {full_year(c), a, b};
  if (!settled && order == DateOrder::year_day) date = {full_year(a), c, b};
  return start_of(date) + std::max(milliseconds, 0);
}

void Stamp::set_half_day(bool afternoon) {
  constexpr auto half = static_cast<std::int32_t>(ms_per_day / 2);
  twelve_hour = has_time() && milliseconds < 13 * ms_per_hour;
  if (twelve_hour) milliseconds = milliseconds % half + (afternoon ? half : 0);
}

int month_named(std::string_view word) {
  const auto words = words_of(word);
  for (std::size_t month = 0; words.size() == 1 && month < month_starts.size(); ++month) {
    if (is_one_of(words[0].text, month_starts[month])) return static_cast<int>(month) + 1;
  }
  return 0;
}

std::optional<Stamp> parse_stamp(std::string_view text) {
  const bool has_digit = std::any_of(text.begin(), text.end(), is_digit);
  return text.size() < 3 || text.size() > 100 || !has_digit ? std::nullopt
                                                            : StampReader(text).read();
}

std::optional<double> zone_in(std::string_view text) {
  const std::size_t at = std::min(text.find("GMT"), text.find("UTC"));
  if (at == std::string_view::npos) return std::nullopt;
  std::string_view rest = trim(text.substr(at + 3));
  return take_offset(rest).value_or(0);
}

Result<double> unambiguous_time(std::string_view text, const Units& units) {
  std::optional<Stamp> stamp;
  if (const auto number = leading_number(text); number && number->rest.empty()) {
    for (const DateFormat format : {DateFormat::digits, DateFormat::serial,
                                    DateFormat::unix_seconds, DateFormat::unix_milliseconds}) {
      if (!stamp) stamp = stamp_of_number(number->value, format);
    }
  } else {
    stamp = parse_stamp(trim(text));
  }
  const double by_day = stamp ? stamp->time(DateOrder::day_first) : no_value;
  const double by_month = stamp ? stamp->time(DateOrder::month_first) : no_value;
  const double time = std::fmin(by_day, by_month);
  if (time == std::fmax(by_day, by_month)) return time;
  const std::string quoted = shortened(text, 40);
  if (std::isnan(time))
    return units.error(ErrorCode::bad_data, "time", words::time_unreadable{.text = quoted});
  return units.error(ErrorCode::bad_data, "time", words::time_ambiguous{.text = quoted});
}

std::optional<Stamp> stamp_of_number(double number, DateFormat format) {
  if (format == DateFormat::digits) return stamp_of_digits(number);
  constexpr Interval serial_days{366, 110000};
  constexpr Interval unix_seconds{3e8, 4.2e9};
  const bool is_serial = format == DateFormat::serial || format == DateFormat::serial_1904;
  const double serial_of_1970 = format == DateFormat::serial ? 25569 : 24107;
  double time = no_value;
  // Serials drift by fractions of a second, so they are rounded to one.
  if (is_serial && serial_days.contains(number))
    time = 1000 * std::round((number - serial_of_1970) * 86400);
  if (format == DateFormat::unix_seconds && unix_seconds.contains(number)) time = 1000 * number;
  if (format == DateFormat::unix_milliseconds && unix_seconds.contains(number / 1000))
    time = number;
  if (std::isnan(time)) return std::nullopt;
  const Date date = date_of(time);
  Stamp stamp = date_stamp(date.year, date.month, date.day, true);
  stamp.milliseconds = static_cast<std::int32_t>(time - start_of(date));
  if (!is_serial) stamp.zone = 0;
  return stamp;
}

} // namespace wetbulb::records
