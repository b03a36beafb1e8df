"""From what is asked to a plan: names become things, and scales are fitted to the time."""
