"""Search for one period of an instance that repeats."""
