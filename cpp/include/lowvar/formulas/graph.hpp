// The part of a formula that some outputs depend on: reading it, and recording it again.
#pragma once

#include <functional>
#include <map>

#include "lowvar/formulas/symbol.hpp"

namespace lowvar::detail {

class Graph {
 public:
  explicit Graph(const Symbols& outputs) : formula_(std::make_shared<Formula>()) {
    for (const Symbol& output : outputs) {
      if (!impl(output).constant()) formula_ = impl(output).formula();
    }
    for (const Symbol& output : outputs) outputs_.push_back(impl(output).id_in(*formula_));
    uses_ = formula_->uses(outputs_);
    for (Index k = 0; k < size(); ++k) {
      if (uses_[k] > 0) live_.push_back(k);
    }
  }

  /// Above the number of every node.
  Index size() const { return length(uses_); }
  /// In an order in which they can be computed.
  const Indices& live() const { return live_; }
  const Indices& outputs() const { return outputs_; }
  Index uses(Index k) const { return uses_[k]; }
  /// Any recording leaves the reference dangling.
  const Node& operator[](Index k) const { return (*formula_)[k]; }
  Symbol at(Index k) const { return symbol({formula_, k}); }

  /// The difference of a node's two operands, whose sign decides a comparison or an extreme.
  Symbol gap_at(Index k) const {
    const Indices operands = (*this)[k].operands;
    return at(operands[0]) - at(operands[1]);
  }

  Indices inputs() const {
    return select([](const Node& node) { return node.op == Op::input; });
  }
  /// The comparisons that differ from row to row.
  Indices jumps() const {
    return select([](const Node& node) { return compares(node.op); });
  }
  Indices kinks() const {
    return select([](const Node& node) { return chooses_extreme(node.op); });
  }

  /// The outputs again, with each input replaced.
  Symbols with_inputs(const std::function<Symbol(Index slot)>& replacement) const {
    Symbols images(size());
    for (const Index k : live_) {
      const Node node = (*this)[k];
      if (node.op == Op::input) {
        images[k] = replacement(node.slot);
      } else {
        images[k] = node.varies ? again(k, images) : at(k);
      }
    }
    return picked(images, outputs_);
  }

  /// A node's operation on the images of its operands. It must not be a lookup.
  Symbol again(Index k, const Symbols& images) const {
    return operation((*this)[k].op, picked(images, (*this)[k].operands));
  }

  /// Some whole numbers that two different formulas are unlikely to share.
  Vector signature() const {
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

 private:
  static Symbols picked(const Symbols& all, const Indices& which) {
    Symbols some(which.size());
    std::transform(which.begin(), which.end(), some.begin(), [&](Index k) { return all[k]; });
    return some;
  }

  Indices select(bool (*wanted)(const Node&)) const {
    Indices found;
    std::copy_if(live_.begin(), live_.end(), std::back_inserter(found),
                 [&](Index k) { return (*this)[k].varies && wanted((*this)[k]); });
    return found;
  }

  std::shared_ptr<Formula> formula_;
  Indices outputs_, uses_, live_;
};

/// A value as offset + sum of weight * term, with its sums and constant factors multiplied out.
struct LinearForm {
  struct Term {
    Symbol of;
    double weight;
  };
  double offset = 0;
  std::vector<Term> terms;  // in the order in which they were recorded

  explicit LinearForm(const Symbol& whole) {
    std::map<Index, Term> open;
    const auto enter = [&](const Recorded& x, double weight) {
      if (x.constant()) {
        offset += weight * x.value();
      } else {
        open.try_emplace(x.identity().first, Term{symbol(x), 0}).first->second.weight += weight;
      }
    };
    enter(impl(whole), 1);
    while (!open.empty()) {  // from the last, so that each is opened once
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
};

}  // namespace lowvar::detail
