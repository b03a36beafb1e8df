"""A matcher that is a program in any language, and that exchanges one line of JSON for each event."""
