"""Finds a row, or a whole replicate, that is the sum or the mean of others.

A match counts only if chance would not explain it. That chance is the density of the other numbers
times the closeness of the match, times the number of places in which one could have turned up.
"""

import math
import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import pandas as pd
from scipy.special import gammaln

from seedwave.arrays import Array
from seedwave.numerals import is_number
from seedwave.species.data.chance import UNLIKELY, Neighbours, last_digits
from seedwave.species.data.labels import Indices, Labels
from seedwave.species.data.rows import SAMPLED_ROWS, Rows

CURE = "Delete that row, and any other summary."
KINDS = "sum", "mean"
MOST_REPLICATES = 200
# A match that is this unlikely is taken as a first subtotal, and the search goes on below it.
PROMISING = 0.2


class Match(NamedTuple):
    """A row that is the sum or the mean of `size` others, and the chance of that."""

    chance: float
    row: int
    size: int = 0


NO_MATCH = Match(math.inf, 0)


def find_summary_rows(rows: Rows, role: str) -> Iterator[str]:
    """Yield a message if a row of this column is the sum or the mean of others."""
    if len(rows) < 4:
        return
    search, labels = _Sums(rows.values[role], _oddness(rows)), dict(rows.label_columns())
    # Counts fall so evenly that the first is often the sum of the others, or one their mean.
    for kind in KINDS[:1] if role == "count" else KINDS:
        matches = [search.above(kind), *(search.by_labels(kind, each) for each in labels.values())]
        if role != "count":
            matches += [search.below(kind), search.by_labels(kind, None)]
        if (best := min(matches)).chance < UNLIKELY:
            value = rows.values[role][best.row]
            problem = f"{value:g} is the {kind} of {best.size} other rows. {CURE}"
            yield str(rows.mistake(best.row, role, problem))
            return


def find_summary_bins(rows: Rows) -> Iterator[str]:
    """Yield a message if the bin that spans the others has just as many seeds as they do."""
    lower, upper, counts = (rows.values[role] for role in ("distance", "upper", "count"))
    upper = np.where(np.isnan(upper), np.inf, upper)
    row = int(np.lexsort([counts, upper, -lower])[-1])
    is_within = (lower >= lower[row]) & (upper <= upper[row]) & (np.arange(len(rows)) != row)
    if np.unique(lower[is_within]).size > 1 and counts[is_within].sum() == counts[row] > 0:
        problem = f"{counts[row]:g} is the sum of {is_within.sum()} other rows. {CURE}"
        yield str(rows.mistake(row, "count", problem))


def _oddness(rows: Rows) -> Array:
    """Return for each row the share of rows that stand out as much, by a cell that is not read.

    A cell stands out if it is the only one with its label while the others recur, or if it is
    blank, a word or a number while the others are not.
    """
    shares = np.ones(len(rows))
    for column in rows.others if len(rows) <= SAMPLED_ROWS else ():
        cells = rows.sample(column)
        kinds, repeats = [(cell == "", is_number(cell)) for cell in cells], Counter(cells)
        for is_odd in (
            np.array([repeats[cell] == 1 for cell in cells]),
            np.array(kinds).dot([1, 2]) != np.dot(Counter(kinds).most_common(1)[0][0], [1, 2]),
        ):
            shares[is_odd] = np.minimum(shares[is_odd], is_odd.mean())
    return shares


