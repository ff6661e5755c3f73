"""The result of a likelihood ratio test."""

from dataclasses import dataclass

from lowvar._core.stored import Stored


@dataclass(frozen=True, eq=False)
class LikelihoodRatio(Stored):
    """A test of the `null` that `profile_likelihood` was given.

    Attributes
    ----------
    statistic : float
        Twice the log of the ratio; chi-squared, if the null holds and is inside the allowed range.
    degrees_of_freedom : int
        The number of parameters that the null fixes.
    p_value : float
    """

    statistic: float
    degrees_of_freedom: int
    p_value: float
