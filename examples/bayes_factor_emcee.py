"""A Bayes factor from emcee's output: is a line's slope needed?"""

import emcee
import numpy as np

import lowvar as lv

X = np.linspace(-1, 1, 30)
Y = 0.5 + 0.8 * X + np.random.default_rng(1).normal(0, 0.6, len(X))


def log_posterior(theta: np.ndarray) -> np.ndarray:
    """Each row is the noise (exponential prior), then polynomial coefficients (standard normal)."""
    noise, beta = np.abs(theta[:, 0]), theta[:, 1:]
    squares = ((Y - beta @ np.vander(X, beta.shape[1], increasing=True).T) ** 2).sum(axis=1)
    log_likelihood = -squares / (2 * noise**2) - len(Y) * np.log(noise * np.sqrt(2 * np.pi))
    log_prior = -noise - (beta**2 + np.log(2 * np.pi)).sum(axis=1) / 2
    return np.where(theta[:, 0] > 0, log_likelihood + log_prior, -np.inf)


def evidence(terms: int, seed: int) -> lv.Estimate:
    walkers = emcee.EnsembleSampler(16, 1 + terms, log_posterior, vectorize=True)
    start = np.random.default_rng(seed).uniform(0.3, 0.9, (16, 1 + terms))
    state = emcee.State(start, random_state=np.random.RandomState(seed).get_state())
    walkers.run_mcmc(state, 2000)
    chains = walkers.get_chain(discard=500).swapaxes(0, 1)
    bounds = [(0, None)] + [(None, None)] * terms
    return lv.marginal_likelihood(log_posterior, chains, bounds=bounds, seed=seed)


if __name__ == "__main__":
    line, constant = evidence(2, seed=1), evidence(1, seed=2)
    print(f"log evidence: line {line}, constant {constant}")
    print(f"Bayes factor: {lv.log_bayes_factor(line, constant).apply(np.exp)}")
