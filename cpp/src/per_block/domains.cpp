// The maps from the cube.
#include "lowvar/domains/impl/box.ipp"
#include "lowvar/domains/impl/brownian.ipp"
#include "lowvar/domains/impl/copula.ipp"
#include "lowvar/domains/impl/distribution.ipp"
#include "lowvar/domains/impl/domain.ipp"
#include "lowvar/domains/impl/separable.ipp"
