// The solution of the likelihood equations.
#include "lowvar/likelihood/fitting/impl/constants.ipp"
#include "lowvar/likelihood/fitting/impl/covariance.ipp"
#include "lowvar/likelihood/fitting/impl/equations.ipp"
#include "lowvar/likelihood/fitting/impl/fit_densities.ipp"
#include "lowvar/likelihood/fitting/impl/row_order.ipp"
#include "lowvar/likelihood/fitting/impl/solver.ipp"
#include "lowvar/likelihood/impl/bridge.ipp"
