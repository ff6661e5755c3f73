"""Maps from the unit cube to the user's space."""
