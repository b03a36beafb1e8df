"""What a cell stands for, however it is written: a missing value, or a number that serves as an id."""

import re
from collections import defaultdict
from collections.abc import Iterable
from decimal import Decimal

#: As R, pandas, SQL and spreadsheets write it, in lower case.
MISSING = "", "na", "<na>", "n/a", "#n/a", "nan", "nat", "null", "(null)", "<null>", "none", "\\n"
# A leading zero makes a code, such as 007. A comma before three digits may group thousands.
_NUMBER = re.compile(r"[+-]?(0|[1-9]\d{0,60})(\.\d{0,60}|,(?!\d{3}$)\d{1,60})?([eE][+-]?\d{1,2})?", re.ASCII)


def number_in(cell: str) -> Decimal | None:
    """
    >>> number_in("2e+05") == number_in("200000.0") == number_in("200000"), number_in("007")
    (True, None)
    """
    return Decimal(cell.replace(",", ".")) if _NUMBER.fullmatch(cell) else None


def other_spellings(ids: Iterable[str]) -> dict[str, str]:
    """Where one number is written in several ways: from each to the plainest of them."""
    distinct = dict.fromkeys(ids)
    if all(name.isdigit() or not _NUMBER.fullmatch(name) for name in distinct):
        return {}
    spellings = defaultdict(list)
    for name in distinct:
        if (number := number_in(name)) is not None:
            spellings[number].append(name)
    plainest = ((min(names, key=lambda name: (not name.isdigit(), len(name))), names) for names in spellings.values())
    return {name: plain for plain, names in plainest for name in names if name != plain}
