"""Recorded contracts and their risks, beside DAL, QuantLib and SciPy, on two threads.

Name sections on the command line to run only those.
"""

import sys
from functools import partial

import contracts
import numpy as np
import peers
from contracts import AUTOCALL_MODEL, BARRIER_MODEL, WORST_OF_MODEL
from measuring import extra_memory, report, seconds

from lowvar import finance

price = partial(finance.price, seed=1, threads=2)
sensitivities = partial(finance.sensitivities, seed=1, threads=2)
MODEL = finance.BlackScholes(100, 0.05, 0.3)
NOTE = finance.Contract(contracts.worst_of), WORST_OF_MODEL


def barrier() -> None:
    job, n = (finance.Contract(contracts.weekly_barrier), BARRIER_MODEL), 2**18
    assert abs(peers.dal_barrier(n, risks=False)["PV"] - price(*job, n=n).value) < 0.02
    ours = seconds(lambda: price(*job, n=n))
    theirs = seconds(lambda: peers.dal_barrier(n, risks=False))
    report("Weekly barrier as a `Contract`, 2^18 paths", ours, "DAL's compiled script", theirs)
    theirs = 8 * seconds(lambda: peers.quantlib_barrier(n // 8))
    report("the same", ours, "QuantLib's engine, scaled from 2^15", theirs)
    ours = seconds(lambda: sensitivities(*job, n=n))
    theirs = seconds(lambda: peers.dal_barrier(n, risks=True))
    report("the same, with its risks", ours, "DAL's adjoint", theirs)


def asian() -> None:
    recorded, listed = (
        seconds(partial(price, product, MODEL, n=2**20, smooth=False))
        for product in (finance.Contract(contracts.asian), finance.Asian(120, peers.TIMES))
    )
    report("Asian option as a `Contract`, 2^20 paths, no smoothing", recorded, "`Asian`", listed)


def all_risks() -> None:
    loadings = np.linspace(0.4, 0.8, 50)
    correlation = np.outer(loadings, loadings) + np.diag(1 - loadings**2)
    model = finance.BlackScholes([100] * 50, 0.03, np.linspace(0.2, 0.4, 50), [0] * 50, correlation)
    jobs = {"1,376 risks of a 50-asset basket": (finance.Basket(100, 1), model)}
    for name, job in (jobs | {"All risks of the worst-of note": NOTE}).items():
        for power in (16, 19):
            ours, one = (seconds(partial(f, *job, n=2**power)) for f in (sensitivities, price))
            report(f"{name}, 2^{power} paths", ours, "our price", one)


def worst_of() -> None:
    ours = np.median([seconds(partial(price, *NOTE, atol=0.01, seed=s), 0.2) for s in range(9)])
    theirs = np.median([seconds(partial(peers.scipy_worst_of, 0.01, s), 0.1) for s in range(5)])
    report("Worst-of note to ±0.01, median of seeds", ours, "SciPy's Sobol' and NumPy", theirs)


def daily() -> None:
    run = partial(price, finance.Asian(100, np.arange(1, 2521) / 252), MODEL, n=2**14)
    ours, bridge = seconds(run), seconds(partial(run, construction="bridge"))
    report("Daily Asian of 10 years, 2^14 paths", ours, "our bridge", bridge)
    errors = {
        name: np.linalg.norm([run(construction=name, seed=s).standard_error for s in range(8)])
        for name in ("auto", "pca", "bridge")
    }
    ratios = errors["auto"] / errors["pca"], errors["auto"] / errors["bridge"]
    print(
        "\nIts error is {:.2f} of that by principal components, and {:.2f} of the bridge's.".format(
            *ratios
        )
    )


def autocall() -> None:
    risk = sensitivities(finance.Contract(contracts.autocall), AUTOCALL_MODEL, n=2**16)
    shares = (abs(risk[key].standard_error / risk[key].value) for key in ("spot", "volatility"))
    print("The autocall's delta and vega have errors of {:.3%} and {:.3%}.".format(*shares))


def memory() -> None:
    setup = "from pricing import NOTE, sensitivities"
    small, large = (extra_memory(setup, f"sensitivities(*NOTE, n=2**{k})") for k in (16, 23))
    print(f"The note's risks add {small:.1f} MiB at 2^16 paths, and {large:.1f} MiB at 2^23.")


if __name__ == "__main__":
    print("| Work | lowvar | Peer | Its time | Ratio |\n|---|---|---|---|---|")
    for section in (barrier, asian, all_risks, worst_of, daily, autocall, memory):
        if section.__name__ in sys.argv[1:] or not sys.argv[1:]:
            section()
