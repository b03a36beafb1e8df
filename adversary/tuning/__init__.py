"""Tune the arguments of a user's class against a growing pool of attacks."""
