"""Verify the claim in a file, or check that an algorithm meets a threshold on saved attacks and on new ones."""
