"""Check claims: that of a file, and that an algorithm keeps a threshold on saved attacks and on new ones."""
