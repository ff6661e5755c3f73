// A step under a local volatility.
#pragma once

#include "lowvar/finance/models/surface.hpp"
#include "lowvar/finance/stepping/walk.hpp"

namespace lowvar::detail {

class LocalStep {
 public:
  LocalStep(const Surface& surface, const RecordedAsset& asset, ModelRecorder& recorder)
      : surface_(surface),
        asset_(asset),
        recorder_(recorder),
        first_(recorder.take("volatility", surface.values.size())) {
    require_not_negative(values().minCoeff(), "volatility");
  }

  /// Platen's explicit scheme of weak order 2 (Kloeden and Platen 1992, section 15.1). The move is
  /// a z + b z^2 for a normal z, less the log of the mean of its exponential.
  Move operator()(const Step& step, const Start& start) {
    constexpr double most_bend = 0.25;  // from 1/2 on, that mean is infinite
    const std::shared_ptr<const Table>& table = table_for(surface_.shares(step.from, step.to));
    const double root = std::sqrt(step.length);
    const auto volatility = [&](const Symbol& x) { return recorder_.recorder().lookup(table, x); };
    const Symbol x =
        surface_.coordinate(start.excess, asset_.log_forward((step.from + step.to) / 2, step.from));
    const Symbol deviation = root * volatility(x);
    const Symbol centre = multiply_add(deviation, -0.5 * deviation, x);
    const Symbol up = volatility(centre + deviation);
    const Symbol down = volatility(centre - deviation);
    const Symbol b = min((up - down) * (root / 4), most_bend);
    const Symbol a = multiply_add(deviation, 0.5 - b, (up + down) * (root / 4));
    const Symbol z = start.own * (1 / root);
    const Symbol room = multiply_add(b, -2, 1);
    const Symbol local = multiply_add(b, z, a);  // the deviation half way through the move
    return {multiply_add(local, z, 0.5 * (log(room) - a * a / room)), 0, local * local, 4 * b};
  }

 private:
  Vector values() const { return recorder_.values().segment(first_, surface_.values.size()); }

  const std::shared_ptr<const Table>& table_for(const Surface::Shares& shares) {
    std::shared_ptr<const Table>& table = tables_[shares];
    if (table) return table;
    const Index n = surface_.columns;
    const auto all = recorder_.values().segment(first_, surface_.values.size());
    const Vector blend = surface_.blended(shares, all);
    std::vector<std::pair<Index, Vector>> slopes;  // of the blend, by the parameters from there on
    for (const auto& [row, share] : shares) {
      slopes.emplace_back(
          first_ + row * n,
          share * (blend.array() > 0).select(all.segment(row * n, n).array() / blend.array(), 1));
    }
    const auto pieces = surface_.knots(shares.begin()->first);
    const CubicPieces::Coefficients coefficients = pieces->coefficients(blend);
    const Index slot = recorder_.derive(
        coefficients.reshaped(), [=](const ConstVectorRef& by_own, VectorRef by_parameters) {
          const Vector by_blend =
              pieces->by_values(Eigen::Matrix4Xd::Map(by_own.data(), 4, pieces->pieces()));
          for (const auto& [at, own] : slopes) {
            by_parameters.segment(at, n) += own.cwiseProduct(by_blend);
          }
        });
    return table = std::make_shared<const Table>(Table{pieces, coefficients, slot});
  }

  const Surface& surface_;
  const RecordedAsset& asset_;
  ModelRecorder& recorder_;
  Index first_;
  std::map<Surface::Shares, std::shared_ptr<const Table>> tables_;
};

}  // namespace lowvar::detail