class _Sums:
    """Holds each number of a column against the sum or the mean of some others."""

    def __init__(self, values: Array, oddness: Array) -> None:
        self.values, self.oddness, self.neighbours = values, oddness, Neighbours(values)
        self.sums = np.append(0, np.cumsum(values))
        _, place, repeats = np.unique(values, return_inverse=True, return_counts=True)
        self.is_single = repeats[place] == 1  # a number that recurs is no coincidence to note
        self.is_sorted = any((sign * np.diff(np.abs(values)) >= 0).all() for sign in (1, -1))
        self.places = np.arange(values.size)

    def above(self, kind: str) -> Match:
        """Try the rows above each row, back to the top or to the last subtotal."""
        chain, start, chance = [NO_MATCH], 0, 1.0
        while chance >= UNLIKELY and not (start and self.is_sorted):
            sizes, totals = self.places - start, self.sums[:-1] - self.sums[start]
            tries = self._tries(self.values.size - self.places, self.values.size - start)
            if (match := self._best_match(kind, totals, sizes, tries)).chance > PROMISING:
                break
            start, chance = match.row + 1, chance * match.chance
            chain.append(match)
        return chain[min(1, len(chain) - 1)]._replace(chance=chance)

    def below(self, kind: str) -> Match:
        """Try all the rows below each row."""
        sizes, totals = self.places[::-1], self.sums[-1] - self.sums[1:]
        return self._best_match(kind, totals, sizes, self._tries(self.places + 1, self.values.size))

    def by_labels(self, kind: str, labels: Labels | None) -> Match:
        """Try the other rows with a row's label, and the block of one label just above or below."""
        codes = np.zeros_like(self.places) if labels is None else labels.codes + 2
        totals: Array = np.bincount(codes, self.values).astype(float)[codes]
        sizes = np.bincount(codes)[codes]
        edges = np.flatnonzero(np.diff(codes, prepend=-1, append=-1))
        # In an even series the middle is the mean, so a mean must stand apart or at a block's end.
        stands_out = np.isin(self.places, [*edges, *(edges - 1)]) | (self.oddness < 0.25)
        sizes = np.where(stands_out | (kind == "sum"), sizes - 1, 0)
        count = np.full(codes.size, float(codes.size))
        # Rows with one label may lie far closer together than the column's do.
        by_label = pd.Series(self.values).groupby(codes)
        ranges = (by_label.transform("max") - by_label.transform("min")).to_numpy()
        matches = [self._best_match(kind, totals - self.values, sizes, count, ranges)]
        for beside in edges[1:], edges[:-1] - 1:
            totals, sizes = np.zeros(codes.size + 1), np.zeros(codes.size + 1, dtype=int)
            totals[beside], sizes[beside] = np.diff(self.sums[edges]), np.diff(edges)
            tries = np.full(codes.size, 2.0 * edges.size)
            matches.append(self._best_match(kind, totals[:-1], sizes[:-1], tries))
        return min(matches)

    def _tries(self, from_end: Indices, count: int) -> Array:
        """Count the places as good as each. A summary is expected at the end, unless sorted."""
        tries = count if self.is_sorted else np.minimum(from_end.astype(float) ** 2, count)
        return np.broadcast_to(tries, from_end.shape).astype(float)

    def _best_match(
        self, kind: str, totals: Array, sizes: Indices, tries: Array, ranges: Array | None = None
    ) -> Match:
        """Return the best match of a row with the `totals` of `sizes` others, in these `ranges`."""
        targets = totals / (np.maximum(sizes, 1) if kind == "mean" else 1)
        misses = np.abs(self.values - targets)
        rows = np.flatnonzero((sizes >= 2) & self.is_single & (misses <= 0.1 * np.abs(targets)))
        rows = rows[np.argsort(misses[rows] / np.abs(targets[rows]).clip(1e-300))[:1000]]
        if not rows.size:
            return NO_MATCH
        values, misses = self.values[rows], misses[rows]
        step = self.neighbours.step(values)
        own = np.minimum(last_digits(values), np.maximum(step, 1))
        # A spreadsheet adds up more digits than it shows, unless the numbers are whole.
        hidden = np.where(step < 1, step, 0) * sizes[rows] ** (0.5 if kind == "sum" else -0.5)
        is_match = misses <= 0.501 * own + 0.75 * hidden + 1e-7 * np.abs(values)
        widths = np.maximum(np.maximum(np.minimum(own, step), 2 * misses), self.neighbours.lattice)
        chances = self.neighbours.chance(values, widths)
        if kind == "mean" and ranges is not None:
            chances = np.maximum(chances, widths / (widths + ranges[rows] / 2))
        chances *= tries[rows] * self.oddness[rows]
        order = np.flatnonzero(is_match & (chances < 1))
        if not (order := order[np.argsort(chances[order])]).size:
            return NO_MATCH
        # Several matches, as of subtotals, are together as rare as Poisson's law has it.
        # Subtotals are not sorted, whereas a series that doubles is.
        counts = np.arange(1, 2 if self.is_sorted else order.size + 1)
        logs = counts * np.log(chances[order[: counts.size]] + 1e-300) - gammaln(counts + 1)
        together = math.exp(logs.min())
        return Match(together, int(rows[order[0]]), int(sizes[rows[order[0]]]))


