"""Ride requests: which of them could be pooled."""
