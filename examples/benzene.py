"""The hydration free energy of benzene from GROMACS output. Needs the `peers` extra."""

import alchemlyb
from alchemlyb.parsing.gmx import extract_u_nk
from alchemtest.gmx import load_benzene

import lowvar as lv


def fit_leg(leg: str) -> lv.MeasureFit:
    """Drops the start of each window, and keeps every frame after it."""
    windows = [extract_u_nk(path, T=300) for path in load_benzene().data[leg]]
    # The energy to a neighbouring state is what the free energy depends on most.
    starts = [
        lv.equilibration(u.iloc[:, j - 1 if j else 1] - u.iloc[:, j]).start
        for j, u in enumerate(windows)
    ]
    settled = alchemlyb.concat([u.iloc[start:] for u, start in zip(windows, starts)])
    return lv.mbar(settled, correlated=True)


def main() -> None:
    fits = {leg: fit_leg(leg) for leg in ("Coulomb", "VDW")}
    legs = {leg: fit.log_ratio(0, -1) for leg, fit in fits.items()}
    for leg, free_energy in legs.items():
        print(f"{leg:8} {free_energy} kT from {free_energy.n} frames")
    print(f"{'total':8} {lv.stack(legs.values()).apply(sum)} kT")
    print(fits["VDW"].convergence(fractions=4))
    counts, error = fits["VDW"].allocate(64_000)
    print(f"These new frames would bring the error of VDW to {error:.3f} kT: {counts.tolist()}")


if __name__ == "__main__":
    main()
