"""A call centre after L'Ecuyer's comment on Hickernell, Lemieux and Owen (2005).

A day's arrival rate is scaled by a random busyness, and some agents are absent. We want the share
of callers who hang up. The absences are strata, the arrivals a control with a coefficient in each
stratum, and the share is a ratio of two means. The numbers are our own.
"""

import warnings
from functools import partial

import numpy as np

import lowvar as lv

AGENTS, CALLS, MINUTES = 12, 160, 60
ABSENCE = np.array([0.55, 0.25, 0.13, 0.07])  # the chance that 0, 1, 2 or 3 agents are away


def simulate(absent: np.ndarray, rng: np.random.Generator) -> tuple[np.ndarray, np.ndarray]:
    """For each day: (calls lost, calls made), and two controls with mean 0."""
    days = np.arange(len(absent))
    busyness = rng.gamma(30, 1 / 30, len(days))
    free_at = np.where(np.arange(AGENTS) < AGENTS - absent[:, None], 0.0, np.inf)
    clock, lost, made = np.zeros((3, len(days)))
    while (clock < MINUTES).any():
        clock += rng.exponential(MINUTES / (CALLS * busyness))
        agent = free_at.argmin(axis=1)
        start = np.maximum(free_at[days, agent], clock)
        waits = start - clock < rng.exponential(2.0, len(days))
        served = waits & (clock < MINUTES)
        free_at[days[served], agent[served]] = (start + rng.gamma(2, 2.0, len(days)))[served]
        made += clock < MINUTES
        lost += ~waits & (clock < MINUTES)
    return np.column_stack([lost, made]), np.column_stack([made - CALLS * busyness, busyness - 1])


def study(days: int = 4000, seed: int = 1) -> dict[str, lv.Estimate]:
    rng = np.random.default_rng(seed)
    absent = rng.choice(len(ABSENCE), days, p=ABSENCE)
    values, _ = simulate(absent, rng)
    results = {
        "plain": lv.estimate(values),
        "post-stratified": lv.estimate(values, strata=absent, stratum_probabilities=ABSENCE),
    }
    sizes = lv.allocate(days, ABSENCE, pilot=values[:, 0], strata=absent)
    absent = np.repeat(np.arange(len(ABSENCE)), sizes)
    values, controls = simulate(absent, rng)
    stratified = partial(lv.estimate, values, strata=absent, stratum_probabilities=ABSENCE)
    results["optimal allocation"] = stratified()
    for name, means in (("one coefficient", (2,)), ("one for each stratum", (len(ABSENCE), 2))):
        with warnings.catch_warnings():  # the controls add up to the calls made, which is exact
            warnings.filterwarnings("ignore", "(in stratum 0, )?the controls match")
            results[f"controls, {name}"] = stratified(
                controls=controls, control_means=np.zeros(means)
            )
    return {name: both.ratio() for name, both in results.items()}


if __name__ == "__main__":
    for method, share in study().items():
        print(f"{method:31} {share}")
