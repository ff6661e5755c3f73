"""The benchmarks' workloads, as other libraries and other methods do them."""

import numpy as np
from numpy.typing import ArrayLike
from scipy import special
from scipy.stats import qmc

TIMES = np.arange(1, 17) / 16
GEOMETRIC_CALL = 1.9096596
HESTON = {
    "spot": 100,
    "rate": 0.03,
    "variance": 0.04,
    "mean_reversion": 1.5,
    "long_run_variance": 0.05,
    "volatility_of_variance": 0.6,
    "correlation": -0.7,
}


def numpy_payoff(w: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The Asian call of Hickernell, Lemieux and Owen, and its geometric control."""
    log_prices = np.log(100) + 0.005 * TIMES + 0.3 * w
    averages = np.exp(log_prices).mean(axis=1), np.exp(log_prices.mean(axis=1))
    return tuple(np.exp(-0.05) * np.maximum(average - 120, 0) for average in averages)


def scipy_asian(n: int) -> float:
    values, vectors = np.linalg.eigh(np.minimum.outer(TIMES, TIMES))
    root = (vectors * np.sqrt(values))[:, ::-1].T.copy()
    prices = []
    for seed in range(16):
        y, h = numpy_payoff(special.ndtri(qmc.Sobol(16, seed=seed).random(n // 16)) @ root)
        covariance = np.cov(y, h)
        prices.append(y.mean() - covariance[0, 1] / covariance[1, 1] * (h.mean() - GEOMETRIC_CALL))
    return np.mean(prices)


def heston_call(
    strike: float,
    spot: float,
    rate: float,
    variance: float,
    mean_reversion: float,
    long_run_variance: float,
    volatility_of_variance: float,
    correlation: float,
    expiry: float = 1,
) -> float:
    """By Lewis's Fourier integral, on Gauss's panels until the integrand has died away."""

    def integrand(u: np.ndarray) -> np.ndarray:
        xi, k = volatility_of_variance, u - 0.5j
        b = mean_reversion - 1j * correlation * xi * k
        d = np.sqrt(b * b + xi**2 * (k * k + 1j * k))
        g, decay = (b - d) / (b + d), np.exp(-d * expiry)
        exponent = mean_reversion * long_run_variance * (
            (b - d) * expiry - 2 * np.log((1 - g * decay) / (1 - g))
        ) + variance * (b - d) * (1 - decay) / (1 - g * decay)
        phase = 1j * u * (np.log(spot / strike) + rate * expiry)
        return np.exp(phase + exponent / xi**2) / (u * u + 0.25)

    nodes, weights = special.roots_legendre(16)
    total, start, terms = 0.0, 0, np.ones((1, 1))
    while np.abs(terms[-1]).max() * (start + 1) > 1e-14 and start < 1e5:
        terms = integrand(start + np.arange(256)[:, None] / 2 + (nodes + 1) / 4)
        total += terms.real.sum(axis=0) @ weights / 4
        start += 128
    return spot - np.sqrt(spot * strike * np.exp(-rate * expiry)) / np.pi * total


def black_call(forward: ArrayLike, strike: ArrayLike, deviation: ArrayLike) -> np.ndarray:
    """Before discounting."""
    d = np.log(np.divide(forward, strike)) / deviation + np.divide(deviation, 2)
    return forward * special.ndtr(d) - strike * special.ndtr(d - deviation)


def quantlib_process(scale: float = 1.0) -> object:
    """Years have 360 days, and `scale` of them pass for one."""
    import QuantLib as ql

    today = ql.Settings.instance().evaluationDate = ql.Date(1, 1, 2020)
    days = ql.Actual360()
    dividend, rate = (
        ql.YieldTermStructureHandle(ql.FlatForward(today, r / scale, days)) for r in (0.0, 0.05)
    )
    volatility = ql.BlackConstantVol(today, ql.NullCalendar(), 0.3 / scale**0.5, days)
    spot = ql.QuoteHandle(ql.SimpleQuote(100))
    return ql.BlackScholesMertonProcess(
        spot, dividend, rate, ql.BlackVolTermStructureHandle(volatility)
    )


def quantlib_asian(n: int) -> tuple[float, float]:
    import QuantLib as ql

    process = quantlib_process(2)  # so that the dates fall on whole days
    dates = [ql.Settings.instance().evaluationDate + 45 * k for k in range(1, 17)]
    payoff, exercise = ql.PlainVanillaPayoff(ql.Option.Call, 120), ql.EuropeanExercise(dates[-1])
    option = ql.DiscreteAveragingAsianOption(ql.Average.Arithmetic, 0.0, 0, dates, payoff, exercise)
    option.setPricingEngine(
        ql.MCDiscreteArithmeticAPEngine(
            process, "pr", controlVariate=True, requiredSamples=n, seed=1
        )
    )
    return option.NPV(), option.errorEstimate()


def dal_barrier(n: int, *, risks: bool) -> dict[str, float]:
    """The weekly barrier as a compiled script, on Sobol' points and the bridge."""
    import dal

    today = dal.Date_(2020, 1, 1)
    dal.EvaluationDate_Set(today)
    events = ["IF spot() >= 150 THEN alive = 0 END"] * 156
    events[0] = "alive = 1 " + events[0]
    events[-1] += " call pays alive * MAX(spot() - 120, 0.0)"
    product = dal.Product_New([today.AddDays(7 * k) for k in range(1, 157)], events)
    model = dal.BSModelData_New(100, 0.15, 0, 0)
    return dal.MonteCarlo_Value(product, model, n, "sobol", True, risks, compiled=True)


def scipy_worst_of(tolerance: float, seed: int) -> float:
    """Sixteen replicates on principal components, doubled until their interval is short enough."""
    times, volatility = np.arange(1, 13) / 4, np.array([0.2, 0.25, 0.3])
    assets = np.outer(volatility, volatility) * (1 + np.eye(3)) / 2
    values, vectors = np.linalg.eigh(np.kron(np.minimum.outer(times, times), assets))
    root = (vectors * np.sqrt(values))[:, ::-1].T.copy()
    means = np.log(100) + np.outer(times, 0.02 - volatility**2 / 2).ravel()

    def total(points: np.ndarray) -> float:
        worst = np.exp((means + special.ndtri(points) @ root).reshape(-1, 12, 3).min(axis=2))
        called = worst >= 100
        coupons = (100 + 2 * np.arange(1, 13)) * np.exp(-0.03 * times)
        last = np.exp(-0.09) * np.where(worst[:, -1] >= 60, 100, worst[:, -1])
        return np.where(called.any(axis=1), coupons[called.argmax(axis=1)], last).sum()

    engines = [qmc.Sobol(36, seed=16 * seed + r) for r in range(16)]
    block, size, sums = 2**12, 0, np.zeros(16)
    while size == 0 or 2.131 * np.std(sums / size, ddof=1) / 4 > tolerance:
        blocks = max(size // block, 1)
        sums += [sum(total(engine.random(block)) for _ in range(blocks)) for engine in engines]
        size += blocks * block
    return sums.mean() / size


def quantlib_barrier(n: int) -> float:
    import QuantLib as ql

    today = ql.Settings.instance().evaluationDate = ql.Date(1, 1, 2020)
    days = ql.Actual365Fixed()
    flat = ql.YieldTermStructureHandle(ql.FlatForward(today, 0.0, days))
    volatility = ql.BlackConstantVol(today, ql.NullCalendar(), 0.15, days)
    process = ql.BlackScholesProcess(
        ql.QuoteHandle(ql.SimpleQuote(100)), flat, ql.BlackVolTermStructureHandle(volatility)
    )
    payoff, exercise = ql.PlainVanillaPayoff(ql.Option.Call, 120), ql.EuropeanExercise(today + 1092)
    option = ql.BarrierOption(ql.Barrier.UpOut, 150, 0, payoff, exercise)
    settings = {"timeSteps": 156, "brownianBridge": True, "isBiased": True}
    option.setPricingEngine(ql.MCBarrierEngine(process, "ld", requiredSamples=n, **settings))
    return option.NPV()


def qmcpy_asian(rule: str, dates: int, strike: float, volatility: float, tolerance: float) -> float:
    import qmcpy

    points = qmcpy.Lattice if "Lattice" in rule else qmcpy.DigitalNetB2
    replicated = {"replications": 16} if "Rep" in rule else {}
    option = qmcpy.FinancialOption(
        points(dates, seed=1, **replicated),
        option="ASIAN",
        asian_mean_quadrature_rule="RIGHT",
        volatility=volatility,
        start_price=100,
        strike_price=strike,
        interest_rate=0.05,
    )
    level = {"alpha": 0.05} if replicated else {}
    return float(getattr(qmcpy, rule)(option, abs_tol=tolerance, **level).integrate()[0])


def pymbar_fit(u_kn: np.ndarray, counts: np.ndarray) -> float:
    import pymbar

    return pymbar.MBAR(u_kn, counts).compute_free_energy_differences()["Delta_f"][0, -1]


def fastmbar_fit(u_kn: np.ndarray, counts: np.ndarray) -> float:
    from FastMBAR import FastMBAR

    return FastMBAR(u_kn, counts, cuda=False).DeltaF[0, -1]


def quantlib_bermudan_put(pairs: int) -> tuple[float, float]:
    """The lower bound of Longstaff and Schwartz, on 50 steps, and its standard error."""
    import QuantLib as ql

    today = ql.Settings.instance().evaluationDate = ql.Date(1, 1, 2020)
    days = ql.Actual360()
    process = ql.BlackScholesProcess(
        ql.QuoteHandle(ql.SimpleQuote(36)),
        ql.YieldTermStructureHandle(ql.FlatForward(today, 0.06, days)),
        ql.BlackVolTermStructureHandle(ql.BlackConstantVol(today, ql.NullCalendar(), 0.2, days)),
    )
    payoff = ql.PlainVanillaPayoff(ql.Option.Put, 40)
    option = ql.VanillaOption(payoff, ql.AmericanExercise(today, today + 360))
    option.setPricingEngine(
        ql.MCAmericanEngine(
            process, "pr", timeSteps=50, antitheticVariate=True, requiredSamples=pairs, seed=1
        )
    )
    return option.NPV(), option.errorEstimate()
