"""The offline optimum: the most that can be matched with the whole instance in view."""
