"""From values to an `Estimate`."""
