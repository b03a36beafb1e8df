"""What every layer may use: files, units, rounding, progress and time limits."""
