"""The best results that ship with the package, and the published ones. docs/records.md says how each is made."""
