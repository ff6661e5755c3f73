// The passes over the draws of a fit and of its submodels.
#include "lowvar/likelihood/impl/markov_chain.ipp"
#include "lowvar/likelihood/impl/product_measure.ipp"
#include "lowvar/likelihood/impl/symmetry.ipp"
#include "lowvar/likelihood/inference/impl/best_sampler.ipp"
#include "lowvar/likelihood/inference/impl/binning.ipp"
#include "lowvar/likelihood/passes/impl/log_densities.ipp"
#include "lowvar/likelihood/passes/impl/selection.ipp"
#include "lowvar/likelihood/passes/impl/sum_over_draws.ipp"
