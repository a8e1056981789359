"""Progress of long loops, sent to the `seedwave` logger. Short loops stay silent."""

import logging
import time
from collections.abc import Iterator, Sequence
from typing import TypeVar

SECONDS_BETWEEN_REPORTS = 10.0
Item = TypeVar("Item")


class Progress:
    """Logs how much of the `total` is done, when it is called, but at most every ten seconds."""

    def __init__(self, total: float, what: str) -> None:
        self.total, self.what, self.last_report = total, what, time.monotonic()

    def __call__(self, done: float) -> None:
        if time.monotonic() - self.last_report >= SECONDS_BETWEEN_REPORTS:
            logging.getLogger("seedwave").info("%g of %g %s done", done, self.total, self.what)
            self.last_report = time.monotonic()


def progress(items: Sequence[Item], what: str) -> Iterator[Item]:
    """Yield the items, and log how many are done. `what` names them in the message."""
    report = Progress(len(items), what)
    for done, item in enumerate(items):
        report(done)
        yield item
