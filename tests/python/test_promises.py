"""What no release may break: the interface, each seed's points, and stored objects.

`python tests/python/test_promises.py` records what is new, and never changes what is recorded.
"""

import inspect
import json
import pickle
from dataclasses import fields, is_dataclass, replace
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest
from every_sampler import SAMPLERS
from support import MODULES, normals, public_objects, smooth

import lowvar as lv
from lowvar import finance
from lowvar._core.stored import FORMAT_VERSION, Stored

RECORDS = Path(__file__).parent / "records"


def interface():
    found = {}
    for name, thing in public_objects():
        plain = not callable(thing) or (
            isinstance(thing, type) and issubclass(thing, BaseException)
        )
        parameters = [] if plain else inspect.signature(thing).parameters.values()
        found[name] = [
            [p.name, p.kind.name, None if p.default is p.empty else repr(p.default)]
            for p in parameters
            if not p.name.startswith("_")
        ]
    return found


def classes():
    found = {name: thing for name, thing in public_objects() if isinstance(thing, type)}
    return {name: kind for name, kind in found.items() if not issubclass(kind, BaseException)}


def members():
    """With the fields and the inherited methods, which `interface` leaves out."""
    return {
        f"{name}.{member}": True
        for name, kind in classes().items()
        for member in sorted(
            {*dir(kind), *(f.name for f in (fields(kind) if is_dataclass(kind) else ()))}
        )
        if not member.startswith("_")
    }


def points():
    found = {}
    for k, sampler in enumerate(SAMPLERS):
        n = sampler.balanced_size(700, 3)
        rows = [
            sampler.points(n, 3, seed=seed, replicate=2)[[0, 1, -1]]
            for seed in (0, 2**70, np.random.SeedSequence(1))
        ]
        found[f"{k} {type(sampler).__name__}"] = np.ravel(rows).tolist()
    return found


def peaked(x):
    """Its integral is 1 / 400, to 8 digits."""
    return np.exp(-20 * x.sum(axis=1))


def note(spot):
    path = spot([0.5, 1.0])
    yield 1.0, np.where(np.all(path[:, "A"] > 90), np.sort(path[-1] * {"A": 1, "B": 2})[::-1][0], 0)
    yield [1.0, 2.0], np.stack([path.T.mean(), np.cumsum(path, axis=0)[1] @ [1, -1]])


def own_draws():
    x, log_q = normals([0, 1], [100, 100])
    fit = lv.fit_measure(log_q, [100, 100])
    u_nk = pd.DataFrame(-log_q, pd.MultiIndex.from_product([[0, 1], range(100)]).swaplevel())
    return [
        fit.surface(x, [-9, -8, 0, 1], under=0),
        fit.convergence(fractions=2),
        lv.equilibration(x[:100]),
        lv.chemistry.MBAR(correlated=True).fit(u_nk, compute_entropy_enthalpy=True),
        lv.chemistry.BAR().fit(u_nk),
    ]


def methods():
    data = lv.Sobol().points(64, 1, seed=2)
    return [
        lv.integrate(smooth, 2, error="bayesian", n=256, seed=1),
        lv.multilevel(lambda level, x: smooth(x) / 4**level, lambda level: 2, atol=0.1, seed=1),
        lv.sobol_indices(smooth, 2, groups={"a": 0, "b": 1}, n=1024, seed=1),
        lv.profile_likelihood(lambda x, t: t * x, data, 1, 1, null=0.5, n=256, seed=1),
        lv.fit_measure(normals([0, 1], [100, 100])[1], [100, 100]).best_sampler(),
    ]


