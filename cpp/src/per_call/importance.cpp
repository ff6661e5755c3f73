// Importance sampling and the marginal likelihood.
#include "lowvar/integration/impl/importance.ipp"
#include "lowvar/domains/constrained/impl/supports.ipp"
#include "lowvar/integration/impl/marginal_likelihood.ipp"
#include "lowvar/methods/importance/impl/learned_importance.ipp"
