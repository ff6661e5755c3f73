// One time step under local volatility.
#pragma once

#include "lowvar/finance/models/surface.hpp"
#include "lowvar/finance/stepping/time_stepper.hpp"

namespace lowvar::detail {

class LocalStep {
 public:
  LocalStep(const Surface& surface, const RecordedAsset& asset, ModelRecorder& recorder)
      : surface_(surface),
        asset_(asset),
        recorder_(recorder),
        first_(recorder.take("volatility", surface.values.size())) {
    require_not_negative(recorder.values().segment(first_, surface.values.size()).minCoeff(),
                         "volatility");
  }

  /// Platen's explicit scheme of weak order 2 (Kloeden and Platen 1992, section 15.1). The
  /// increment is a z + b z^2 for a normal z, plus a martingale correction.
  Increment operator()(const Step& step, const StepStart& start) {
    constexpr double max_b = 0.25;  // from 1/2 on, that mean is infinite
    const std::shared_ptr<const Table>& table = table_for(surface_.shares(step.from, step.to));
    const double root = std::sqrt(step.length);
    const auto volatility = [&](const Symbol& x) { return recorder_.recorder().lookup(table, x); };
    const Symbol x = surface_.coordinate(start.log_ratio,
                                         asset_.log_forward((step.from + step.to) / 2, step.from));
    const Symbol deviation = root * volatility(x);
    const Symbol centre = multiply_add(deviation, -0.5 * deviation, x);
    const Symbol up = volatility(centre + deviation);
    const Symbol down = volatility(centre - deviation);
    const Symbol b = min((up - down) * (root / 4), max_b);
    const Symbol a = multiply_add(deviation, 0.5 - b, (up + down) * (root / 4));
    const Symbol z = start.price_noise * (1 / root);
    const Symbol room = multiply_add(b, -2, 1);
    const Symbol local = multiply_add(b, z, a);  // sigma sqrt(dt) halfway through the move
    return {multiply_add(local, z, 0.5 * (log(room) - a * a / room)), 0, local * local, 4 * b};
  }

 private:
  const std::shared_ptr<const Table>& table_for(const Surface::Shares& shares) {
    std::shared_ptr<const Table>& table = tables_[shares];
    if (table) return table;
    const Index n = surface_.columns;
    const auto all = recorder_.values().segment(first_, surface_.values.size());
    const Vector blend = surface_.blended(shares, all);
    std::vector<std::pair<Index, Vector>> slopes;  // first parameter of a row, d blend / d row
    for (const auto& [row, share] : shares) {
      slopes.emplace_back(
          first_ + row * n,
          share * (blend.array() > 0).select(all.segment(row * n, n).array() / blend.array(), 1));
    }
    const auto pieces = surface_.knots(shares.begin()->first);
    const CubicPieces::Coefficients coefficients = pieces->coefficients(blend);
    const Index slot = recorder_.derive(
        coefficients.reshaped(), [=](const ConstVectorRef& derived_bar, VectorRef parameters_bar) {
          const Vector blend_bar = pieces->coefficients_adjoint(
              Eigen::Matrix4Xd::Map(derived_bar.data(), 4, pieces->pieces()));
          for (const auto& [at, own] : slopes) {
            parameters_bar.segment(at, n) += own.cwiseProduct(blend_bar);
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
