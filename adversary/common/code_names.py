"""The one place that recognizes a user's code by its name."""

EXEC = "exec:"  # before the command of a matcher that is a program


def names_code(name: str) -> bool:
    """Return whether the name is FILE.py:Name or a program's. A bare FILE.py counts too, so its error can say more."""
    return ".py:" in name or name.endswith(".py") or name.startswith(EXEC)
