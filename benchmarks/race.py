"""A fair race: our solver must be at least as accurate as the peer that it is timed against."""

import time
from collections.abc import Callable, Iterable, Mapping
from functools import partial

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]


def best_time(work: Callable[[], object], budget: float = 2.0) -> float:
    """The shortest of repeated runs. The caller has run it once already, so it is compiled."""
    times: list[float] = []
    while sum(times) < budget and len(times) < 20:
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def race(
    title: str,
    ours: Callable[[float], Array],
    spacings: Iterable[float],
    peers: Mapping[str, Callable[[], Array]],
    truth: Array,
) -> None:
    """Against each peer we use the coarsest of our spacings that errs no more."""

    def error(work: Callable[[], Array]) -> float:
        return float(np.abs(work() - truth).max())

    our_errors = {spacing: error(partial(ours, spacing)) for spacing in spacings}
    for name, peer in peers.items():
        peer_error = error(peer)
        # A coarse grid may be right by luck, so every finer one must be as good.
        good = [
            s for s in our_errors if all(e <= peer_error for t, e in our_errors.items() if t <= s)
        ]
        if not good:
            raise SystemExit(f"{title}: none of our spacings is as accurate as {name}")
        mine, theirs = best_time(partial(ours, max(good))), best_time(peer)
        print(
            f"  {title}: {name} {theirs:.3g} s, error {peer_error:.1e} | ours at {max(good):.3g} "
            f"{mine:.3g} s, error {our_errors[max(good)]:.1e} | {theirs / mine:.3g}× faster",
            flush=True,
        )
