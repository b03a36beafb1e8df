"""Instances that repeat one period, and how a search changes that period."""
