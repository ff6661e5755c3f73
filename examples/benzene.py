"""The hydration free energy of benzene from GROMACS output. Needs the `peers` extra."""

import alchemlyb
from alchemlyb.parsing.gmx import extract_u_nk
from alchemtest.gmx import load_benzene

import lowvar as lv


def fit_leg(leg: str) -> lv.MeasureFit:
    return lv.mbar(alchemlyb.concat([extract_u_nk(f, T=300) for f in load_benzene().data[leg]]))


def main() -> None:
    legs = {leg: fit_leg(leg).log_ratio(0, -1) for leg in ("Coulomb", "VDW")}
    for leg, free_energy in legs.items():
        print(f"{leg:8} {free_energy} kT from {free_energy.n} frames")
    print(f"{'total':8} {lv.stack(legs.values()).apply(sum)} kT")


if __name__ == "__main__":
    main()
