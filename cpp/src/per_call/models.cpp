// The models, their recording and their calibration.
#include "lowvar/finance/models/impl/black_scholes.ipp"
#include "lowvar/finance/models/impl/heston.ipp"
#include "lowvar/finance/models/impl/local_volatility.ipp"
#include "lowvar/finance/models/impl/model.ipp"
