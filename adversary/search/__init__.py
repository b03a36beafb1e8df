"""The search: Optuna proposes starts, workers descend from them, and the best few are scored at a large scale."""
