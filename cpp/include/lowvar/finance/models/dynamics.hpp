// What every model offers: a map from Brownian motions to log prices on given dates, and the same
// backwards for derivatives. In a row of a block, the asset or the factor varies fastest.
#pragma once

#include <functional>
#include <memory>

#include "lowvar/finance/curve.hpp"

namespace lowvar::detail {

/// What a model knows if its log prices are linear in its Brownian motions, and so normal.
class Lognormal {
 public:
  virtual ~Lognormal() = default;

  /// Of each log price.
  virtual const Vector& variances() const = 0;
  /// The Brownian path that a combination of the log prices expects when it is one deviation high.
  virtual Eigen::RowVectorXd path_towards(const Vector& weights) const = 0;
  /// As Dynamics::reverse, for the logarithms of the forwards.
  virtual void reverse_forwards(const Vector& adjoints, VectorRef tally) const = 0;
};

class Dynamics {
 public:
  virtual ~Dynamics() = default;

  virtual void evolve(const ConstMatrixRef& brownian, MatrixRef log_prices) const = 0;

  /// Takes the derivatives of some value by the log prices, which it may overwrite, back to a tally
  /// over the rows. That is linear, and `gradient` makes it the derivative by each parameter.
  virtual void reverse(const ConstMatrixRef& brownian, MatrixRef adjoints,
                       VectorRef tally) const = 0;
  virtual Index tally_size() const = 0;
  virtual Vector gradient(const Vector& tally) const { return tally; }

  virtual const Lognormal* lognormal() const { return nullptr; }

  Index dim() const { return grid.size() * factors; }

  Matrix log_prices(const ConstMatrixRef& brownian) const {
    Matrix all(brownian.rows(), prices);
    evolve(brownian, all);
    return all;
  }

  Vector grid;  // the times of the Brownian motions
  Index factors = 1;
  Index prices = 0;  // dates times assets
  finance::Curve rate;
  Vector log_forwards;        // empty if they are not known
  bool continuous = true;     // the paths follow the parameters gently, so `reverse` tells all
  bool proportional = false;  // an asset's prices are proportional to its spot
  /// Parameters at the edge of their range, where a path has no derivative by them.
  Indices at_edge;
};

/// A model's numbers in one vector, under the names of its arguments.
struct ParameterList {
  struct Group {
    std::string name;
    Index first, size;
  };
  std::vector<Group> groups;
  Vector values;

  /// A name that follows itself extends its group.
  void add(const std::string& name, const Vector& more) {
    if (groups.empty() || groups.back().name != name) groups.push_back({name, values.size(), 0});
    groups.back().size += more.size();
    values.conservativeResize(values.size() + more.size());
    values.tail(more.size()) = more;
  }
  void add(const std::string& name, double value) { add(name, Vector::Constant(1, value)); }

  const Group& operator[](const std::string& name) const {
    const auto found = std::find_if(groups.begin(), groups.end(),
                                    [&](const Group& group) { return group.name == name; });
    require(found != groups.end(), "the model has no parameter \"", name, "\"");
    return *found;
  }
};

struct AnyModel {
  Vector spot;
  ParameterList parameters;  // "rate" is among them
  /// The model with other values of its parameters, on dates after today. It refuses bad values.
  std::function<std::shared_ptr<const Dynamics>(const Vector& values, const Vector& dates)> on;
  /// How the parameters move with an asset's volatility, for vega.
  std::function<Vector(Index asset)> volatility_direction;
  std::vector<Diagnostic> doubts = {};
};

/// Hands out consecutive parameters.
class ParameterReader {
 public:
  explicit ParameterReader(const Vector& values) : values_(values) {}

  double number() { return values_[next_++]; }
  Vector numbers(Index count) { return values_.segment((next_ += count) - count, count); }
  finance::Curve curve(const finance::Curve& like) {
    return {like.times(), numbers(like.values().size())};
  }

 private:
  const Vector& values_;
  Index next_ = 0;
};

/// Numbers that no market quotes are more likely in other units.
inline void doubt_rates(const finance::Curve& curve, const char* name, AnyModel& model) {
  constexpr double highest = 0.7;  // above any policy rate but a few, and below a discount factor
  const double largest = curve.values().cwiseAbs().maxCoeff();
  if (largest <= highest) return;
  model.doubts.push_back(
      {"doubtful_input",
       text(name, " reaches ", largest, ", which is ", 100 * largest, "% a year; ",
            largest <= 1.1 && curve.values().size() > 1
                ? "a Curve holds forward rates, not discount factors"
                : "write 0.05 for 5%")});
}

inline void doubt_volatility(double volatility, AnyModel& model) {
  constexpr double highest = 3;
  if (volatility <= highest) return;
  model.doubts.push_back({"doubtful_input", text("the volatility reaches ", 100 * volatility,
                                                 "% a year; write 0.2 for 20%")});
}

}  // namespace lowvar::detail
