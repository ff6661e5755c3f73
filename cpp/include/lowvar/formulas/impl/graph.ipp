#pragma once

#include <iterator>
#include <map>

#include "lowvar/formulas/graph.hpp"

namespace lowvar::detail {

LOWVAR_INLINE Graph::Graph(const Symbols& outputs) : formula_(std::make_shared<Formula>()) {
  for (const Symbol& output : outputs) {
    if (!impl(output).constant()) formula_ = impl(output).formula();
  }
  for (const Symbol& output : outputs) outputs_.push_back(impl(output).id_in(*formula_));
  uses_ = formula_->uses(outputs_);
  for (Index k = 0; k < size(); ++k) {
    if (uses_[k] > 0) live_.push_back(k);
  }
}

LOWVAR_INLINE Symbol Graph::difference_at(Index k) const {
  const Indices operands = (*this)[k].operands;
  return at(operands[0]) - at(operands[1]);
}

LOWVAR_INLINE Indices Graph::inputs() const {
  return select([](const Node& node) { return node.op == Op::input; });
}

LOWVAR_INLINE Indices Graph::jumps() const {
  return select([](const Node& node) { return compares(node.op); });
}

LOWVAR_INLINE Indices Graph::kinks() const {
  return select([](const Node& node) { return chooses_extreme(node.op); });
}

LOWVAR_INLINE Symbols
Graph::with_inputs(const std::function<Symbol(Index slot)>& replacement) const {
  Symbols images(size());
  for (const Index k : live_) {
    const Node node = (*this)[k];
    if (node.op == Op::input) {
      images[k] = replacement(node.slot);
    } else {
      images[k] = node.varies ? replay(k, images) : at(k);
    }
  }
  return map_vector(outputs_, [&](Index k) { return images[k]; });
}

LOWVAR_INLINE Symbol Graph::replay(Index k, const Symbols& images) const {
  return operation((*this)[k].op,
                   map_vector((*this)[k].operands, [&](Index j) { return images[j]; }));
}

LOWVAR_INLINE Vector Graph::signature() const {
  const auto mixed = [](std::uint64_t hash, std::uint64_t number) {
    return (hash ^ (hash >> 29) ^ number) * 0x9e3779b97f4a7c15;
  };
  std::vector<std::uint64_t> hashes(size());
  for (const Index k : live_) {
    const Node& node = (*this)[k];
    // The last bits of a computed constant may depend on the processor.
    const std::uint64_t digits = (same_bits<std::uint64_t>(node.value) + 0x4000) >> 20;
    hashes[k] = mixed(static_cast<int>(node.op), node.op == Op::constant ? digits : node.slot);
    for (const Index operand : node.operands) hashes[k] = mixed(hashes[k], hashes[operand]);
  }
  std::uint64_t all = 0;
  for (const Index k : outputs_) all = mixed(all, hashes[k]);
  return Eigen::Vector3d(real(all >> 48), real((all >> 32) & 0xffff), real((all >> 16) & 0xffff));
}

LOWVAR_INLINE Indices Graph::select(bool (*wanted)(const Node&)) const {
  Indices found;
  std::copy_if(live_.begin(), live_.end(), std::back_inserter(found),
               [&](Index k) { return (*this)[k].varies && wanted((*this)[k]); });
  return found;
}

LOWVAR_INLINE LinearForm::LinearForm(const Symbol& whole) {
  std::map<Index, Term> open;
  const auto enter = [&](const Recorded& x, double weight) {
    if (x.constant()) {
      offset += weight * x.value();
    } else {
      open.try_emplace(x.identity().first, Term{symbol(x), 0}).first->second.weight += weight;
    }
  };
  enter(impl(whole), 1);
  while (!open.empty()) {  // latest node first, so that each is expanded once
    const Term term = open.rbegin()->second;
    open.erase(std::prev(open.end()));
    const Recorded& x = impl(term.of);
    if (x.op() == Op::add || x.op() == Op::subtract) {
      enter(x.operand(0), term.weight);
      enter(x.operand(1), x.op() == Op::add ? term.weight : -term.weight);
    } else if (x.op() == Op::multiply && x.operand(0).constant()) {
      enter(x.operand(1), term.weight * x.operand(0).value());
    } else if (x.op() == Op::multiply && x.operand(1).constant()) {
      enter(x.operand(0), term.weight * x.operand(1).value());
    } else if (x.op() == Op::divide && x.operand(1).constant()) {
      enter(x.operand(0), term.weight / x.operand(1).value());
    } else if (term.weight != 0) {
      terms.push_back(term);
    }
  }
  std::reverse(terms.begin(), terms.end());
}

}  // namespace lowvar::detail
