"""Random instances described in groups: their steps, checks, drawing, and the blueprint of an instance."""
