"""Sets of instances that begin alike, as a tree of events, and how a search changes such a tree."""
