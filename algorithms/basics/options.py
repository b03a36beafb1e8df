"""Write an option in a message as the user would type it: as a command-line flag, or as a Python keyword."""

import shlex

#: The command line sets this while a command runs, and each job carries it to its worker.
as_flags = False
#: The options whose flag is not simply their keyword.
FLAGS = {"algorithm": "-a", "params": "--param", "settings": "--set"}


def option(name: str, value: object = None) -> str:
    """Return the option with this keyword, and with its value if there is one, ready to paste.

    Call it when the message is made, and not at import, since it depends on who has called.

    >>> option("max_weight", 10.0), option("dates", "day-first"), option("resume", True), option("trial_time")
    ('max_weight=10', "dates='day-first'", 'resume=True', '`trial_time`')
    """
    number = f"{value:g}" if isinstance(value, float) else None
    if not as_flags:
        return f"`{name}`" if value is None else f"{name}={number or repr(value)}"
    if isinstance(value, dict):
        return " ".join(option(name, f"{key}={each}") for key, each in value.items())
    flag = FLAGS.get(name, f"--{name.replace('_', '-')}")
    if isinstance(value, bool) or value is None:
        return f"--no-{flag[2:]}" if value is False else flag
    # A value that looks like a flag is understood only after an equals sign.
    return f"{flag}{'=' if str(value).startswith('-') else ' '}{number or shlex.quote(str(value))}"


def command_with(command: str, *options: str) -> str:
    """Return a command line to paste or, for a caller in Python, the arguments to pass."""
    return " ".join(["adversary", command, *options]) if as_flags else ", ".join(options)
