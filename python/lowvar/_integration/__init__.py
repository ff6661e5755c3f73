"""The drivers, which join a sampler, a domain, a function and an estimator."""
