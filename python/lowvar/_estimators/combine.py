"""Functions of several independent estimates."""

from collections.abc import Hashable, Iterable, Mapping
from typing import TypeVar, cast

import numpy as np
from numpy.typing import ArrayLike

from lowvar._core import arguments
from lowvar._core.alignment import Axis
from lowvar._core.backend import extension
from lowvar._core.containers import items_of
from lowvar._core.labels import Labelled
from lowvar._estimators.results import Estimate, stacked, wrap

Name = TypeVar("Name", bound=Hashable)


def _scalars(estimates: Iterable[Estimate]) -> list[Estimate]:
    each = list(estimates)
    if not all(isinstance(one, Estimate) and not one._is_vector for one in each):
        raise TypeError("each estimate must be a scalar Estimate; pick one output with est[j]")
    return each


def stack(estimates: Iterable[Estimate]) -> Estimate:
    """Independent scalar estimates as one vector, for `apply`, `ratio` and `blend`.

    References
    ----------
    The manual, "Control variates", under "Functions of several means".

    Examples
    --------
    >>> runs = [lv.integrate(lambda x: x[:, 0] ** 2, 1, n=256, seed=s) for s in (1, 2)]
    >>> round(lv.stack(runs).blend().value, 2)
    0.33
    """
    return stacked(_scalars(estimates))


def log_bayes_factor(a: Estimate, b: Estimate) -> Estimate:
    """The log Bayes factor of model `a` over `b`, from independent log marginal likelihoods.

    References
    ----------
    Kass and Raftery (1995). Journal of the American Statistical Association 90, 773-795.
    """
    both = [one._operand() for one in _scalars([a, b])]
    return wrap(
        extension.log_bayes_factor(*both),
        known=a.diagnostics + b.diagnostics,
        sources=a._sources + b._sources,
    )


def model_probabilities(
    models: Mapping[Name, Estimate] | Iterable[Estimate], prior: ArrayLike | Labelled | None = None
) -> Estimate:
    """The posterior probability of each model, with errors by the delta method.

    Parameters
    ----------
    models : mapping or sequence of Estimate
        Independent log marginal likelihoods. The keys of a mapping label the result.
    prior : array or mapping, optional
        The models' prior weights, in any unit; by default equal.

    References
    ----------
    Kass and Raftery (1995). Journal of the American Statistical Association 90, 773-795.

    Examples
    --------
    >>> draws = np.random.default_rng(1).normal(size=(4000, 1))
    >>> one = lv.marginal_likelihood(lambda x: -(x**2) / 2, draws, seed=1)
    >>> three = lv.marginal_likelihood(lambda x: np.log(3) - x**2 / 2, draws, seed=2)
    >>> round(lv.model_probabilities({"one": one, "three": three})["three"].value, 2)
    0.75
    """
    items = items_of(models)
    labels = None if items is None else tuple(name for name, _ in items)
    each = _scalars(cast(Iterable[Estimate], Axis(labels).entries(models, "models")))
    weights = Axis(labels or range(len(each)), "the models").entries(prior, "prior")
    if prior is not None and np.size(cast(ArrayLike, weights)) == 0:
        raise ValueError("prior must hold a weight for each model, but is empty")
    raw = extension.model_probabilities(
        [one._operand() for one in each], arguments.vector(weights, "prior")
    )
    known = [d for one in each for d in one.diagnostics]
    return wrap(raw, labels=labels, known=known, sources=sum((one._sources for one in each), ()))
