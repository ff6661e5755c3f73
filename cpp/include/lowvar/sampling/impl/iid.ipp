#pragma once

#include "lowvar/sampling/iid.hpp"

namespace lowvar {
namespace detail {

class IndependentDesign : public Design {
 public:
  Traits traits(Index dim) const override {
    require_dim(dim, max_dim, "IID");
    Traits traits;
    traits.independent = true;
    return traits;
  }
  PointFiller prepare(const Purpose& /*purpose*/) const override {
    return [](Key key, Count start, MatrixRef out) {
      for (Index j = 0; j < out.cols(); ++j) {
        fill_uniform(branch(key, j), start, out.rows(), out.col(j).data());
      }
    };
  }
};

}  // namespace detail

LOWVAR_INLINE IID::IID() : Sampler(std::make_shared<detail::IndependentDesign>()) {}

}  // namespace lowvar
