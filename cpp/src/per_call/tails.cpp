// Tail and box probabilities.
#include "lowvar/integration/impl/box_probability.ipp"
#include "lowvar/integration/impl/tail_risk.ipp"
#include "lowvar/methods/tails/impl/tail_method.ipp"
