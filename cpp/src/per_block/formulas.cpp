// Recorded arithmetic.
#include "lowvar/formulas/impl/adjoint_tape.ipp"
#include "lowvar/formulas/impl/formula.ipp"
#include "lowvar/formulas/impl/graph.ipp"
#include "lowvar/formulas/impl/symbol.ipp"
#include "lowvar/formulas/impl/tape.ipp"
