"""Search every family at once, by sharing the trials among their modes."""
