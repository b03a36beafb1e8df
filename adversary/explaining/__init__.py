"""Explain where one play lost against the optimum: event by event, or by groups of similar vertices."""
