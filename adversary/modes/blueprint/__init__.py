"""Search a family of blueprints, or the sizes of one blueprint, for a bound on every algorithm."""
