// The interface of every model: a map from Brownian motions to log prices on given dates, and its
// adjoint. Within a row of a block, the asset or the factor varies fastest.
#pragma once

#include "lowvar/diagnostics/causes.hpp"
#include "lowvar/domains/brownian.hpp"
#include "lowvar/finance/market/monitor.hpp"
#include "lowvar/finance/market/parameters.hpp"
#include "lowvar/formulas/symbol.hpp"

namespace lowvar::detail {

/// What the contracts need from a model.
struct PathRequest {
  /// A `refinement` with no second grid, for when there are too many dates to halve each step.
  static constexpr Index unchecked = -1;

  Vector dates;  // after today
  std::vector<PathMonitor> monitors = {};
  bool joint_extremes = false;  // one contract has monitors of several kinds
  bool nested = false;          // inner paths will start at the dates, from the full state
  bool derivatives = false;     // `reverse` will be called
  /// Under preintegration, the path construction that defines the leading normal variable.
  std::optional<Construction> preintegration = {};
  Index refinement = 0;  // how many times the model's default steps are halved
};

/// Independent Brownian motions on one grid.
struct Noise {
  Vector grid;
  Index factors = 1;
  bool stepwise = false;  // only the increments are used, each on its own
  bool poisson = false;   // the first factor drives a Poisson count of rare events

  Index dim() const { return grid.size() * factors; }
};

Index dim_of(const std::vector<Noise>& noises);

/// A time-stepping model runs on two grids, whose difference estimates the discretization bias.
enum class Grid : std::uint8_t { main, check };

/// The output columns are, in order: the log prices, date by date; for each monitor a log extreme
/// or a survival probability; the other state variables, date by date; any loadings; any score.
class Dynamics {
 public:
  virtual ~Dynamics() = default;

  virtual void evolve(const ConstMatrixRef& brownian, MatrixRef log_prices) const = 0;

  /// Propagates the adjoints of the log prices, which it may overwrite, into an accumulator summed
  /// over the rows. `gradient` maps that linearly to the derivatives in the parameters.
  virtual void reverse(const ConstMatrixRef& brownian, MatrixRef adjoints,
                       VectorRef accumulator) const = 0;
  /// The same for the adjoints of the log forwards.
  virtual void reverse_forwards(const Vector& adjoints, VectorRef accumulator) const = 0;
  virtual Index accumulator_size() const = 0;
  virtual Vector gradient(const Vector& accumulator) const = 0;

  /// The mean Brownian path, given that weights . log prices is one standard deviation high. Only
  /// a `lognormal` model has one.
  virtual Eigen::RowVectorXd path_towards(const Vector& /*weights*/) const { return {}; }

  Index dim() const { return dim_of(noises); }
  const Dynamics& on(Grid grid) const { return grid == Grid::main ? *this : *check; }

  Matrix log_prices(const ConstMatrixRef& brownian) const;

  std::vector<Noise> noises;  // those that drive the prices come first
  Index prices = 0;           // dates times assets
  Index states = 0;           // state variables on each date, besides the prices
  Index observed = 0;         // the columns before any loadings
  Index columns = 0;
  /// The first column of the pathwise loadings of the log prices on the leading normal variable. An
  /// asset's loadings keep one sign, and grow in size from date to date.
  std::optional<Index> loadings;
  /// For the likelihood ratio method: a column of 0 whose derivative is the score of the jumps.
  std::optional<Index> score;

  finance::Curve rate;
  Vector log_forwards;  // empty if they are not known
  Vector variances;     // of the log prices, at least roughly; or empty
  /// The undiscounted price of a call on one of the prices, where known. May be null.
  std::function<std::optional<double>(Index price, double strike)> mean_call;
  bool lognormal = false;     // the log prices are linear in the Brownian motions
  bool continuous = true;     // paths are Lipschitz in the parameters, as `reverse` needs
  bool proportional = false;  // an asset's prices are proportional to its spot
  /// Parameters on the boundary of their range, where there is no pathwise derivative.
  Indices on_boundary;

  std::shared_ptr<const Dynamics> check;  // on the second grid, with the same noises
  bool chooses_steps = false;
  /// The distance in log price over which a bucketed vega can change sign.
  double knot_spacing = infinity;
  Symbols record;  // the columns as formulas in the noises, if the request is `nested`
};

struct AnyModel {
  Vector spot;
  ParameterList parameters;  // "rate" is among them
  /// The dynamics at the given parameter values. Throws if they are invalid.
  std::function<std::shared_ptr<const Dynamics>(const Vector& values, const PathRequest&)> on =
      nullptr;
  /// The direction, among the user's inputs, that defines an asset's vega.
  std::function<Vector(Index asset)> volatility_direction = nullptr;
  /// For a model fitted to quotes: the parameters refitted at another spot.
  std::function<Vector(Index asset, double spot)> with_spot = nullptr;
  /// For such a model, the change in each parameter that matches the misfit of its quote.
  Vector misfit = {};
  Findings findings = {};
};

/// These warn of values so large that they are probably in the wrong units.
Findings check_rate_units(const finance::Curve& curve, const char* name);
Findings check_volatility_units(double volatility);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/market/impl/dynamics.ipp"
#endif
