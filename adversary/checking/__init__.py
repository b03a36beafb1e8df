"""Hold an algorithm to a threshold, on saved attacks and on those that a search finds."""
