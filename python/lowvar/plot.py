"""Pictures of points, learned maps, errors, Sobol' indices, overlap, weights and surfaces.

They need the ``plot`` extra. Each function draws on `ax`, or on a new figure, and returns the axes.
"""

from collections import abc as _abc

import numpy as _np
import numpy.typing as _npt

from lowvar._core import arguments as _arguments
from lowvar._core import labels as _labels
from lowvar._core.foreign_types import Axes as _Axes
from lowvar._domains import distributions as _distributions
from lowvar._estimators import results as _results
from lowvar._integration import compare as _compare
from lowvar._integration import learned_points as _learned_points
from lowvar._integration import sobol_indices as _sobol_indices
from lowvar._likelihood import convergence as _convergence
from lowvar._likelihood import measure as _measure
from lowvar._likelihood import surface as _surface

__all__ = [
    "adaptation",
    "convergence",
    "overlap",
    "projection",
    "sobol_indices",
    "surface",
    "weight_tail",
]

_CURVE = "lowvar-convergence"


def _axes(ax: _Axes | None) -> _Axes:
    if ax is not None:
        return ax
    try:
        from matplotlib import pyplot
    except ImportError as error:
        raise ImportError("lowvar.plot needs Matplotlib: install the 'plot' extra") from error
    return pyplot.subplots(layout="constrained")[1]


def _legend(ax: _Axes) -> None:
    """Our curves' names as typed, where Matplotlib would hide "_a" and read "$a$" as a formula."""
    ours = [line for line in ax.lines if line.get_gid() == _CURVE]
    handles = [other for other in ax.get_legend_handles_labels()[0] if other not in ours] + ours
    legend = ax.legend(handles, ["name"] * len(handles), fontsize="small")
    for handle, text in zip(handles, legend.get_texts()):
        text.set(text=handle.get_label(), parse_math=handle not in ours)


def projection(
    points: _npt.ArrayLike, coordinates: tuple[int, int] = (0, 1), *, ax: _Axes | None = None
) -> _Axes:
    """Two coordinates of points in the unit cube.

    References
    ----------
    Niederreiter (1992). Random Number Generation and Quasi-Monte Carlo Methods. SIAM.
    """
    table = _arguments.table(points, "points")
    first, second = (_labels.position(j, None, table.shape[1]) for j in coordinates)
    ax = _axes(ax)
    size = _np.clip(1500 / max(len(table), 1), 0.5, 16)
    ax.scatter(table[:, first], table[:, second], s=size, linewidths=0)
    ax.set(xlim=(0, 1), ylim=(0, 1), aspect="equal")
    ax.set(xlabel=f"coordinate {first}", ylabel=f"coordinate {second}")
    return ax


def adaptation(
    estimate: _results.Estimate,
    domain: _distributions.DomainLike | None = None,
    coordinates: tuple[int, int] = (0, 1),
    *,
    ax: _Axes | None = None,
) -> _Axes:
    """Where an adaptive run drew its points, beside where plain ones fall.

    Give the run's domain to see them there, and not as normal scores. One dimension gives
    histograms.

    References
    ----------
    The manual, "Methods and sources", under "The learned map".
    """
    plain, learned = _learned_points.plain_and_learned(estimate, domain)
    ax = _axes(ax)
    axis = "normal score" if domain is None else "coordinate"
    if plain.shape[1] == 1:
        ends = _np.quantile(_np.concatenate([plain, learned]), [0.002, 0.998])
        ax.hist(
            [plain[:, 0], learned[:, 0]],
            60,
            range=tuple(ends),
            color=["0.6", "C0"],
            label=["plain", "learned"],
            histtype="step",
            density=True,
        )
        ax.set(xlabel=f"{axis} 0", ylabel="density of points")
    else:
        first, second = (_labels.position(j, None, plain.shape[1]) for j in coordinates)
        for points, colour, name in ((plain, "0.8", "plain"), (learned, "C0", "learned")):
            ax.scatter(points[:, first], points[:, second], s=4, c=colour, linewidths=0, label=name)
        ax.set(xlabel=f"{axis} {first}", ylabel=f"{axis} {second}")
    ax.set_title(str(estimate.adaptation), fontsize="small", wrap=True)
    ax.legend(fontsize="small", markerscale=3)
    return ax


def convergence(
    results: _compare.Comparison
    | _abc.Mapping[str, _abc.Sequence[_results.Estimate]]
    | _convergence.Convergence,
    *,
    ax: _Axes | None = None,
) -> _Axes:
    """Standard error against n, from `compare` or from a mapping of names to estimates.

    Or the forward and backward estimates of `MeasureFit.convergence`, with their 95% intervals.

    References
    ----------
    - Owen (1997). SIAM Journal on Numerical Analysis 34, 1884-1910.
    - Klimovich, Shirts and Mobley (2015). Journal of Computer-Aided Molecular Design 29, 397-411.
    """
    if isinstance(results, _convergence.Convergence):
        return _forward_and_backward(results, _axes(ax))
    if isinstance(results, _compare.Comparison):
        pairs = list(zip(results.names, results.estimates))
        results = {name: [e for own, e in pairs if own == name] for name in results.names}
    ax = _axes(ax)
    for name, estimates in results.items():
        sizes, errors = [e.n for e in estimates], [e.standard_error for e in estimates]
        ax.loglog(sizes, errors, marker="o", markersize=4, label=name, gid=_CURVE)
    ax.set(xlabel="evaluations", ylabel="standard error")
    ax.grid(alpha=0.3)
    _legend(ax)
    return ax


