"""What every other folder needs: array types, errors, size limits and compiling."""
