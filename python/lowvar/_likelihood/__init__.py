"""The fitted measure and its submodels."""
