"""Turn a play into an attack: check the result against the guarantee, report faults, and shrink the instance."""
