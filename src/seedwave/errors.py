"""The error for a mistake in a config or a table, and hints for its messages."""

import difflib
from collections.abc import Iterable


class ConfigError(ValueError):
    """A mistake in the config, or in a table that it names.

    Each line of the message names a key or a file, and the cause. This is a kind of ValueError.

    Examples
    --------
    >>> import seedwave as sw
    >>> try:
    ...     sw.load_config({"seed": "one"})
    ... except sw.ConfigError as error:
    ...     print(error)
    seed must be a whole number, at least 0 and at most 9.22337e+18, not 'one'.
    """


def nearest(word: str, known: Iterable[str]) -> str:
    """Return the end of a message about an unknown name: the closest known name, and others."""
    names = list(known)
    by_case = {name.lower(): name for name in names}
    close = difflib.get_close_matches(word.lower(), by_case, n=1, cutoff=0.5)
    guess = f"Did you mean {by_case[close[0]]}? " if close else ""
    if len(names) > 24:
        return f"{guess}Others are {', '.join(names[:4])} and {len(names) - 4} more."
    return f"{guess}Allowed: {', '.join(names)}."
