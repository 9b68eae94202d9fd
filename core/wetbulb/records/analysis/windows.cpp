#include "wetbulb/records/analysis/windows.hpp"

#include "wetbulb/air/quantity.hpp"

namespace wetbulb::records {
namespace {

/// Calls `use` with each reading's index, and its window's time and time-weighted sum.
template <class Use> void slide(const Track& track, Interval reach, Use use) {
  double sum = 0;
  double weight = 0;
  for (std::size_t i = 0, first = 0, end = 0; i < track.time.size(); ++i) {
    for (; end < track.time.size() && track.time[end] <= track.time[i] + reach.high; ++end) {
      sum += track.value[end] * track.weight[end];
      weight += track.weight[end];
    }
    for (; track.time[first] < track.time[i] + reach.low; ++first) {
      sum -= track.value[first] * track.weight[first];
      weight -= track.weight[first];
    }
    use(i, weight, sum);
  }
}

} // namespace

std::vector<double> moving_range(const Track& track, double window) {
  std::vector<double> ranges(track.time.size());
  for (const double sign : {1.0, -1.0}) {
    // The readings that may yet be the window's extreme, the present one first.
    std::vector<std::size_t> candidates;
    std::size_t front = 0;
    for (std::size_t i = 0; i < ranges.size(); ++i) {
      while (candidates.size() > front &&
             sign * track.value[candidates.back()] <= sign * track.value[i])
        candidates.pop_back();
      candidates.push_back(i);
      while (track.time[candidates[front]] < track.time[i] - window) ++front;
      ranges[i] += sign * track.value[candidates[front]];
    }
  }
  return ranges;
}

std::vector<double> moving_mean(const Track& track, Interval reach) {
  std::vector<double> means(track.time.size());
  slide(track, reach, [&](std::size_t i, double weight, double sum) {
    means[i] = weight > 0 ? sum / weight : track.value[i];
  });
  return means;
}

std::vector<double> departures(const Track& track, double window) {
  std::vector<double> result = moving_mean(track, {-window / 2, window / 2});
  for (std::size_t i = 0; i < result.size(); ++i) result[i] = track.value[i] - result[i];
  return result;
}

std::vector<double> covered_time(const Track& track, Interval reach) {
  std::vector<double> covered(track.time.size());
  slide(track, reach, [&](std::size_t i, double weight, double /*sum*/) { covered[i] = weight; });
  return covered;
}

void drop_uncovered(std::vector<double>& numbers, const Track& track, Interval reach) {
  slide(track, reach, [&](std::size_t i, double weight, double /*sum*/) {
    if (weight < 0.8 * reach.span()) numbers[i] = no_value;
  });
}

} // namespace wetbulb::records
