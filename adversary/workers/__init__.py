"""Run any function in other processes, under a time limit: in one child, or on Ray."""
