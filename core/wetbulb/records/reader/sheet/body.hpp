#pragma once

#include <map>

#include "wetbulb/records/reader/sheet/blocks.hpp"
#include "wetbulb/records/reader/sheet/log.hpp"
#include "wetbulb/records/reader/sheet/row_clock.hpp"
#include "wetbulb/records/reader/text/cell.hpp"

namespace wetbulb::records {

/// One sensor's rows in API units, not yet checked.
struct RawSeries {
  std::string name;
  std::vector<double> time;
  /// Minutes east of UTC for each row. Empty unless the file states them.
  std::vector<float> zones;
  /// The times of its rows that have no reading, after the first that has one.
  std::vector<double> empty_rows;
  /// By role; empty where the sensor has no such column.
  std::array<std::vector<double>, measured_roles> values;
  /// As the recipe gives them.
  std::array<const Unit*, measured_roles> units{};

  std::vector<double>& operator[](Role role) { return values[index_of(role)]; }
};

/// Whether `cell`, which is `number` if that is one, is among the recipe's missing values.
bool is_missing(const Recipe& recipe, std::string_view cell,
                const std::optional<CellNumber>& number);

/// "1,013" is a thousand and thirteen where the recipe's decimal mark is a point.
double value_by(const Recipe& recipe, const CellNumber& number);

/// What a row's `quantity` columns say.
std::string quantity_text(const Recipe& recipe, const Cells& cells);

/// Reads the rows of one table by its recipe, and guesses nothing.
class BodyReader {
public:
  /// For the table `panel`, where several stand side by side. It counts rows in `report`.
  BodyReader(SheetReport& report, std::size_t panel);

  void read(const Rows& rows, const Cells& cells);

  /// A temperature and an RH in rows of their own count as one.
  [[nodiscard]] std::size_t sensor_count() const { return series_.size() / (by_rows_ ? 2 : 1); }
  /// Rows whose date does not exist in the recipe's order.
  [[nodiscard]] std::size_t impossible_dates() const { return impossible_dates_; }

  std::vector<RawSeries> take();

private:
  struct Source {
    const Channel* channel = nullptr;
    const Unit* unit = nullptr;
    /// What the first number's cell stated, once there has been one.
    std::optional<const Unit*> first_stated;
  };
  /// The channels of one sensor, by role.
  struct Group {
    std::string name;
    std::array<Source, measured_roles> sources;
  };
  /// What tells a row's sensor from others, and its series for each group.
  struct Place {
    std::vector<std::string> names;
    std::size_t block = 0;
    std::map<std::size_t, std::size_t> series;
  };

  void group_columns(std::size_t panel);
  [[nodiscard]] std::vector<Channel> used_channels() const;
  void skip(SkipCause cause, std::string_view example);
  Place& place_of_row();
  double value_of(Source& source);
  std::array<Source, measured_roles>& named_sources();
  bool add(Place& place, std::size_t group, double time, double zone);
  void join_restarts();
  [[nodiscard]] std::string name_of(const Place& place, const std::vector<bool>& varies) const;

  SheetReport& report_;
  const Recipe& recipe_;
  bool by_rows_;
  std::vector<Group> groups_;
  std::map<std::string, std::size_t> group_by_text_;
  std::vector<std::size_t> own_columns_;
  std::vector<std::size_t> sensor_columns_;
  RowClock clock_;
  std::optional<Blocks> blocks_;
  std::map<std::string, Place> places_;
  Place* last_place_ = nullptr;
  Cells last_names_;
  std::vector<RawSeries> series_;
  std::array<Source, measured_roles> named_sources_;
  std::size_t impossible_dates_ = 0;
  const Rows* rows_ = nullptr;
  const Cells* cells_ = nullptr;
};

} // namespace wetbulb::records
