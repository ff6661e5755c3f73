// Sobol' indices and the profile likelihood.
#include "lowvar/integration/impl/profile_likelihood.ipp"
#include "lowvar/integration/impl/sobol_indices.ipp"
