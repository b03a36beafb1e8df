"""What runs in the user's own process: the main loop, its budget, and the study that keeps its trials."""
