"""From a name on the command line to an algorithm, a pricing, a family or an instance."""