def _forward_and_backward(both: _convergence.Convergence, ax: _Axes) -> _Axes:
    ax.axhspan(*both.forward[-1].interval(), color="0.9", label="all the draws")
    apart = 0.04 / len(both.fractions)  # so that the bars do not hide each other
    for name, estimate, shift in ("forward", both.forward, -1), ("backward", both.backward, 1):
        half = [entry.interval()[1] - entry.value for entry in estimate]
        ax.errorbar(both.fractions + shift * apart, estimate.value, half, marker="o", label=name)
    ax.set(xlabel="fraction of each chain", ylabel="free energy (kT)")
    ax.legend(fontsize="small")
    return ax


def sobol_indices(indices: _sobol_indices.SobolIndices, *, ax: _Axes | None = None) -> _Axes:
    """First-order and total indices as bars, with their 95% intervals.

    References
    ----------
    Sobol' (2001). Mathematics and Computers in Simulation 55, 271-280.
    """
    ax = _axes(ax)
    places = _np.arange(len(indices.first))
    for name, estimate, shift in ("alone", indices.first, -0.2), ("total", indices.total, 0.2):
        half = estimate.interval()[1] - estimate.value
        ax.barh(places + shift, estimate.value, 0.4, xerr=half, label=name)
    ax.set_yticks(places, indices._names(), parse_math=False)
    ax.set(xlabel="share of the variance", ylim=(len(places) - 0.5, -0.5))
    if indices.mean_dimension:
        ax.set_title(f"mean dimension {indices.mean_dimension}", fontsize="small")
    ax.legend(fontsize="small")
    return ax


def surface(surface: _surface.Surface, *, ax: _Axes | None = None) -> _Axes:
    """A free-energy surface: a curve with its 95% band, or a map. Empty bins are left blank.

    References
    ----------
    Torrie and Valleau (1977). Journal of Computational Physics 23, 187-199.
    """
    ax = _axes(ax)
    values, names = _np.ma.masked_invalid(surface.value), surface._names()
    ax.set_xlabel(names[0], parse_math=False)
    if len(names) == 1:
        (line,) = ax.plot(surface.centres[0], values, marker=".", markersize=3)
        low, high = map(_np.ma.masked_invalid, surface.interval())
        ax.fill_between(surface.centres[0], low, high, color=line.get_color(), alpha=0.25, lw=0)
        ax.set_ylabel("free energy (kT)")
    else:
        mesh = ax.pcolormesh(*surface.edges, values.T)
        ax.figure.colorbar(mesh, ax=ax, label="free energy (kT)")
        ax.set_ylabel(names[1], parse_math=False)
    return ax


def overlap(fit: _measure.MeasureFit, *, ax: _Axes | None = None) -> _Axes:
    """The overlap matrix of a fit.

    References
    ----------
    Klimovich, Shirts and Mobley (2015). Journal of Computer-Aided Molecular Design 29, 397-411.
    """
    ax = _axes(ax)
    image = ax.imshow(fit.overlap, vmin=0, cmap="Blues")
    ax.figure.colorbar(image, ax=ax, label="share of weight")
    ticks = range(0, len(fit.log_c), -(-len(fit.log_c) // 20))
    names = [str(fit.labels[j] if fit.labels else j) for j in ticks]
    ax.set_xticks(ticks, names, rotation=90 if max(map(len, names)) > 2 else 0, parse_math=False)
    ax.set_yticks(ticks, names, parse_math=False)
    ax.set(xlabel="credited to", ylabel="drawn from")
    return ax


def weight_tail(weights: _npt.ArrayLike, *, ax: _Axes | None = None) -> _Axes:
    """The upper tail of weights, beside the slope past which their variance is infinite.

    References
    ----------
    Vehtari, Simpson, Gelman, Yao and Gabry (2024). Journal of Machine Learning Research 25(72).
    """
    values = _arguments.frozen(weights, "weights", 1)
    if len(values) < 2 or not _np.isfinite(values).all() or not values.mean() > 0:
        raise ValueError("weights must be at least two finite numbers with a positive mean")
    top = _np.sort(values / values.mean())[::-1]
    top = top[: min(len(top) // 2, _np.count_nonzero(top > 0))]
    share = _np.arange(1, len(top) + 1) / len(values)
    ax = _axes(ax)
    ax.loglog(top, share, ".", markersize=4, label="weights")
    knee = len(top) // 10 + 1
    edge = top[knee - 1] * _np.sqrt(share[knee - 1] / share[:knee])
    ax.loglog(edge, share[:knee], "--", label="infinite variance if flatter")
    ax.set(xlabel="weight over mean weight", ylabel="share of weights above")
    ax.legend(loc="upper right", fontsize="small")
    return ax
