// The steps of a model: a main grid through all the dates, and another to check it against.
#pragma once

#include "lowvar/finance/market/dynamics.hpp"

namespace lowvar::detail {

struct Step {
  double from, to;
  double length;  // the same for all the steps between two marks, so that they share their terms
  bool ends_mark, ends_date;
};
using Steps = std::vector<Step>;

/// How many steps a model takes, if they are not exact.
struct Pace {
  static constexpr double most_asked = 1e4;

  double fixed = 0;   // in a year, if the user chose them
  double fewest = 8;  // up to any mark
  /// The longest stretch just before a date, where a payment's kinks are sharp.
  double last = infinity;
  std::vector<finance::Curve> needs = {};  // in a year, for each asset's own speed

  static Pace of(double steps_per_year) {
    require(steps_per_year >= 0 && steps_per_year < infinity,
            "steps_per_year must be positive and finite, not ", steps_per_year);
    return {steps_per_year};
  }

  /// Several assets step together, as the fastest needs.
  void join(const Pace& other) {
    fixed = std::max(fixed, other.fixed);
    needs.insert(needs.end(), other.needs.begin(), other.needs.end());
    fewest = std::max(fewest, other.fewest);
    last = std::min(last, other.last);
  }

  /// Marks that close in on each date, from about the usual step.
  void add_approaches(const Vector& dates, std::vector<double>& marks) const {
    constexpr double ratio = 3;
    for (Index k = 0; k < dates.size() && fixed == 0; ++k) {
      const double start = k > 0 ? dates[k - 1] : 0;
      const double room =
          (dates[k] - start) * std::min(0.5, ratio / chosen(start, dates[k], dates[k]));
      for (int j = 0; last * std::pow(ratio, j) < room; ++j) {
        marks.push_back(dates[k] - last * std::pow(ratio, j));
      }
    }
  }

  /// Between two marks on the way to a date. A bias fades as the price spreads.
  double chosen(double from, double to, double date) const {
    constexpr double in_one_year = 32;
    double count = (to - from) * std::max(in_one_year / std::sqrt(date), fewest / to);
    for (const finance::Curve& need : needs) count = std::max(count, integral(need, from, to));
    return count;
  }
};

class TimeGrid {
 public:
  /// The steps also end at `breaks`. Without a pace, each goes from one such mark to the next.
  ///
  /// The check has steps twice as long. But two grids that are both too coarse can agree by
  /// accident, so where the user fixes fewer steps than would be chosen, it has about those.
  TimeGrid(const PathRequest& asked, std::vector<double> breaks, const std::optional<Pace>& pace)
      : chosen(pace && pace->fixed == 0) {
    const std::vector<Stretch> all = stretches(asked.dates, std::move(breaks), pace);
    require(!pace || pace->fixed * all.back().to <= Pace::most_asked,
            "steps_per_year gives more than the limit of ", Pace::most_asked, " steps");
    // Dependent extremes have a bias that falls as the root of the step, which a ratio of 2
    // understates.
    const double ratio = asked.joint_extremes ? 3 : 2;
    double surplus = 0;
    for (const Stretch& s : all) surplus += s.fixed - s.chosen;
    for (const Stretch& s : all) {
      const double wanted = chosen ? s.chosen : s.fixed;
      if (!pace) {
        add(s, 1, 1, main, nullptr);
      } else if (asked.refinement == PathRequest::unchecked) {
        add(s, whole(wanted), 1, main, nullptr);
      } else if (chosen || surplus >= 0) {
        add(s, whole(wanted / ratio) * std::exp2(chosen ? asked.refinement : 0), ratio, main,
            &check);
      } else {
        add(s, whole(wanted), std::max(whole(s.chosen / whole(wanted)), ratio), check, &main);
      }
      require(!pace || real(finest().size()) <= most_steps,
              "the model needs more than the limit of ", most_steps, " steps; use fewer dates");
    }
  }

  /// The end of every step of either grid.
  Vector times() const {
    return ends([](const Step&) { return true; });
  }
  Vector marks() const {
    return ends([](const Step& step) { return step.ends_mark; });
  }

  Steps main, check;  // the second is empty if there is no bias to measure
  bool chosen;

 private:
  static constexpr double most_steps = 2 * Pace::most_asked;

  /// From one mark to the next, with the steps that the user and the model would take.
  struct Stretch {
    double from, to;
    bool ends_date;
    double fixed, chosen;
  };

  static double whole(double count) {
    return std::clamp(std::ceil(count - 1e-9), 1.0, most_steps + 1);
  }

  static std::vector<Stretch> stretches(const Vector& dates, std::vector<double> breaks,
                                        const std::optional<Pace>& pace) {
    std::vector<Stretch> all;
    const Pace own = pace.value_or(Pace());
    double now = 0;
    const auto reach = [&](double mark, double date) {
      all.push_back(
          {now, mark, mark == date, (mark - now) * own.fixed, own.chosen(now, mark, date)});
      now = mark;
    };
    if (pace) pace->add_approaches(dates, breaks);
    std::sort(breaks.begin(), breaks.end());
    auto next = breaks.begin();
    for (const double date : dates) {
      for (; next != breaks.end() && *next < date - same_time; ++next) {
        if (*next > now + same_time) reach(*next, date);
      }
      reach(date, date);
    }
    return all;
  }

  /// `count` long steps, each of which is `parts` short ones.
  static void add(const Stretch& s, double count, double parts, Steps& fine, Steps* coarse) {
    const double total = std::min(count * parts, 2 * most_steps);
    const double span = (s.to - s.from) / total;
    for (Index k = 1; real(k) <= total; ++k) {
      const bool last = real(k) == total;
      const double to = last ? s.to : s.from + real(k) * span;
      const auto extend = [&](Steps& steps, double length) {
        steps.push_back(
            {steps.empty() ? 0 : steps.back().to, to, length, last, last && s.ends_date});
      };
      extend(fine, span);
      if (coarse != nullptr && std::fmod(real(k), parts) == 0) extend(*coarse, parts * span);
    }
  }

  const Steps& finest() const { return check.size() > main.size() ? check : main; }

  Vector ends(bool (*wanted)(const Step&)) const {
    std::vector<double> all;
    for (const Step& step : finest()) {
      if (wanted(step)) all.push_back(step.to);
    }
    return Vector::Map(all.data(), length(all));
  }
};

}  // namespace lowvar::detail
