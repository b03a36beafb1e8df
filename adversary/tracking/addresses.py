"""Show the address of a store without the user name, password or token that it may hold."""

import re
from urllib.parse import parse_qsl, unquote, urlsplit

ADDRESS = re.compile(r"""[a-zA-Z][\w+.-]*://(?:\S*@)?[^\s"']*""")
HIDDEN = "***"


def public_address(address: str) -> str:
    """Return the address without its user information and its query. Any other text is returned as it is.

    >>> public_address("postgresql://me@corp:p@ss@db:5432/runs?sslpassword=x"), public_address("https://token@host")
    ('postgresql://***@db:5432/runs', 'https://***@host')
    """
    scheme, separator, _ = address.partition("://")
    if not separator or scheme in ("sqlite", "file"):
        return address
    try:
        parts = urlsplit(address)
    except ValueError:
        return f"{scheme}://{HIDDEN}"
    if "@" in parts.path + parts.query + parts.fragment:  # a password with / ? or # in it, which may end anywhere
        return f"{scheme}://{HIDDEN}"
    user, _, host = parts.netloc.rpartition("@")
    return f"{scheme}://{f'{HIDDEN}@' if user else ''}{host}{parts.path}"


def without_credentials(text: str, store: str | None = None) -> str:
    """Return the text with every address in it made public.

    A database's error may quote the user name or a part of the password alone. So each word of the `store`'s
    credentials is hidden too.
    """
    text = ADDRESS.sub(lambda found: public_address(found[0]), text)
    rest = (store or "").partition("://")[2]
    secrets = [rest.rpartition("@")[0], *(value for _, value in parse_qsl(rest.partition("?")[2]))]
    for word in {word for secret in secrets for word in re.findall(r"\w+", f"{secret} {unquote(secret)}")}:
        text = re.sub(rf"\b{word}\b", HIDDEN, text)
    return text