def objects():
    times, model = [0.5, 1.0], finance.BlackScholes(100, finance.Curve([1, 2], [0.01, 0.02]), 0.3)
    option = finance.Asian([90, 100], times, past=[95])
    return {
        "samplers": SAMPLERS,
        "domains": [
            lv.Box(0, [1, np.inf]),
            lv.Normal([0, 1], [[1, 0.5], [0.5, 2]]),
            lv.StudentT(3, 0.0),
            lv.BrownianMotion(times),
            lv.Mapped(1, np.sqrt),
            lv.Symmetry([np.negative]),
            lv.Normal({"a": 0, "b": 1}),
        ],
        "contracts": [
            model,
            finance.Heston(
                spot=1,
                rate=0,
                variance=0.1,
                mean_reversion=1,
                long_run_variance=0.1,
                volatility_of_variance=1,
                correlation=0,
            ),
            option,
            finance.European(1, 1),
            finance.Digital(1, 1),
            finance.Basket(1, 1),
            finance.Lookback(None, times),
            finance.Barrier(1, times, 2, "up_and_in"),
            finance.Payoff(np.sqrt, times),
            lv.Diagnostic("code", "message"),
            finance.BlackScholes({"A": 100, "B": 50}, 0, {"B": 0.5, "A": 0.1}),
            finance.Basket(50, 1, weights={"B": -1, "A": 1}),
            finance.European(1, 1, payment=2),
            finance.Contract(note),
            finance.BlackScholes(
                1,
                finance.Curve.from_discount_factors([0, 1], [1, 0.9]),
                0.2,
                jumps=finance.Jumps(1, 0, 0.1),
                cash_dividends={0.5: 0.1},
            ),
            finance.LocalVolatility(spot=1, rate=0, times=[1], prices=[1], volatility=[[0.2]]),
            finance.LocalVolatility.from_implied(
                spot={"A": 1, "B": 1}, rate=0, expiries=[1], strikes=[1], volatility=[[0.2]]
            ),
            finance.Barrier(1, times, 2, "up_and_in", continuous=True),
            finance.Bermudan(lambda spot, t: 1 - spot.lowest(0, t), times, basis=lambda s, t: s(t)),
        ],
        "run": lv.integrate(
            smooth, 2, controls=np.square, control_means=[1 / 3] * 2, n=4096, seed=1
        ),
        "adapted": lv.integrate(peaked, 2, adapt=True, n=2**14, seed=1),
        "fit": lv.fit_measure(normals([0, 1], [50, 50])[1], [50, 50], known_log_c={1: 2.0}),
        "draws": own_draws(),
        "methods": methods(),
        # A margin of SciPy's would tie the record to its pickles.
        "copula": lv.Copula(dict.fromkeys("ab", SimpleNamespace(ppf=np.sqrt)), 0.5, 4),
        "independent": lv.Independent({"a": SimpleNamespace(ppf=np.sqrt)}),
        "greeks": finance.greeks(option, model, n=256, seed=1),
        "sensitivities": finance.sensitivities(finance.European(90, 1), model, n=256, seed=1),
        "bounds": finance.price(
            finance.Bermudan(lambda spot, t: 100 - spot(t), times), model, n=256, seed=1
        ),
        "comparison": lv.compare(smooth, 2, [lv.Sobol()], n=64, seed=1),
    }


def recorded(name):
    return json.loads((RECORDS / f"{name}.json").read_text())


# Defaults that now choose a better estimator of the same number.
IMPROVED = {(f"lowvar.finance.{name}", "construction") for name in ("price", "greeks")}
IMPROVED.add(("lowvar.finance.Heston", "steps_per_year"))
# None is the same number, unless with a tolerance.
IMPROVED.add(("lowvar.importance_sampling", "n"))
IMPROVED |= {
    (f"lowvar.{name}", "correlated")
    for name in ("fit_measure", "bridge_sampling", "chemistry.MBAR", "chemistry.BAR")
}


def test_recorded_calls_still_work():
    now = interface()
    assert set(now) == set(recorded("interface")), "record new names; never remove one"
    for name, before in recorded("interface").items():
        # An argument that was required may have gained a default.
        defaults = {p[0]: p[2] for p in now[name]}
        before = [[p[0], p[1], p[2] or defaults.get(p[0])] for p in before]
        before = [[*p[:2], defaults[p[0]]] if (name, p[0]) in IMPROVED else p for p in before]
        positional = [p for p in before if p[1] == "POSITIONAL_OR_KEYWORD"]
        assert now[name][: len(positional)] == positional, name
        assert all(p in now[name] for p in before), name
        assert all(p[2] is not None for p in now[name] if p not in before), name


@pytest.mark.parametrize("module", MODULES)
def test_nothing_is_public_by_accident(module):
    assert {name for name in vars(module) if not name.startswith("_")} == set(module.__all__)


def test_every_member_is_recorded_and_still_there():
    assert members() == recorded("members")


def test_every_class_has_a_stored_object():
    opened = set()

    class Noting(pickle.Unpickler):
        def find_class(self, module, name):
            opened.add(f"{module}.{name}")
            return super().find_class(module, name)

    with open(RECORDS / f"objects_{FORMAT_VERSION}.pickle", "rb") as file:
        Noting(file).load()
    bases = {"lowvar.Sampler", "lowvar.Domain", "lowvar.finance.Product"}
    assert set(classes()) - opened == bases


