"""The rules of the game: what an instance may be, and what the algorithm is told of it."""
