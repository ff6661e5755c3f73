"""The steps around a fit, beside alchemlyb and pymbar; and the fit on a cluster.

Usage: python benchmarks/free_energies.py [section ...]
"""

import logging
import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from unittest import mock

import numpy as np
from measuring import extra_memory, report, seconds
from own_draws import WEAK_LINK, chains, ladder, umbrellas

import lowvar as lv

EDGES = np.linspace(-4, 4, 201)


def largest_gaps(ours: object, theirs: object) -> list[float]:
    """Between the values, and between the errors where alchemlyb gives any."""
    pairs = ((getattr(ours, name), getattr(theirs, name)) for name in ("delta_f_", "d_delta_f_"))
    return [np.nanmax(np.abs(a.to_numpy() - b.to_numpy())) for a, b in pairs]


def molecules() -> None:
    from alchemlyb import estimators
    from loguru import logger
    from molecules import SETS

    logger.remove()
    frames = {name: read() for name, read in SETS.items()}
    for kind in ("MBAR", "BAR"):
        gaps, times, failed = [], [], []
        for name, u_nk in frames.items():
            ours, theirs = getattr(lv.chemistry, kind)(), getattr(estimators, kind)()
            own = seconds(partial(ours.fit, u_nk), 0.05)
            try:
                times.append([own, seconds(partial(theirs.fit, u_nk), 0.5)])
            except Exception:
                failed.append(name)
                continue
            gaps.append(largest_gaps(ours, theirs))
        own, peer = np.sum(times, axis=0)
        report(f"{kind} on {len(times)} sets", own, "alchemlyb", peer)
        print("Largest gaps in values and errors:", np.max(gaps, axis=0), "It fails on:", failed)


def our_surface(u_kn: np.ndarray, counts: list[int], x: np.ndarray) -> lv.Surface:
    return lv.mbar(u_kn, counts).surface(x, EDGES, np.zeros(len(x)), reference="lowest")


def pymbar_surface(u_kn: np.ndarray, counts: list[int], x: np.ndarray, errors: bool = True) -> dict:
    import pymbar

    fes = pymbar.FES(u_kn, counts)
    fes.generate_fes(np.zeros(len(x)), x, histogram_parameters={"bin_edges": EDGES})
    method = "analytical" if errors else None
    return fes.get_fes((EDGES[1:] + EDGES[:-1]) / 2, uncertainty_method=method)


def surface() -> None:
    draws = umbrellas(50, 10_000)
    ours, theirs = our_surface(*draws), {}
    own = seconds(partial(our_surface, *draws))
    for errors, peer in (False, "pymbar, values alone"), (True, "pymbar"):
        spent = seconds(lambda errors=errors: theirs.update(pymbar_surface(*draws, errors)), 3)
        report("Fit and 200 bins, 50 × 10,000", own, peer, spent)
    gaps = [
        np.abs(a - theirs[b]).max() for a, b in ((ours.value, "f_i"), (ours.standard_error, "df_i"))
    ]
    setup = "from free_energies import *; draws = umbrellas(50, 10_000)"
    share = extra_memory(setup, "our_surface(*draws)") * 2**20 / draws[0].nbytes
    print(f"Largest gaps in values and errors: {gaps}. Extra memory: {share:.1%} of the input.")


def settling(n: int) -> np.ndarray:
    return chains(np.random.default_rng(0), (n,), 0.9) + 5 * np.exp(-100 * np.arange(n) / n)


def equilibration() -> None:
    from pymbar.timeseries import detect_equilibration

    own = [seconds(partial(lv.equilibration, settling(10**k))) for k in (5, 6, 7)]
    theirs = seconds(partial(detect_equilibration, settling(10**5)))
    report("equilibration, 10^5 points", own[0], "pymbar", theirs)
    print(
        f"At 10^6 and 10^7 points, time grows by {own[1] / own[0]:.1f} and {own[2] / own[1]:.1f}."
    )


def allocation() -> None:
    counts = np.full(len(WEAK_LINK), 2000)
    fit = lambda sizes, seed: lv.fit_measure(ladder(WEAK_LINK, sizes, seed), sizes)
    spread = lambda sizes: np.std([fit(sizes, seed).log_c[-1] for seed in range(1000, 3000)])
    more = fit(counts, 0).allocate(16_000)[0]
    foreseen = np.array([fit(counts, seed).allocate(16_000)[1] for seed in range(200)])
    found = spread(counts + more)
    print(
        f"16,000 more draws go to {more.tolist()}. They foresee {foreseen[0]:.4f}, and give "
        f"{found:.4f}; spread evenly they give {spread(2 * counts):.4f}. The forecasts of 200 "
        f"pilots are within {np.abs(foreseen / found - 1).max():.1%} of it."
    )


@contextmanager
def bytes_received() -> Iterator[list[int]]:
    """The sizes of all messages to this process, which holds the client and the scheduler."""
    from distributed.comm import tcp

    sizes, read = [], tcp.from_frames

    async def counted(frames: list[memoryview], *args: object, **options: object) -> object:
        sizes.append(sum(memoryview(frame).nbytes for frame in frames))
        return await read(frames, *args, **options)

    with mock.patch.object(tcp, "from_frames", counted):
        yield sizes


def cluster(chunks: int = 10) -> None:
    import dask.array
    from distributed import Client, LocalCluster, wait
    from speed import normal_states

    u_kn, counts = normal_states(50, 10_000)
    options = {"threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": None}
    times = []
    for workers in (1, 2):
        with LocalCluster(n_workers=workers, **options) as local, Client(local) as client:
            held = dask.array.from_array(u_kn, chunks=(-1, u_kn.shape[1] // chunks)).persist()
            wait(held)
            client.rebalance()  # Dask may give one worker most of the chunks
            shares = [len(keys) for keys in client.has_what().values()]
            times.append(seconds(partial(lv.mbar, held, counts), 8))
            with bytes_received() as sizes:
                lv.mbar(held, counts)
    report(f"Standard fit, two Dask workers, {shares} chunks", times[1], "one worker", times[0])
    print(f"The caller receives {sum(sizes) / u_kn.nbytes:.2%} of the array's bytes.")


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    logging.disable(logging.WARNING)
    print("| Work | lowvar | Peer | Its time | Ratio |\n|---|---|---|---|---|")
    for section in (molecules, surface, equilibration, allocation, cluster):
        if section.__name__ in sys.argv[1:] or not sys.argv[1:]:
            section()
