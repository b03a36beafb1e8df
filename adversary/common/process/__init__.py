"""Helpers for this process and its host program: signals, time limits, and a record of the current play."""
