// The block loop, and the sums that it keeps.
#include "lowvar/adaptation/pilots/impl/score_values.ipp"
#include "lowvar/diagnostics/impl/autocorrelation.ipp"
#include "lowvar/diagnostics/impl/tails.ipp"
#include "lowvar/engine/impl/spans.ipp"
#include "lowvar/estimators/controls/impl/accumulator.ipp"
#include "lowvar/estimators/impl/equilibration.ipp"
#include "lowvar/estimators/results/impl/long_run.ipp"
#include "lowvar/methods/integrate/impl/controlled.ipp"
