"""Describe pricings, and compare them by their guarantees and their worst attacks."""
