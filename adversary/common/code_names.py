"""The one place that recognizes a user's code by its name."""


def names_code(name: str) -> bool:
    """Return whether the name has the form FILE.py:Name. A bare FILE.py counts too, so that its error can say more."""
    return ".py:" in name or name.endswith(".py")
