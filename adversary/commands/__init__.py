"""One file a command: its public function and its result. Only these log to MLflow and draw."""
