// Functions of a standard normal z with a closed-form mean: sums of exponentials, each on an
// interval. Their coefficients and endpoints are symbols, and so may differ between paths.
#pragma once

#include <map>

#include "lowvar/formulas/symbol.hpp"

namespace lowvar::detail {

/// weight e^(level + slope z) for low < z < high. The weight does not vary.
struct Piece {
  Symbol weight = 1;
  Symbol level = 0;
  Symbol slope = 0;
  Symbol low = -infinity;
  Symbol high = infinity;

  bool open_below() const { return impl(low).is(-infinity); }
  bool open_above() const { return impl(high).is(infinity); }
  bool everywhere() const { return open_below() && open_above(); }
  bool same_exponent(const Piece& other) const {
    return same(level, other.level) && same(slope, other.slope);
  }

  Piece operator*(const Piece& other) const {
    return {weight * other.weight, level + other.level, slope + other.slope, max(low, other.low),
            min(high, other.high)};
  }
  Piece reciprocal() const { return {1 / weight, -level, -slope}; }

  /// The mean for a weight of 1: e^(level + slope^2 / 2) P(low < z + slope < high).
  Symbol unit_mean() const { return exp(level + slope * slope / 2) * shifted_mass(); }

 private:
  /// Accurate in both tails.
  Symbol shifted_mass() const {
    if (everywhere()) return 1;
    if (open_below()) return normal_cdf(high - slope);
    if (open_above()) return normal_cdf(slope - low);
    // Reflects the interval into the lower tail, to avoid cancellation.
    const Symbol from = min(low - slope, slope - high);
    return max(normal_cdf(min(high - slope, slope - low)) - normal_cdf(from), 0);
  }
};

class Pieces {
 public:
  Pieces() = default;
  Pieces(const Piece& piece) { add(piece); }
  static Pieces number(const Symbol& value) { return Piece{value}; }
  static Pieces between(const Symbol& low, const Symbol& high) { return Piece{1, 0, 0, low, high}; }

  Index size() const { return length(pieces_); }
  std::vector<Piece> list() const {
    return map_vector(pieces_, [](const auto& entry) { return entry.second; });
  }

  /// The only piece, if there is just one and it covers the whole line.
  std::optional<Piece> exponential() const {
    if (size() == 1 && pieces_.begin()->second.everywhere()) return pieces_.begin()->second;
    return {};
  }

  friend Pieces operator+(Pieces a, const Pieces& b) {
    for (const auto& entry : b.pieces_) a.add(entry.second);
    a.join_remainder();
    return a;
  }
  friend Pieces operator*(const Pieces& a, const Pieces& b) {
    Pieces all;
    for (const auto& first : a.pieces_) {
      for (const auto& second : b.pieces_) all.add(first.second * second.second);
    }
    all.join_remainder();
    return all;
  }
  friend Pieces operator-(Pieces a, const Pieces& b) { return std::move(a) + b * number(-1); }

  /// The complement of an indicator function.
  Pieces negation() const { return number(1) - *this; }

  Symbol mean() const {
    Symbol total = 0;
    for (const auto& entry : pieces_) {
      total = multiply_add(entry.second.unit_mean(), entry.second.weight, total);
    }
    return total;
  }

 private:
  using Key = std::array<std::pair<Index, std::uint64_t>, 4>;

  void add(const Piece& piece) {
    if (same(piece.low, piece.high)) return;
    const Key key{impl(piece.level).identity(), impl(piece.slope).identity(),
                  impl(piece.low).identity(), impl(piece.high).identity()};
    const auto [entry, inserted] = pieces_.try_emplace(key, piece);
    if (!inserted) entry->second.weight += piece.weight;
    if (impl(entry->second.weight).is(0)) pieces_.erase(entry);
  }

  /// Merges the difference of two half-lines. Otherwise each "and not" would double the pieces.
  void join_remainder() {
    if (size() != 2) return;
    const std::vector<Piece> pair = list();
    for (const int k : {0, 1}) {
      Piece whole = pair[k];
      const Piece& part = pair[1 - k];
      if (!whole.same_exponent(part) || !impl(whole.weight + part.weight).is(0)) return;
      if (whole.open_below() && same(whole.high, part.high)) {
        whole.high = min(whole.high, part.low);
      } else if (whole.open_above() && same(whole.low, part.low)) {
        whole.low = max(whole.low, part.high);
      } else {
        continue;
      }
      pieces_.clear();
      add(whole);
      return;
    }
  }

  std::map<Key, Piece> pieces_;
};

}  // namespace lowvar::detail
