"""Bounds on every algorithm: solve a blueprint's LPs and round the answers into a certificate."""
