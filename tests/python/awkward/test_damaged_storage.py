"""What was stored with one bit changed is refused, or opens as it was."""

import dataclasses
import pickle

import numpy as np
import pytest
from support import ROOT, each, smooth, unwarned
from test_promises import peaked

import lowvar as lv
from lowvar import finance

CONTROLS = {"controls": np.square, "control_means": [1 / 3] * 2}
MODEL = finance.BlackScholes(100, 0.03, 0.25)


def with_bit_changed(data, rng):
    changed = bytearray(data)
    changed[rng.integers(len(data))] ^= 1 << rng.integers(8)
    return bytes(changed)


def damaged(numbers, rng):
    return np.frombuffer(with_bit_changed(numbers.tobytes(), rng))


@each(
    "thing",
    {
        "an estimate": lv.integrate(smooth, 2, n=512, replicates=4, seed=1, **CONTROLS),
        "a contract": finance.Contract(
            lambda spot: [(1, np.maximum(spot([0.5, 1]).mean() - 100, 0))]
        ),
        "a model": MODEL,
    },
)
def test_a_changed_field_fails_the_checksum(thing):
    state = thing.__getstate__()
    for name, value in state["fields"].items():
        changed = state | {"fields": state["fields"] | {name: [value, 0.5]}}
        with pytest.raises(ValueError, match="damaged"):
            object.__new__(type(thing)).__setstate__(changed)
    assert pickle.loads(pickle.dumps(thing)) == thing


def test_a_changed_number_in_a_pickle_is_refused():
    data = pickle.dumps(finance.Contract(lambda spot: [(1, np.maximum(spot(1) - 103.0, 0))]))
    changed = data.replace(np.float64(103).tobytes(), np.float64(103.5).tobytes())
    with pytest.raises(ValueError, match="damaged"):
        pickle.loads(changed)


@pytest.mark.parametrize("adapt", [False, True])
def test_a_checkpoint_is_refused_whichever_bit_changes(adapt):
    rng = np.random.default_rng(1)
    with unwarned():
        first = lv.integrate(peaked, 2, n=4096, adapt=adapt, seed=1)
    for _ in range(200):
        broken = dataclasses.replace(first, _checkpoint=damaged(first._checkpoint, rng))
        with pytest.raises(ValueError, match=r"damaged|version"):
            lv.integrate(peaked, 2, n=8192, resume=broken)


@pytest.mark.parametrize(("version", "name"), [(1, "run"), (2, "run"), (2, "adapted")])
def test_a_checkpoint_without_a_checksum_is_checked_for_its_shape(version, name):
    """A changed digit of a sum cannot be seen there, but nothing may crash."""
    stored = pickle.loads((ROOT / f"tests/python/records/objects_{version}.pickle").read_bytes())[
        name
    ]
    problem = {"f": smooth, **CONTROLS} if name == "run" else {"f": peaked}
    rng, refused = np.random.default_rng(version), 0
    whole = np.flatnonzero(stored._checkpoint % 1 == 0)  # the sizes are among these
    for place in rng.choice(whole, 300):
        numbers = stored._checkpoint.copy()
        numbers[place] = rng.choice([0, 1, 2, numbers[place] + 1, 2 * numbers[place], 1e9, np.nan])
        try:
            with unwarned():
                lv.integrate(
                    domain=2,
                    n=2**13,
                    resume=dataclasses.replace(stored, _checkpoint=numbers),
                    **problem,
                )
        except ValueError:
            refused += 1
    assert refused > 100


@pytest.mark.filterwarnings("ignore:the replicates agree")
def test_resume_tells_one_rare_event_from_another():
    z, options = lv.Normal(0.0), {"n": 2**16, "seed": 1}
    first = lv.probability(np.ravel, z, 3.0, adapt=False, **options)
    assert lv.probability(np.ravel, z, 3.0, adapt=False, n=2**17, resume=first).n == 2**17
    for loss, above in (np.ravel, 3.5), (lambda z: z[:, 0] - 0.5, 3.0):
        with pytest.raises(ValueError, match="another problem"):
            lv.probability(loss, z, above, adapt=False, resume=first)
    with pytest.raises(ValueError, match="another problem"):
        lv.integrate(lambda z: z > 3.5, z, resume=lv.integrate(lambda z: z > 3, z, **options))
