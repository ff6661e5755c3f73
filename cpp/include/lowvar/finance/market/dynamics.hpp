// What every model offers: a map from Brownian motions to log prices on given dates, and the same
// backwards for derivatives. In a row of a block, the asset or the factor varies fastest.
#pragma once

#include "lowvar/domains/brownian.hpp"
#include "lowvar/finance/market/parameters.hpp"
#include "lowvar/finance/market/watch.hpp"
#include "lowvar/formulas/symbol.hpp"

namespace lowvar::detail {

/// What a model is asked for.
struct PathRequest {
  /// Below the first level of refinement: no second grid, which halves the steps between dates.
  static constexpr Index unchecked = -1;

  Vector dates;  // after today
  std::vector<Watch> watches = {};
  bool joint_extremes = false;  // one contract has watches of several kinds
  bool restarts = false;        // paths will branch at dates, which needs the model's whole state
  bool derivatives = false;     // `reverse` will be called
  /// If the leading variable is to be integrated out, the construction that defines it.
  std::optional<Construction> smoothing = {};
  Index refinement = 0;  // how often the steps that the model would choose are halved
};

/// Independent Brownian motions on one grid.
struct Noise {
  Vector grid;
  Index factors = 1;
  bool stepwise = false;  // only their changes matter, one by one
  bool counts = false;    // the first counts rare events, so it matters only far out

  Index dim() const { return grid.size() * factors; }
};

Index dim_of(const std::vector<Noise>& noises);

/// What a model knows if its log prices are linear in its Brownian motions, and so normal.
class Lognormal {
 public:
  virtual ~Lognormal() = default;

  /// The Brownian path that a combination of the log prices expects when it is one deviation high.
  virtual Eigen::RowVectorXd path_towards(const Vector& weights) const = 0;
};

/// A model with a time step runs on two grids, whose gap tells its bias.
enum class Grid : std::uint8_t { main, check };

/// The columns that it gives are, in order: the log prices, date by date; for each watch the log of
/// an extreme, or a chance; the rest of the state, date by date; any loadings; and any score.
class Dynamics {
 public:
  virtual ~Dynamics() = default;

  virtual void evolve(const ConstMatrixRef& brownian, MatrixRef log_prices) const = 0;

  /// Takes the derivatives of some value by the log prices, which it may overwrite, back to a tally
  /// over the rows. That is linear, and `gradient` makes it the derivative by each parameter.
  virtual void reverse(const ConstMatrixRef& brownian, MatrixRef adjoints,
                       VectorRef tally) const = 0;
  /// The same for the logarithms of the forwards.
  virtual void reverse_forwards(const Vector& adjoints, VectorRef tally) const = 0;
  virtual Index tally_size() const = 0;
  virtual Vector gradient(const Vector& tally) const = 0;

  virtual const Lognormal* lognormal() const { return nullptr; }

  Index dim() const { return dim_of(noises); }
  const Dynamics& on(Grid grid) const { return grid == Grid::main ? *this : *check; }

  Matrix log_prices(const ConstMatrixRef& brownian) const;

  std::vector<Noise> noises;  // those that drive the prices come first
  Index prices = 0;           // dates times assets
  Index states = 0;           // on each date
  Index observed = 0;         // the columns before any loadings
  Index columns = 0;
  /// The first column of how fast each log price follows the leading variable, on this path. An
  /// asset's loadings keep one sign, and grow in size from date to date.
  std::optional<Index> loadings;
  /// A column of 0, whose derivative is that of the log likelihood of the path's jumps.
  std::optional<Index> score;

  finance::Curve rate;
  Vector log_forwards;  // empty if they are not known
  Vector variances;     // of the log prices, at least roughly; or empty
  /// The mean of a call on one of the prices, where that is known. It may be empty.
  std::function<std::optional<double>(Index price, double strike)> mean_call;
  bool continuous = true;     // the paths follow the parameters gently, so `reverse` tells all
  bool proportional = false;  // an asset's prices are proportional to its spot
  /// Parameters at the edge of their range, where a path has no derivative by them.
  Indices at_edge;

  std::shared_ptr<const Dynamics> check;  // with other steps, on the same noises
  bool chooses_steps = false;
  /// The distance in the log price within which a derivative by a parameter can change its sign.
  double grain = infinity;
  Symbols record;  // the columns as formulas in the noises, if `restarts` were asked for
};

struct AnyModel {
  Vector spot;
  ParameterList parameters;  // "rate" is among them
  /// The model with other values of its parameters. It refuses bad values.
  std::function<std::shared_ptr<const Dynamics>(const Vector& values, const PathRequest&)> on =
      nullptr;
  /// How the given numbers move with an asset's volatility, for vega.
  std::function<Vector(Index asset)> volatility_direction = nullptr;
  /// For a model that is fitted to quotes: its parameters when fitted at another spot.
  std::function<Vector(Index asset, double spot)> with_spot = nullptr;
  std::vector<Diagnostic> doubts = {};
};

/// Numbers that no market quotes are more likely in other units.
void doubt_rates(const finance::Curve& curve, const char* name, AnyModel& model);

void doubt_volatility(double volatility, AnyModel& model);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/market/impl/dynamics.ipp"
#endif
