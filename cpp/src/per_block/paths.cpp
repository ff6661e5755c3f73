// A model's paths, and a contract's values on them.
#include "lowvar/finance/calibration/impl/dupire_solver.ipp"
#include "lowvar/finance/market/impl/curve.ipp"
#include "lowvar/finance/models/impl/black_scholes_dynamics.ipp"
#include "lowvar/finance/pricing/impl/valuer.ipp"
#include "lowvar/finance/simulation/impl/draws.ipp"
#include "lowvar/finance/simulation/impl/known_numbers.ipp"
#include "lowvar/finance/stepping/impl/flat_interval.ipp"
