// The derivatives of a price.
#include "lowvar/finance/impl/greeks.ipp"
#include "lowvar/finance/impl/sensitivities.ipp"
#include "lowvar/finance/risks/impl/risk_run.ipp"
