"""The best results that ship with the package, and the published ones. docs/reference/records.md says how each is made."""
