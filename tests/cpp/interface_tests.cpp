// What no release may break. Lines are added here, and never changed. The other tests hold the
// functions and constructors; this holds the fields in their order, and the enumerators.
#include "check.hpp"

namespace test {

using namespace lowvar;

namespace {

/// Braces fill fields in their order, so that is public too.
template <class T, class... Fields>
bool in_order(Fields... fields) {
  const T object{};
  const void* const places[] = {&(object.*fields)...};
  return std::is_sorted(std::begin(places), std::end(places), std::less<>());
}

template <class Enum>
bool counts_up(std::initializer_list<Enum> values) {
  int expected = 0;
  return std::all_of(values.begin(), values.end(),
                     [&](Enum e) { return static_cast<int>(e) == expected++; });
}

// Working parts are out of a user's reach.
template <class T, class = void>
constexpr bool shows_impl = false;
template <class T>
constexpr bool shows_impl<T, std::void_t<decltype(&T::impl_)>> = true;
template <class... T>
constexpr bool all_closed = (!shows_impl<T> && ...);
static_assert(
    all_closed<Function, MatrixView, Sampler, Domain, Known, Coefficient, Density, LogDensities,
               Transition, Support, MeasureFit, finance::Strikes, finance::Product, Symbol>);
static_assert(!std::is_constructible_v<Domain, detail::CubeMap> &&
              !std::is_constructible_v<MeasureFit, detail::Fitted>);

}  // namespace

void interface_tests() {
  {
    using T = PointOptions;
    CHECK(in_order<T>(&T::seed, &T::replicate, &T::start, &T::total, &T::threads));
  }
  {
    using T = LatticeOptions;
    CHECK(in_order<T>(&T::shift, &T::tent));
  }
  {
    using T = RunOptions;
    CHECK(in_order<T>(&T::sampler, &T::n, &T::atol, &T::rtol, &T::level, &T::max_n, &T::time_limit,
                      &T::replicates, &T::coefficient, &T::seed, &T::threads, &T::progress,
                      &T::resume));
  }
  {
    using T = IntegrateOptions;
    CHECK(in_order<T>(&T::controls, &T::control_means, &T::derivatives, &T::strata,
                      &T::stratum_probabilities, &T::covariate, &T::covariate_degree));
  }
  CHECK(in_order<IntegrateOptions>(&IntegrateOptions::covariate_degree, &IntegrateOptions::adapt));
  CHECK(in_order<TailOptions>(&TailOptions::resume, &TailOptions::adapt));
  CHECK(
      in_order<Provenance>(&Provenance::checkpoint, &Provenance::adaptation, &Provenance::bounds));
  CHECK(in_order<VectorEstimate>(&VectorEstimate::report, &VectorEstimate::output_diagnostics));
  CHECK(in_order<ImportanceOptions>(&ImportanceOptions::threads, &ImportanceOptions::lower,
                                    &ImportanceOptions::upper));
  {
    using T = Adaptation;
    CHECK(in_order<T>(&T::pilot_n, &T::gain, &T::masses, &T::centres, &T::bent_axes, &T::rotated,
                      &T::state));
  }
  {
    using T = Progress;
    CHECK(in_order<T>(&T::done, &T::planned, &T::seconds));
  }
  {
    using T = EstimateOptions;
    CHECK(in_order<T>(&T::controls, &T::control_means, &T::coefficient, &T::replicates, &T::strata,
                      &T::stratum_probabilities, &T::covariate, &T::covariate_degree,
                      &T::derivatives, &T::threads));
  }
  {
    using T = ImportanceOptions;
    CHECK(in_order<T>(&T::f, &T::method, &T::self_normalized, &T::log, &T::shares, &T::tune_shares,
                      &T::sampler, &T::n, &T::replicates, &T::seed, &T::threads));
  }
  {
    using T = MarginalLikelihoodOptions;
    CHECK(in_order<T>(&T::chains, &T::lower, &T::upper, &T::n, &T::warp, &T::sampler, &T::seed,
                      &T::threads, &T::supports, &T::names));
  }
  CHECK(in_order<SurfaceOptions>(&SurfaceOptions::reference, &SurfaceOptions::from_lowest));
  CHECK(in_order<Allocation>(&Allocation::counts, &Allocation::standard_error,
                             &Allocation::diagnostics));
  {
    using T = Convergence;
    CHECK(in_order<T>(&T::fractions, &T::forward, &T::backward, &T::diagnostics));
  }
  {
    using T = Equilibration;
    CHECK(in_order<T>(&T::start, &T::inefficiency, &T::effective_sample_size, &T::diagnostics));
  }
  {
    using T = PathSamplingOptions;
    CHECK(in_order<T>(&T::weights, &T::correlated));
  }
  {
    using T = FitOptions;
    CHECK(in_order<T>(&T::known_log_c, &T::controls, &T::control_means, &T::controls_under,
                      &T::method, &T::correlated, &T::max_iterations, &T::threads));
  }
  CHECK(in_order<FitOptions>(&FitOptions::threads, &FitOptions::steps));
  {
    using T = BootstrapOptions;
    CHECK(in_order<T>(&T::resamples, &T::block_length, &T::seed));
  }
  {
    using T = BridgeOptions;
    CHECK(in_order<T>(&T::log_bridge, &T::correlated, &T::threads));
  }
  {
    using T = MarkovChainOptions;
    CHECK(in_order<T>(&T::normalized, &T::thin, &T::correct_bias, &T::threads));
  }
  {
    using T = ProductIntegralOptions;
    CHECK(in_order<T>(&T::symmetric, &T::threads));
  }
  {
    using T = Diagnostic;
    CHECK(in_order<T>(&T::code, &T::message));
  }
  {
    using T = ControlReport;
    CHECK(in_order<T>(&T::strategy, &T::uncontrolled_value, &T::uncontrolled_error,
                      &T::coefficient_error, &T::mc_coefficient, &T::mc_would_harm, &T::dropped));
  }
  {
    using T = Estimate;
    CHECK(in_order<T>(&T::n, &T::degrees_of_freedom, &T::converged, &T::seed, &T::tail_index,
                      &T::effective_sample_size, &T::diagnostics, &T::checkpoint, &T::value,
                      &T::standard_error, &T::coefficient, &T::report));
  }
  {
    using T = VectorEstimate;
    CHECK(in_order<T>(&T::value, &T::standard_error, &T::correlation, &T::coefficient, &T::report));
  }
  {
    using T = finance::PriceOptions;
    CHECK(in_order<T>(&T::construction, &T::controls, &T::smooth, &T::drift_shift, &T::adapt));
  }
  {
    using T = finance::Model;
    CHECK(in_order<T>(&T::parameters, &T::rate, &T::start, &T::advance, &T::assets, &T::factors,
                      &T::steps_per_year, &T::exact));
  }
  {
    using T = finance::Heston;
    CHECK(in_order<T>(&T::spot, &T::rate, &T::variance, &T::mean_reversion, &T::long_run_variance,
                      &T::volatility_of_variance, &T::correlation, &T::dividend, &T::steps_per_year,
                      &T::jumps, &T::cash_dividends));
  }
  {
    using T = finance::Jumps;
    CHECK(in_order<T>(&T::rate, &T::mean, &T::deviation));
  }
  {
    using T = finance::Greeks;
    CHECK(in_order<T>(&T::price, &T::delta, &T::gamma, &T::vega));
  }
  CHECK(in_order<IntegrateOptions>(&IntegrateOptions::adapt, &IntegrateOptions::error));
  CHECK(in_order<MultilevelOptions>(&MultilevelOptions::max_level, &MultilevelOptions::cost));
  {
    using T = ProfileOptions;
    CHECK(in_order<T>(&T::sampler, &T::n, &T::replicates, &T::seed, &T::threads, &T::null));
  }
  {
    using T = LikelihoodRatio;
    CHECK(in_order<T>(&T::statistic, &T::degrees_of_freedom, &T::p_value));
  }
  {
    using T = SobolIndices;
    CHECK(in_order<T>(&T::first, &T::total, &T::mean_dimension));
  }
  CHECK(in_order<Bounds>(&Bounds::lower, &Bounds::upper));
  CHECK(in_order<Bounds::Bound>(&Bounds::Bound::value, &Bounds::Bound::standard_error));
  CHECK(in_order<SobolIndexOptions>(&SobolIndexOptions::resume, &SobolIndexOptions::groups));
  CHECK(in_order<ProfileEstimate>(&ProfileEstimate::value, &ProfileEstimate::test));
  CHECK(in_order<WithLevels<Estimate>>(&Estimate::value, &WithLevels<Estimate>::levels));
  {
    using T = BestSampler;
    CHECK(in_order<T>(&T::variance, &T::present_variance, &T::columns, &T::log_c));
  }
  {
    using T = finance::Model::Step;
    CHECK(in_order<T>(&T::time, &T::length, &T::interest, &T::noise));
  }
  {
    using T = finance::Correlated<finance::Heston>;
    CHECK(in_order<T>(&T::assets, &T::correlation));
  }
  {
    using T = finance::Sensitivities;
    CHECK(in_order<T>(&T::price, &T::by_parameter));
  }
  CHECK(counts_up({finance::Watching::on_dates, finance::Watching::continuous}));
  CHECK(counts_up({ErrorMethod::replicates, ErrorMethod::bayesian}));
  CHECK(counts_up({Scramble::nested, Scramble::linear, Scramble::shift, Scramble::none}));
  CHECK(counts_up({Construction::forward, Construction::bridge, Construction::pca}));
  CHECK(static_cast<int>(Construction::automatic) == 3);
  CHECK(counts_up(
      {Discrepancy::l2_star, Discrepancy::centred, Discrepancy::wrap_around, Discrepancy::star}));
  CHECK(counts_up({Strategy::automatic, Strategy::mc, Strategy::replicates, Strategy::internal,
                   Strategy::gradient, Strategy::mixed_partial, Strategy::cross_fitted,
                   Strategy::ridge, Strategy::likelihood, Strategy::ratio, Strategy::fixed}));
  CHECK(counts_up({ImportanceMethod::automatic, ImportanceMethod::plain, ImportanceMethod::balance,
                   ImportanceMethod::power, ImportanceMethod::regression,
                   ImportanceMethod::likelihood}));
  CHECK(counts_up(
      {FitMethod::likelihood, FitMethod::regression, FitMethod::projection, FitMethod::bennett}));
  CHECK(counts_up({finance::Right::call, finance::Right::put}));
  CHECK(counts_up({finance::Average::arithmetic, finance::Average::geometric}));
  CHECK(counts_up({finance::Knock::up_and_out, finance::Knock::up_and_in,
                   finance::Knock::down_and_out, finance::Knock::down_and_in}));
}

}  // namespace test
