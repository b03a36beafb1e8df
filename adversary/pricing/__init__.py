"""Optimize, describe and compare pricings."""
