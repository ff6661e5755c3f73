"""One population or a mixture of two? From NumPyro's draws. Needs the `peers` extra."""

from collections.abc import Callable

import jax
import numpy as np
import numpyro
import numpyro.distributions as dist
from numpyro.infer import MCMC, NUTS
from numpyro.infer.util import log_density

import lowvar as lv

Parameters = dict[str, np.ndarray]
RNG = np.random.default_rng(1)
DATA = np.concatenate([RNG.normal(-1.5, 1, 40), RNG.normal(1.5, 1, 60)])


def one_population() -> None:
    mean = numpyro.sample("mean", dist.Normal(0, 3))
    scale = numpyro.sample("scale", dist.Exponential(1))
    numpyro.sample("data", dist.Normal(mean, scale), obs=DATA)


def two_populations() -> None:
    shares = numpyro.sample("shares", dist.Dirichlet(np.full(2, 2.0)))
    gaps = dist.Normal(np.array([-1.0, 0.5]), 1).to_event(1)
    means = numpyro.sample(
        "means", dist.TransformedDistribution(gaps, dist.transforms.OrderedTransform())
    )
    scale = numpyro.sample("scale", dist.Exponential(1))
    mixture = dist.MixtureSameFamily(dist.Categorical(shares), dist.Normal(means, scale))
    numpyro.sample("data", mixture, obs=DATA)


def posterior(
    model: Callable[[], None], seed: int
) -> tuple[Callable[[Parameters], np.ndarray], Parameters]:
    """Its log density and its draws. NumPyro's density has every constant, and no Jacobian."""
    sampler = MCMC(NUTS(model), num_warmup=500, num_samples=4000, progress_bar=False)
    sampler.run(jax.random.key(seed))
    log_posterior = jax.vmap(lambda point: log_density(model, (), {}, point)[0])
    return jax.jit(log_posterior), sampler.get_samples(group_by_chain=True)


def main() -> None:
    numpyro.enable_x64()
    one, two = posterior(one_population, seed=1), posterior(two_populations, seed=2)
    models = {
        "one population": lv.marginal_likelihood(*one, bounds={"scale": (0, None)}, seed=1),
        "two populations": lv.marginal_likelihood(
            *two, bounds={"scale": (0, None), "shares": "simplex", "means": "ordered"}, seed=2
        ),
    }
    for name, log_evidence in models.items():
        print(f"log evidence of {name}: {log_evidence}")
    print(lv.model_probabilities(models))


if __name__ == "__main__":
    main()
