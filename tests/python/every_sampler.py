"""A sampler of every kind. The records go by position, so add new ones at the end."""

import numpy as np

import lowvar as lv

SCRAMBLES = ("nested", "linear", "shift")
BITS = np.reshape([pow(5, k, 1009) % 2 for k in range(432)], (3, 12, 12))
MATRICES = np.triu(BITS, 1) + np.eye(12)
SAMPLERS = [
    lv.IID(),
    *(kind(scramble) for kind in (lv.Sobol, lv.Faure, lv.Halton) for scramble in SCRAMBLES),
    lv.Sobol(interlacing=2),
    lv.Faure(base=7, generalized=True),
    lv.DigitalNet(MATRICES),
    lv.DigitalNet(MATRICES, base=3, scramble="linear"),
    lv.Lattice(),
    lv.Lattice(tent=True),
    lv.Lattice.korobov(76, 1021, 3),
    lv.LatinHypercube(),
    lv.Stratified(),
    lv.Stratified([3, 5], coordinates=[2, 0]),
    lv.Antithetic(),
    lv.Antithetic(lv.Halton()),
    lv.Antithetic(lv.LatinHypercube()),
    lv.AntitheticTuples(3),
    lv.Niederreiter(),
    lv.Niederreiter("linear", base=3),
    lv.Kronecker(),
    # Cube roots, written out because NumPy's depend on the processor.
    lv.Kronecker([1.2599210498948734, -1.4422495703074083, 1.7099759466766968], tent=True),
]
