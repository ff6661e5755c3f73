"""Table 1 of Kong et al. (2003): a probit model's marginal likelihood from a Gibbs sampler.

Give the path of the nodal involvement data of Brown (1980), Biostatistics Casebook, as a CSV file
with the columns nodes, acid, xray and size. Without one, similar data are simulated. Needs SciPy.
"""

import sys

import numpy as np
from scipy.special import log_ndtr, ndtr, ndtri

import lowvar as lv


class Probit:
    """With the prior N(0.75, 25) on each coefficient."""

    def __init__(self, path: str | None = None) -> None:
        if path is None:
            rng = np.random.default_rng(0)
            columns = [rng.normal(-0.4, 0.3, 53), rng.random(53) < 0.3, rng.random(53) < 0.5]
            self.x = np.column_stack([np.ones(53), *columns])
            self.signs = np.sign(self.x @ [-0.7, 1.4, 1.3, 1.0] + rng.normal(size=53))
        else:
            data = np.genfromtxt(path, delimiter=",", names=True)
            columns = [np.log(data["acid"]), data["xray"], data["size"]]
            self.x = np.column_stack([np.ones(len(data)), *columns])
            self.signs = 2 * data["nodes"] - 1
        self.covariance = np.linalg.inv(self.x.T @ self.x + np.eye(4) / 25)

    def log_posterior(self, beta: np.ndarray) -> np.ndarray:
        log_prior = -((beta - 0.75) ** 2).sum(axis=1) / 50 - 2 * np.log(50 * np.pi)
        return np.asarray(log_prior + log_ndtr(self.signs * (beta @ self.x.T)).sum(axis=1))

    def gibbs(self, chains: int, burn_in: int, n: int, seed: int) -> tuple[np.ndarray, np.ndarray]:
        """Albert and Chib's sampler: the draws, and the conditional means that they came from."""
        rng = np.random.default_rng(seed)
        root = np.linalg.cholesky(self.covariance)
        beta = np.zeros((chains, 4))
        draws, means = np.empty((2, chains, burn_in + n, 4))
        for step in range(burn_in + n):
            eta = beta @ self.x.T
            latent = eta - self.signs * ndtri(rng.random(eta.shape) * ndtr(self.signs * eta))
            means[:, step] = (latent @ self.x + 0.75 / 25) @ self.covariance
            draws[:, step] = beta = means[:, step] + rng.normal(size=beta.shape) @ root.T
        return draws[:, burn_in:], means[:, burn_in:]

    def estimates(self, draws: np.ndarray, means: np.ndarray) -> dict[str, lv.Estimate]:
        chain = self.log_posterior(draws), draws, means, self.covariance
        centre = draws.mean(axis=0)
        return {
            "likelihood": lv.markov_chain_constants(*chain, correct_bias=False),
            "likelihood, bias removed": lv.markov_chain_constants(*chain),
            "Chib": lv.chib(self.log_posterior(centre[None])[0], centre, means, self.covariance),
        }


def main(path: str | None = None, runs: int = 40) -> None:
    model = Probit(path)
    printed = {
        500: "-34.5796, .0094; Chib -34.5693, .065",
        5000: "-34.5534, .00103; Chib -34.5510, .0211",
    }
    for n, theirs in printed.items():
        results = [model.estimates(*chain) for chain in zip(*model.gibbs(runs, n // 10, n, 1))]
        print(f"{n // 10} + {n} cycles, mean and deviation", f"(printed: {theirs})" if path else "")
        for name in results[0]:
            values = [result[name].value for result in results]
            print(f"  {name:25} {np.mean(values):.4f}, {np.std(values, ddof=1):.4f}")


if __name__ == "__main__":
    main(sys.argv[1] if len(sys.argv) > 1 else None)
