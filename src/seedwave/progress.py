"""Progress of long loops, sent to the `seedwave` logger. Short loops stay silent."""

import logging
import time
from collections.abc import Iterator, Sequence
from typing import TypeVar

SECONDS_BETWEEN_REPORTS = 10.0
Item = TypeVar("Item")


def progress(items: Sequence[Item], what: str) -> Iterator[Item]:
    last_report = time.monotonic()
    for done, item in enumerate(items):
        if time.monotonic() - last_report >= SECONDS_BETWEEN_REPORTS:
            logging.getLogger("seedwave").info("%d of %d %s done", done, len(items), what)
            last_report = time.monotonic()
        yield item
