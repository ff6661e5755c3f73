// Bayesian cubature.
#include "lowvar/methods/bayesian/impl/bayesian_run.ipp"
#include "lowvar/methods/bayesian/impl/whole_design.ipp"
