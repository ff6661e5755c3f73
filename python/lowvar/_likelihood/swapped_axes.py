"""Whether a ``u_kln`` has its sampled and its evaluated states the wrong way round."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from lowvar._core.arrays import Array, Floats

_MOST_DRAWS = 2000
_MOST_PAIRS = 8


def _misfit(of_first: Array, of_second: Array) -> float:
    """In standard errors, from u_2 - u_1 at equally many draws of two states.

    The log odds that a draw is of the second state fall with that difference at a slope of exactly
    1 (Shirts 2013). This is the score test of that slope.
    """
    gaps = np.concatenate([of_first, of_second])
    is_second = np.arange(len(gaps)) >= len(of_first)
    if not np.isfinite(gaps).all():
        return np.nan
    low, high = gaps.min(), gaps.max()
    for _ in range(50):  # Bennett's equation
        gaps_from_root = gaps - (middle := (low + high) / 2)
        chances = (1 - np.tanh(gaps_from_root / 2)) / 2
        low, high = (middle, high) if chances.mean() < 0.5 else (low, middle)
    variances = chances * (1 - chances)
    slopes = chances - (variances @ chances) / (variances.sum() + 1e-300)
    return float(abs((is_second - chances) @ slopes) / np.sqrt(variances @ slopes**2 + 0.25))


def require_states_in_order(blocks: Sequence[Floats]) -> None:
    """``blocks[k][n, l]`` is the energy of draw n of state k under state l."""
    sampled = [k for k, block in enumerate(blocks) if len(block) > 0]
    as_given, swapped = [], []
    for a, b in list(pairwise(sampled))[:: 1 + len(sampled) // _MOST_PAIRS]:
        size = min(len(blocks[a]), len(blocks[b]))
        first, second = (blocks[k][: size : 1 + size // _MOST_DRAWS].astype(float) for k in (a, b))
        with np.errstate(invalid="ignore"):
            as_given.append(_misfit(first[:, b] - first[:, a], second[:, b] - second[:, a]))
            swapped.append(_misfit(second[:, a] - first[:, a], second[:, b] - first[:, b]))
    known = np.isfinite(np.add(as_given, swapped))
    given, other = (np.square(np.array(x)[known]).sum() for x in (as_given, swapped))
    # Autocorrelation inflates both, so only a far better fit the other way round is evidence.
    if given > 25 + 2 * known.sum() and given > 16 * other:
        raise ValueError(
            "the draws in u_kln do not fit their own states' densities, but do with its first two "
            "axes exchanged. It must be (sampled state, evaluated state, draw); pass "
            "u_kln.swapaxes(0, 1)"
        )
