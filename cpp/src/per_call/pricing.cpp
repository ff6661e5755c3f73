// The plan of a price, and early exercise.
#include "lowvar/finance/impl/price.ipp"
#include "lowvar/finance/pricing/impl/planning.ipp"
#include "lowvar/finance/pricing/impl/price_estimator.ipp"
#include "lowvar/finance/pricing/impl/valuation.ipp"
