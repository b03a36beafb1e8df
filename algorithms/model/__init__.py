"""The game: an instance, what an algorithm offers, and how its plays are scored."""
