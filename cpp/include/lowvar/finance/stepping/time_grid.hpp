// A model's time grid through all the dates, and a second grid for estimating its bias.
#pragma once

#include "lowvar/finance/market/dynamics.hpp"

namespace lowvar::detail {

struct Step {
  double from, to;
  double length;  // identical within an interval, so that its steps share subexpressions
  bool ends_interval, ends_date;
};
using Steps = std::vector<Step>;

/// How many time steps an inexact scheme takes.
struct StepPolicy {
  static constexpr double max_requested = 1e4;

  double fixed = 0;   // steps per year, if the user set them
  double fewest = 8;  // between today and any mandatory time
  /// The longest interval just before a date, where the payoff's kinks are still sharp.
  double last = infinity;
  std::vector<finance::Curve> needs = {};  // minimum steps per year, for each asset

  static StepPolicy of(double steps_per_year) {
    require(steps_per_year >= 0 && steps_per_year < infinity,
            "steps_per_year must be positive and finite, not ", steps_per_year);
    return {steps_per_year};
  }

  /// Several assets share one grid, which must be fine enough for each.
  void join(const StepPolicy& other) {
    fixed = std::max(fixed, other.fixed);
    needs.insert(needs.end(), other.needs.begin(), other.needs.end());
    fewest = std::max(fewest, other.fewest);
    last = std::min(last, other.last);
  }

  /// Adds mandatory times that approach each date geometrically, from about the default step.
  void refine_before_dates(const Vector& dates, std::vector<double>& mandatory) const {
    constexpr double ratio = 3;
    for (Index k = 0; k < dates.size() && fixed == 0; ++k) {
      const double start = k > 0 ? dates[k - 1] : 0;
      const double room =
          (dates[k] - start) * std::min(0.5, ratio / chosen(start, dates[k], dates[k]));
      for (int j = 0; last * std::pow(ratio, j) < room; ++j) {
        mandatory.push_back(dates[k] - last * std::pow(ratio, j));
      }
    }
  }

  /// The number of steps in an interval before `date`. Distant dates tolerate longer steps.
  double chosen(double from, double to, double date) const {
    constexpr double in_one_year = 32;
    double count = (to - from) * std::max(in_one_year / std::sqrt(date), fewest / to);
    for (const finance::Curve& need : needs) count = std::max(count, integral(need, from, to));
    return count;
  }
};

class TimeGrid {
 public:
  /// The dates and `breaks` are mandatory times. Without a policy, they are the whole grid. The
  /// check grid has steps twice as long. But two coarse grids can agree by accident, so if the user
  /// fixes fewer steps than the default, the check grid has about the default number.
  TimeGrid(const PathRequest& request, std::vector<double> breaks,
           const std::optional<StepPolicy>& stepping)
      : chosen(stepping && stepping->fixed == 0) {
    const std::vector<Interval> all = intervals(request.dates, std::move(breaks), stepping);
    require(!stepping || stepping->fixed * all.back().to <= StepPolicy::max_requested,
            "steps_per_year gives more than the limit of ", StepPolicy::max_requested, " steps");
    // Dependent extremes have a bias of order sqrt(dt), which a ratio of 2 would understate.
    const double ratio = request.joint_extremes ? 3 : 2;
    double surplus = 0;
    for (const Interval& s : all) surplus += s.fixed - s.chosen;
    for (const Interval& s : all) {
      const double wanted = chosen ? s.chosen : s.fixed;
      if (!stepping) {
        add(s, 1, 1, main, nullptr);
      } else if (request.refinement == PathRequest::unchecked) {
        add(s, whole(wanted), 1, main, nullptr);
      } else if (chosen || surplus >= 0) {
        add(s, whole(wanted / ratio) * std::exp2(chosen ? request.refinement : 0), ratio, main,
            &check);
      } else {
        add(s, whole(wanted), std::max(whole(s.chosen / whole(wanted)), ratio), check, &main);
      }
      require(!stepping || real(finest().size()) <= max_steps,
              "the model needs more than the limit of ", max_steps, " steps; use fewer dates");
    }
  }

  /// The end of every step of either grid.
  Vector times() const { return ends(false); }
  Vector mandatory() const { return ends(true); }

  Steps main, check;  // `check` is empty if there is no bias to estimate
  bool chosen;

 private:
  static constexpr double max_steps = 2 * StepPolicy::max_requested;

  /// Between consecutive mandatory times, with the user's and the default number of steps.
  struct Interval {
    double from, to;
    bool ends_date;
    double fixed, chosen;
  };

  static double whole(double count) {
    return std::clamp(std::ceil(count - 1e-9), 1.0, max_steps + 1);
  }

  static std::vector<Interval> intervals(const Vector& dates, std::vector<double> breaks,
                                         const std::optional<StepPolicy>& stepping) {
    std::vector<Interval> all;
    const StepPolicy own = stepping.value_or(StepPolicy());
    double now = 0;
    const auto reach = [&](double end, double date) {
      all.push_back({now, end, end == date, (end - now) * own.fixed, own.chosen(now, end, date)});
      now = end;
    };
    if (stepping) stepping->refine_before_dates(dates, breaks);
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

  /// Appends `count` coarse steps, each divided into `parts` fine ones.
  static void add(const Interval& s, double count, double parts, Steps& fine, Steps* coarse) {
    const double total = std::min(count * parts, 2 * max_steps);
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

  Vector ends(bool mandatory_only) const {
    std::vector<double> all;
    for (const Step& step : finest()) {
      if (step.ends_interval || !mandatory_only) all.push_back(step.to);
    }
    return Vector::Map(all.data(), length(all));
  }
};

}  // namespace lowvar::detail
