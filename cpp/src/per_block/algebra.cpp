// Eigen's products and decompositions.
#include "lowvar/core/algebra/impl/linear_algebra.ipp"
#include "lowvar/core/algebra/impl/principal_components.ipp"
#include "lowvar/core/algebra/impl/symmetric_solver.ipp"
