"""The best results that ship with the package, and the published results.

docs/reference/records.md explains how each shipped result is produced.
"""
