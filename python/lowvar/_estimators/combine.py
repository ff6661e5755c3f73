"""Functions of several independent estimates."""

from collections.abc import Iterable

from lowvar._core.backend import extension
from lowvar._estimators.results import Estimate, wrap


def _scalars(estimates: Iterable[Estimate]) -> list[Estimate]:
    each = list(estimates)
    if not all(isinstance(one, Estimate) and not one._is_vector for one in each):
        raise TypeError("each estimate must be a scalar Estimate; pick one output with est[j]")
    return each


def stack(estimates: Iterable[Estimate]) -> Estimate:
    """Independent scalar estimates as one vector, for `apply`, `ratio` and `blend`.

    Examples
    --------
    >>> runs = [lv.integrate(lambda x: x[:, 0] ** 2, 1, n=256, seed=s) for s in (1, 2)]
    >>> round(lv.stack(runs).blend().value, 2)
    0.33
    """
    each = _scalars(estimates)
    known = [diagnostic for one in each for diagnostic in one.diagnostics]
    return wrap(extension.stack([one._operand() for one in each]), scalar=False, known=known)


def log_bayes_factor(a: Estimate, b: Estimate) -> Estimate:
    """The log Bayes factor of model `a` over `b`, from independent log marginal likelihoods."""
    both = [one._operand() for one in _scalars([a, b])]
    return wrap(extension.log_bayes_factor(*both), known=a.diagnostics + b.diagnostics)
