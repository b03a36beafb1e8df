"""What went wrong in MLflow, said in one line."""

from adversary.tracking.addresses import without_credentials

LONGEST_CAUSE = 400  # characters; MLflow's messages can hold whole pages


class TrackingFailed(Exception):
    """The MLflow store or server could not be used."""


def cause_of(error: BaseException, server: str | None) -> str:
    """Describe an error in one line, without its SQL or credentials.

    Later lines of the message and the error's `__cause__` are included, since they often hold the real reason.
    """
    text = " ".join(str(error).partition("[SQL:")[0].split()) or type(error).__name__
    text = without_credentials(text, server)
    if len(text) > LONGEST_CAUSE:
        text = f"{text[: LONGEST_CAUSE // 2]} … {text[-LONGEST_CAUSE // 2 :]}"
    behind = cause_of(error.__cause__, server) if error.__cause__ else ""
    return text if behind[:40] in text else f"{text} ({behind})"
