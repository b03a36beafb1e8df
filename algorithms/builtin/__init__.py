"""The algorithms that ship, their compiled kernels, and the registry that names them."""
