"""Where results are kept: the store's folder, and MLflow."""
