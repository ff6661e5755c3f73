"""marginal_likelihood beside R's bridgesampling, on the same draws of a probit posterior.

Usage: python benchmarks/against_r.py [nodal involvement data]
Needs Rscript with the package bridgesampling.
"""

import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np

import lowvar as lv

sys.path.insert(0, str(Path(__file__).parents[1] / "examples"))
from kong_probit import Probit  # noqa: E402

RUNS, DRAWS = 60, 5000
SCRIPT = f"""
suppressMessages(library(bridgesampling))
set.seed(1)
x <- as.matrix(read.table("design"))
draws <- as.matrix(read.table("draws"))
log_posterior <- function(b, data) sum(dnorm(b, 0.75, 5, log = TRUE)) +
  sum(pnorm(x %*% b, log.p = TRUE))
bound <- setNames(rep(Inf, 4), colnames(draws))
for (run in 1:{RUNS}) {{
  chain <- draws[(run - 1) * {DRAWS} + 1:{DRAWS}, ]
  fit <- bridge_sampler(chain, log_posterior = log_posterior, data = NULL,
    lb = -bound, ub = bound, silent = TRUE)
  cat(sprintf("%.10f\\n", fit$logml))
}}
"""


def main(path: str | None = None) -> None:
    model = Probit(path)
    chains = model.gibbs(RUNS, 500, DRAWS, seed=1)[0]
    proposal = lv.StudentT(10, chains.mean(axis=(0, 1)), np.cov(chains.reshape(-1, 4).T))
    truth = lv.importance_sampling(model.log_posterior, proposal, log=True, n=2**19, seed=1)
    ours = [lv.marginal_likelihood(model.log_posterior, c, seed=k) for k, c in enumerate(chains)]
    with tempfile.TemporaryDirectory() as folder:
        np.savetxt(f"{folder}/design", model.x * model.signs[:, None])
        np.savetxt(f"{folder}/draws", chains.reshape(-1, 4))
        output = subprocess.check_output(["Rscript", "-"], input=SCRIPT, text=True, cwd=folder)
    values = {"lowvar": [e.value for e in ours], "R": list(map(float, output.split()))}
    print(f"Reference {truth}. Each run makes {ours[0].n} evaluations here and {DRAWS} in R.")
    for name, each in values.items():
        print(f"{name}: RMSE {np.sqrt(np.mean((np.array(each) - truth.value) ** 2)):.5f}")


if __name__ == "__main__":
    main(*sys.argv[1:2])
