"""End a matcher's processes once the process that started them has gone, however that happened.

This runs as a program. Its input gives the matcher's process group, and it ends when its owner closes that or dies.
"""

import os
import signal
import sys
from contextlib import suppress

#: This variable marks every descendant of a matcher, also one that has left the process group.
MARK = "ADVERSARY_PROGRAM"


def reap(mark: str) -> None:
    for group in sys.stdin.read().split():
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(int(group), signal.SIGKILL)
    import psutil  # only now, so that the group ends at once

    for process in psutil.process_iter():
        with suppress(psutil.Error):
            if process.environ().get(MARK) == mark:
                process.kill()


if __name__ == "__main__":
    reap(sys.argv[1])
