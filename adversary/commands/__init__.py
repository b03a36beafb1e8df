"""Each module holds one command's public function and its result. Only these modules log to MLflow and draw."""
