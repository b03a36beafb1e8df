"""Tables of any kind: finding their columns, and reading their numbers and times."""
