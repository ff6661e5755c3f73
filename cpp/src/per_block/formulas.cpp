// Recorded arithmetic.
#include "lowvar/formulas/impl/formula.ipp"
#include "lowvar/formulas/impl/graph.ipp"
#include "lowvar/formulas/impl/recording.ipp"
#include "lowvar/formulas/impl/sweep.ipp"
#include "lowvar/formulas/impl/symbol.ipp"
#include "lowvar/formulas/impl/tape.ipp"
