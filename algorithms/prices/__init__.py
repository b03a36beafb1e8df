"""Pricing tables: their form, how a function becomes one, and what a seller earns under one."""
