"""Load an algorithm, a pricing, a family or an instance from its name on the command line."""
