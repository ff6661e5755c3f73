// Runs the passes of passes.hpp on a worker, for a host language that distributes the draws.
#pragma once

#include "lowvar/core/matrix_view.hpp"

namespace lowvar::detail {

using Numbers = std::vector<double>;

/// Some consecutive draws, and the same rows of a pass's tables.
struct LocalDraws {
  MatrixView log_q;
  std::vector<MatrixView> tables;
  Index first_row;
  int threads;
};

Numbers serve_pass(const std::string& name, const Numbers& request, LocalDraws draws);

/// Merges the results for consecutive chunks of draws, in order.
Numbers merge_answers(const std::string& name, const std::vector<Numbers>& answers);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/likelihood/inference/impl/worker.ipp"
#endif
