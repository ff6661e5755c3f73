"""Every simulation of the package alchemtest that alchemlyb can read, as a function that reads it.

Left out are the LAMMPS sets, for which alchemlyb has no parser, and the AMBER files that hold no
energies or are broken on purpose.
"""

from collections.abc import Callable, Iterable
from functools import partial

import alchemlyb
import pandas as pd
from alchemlyb.parsing import amber, gmx, gomc, namd
from alchemtest import amber as amber_sets
from alchemtest import gmx as gmx_sets
from alchemtest import gomc as gomc_sets
from alchemtest import namd as namd_sets


def windows(
    parse: Callable[[str, float], pd.DataFrame], paths: Iterable[str], kelvin: float = 300
) -> pd.DataFrame:
    return alchemlyb.concat([parse(path, kelvin) for path in sorted(paths)])


def both_ways() -> pd.DataFrame:
    data = namd_sets.load_tyr2ala().data
    forward, backward = (namd.extract_u_nk(data[way][0], 300) for way in ("forward", "backward"))
    frame = forward.fillna(backward).combine_first(backward)
    frame.attrs = forward.attrs
    return frame


SETS: dict[str, Callable[[], pd.DataFrame]] = {}
for name in [name for name in dir(gmx_sets) if name.startswith("load_")]:
    for leg, paths in getattr(gmx_sets, name)().data.items():
        SETS[f"GROMACS {name[5:]} {leg}"] = partial(windows, gmx.extract_u_nk, paths)
for phase, legs in amber_sets.load_bace_example().data.items():
    for leg, paths in legs.items():
        SETS[f"AMBER bace {phase} {leg}"] = partial(windows, amber.extract_u_nk, paths, 298)
for phase, paths in amber_sets.load_tyk2_example().data.items():
    SETS[f"AMBER tyk2 {phase}"] = partial(windows, amber.extract_u_nk, paths)
SETS["GOMC benzene"] = partial(windows, gomc.extract_u_nk, gomc_sets.load_benzene().data, 298)
SETS["NAMD tyr2ala"] = both_ways
for name in ("idws", "restarted", "restarted_reversed"):
    (paths,) = getattr(namd_sets, f"load_{name}")().data.values()
    SETS[f"NAMD {name}"] = partial(namd.extract_u_nk, sorted(paths), 300)
