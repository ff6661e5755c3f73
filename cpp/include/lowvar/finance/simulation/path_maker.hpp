// From independent normal variables to the Brownian paths of a model.
#pragma once

#include "lowvar/finance/market/dynamics.hpp"

namespace lowvar::detail {

/// The first variables of all the Brownian motions come first, then their second ones, and so on.
class PathMaker {
 public:
  PathMaker(std::vector<Noise> noises, Construction construction);

  Index dim() const { return length(order_); }

  /// May overwrite `z`.
  void build(const MatrixRef& z, MatrixRef paths) const;

 private:
  std::vector<Noise> noises_;
  std::vector<PathBuilder> builders_;
  Indices order_;
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/simulation/impl/path_maker.ipp"
#endif
