"""Calls that mypy must refuse. Strict mypy reports an `ignore` that has no such error to hide."""

import numpy as np

import lowvar as lv
from lowvar import finance

option, model = finance.European(100, 1), finance.BlackScholes(100, 0.05, 0.3)
est, x = lv.integrate(np.exp, 1), np.zeros((10, 2))

# Options
lv.integrate(np.exp, 1, atoll=1e-3)  # type: ignore[call-arg]
lv.compare(np.exp, 1, sead=1)  # type: ignore[call-arg]
lv.compare(np.exp, 1, sampler=lv.IID())  # type: ignore[call-arg]
lv.mbar(x, [1, 1], corelated=True)  # type: ignore[call-arg]
lv.path_sampling(lambda t, z: t, 1, sead=1)  # type: ignore[call-overload]
lv.path_sampling(x, [0, 1], wieghts=[0.5, 0.5])  # type: ignore[call-overload]
lv.path_sampling(x, [0, 1], seed=1)  # type: ignore[call-overload]
finance.price(option, model, tol=1e-3)  # type: ignore[call-arg]
finance.price(option, model, atol="small")  # type: ignore[arg-type]
finance.greeks(option, model, replicate=8)  # type: ignore[call-arg]
finance.sensitivities(option, model, asset=0)  # type: ignore[call-arg]
finance.Contract(lambda spot: spot(1.0) > 100, [1.0])  # type: ignore[call-arg]

# Names
lv.Sobol("owen")  # type: ignore[arg-type]
lv.BrownianMotion([1], construction="PCA")  # type: ignore[arg-type]
lv.discrepancy(x, "centered")  # type: ignore[arg-type]
lv.integrate(np.exp, 1, coefficient="gradiant")  # type: ignore[arg-type]
lv.estimate(x, coefficient="best")  # type: ignore[arg-type]
lv.fit_measure(x, [5, 5], method="projected")  # type: ignore[arg-type]
lv.mbar(x, [1, 1], method="projected")  # type: ignore[arg-type]
lv.importance_sampling(np.exp, lv.Normal(0), method="balanced")  # type: ignore[arg-type]
lv.importance_sampling(np.exp, lv.Normal(0), shares="pilots")  # type: ignore[arg-type]
finance.European(100, 1, right="Call")  # type: ignore[arg-type]
finance.Asian(100, [1], average="harmonic")  # type: ignore[arg-type]
finance.Barrier(100, [1], 120, "up-and-out")  # type: ignore[arg-type]
finance.price(option, model, construction="brige")  # type: ignore[arg-type]


def of_one_number(u: float) -> float:
    return u


# Integrands, domains and executors
lv.integrate(of_one_number, 1)  # type: ignore[arg-type]
lv.integrate(x, 1)  # type: ignore[arg-type]
lv.integrate(lambda u: u.summ(axis=1), 1)  # type: ignore[attr-defined]
lv.integrate(np.exp, (0, 1))  # type: ignore[arg-type]
lv.integrate(np.exp, 1, sampler=lv.Sobol)  # type: ignore[arg-type]
lv.probability(np.exp, 1, 2.0, adapt="yes")  # type: ignore[arg-type]
lv.integrate(np.exp, 1, error="bayes")  # type: ignore[arg-type]
lv.multilevel(lambda level, x: x, 2)  # type: ignore[arg-type]
lv.integrate(np.exp, 1, executor=4)  # type: ignore[arg-type]

lv.marginal_likelihood(np.exp, x, bounds={0: "simplx"})  # type: ignore[dict-item]
lv.mbar(x).surface(x, 9, 0, reference="min")  # type: ignore[arg-type]

# Results
text: str = est.value  # type: ignore[assignment]
est.standard_error.upper()  # type: ignore[attr-defined]
print(est.report.uncontroled_error)  # type: ignore[attr-defined]
model.spot = 101  # type: ignore[misc]
