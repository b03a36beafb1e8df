"""What a user's system promises beyond the model, and so what an attack on it must keep to."""
