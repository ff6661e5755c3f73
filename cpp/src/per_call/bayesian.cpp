// Bayesian cubature.
#include "lowvar/methods/bayesian/impl/plan.ipp"