def find_summary_replicates(rows: Rows, key: str, role: str) -> Iterator[str]:
    """Yield a message if one label's numbers are, at each `key`, the sum or the mean of others'."""
    for column, labels in rows.label_columns():
        present = pd.unique(labels.codes)
        if not 3 <= present.size <= MOST_REPLICATES or len(rows) > 100 * SAMPLED_ROWS:
            continue
        cells = pd.Series(rows.values[role]).groupby([rows.values[key], labels.codes]).sum()
        series = cells.unstack()[present].to_numpy()
        names = [labels.names[code] if code >= 0 else "" for code in present]
        for own in range(present.size):
            others = [each for each in range(present.size) if each != own]
            shapes = {_shape(names[each]) for each in others}
            is_odd = len(shapes) == 1 and _shape(names[own]) not in shapes
            for kind, among in ((k, a) for k in KINDS for a in (others, others[:own])):
                chance = _chance_of_series(kind, series[:, own], series[:, among], is_odd)
                if chance * (1 if is_odd else 2 * present.size) < UNLIKELY:
                    row = int(rows.indices[(labels.codes == present[own]).argmax()])
                    problem = (
                        f"at each {rows.name(key)}, the {rows.name(role)} of "
                        f"{names[own] or 'the rows without a label'} is the {kind} of "
                        f"{len(among)} others. Delete those rows."
                    )
                    yield str(rows.table.mistake(row, column, problem))
                    return


def _chance_of_series(kind: str, own: Array, others: Array, is_odd: bool) -> float:
    """Return the chance that a series matches the others' sum or mean as well as this one does."""
    is_compared = ~np.isnan(own) & ((~np.isnan(others)).sum(axis=1) >= 2)
    own, others = own[is_compared], others[is_compared]
    if own.size < 2:
        return 1.0
    targets = (np.nansum if kind == "sum" else np.nanmean)(others, axis=1)
    step = min(float(last_digits(own).min()), 1.0)
    hidden = float(last_digits(others[~np.isnan(others)]).min())
    slack = 0.501 * step + (hidden * math.sqrt(others.shape[1]) if hidden < 1 else 0)
    if ((misses := np.abs(own - targets)) > slack + 1e-7 * np.abs(own)).any():
        return 1.0
    # Exact multiples of one series make just one coincidence, as with speeds of 1, 2 and 3.
    filled = np.nan_to_num(others)
    is_made_up = np.linalg.matrix_rank(filled - filled[0], rtol=1e-9) < 2 < own.size
    if is_made_up and not is_odd and (kind == "mean" or others.shape[1] < 3):
        return 1.0
    spreads = np.nanmax(others, axis=1) - np.nanmin(others, axis=1)
    if kind == "sum":
        spreads = np.abs(targets) - np.nanmax(np.abs(others), axis=1).clip(max=np.abs(targets))
    widths = np.maximum(step, 2 * misses)
    return float(np.prod(widths / (spreads + widths)))


def _shape(label: str) -> str:
    """Return the pattern of a label, so that Total differs from A and B, or from 7 and 12."""
    return re.sub("[A-Z]", "A", re.sub(r"[^\W\dA-Z]+", "a", re.sub(r"\d+", "0", label)))
