"""Search for the worst day near a real one."""
