"""From a play to an attack: its floor, its faults, and shrinking."""
