"""What @compiled does: a user's class and the market's calls, through Numba."""
