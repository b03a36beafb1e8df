"""Search the lists of a scenario's requests, and let each graph follow from them."""
