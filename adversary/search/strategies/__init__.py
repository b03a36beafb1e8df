"""How a search spends its trials: where each starts, and which results are scored at the final scale."""