def test_seeds_keep_their_points():
    assert points() == recorded("points")


@pytest.mark.parametrize("version", range(1, FORMAT_VERSION + 1))
def test_stored_objects_open_whole(version):
    data = (RECORDS / f"objects_{version}.pickle").read_bytes()
    stored, fresh = pickle.loads(data), objects()
    assert b"lowvar._" not in data and b"finance._" not in data and b"chemistry._" not in data
    if version == 1:  # a stored lattice keeps its size, where the default has grown
        fresh["samplers"] = [
            replace(s, vector=[z % 2**20 for z in s.vector], size=2**20)
            if isinstance(s, lv.Lattice) and s.size == 2**26
            else s
            for s in SAMPLERS
        ]
        fresh["contracts"][1] = replace(
            fresh["contracts"][1], steps_per_year=32
        )  # then the default
    for kind in ("samplers", "domains", "contracts"):
        assert stored[kind] == fresh[kind][: len(stored[kind])]
    resumed = lv.integrate(
        smooth, 2, controls=np.square, control_means=[1 / 3] * 2, n=2**14, resume=stored["run"]
    )
    assert resumed.n == 2**14 and resumed.value == pytest.approx((np.e - 1) ** 2, 1e-4)
    assert stored["run"].report.mc_coefficient == pytest.approx(fresh["run"].report.mc_coefficient)
    assert stored["fit"].log_ratio(0, 1).value == pytest.approx(stored["fit"].log_c[0] - 2)
    assert stored["greeks"].delta.value == pytest.approx(fresh["greeks"].delta.value, 1e-2)
    budget = {"total" if version < 3 else "sampling": stored["run"].standard_error}
    assert stored["run"].error_budget == budget
    assert stored["run"].apply(lambda x: x).error_budget == pytest.approx(budget)
    assert stored["comparison"].names == ("Sobol",) and stored["run"].adaptation is None
    if version >= 2:
        assert stored["sensitivities"].to_frame().value.tolist() == pytest.approx(
            fresh["sensitivities"].to_frame().value.tolist()
        )
        assert stored["bounds"].interval() == pytest.approx(fresh["bounds"].interval(), 1e-2)
        assert stored["bounds"].lower.value <= stored["bounds"].upper.value
        assert list(map(str, stored["draws"])) == list(map(str, fresh["draws"]))
        np.testing.assert_allclose(stored["draws"][3].delta_h_, fresh["draws"][3].delta_h_)
        for old, new in zip(stored["methods"], fresh["methods"]):
            if isinstance(old, lv.SobolIndices):  # its pilot has changed
                np.testing.assert_allclose(old.total.value, new.total.value, atol=0.01)
            else:
                assert str(old) == str(new) or old.value == pytest.approx(new.value)
        bayesian, summed, _, tested, best = stored["methods"]
        assert lv.integrate(smooth, 2, error="bayesian", n=512, resume=bayesian).n == 512
        assert sum(level.n for level in summed.levels) == summed.n and 0 < tested.test.p_value < 1
        assert np.isfinite(best.log_density([0, 1])) and stored["copula"] == fresh["copula"]
        assert stored["independent"] == fresh["independent"]
        pair = stored["contracts"][10]
        assert finance.price(stored["contracts"][13], pair, seed=1) == finance.price(
            finance.Contract(note), pair, seed=1
        )
    for start in ("resume", "adapt") if version >= 2 else ():
        est = lv.integrate(peaked, 2, n=2**16, seed=1, **{start: stored["adapted"]})
        assert est.adaptation.bent_axes == (0, 1) and est.value == pytest.approx(1 / 400, 1e-4)


def test_a_later_format_is_refused():
    state = lv.Sobol().__getstate__() | {"version": FORMAT_VERSION + 1}
    with pytest.raises(ValueError, match="upgrade"):
        Stored.__setstate__(object.__new__(lv.Sobol), state)


if __name__ == "__main__":
    RECORDS.mkdir(exist_ok=True)
    for name, found in (("interface", interface()), ("members", members()), ("points", points())):
        path = RECORDS / f"{name}.json"
        entries = found | (recorded(name) if path.exists() else {})
        path.write_text(
            "{\n"
            + ",\n".join(f"{json.dumps(k)}: {json.dumps(v)}" for k, v in entries.items())
            + "\n}\n"
        )
    path = RECORDS / f"objects_{FORMAT_VERSION}.pickle"
    if not path.exists():
        path.write_bytes(pickle.dumps(objects(), protocol=4))
