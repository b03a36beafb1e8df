"""Small exact checkers, kept apart from all that produces what they check."""
