// The market and the contracts.
#include "lowvar/finance/contracts/impl/book.ipp"
#include "lowvar/finance/contracts/impl/built_in.ipp"
#include "lowvar/finance/contracts/impl/contract.ipp"
#include "lowvar/finance/contracts/impl/fixings.ipp"
#include "lowvar/finance/market/impl/dynamics.ipp"
#include "lowvar/finance/market/impl/market.ipp"
#include "lowvar/finance/market/impl/parameters.ipp"
#include "lowvar/finance/simulation/impl/setting.ipp"
