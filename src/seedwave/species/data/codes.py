"""Finds a number such as −999 or 9999 that stands for a missing value."""

from collections.abc import Iterator

import numpy as np

from seedwave.arrays import Array
from seedwave.species.data.chance import UNLIKELY, Neighbours
from seedwave.species.data.rows import Rows

NINES = [(10**digits - 1) / 10**places for digits in range(2, 13) for places in range(digits - 1)]
# Such as 888 and 9998. These count only far beyond the other numbers.
RARER = [
    code
    for digits in range(3, 10)
    for code in (*(int(str(n) * digits) for n in range(1, 9)), 10**digits - 2, 10**digits - 3)
]
NEAREST = 200


def find_codes(rows: Rows) -> Iterator[str]:
    """Yield a message for each column that holds a code."""
    for role, values in rows.values.items():
        if codes := codes_among(values[np.isfinite(values)]):
            listed = ", ".join(f"{code:.13g}" for code in codes)
            row = int(np.isin(values, codes).argmax())
            problem = (
                f"{values[row]:.13g} looks like a code, and not like a measurement. If it stands "
                f"for no value, add `missing: [{listed}]`."
            )
            yield str(rows.mistake(row, role, problem))


def codes_among(values: Array) -> list[float]:
    """Return the numbers that look like codes, and that chance would not have put where they are.

    A code is a run of nines, a like number far beyond the rest, or the only negative number.
    """
    distinct, repeats = np.unique(values, return_counts=True)
    sizes = np.abs(distinct)
    is_lone_negative = (distinct < 0) & ((distinct < 0).sum() == 1) & (distinct % 1 == 0)
    is_plain = ~(np.isin(sizes, NINES) | np.isin(sizes, RARER) | is_lone_negative)
    if is_plain.sum() < 3:  # as among traps of one size
        is_far = sizes > 20 * sizes[is_plain].max(initial=0)
        return distinct[np.isin(sizes, NINES) & is_far].tolist() if is_plain.any() else []
    others, their_repeats = distinct[is_plain], repeats[is_plain]
    is_suspect = np.isin(sizes, NINES) | is_lone_negative | (sizes > 2 * np.abs(others).max())
    found = []
    for place in np.flatnonzero(is_suspect & ~is_plain):
        code, count = distinct[place : place + 1], repeats[place]
        near = others[np.argsort(np.abs(np.abs(others) - sizes[place]))[:NEAREST]]
        neighbours = Neighbours(np.append(near, code))
        step = Neighbours(near).step(code)
        chance = min(float(neighbours.chance(code, step)[0]) * (near.size + 1), 1)
        # The chance of so many repeats, by those of the others.
        again = 1 - others.size / (their_repeats.sum() + 1)
        chance *= max(again ** (count - 1), (their_repeats >= count).mean())
        if chance / (others.size if is_lone_negative[place] else 1) < UNLIKELY:
            found.append(float(code[0]))
    return found
