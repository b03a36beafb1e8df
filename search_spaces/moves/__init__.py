"""What the moves of several search spaces share: random choices, and changes of weights and of times."""
