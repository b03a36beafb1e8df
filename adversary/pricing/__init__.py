"""The pricing LPs, and the rounding of their answers into proofs."""
