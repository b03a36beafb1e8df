"""What runs in a worker: a task, and the evaluations of one of its trials."""
