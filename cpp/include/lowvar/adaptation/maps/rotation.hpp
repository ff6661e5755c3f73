// A rotation of independent normal variables, which leaves their law alone but gives the most even
// coordinates to the directions that matter.
#pragma once

#include "lowvar/adaptation/maps/gaussian.hpp"

namespace lowvar::detail {

/// A product of reflections, held as I + left right.
class Rotation {
 public:
  Rotation() = default;

  /// Takes axis k to column k of `directions`, which are orthonormal.
  explicit Rotation(Matrix directions);

  /// How many directions it puts first.
  Index rank() const { return left_.cols(); }

  void apply(MatrixRef rows) const { add_low_rank(left_, right_, rows); }

  template <class Archive>
  void fields(Archive& archive) {
    archive(left_, right_);
  }

 private:
  Matrix left_, right_;
};

/// Puts first the principal directions of a function's gradients, which are the rows (Xiao and
/// Wang 2019). No gradient may outweigh the others, for a difference may have crossed a jump.
Rotation gradient_rotation(const Matrix& gradients);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/adaptation/maps/impl/rotation.ipp"
#endif
