// Draws and evaluates pilot rounds, and counts the evaluations.
#pragma once

#include "lowvar/adaptation/pilots/objective.hpp"
#include "lowvar/platform/parallel.hpp"
#include "lowvar/sampling/sampler.hpp"

namespace lowvar::detail {

class Rounds {
 public:
  /// Evaluates the user's function at normal scores, locally or on an executor.
  using Evaluator = std::function<Matrix(const Matrix& scores)>;

  Rounds(Evaluator evaluator, Index dim, std::uint64_t seed, int threads)
      : evaluator_(std::move(evaluator)),
        dim_(dim),
        key_(replicate_key(seed, pilot_replicate + 2)),
        threads_(threads) {}

  Index dim() const { return dim_; }
  int threads() const { return threads_; }
  Count spent() const { return spent_; }
  Key fresh_key() { return branch(key_, keys_used_++); }

  Round evaluate(MappedPoints points) {
    Matrix values = evaluator_(points.scores);
    spent_ += values.rows();
    return {std::move(points), std::move(values)};
  }

  /// New independent replicates, stacked by rows.
  Round draw(const LearnedMap& map, const Sampler& sampler, Count size, Index replicates = 1) {
    const auto rows = static_cast<Index>(size);
    Matrix cube(rows * replicates, dim_);
    for (Index r = 0; r < replicates; ++r) {
      cube.middleRows(r * rows, rows) =
          cube_points(sampler, fresh_key(), size, dim_, threads_for(rows * dim_, threads_));
    }
    return evaluate(map_in_blocks(cube, map, &LearnedMap::draw, threads_));
  }

 private:
  Evaluator evaluator_;
  Index dim_;
  Key key_;
  int threads_;
  Count keys_used_ = 0;
  Count spent_ = 0;
};

}  // namespace lowvar::detail
