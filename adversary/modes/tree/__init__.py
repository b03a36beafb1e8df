"""Search for a set of instances that bounds every algorithm."""
