"""The one clock that every time budget is read from."""

import math
import time
from dataclasses import dataclass
from typing import Any, Self

#: Tests put a clock of their own here.
source = time.monotonic


def now() -> float:
    return source()


@dataclass(frozen=True, order=True)
class Deadline:
    """The moment by which some work should end.

    It is pickled as the number of seconds that are left, because the clocks of different hosts differ.
    """

    moment: float

    @classmethod
    def after(cls, seconds: float | None) -> Self:
        return cls(now() + (math.inf if seconds is None else seconds))

    @property
    def left(self) -> float:
        return self.moment - now()

    @property
    def has_passed(self) -> bool:
        return self.left < 0

    def __reduce__(self) -> tuple[Any, ...]:
        return Deadline.after, (self.left,)


NEVER = Deadline(math.inf)
