#pragma once

#include "lowvar/likelihood/fitting/missing_densities.hpp"
#include "lowvar/likelihood/fitting/solver.hpp"
#include "lowvar/likelihood/inference/averages.hpp"
#include "lowvar/likelihood/inference/best_sampler.hpp"
#include "lowvar/likelihood/inference/binning.hpp"
#include "lowvar/likelihood/inference/decomposition.hpp"
#include "lowvar/likelihood/inference/forecast.hpp"
#include "lowvar/likelihood/inference/worker.hpp"
#include "lowvar/likelihood/passes/selection.hpp"

namespace lowvar::detail {

template <class Pass>
Numbers run_request(const Numbers& request, LocalDraws draws) {
  auto [measure, pass] = restore<PassRequest<Pass>>(request);
  measure.log_q = one_chunk(draws.log_q, measure.log_q.sign);
  measure.first_row = draws.first_row;
  measure.threads = draws.threads;
  measure.batching.of_row = draws.tables.back();
  measure.controls = draws.tables[draws.tables.size() - 2];
  Tables tables;
  for (const MatrixView& table : draws.tables) tables.push_back(one_chunk(table));
  if constexpr (std::is_base_of_v<WeightedPass, Pass>) update_weights(measure);
  return save(pass(measure, tables));
}

template <class Result>
Numbers merge_results(const std::vector<Numbers>& answers) {
  auto all = restore<Result>(answers.at(0));
  for (std::size_t k = 1; k < answers.size(); ++k) all.merge(restore<Result>(answers[k]));
  return save(std::move(all));
}

struct PassServer {
  Numbers (*answer)(const Numbers&, LocalDraws);
  Numbers (*merge)(const std::vector<Numbers>&);
};

template <class... Passes>
std::map<std::string, PassServer> servers_of() {
  return {{Passes::name, {run_request<Passes>, merge_results<ResultOf<Passes>>}}...};
}

inline const PassServer& pass_server(const std::string& name) {
  static const auto servers =
      servers_of<EquationsPass, ColumnSumsPass, StartingValuesPass, OwnRowsPass, LogRatiosPass,
                 RatioSkewnessPass, CopyPass, AdjacentDensitiesPass, SupportRangesPass,
                 WeightSumsPass, WeightsPass, RatioErrorsPass, ExpectationPass,
                 ExpectationErrorsPass, IntegralPass, IntegralErrorsPass, BinMassesPass,
                 BinErrorsPass, EnthalpyPass, EnthalpyErrorsPass, PredictedGramPass,
                 PredictedInfluencePass, BestSamplerPass, BestSamplerErrorsPass>();
  const auto found = servers.find(name);
  require(found != servers.end(), "this worker knows no pass \"", name,
          "\"; install the same version of lowvar everywhere");
  return found->second;
}

LOWVAR_INLINE Numbers serve_pass(const std::string& name, const Numbers& request,
                                 LocalDraws draws) {
  return pass_server(name).answer(request, std::move(draws));
}

LOWVAR_INLINE Numbers merge_answers(const std::string& name, const std::vector<Numbers>& answers) {
  return pass_server(name).merge(answers);
}

}  // namespace lowvar::detail
