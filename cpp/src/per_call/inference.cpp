// What a fit can be asked.
#include "lowvar/likelihood/impl/fit.ipp"
#include "lowvar/likelihood/inference/impl/averages.ipp"
#include "lowvar/likelihood/inference/impl/contrasts.ipp"
#include "lowvar/likelihood/inference/impl/decomposition.ipp"
#include "lowvar/likelihood/inference/impl/functionals.ipp"
#include "lowvar/likelihood/inference/impl/surface.ipp"
#include "lowvar/likelihood/inference/impl/weights.ipp"
#include "lowvar/likelihood/inference/impl/worker.ipp"
