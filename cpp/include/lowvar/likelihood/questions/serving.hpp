// A worker's side of the passes in passes.hpp, for a host language that spreads the draws.
#pragma once

#include "lowvar/core/matrix_view.hpp"

namespace lowvar::detail {

using Numbers = std::vector<double>;

/// Some consecutive draws, and the same rows of a pass's tables.
struct HeldDraws {
  MatrixView log_q;
  std::vector<MatrixView> tables;
  Index first_row;
  int threads;
};

Numbers serve_pass(const std::string& name, const Numbers& request, HeldDraws draws);

/// Of consecutive stretches of draws, in order.
Numbers merge_answers(const std::string& name, const std::vector<Numbers>& answers);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/likelihood/questions/impl/serving.ipp"
#endif
