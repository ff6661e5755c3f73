// Sobol' indices and the profile likelihood.
#include "lowvar/integration/impl/profile_likelihood.ipp"
#include "lowvar/integration/impl/sobol_indices.ipp"
#include "lowvar/methods/indices/impl/pick_freeze.ipp"
#include "lowvar/methods/indices/impl/surrogate.ipp"
