"""Find bounds on every algorithm by solving linear programs, and round the solutions into exact certificates."""
