"""Finds a column of which the config says nothing, though it changes what the rows mean."""

import math
import re
from collections.abc import Iterator

import numpy as np
from scipy.special import fdtrc, stdtr

from seedwave.arrays import Array
from seedwave.species.data.chance import UNLIKELY, last_digits
from seedwave.species.data.labels import Indices, Labels
from seedwave.species.data.rows import Rows, quoted
from seedwave.species.settings import DistanceFile
from seedwave.tables.table import plain_name

# Every column is tried, so each is held to a smaller chance than a table is.
UNLIKELY_IN_A_COLUMN = UNLIKELY / 10
# Fewer numbers than this do not show whether they fill their range evenly.
FEW_ROWS = 15
# The numbers in a column of traps' areas or of searched radii look like any others.
TRAP_NAME = re.compile(r".*\btraps?(number|area|size)?\b.*|(.* )?area\b.*")
SEARCHED_NAME = re.compile(r"search(ed)?( ?(radius|limit|distance)( \w+)?)?")


def find_unread_columns(rows: Rows, source: DistanceFile) -> Iterator[str]:
    """Yield a message for each column that seems to hold counts, upper ends, areas or a radius."""
    own = quoted(rows.name("distance"))
    for column in rows.unnamed:
        pair, name, problem = _beside_distances(rows, column), rows.table.header[column], ""
        if not pair[0].size:
            continue
        if not source.count and _holds_counts(rows, column, are_bins=bool(source.upper)):
            problem = (
                "its numbers fall with the distance as counts of seeds do, but each row would be "
                f"taken for one seed. If it counts seeds, add `count: {quoted(name)}`, or give "
                "the table as `traps` if each row is a seed trap. If not, add `count: none`."
            )
        elif not (source.upper or source.rounded_to) and _ends_bins(rows, column, *pair):
            problem = (
                "its numbers reach from each distance to the next, as the ends of bins do. Give "
                "the bins' lower ends as `column`, and their upper ends as `upper`."
            )
        elif "count" in rows.values and TRAP_NAME.fullmatch(plain_name(name)):
            problem = (
                "it suggests seed traps, which cover less of each wider ring. If so, write in "
                f"place of `distances`: `traps: {{file: …, distance: {own}, "
                f"count: {quoted(rows.name('count'))}, area: …}}`."
            )
        elif source.searched is None and SEARCHED_NAME.fullmatch(plain_name(name)):
            is_radius = (pair[1] >= np.abs(pair[0])).all()
            problem = "it suggests a limit of the search. Give that as `searched`." * int(is_radius)
        if problem:
            yield f"{rows.table.source}, column {name}: {problem}"


def _beside_distances(rows: Rows, column: int) -> tuple[Array, Array]:
    """Return the distances and a column's numbers, or nothing unless most rows have a number."""
    numbers = rows.rough_numbers(column)
    is_known = np.isfinite(numbers) & (np.isfinite(numbers).mean() >= 0.5)
    return rows.values["distance"][rows.sampled][is_known], numbers[is_known]


def _holds_counts(rows: Rows, column: int, are_bins: bool) -> bool:
    """Tell whether whole numbers fall a long way with the distance, and are no rank or tag."""
    distances, numbers = _beside_distances(rows, column)
    if np.unique(numbers).size < 3 or (numbers % 1).any() or numbers.min() < 0:
        return False
    steps = np.diff(distances)
    is_listed = (steps > 0).all() or (steps < 0).all()
    are_classes = are_bins or _are_chosen(distances, bool(is_listed))
    # Seeds of one cache repeat a row, and would count as more evidence than they are.
    sizes, counts = np.unique([np.abs(distances), numbers], axis=1)
    quarters = [each.mean() for each in np.array_split(counts, min(4, counts.size))]
    falling = counts[np.lexsort([-counts, sizes])]
    if quarters[-1] > max(quarters) / 2 or _is_numbering(falling, are_classes):
        return False
    if np.unique(counts).size == counts.size < numbers.size > np.ptp(counts):  # ranks with ties
        return False
    # In the plane, counts first rise with the width of their ring.
    chance = min(
        _chance_of_fall(sizes, counts),
        3 * _chance_of_fall(sizes[sizes.size // 3 :], counts[sizes.size // 3 :]),
    )
    if are_classes:  # one seed in each class would itself be a coincidence
        rises = np.sign(np.diff(counts))
        is_steep = quarters[-1] < max(quarters) / 5 and chance < 0.1
        return is_steep or chance < 0.01 or (np.diff(rises[rises != 0]) <= 0).all()
    if quarters[-1] < max(quarters) / 10 and chance < 0.02:  # so long a fall is itself unlikely
        return True
    in_nearly_perfect_order = 6.1 / math.factorial(min(sizes.size, 20)) if is_listed else 0
    return chance < max(UNLIKELY_IN_A_COLUMN, in_nearly_perfect_order)


def _are_chosen(distances: Array, is_listed: bool) -> bool:
    """Tell whether distances were laid out: in even steps, as round numbers, or in replicates."""
    distinct, repeats = np.unique(distances, return_counts=True)
    if not is_listed:
        return bool(distinct.size >= 3 and repeats.min() >= max(2, 0.75 * repeats.max()))
    steps, sizes = np.diff(distinct), np.abs(distinct[distinct != 0])
    are_round = (sizes / last_digits(sizes) < 16.5).all() and sizes.max() >= 10 * sizes.min()
    return bool(are_round or np.allclose(steps, steps[0], rtol=0.02, atol=0))


def _is_numbering(numbers: Array, are_classes: bool) -> bool:
    """Tell whether whole numbers are spread as ranks, tags or the numbers of plots are.

    Those fill their range evenly, whereas counts crowd at its low end and scatter at its high one.
    The numbers are in the order of their distances.
    """
    distinct = np.unique(numbers)
    gaps, are_unique = np.diff(distinct), distinct.size == numbers.size
    crowding = 0.5 - (numbers.mean() - distinct[0]) / np.ptp(distinct)
    if (gaps == 1).all() and crowding < 0.08:
        return True
    if are_classes:
        return False
    # Counts would not fall through so many rows with hardly a rise.
    is_in_order = numbers.size >= FEW_ROWS and (np.diff(numbers) > 0).mean() < 0.1
    if is_in_order and (gaps == 1).all() and distinct[0] > 0:
        return True
    if are_unique:
        is_even = is_in_order and crowding < 2 / math.sqrt(12 * numbers.size)
        return bool(is_even or (gaps == gaps.min()).mean() >= 0.8)
    # A plot's number recurs exactly, where counts of that size would scatter.
    scattered = np.unique(np.random.default_rng(0).poisson(np.minimum(numbers, 1e15)))
    return bool((gaps > 1).any()) and 2 * distinct.size <= scattered.size


def _chance_of_fall(sizes: Array, counts: Array) -> float:
    """Return the chance of so negative a rank correlation, by Student's approximation."""
    if sizes.size < 3 or not (np.ptp(sizes) and np.ptp(counts)):
        return 1.0
    ranks = [_mid_ranks(each, np.ones(each.size)) for each in (sizes, counts)]
    rho, freedom = np.corrcoef(ranks[0], ranks[1]).item(1), sizes.size - 2
    chance = stdtr(freedom, rho * math.sqrt(freedom / max(1 - rho**2, 1e-30)))
    return max(float(chance), 1 / math.factorial(min(sizes.size, 20)))


def _ends_bins(rows: Rows, column: int, distances: Array, ends: Array) -> bool:
    """Tell whether a later column holds, for each distance, a number well on towards the next."""
    starts, ends = np.unique([distances, ends], axis=1)
    if column < rows.columns["distance"] or starts.size < 3 or not np.diff(starts).all():
        return False
    shares = (ends - starts)[:-1] / np.diff(starts)
    return bool(((shares > (0.4 if starts.size > 3 else 0.999)) & (shares < 1.001)).all())


def explaining_column(rows: Rows, weights: Array) -> int | None:
    """Return the column of labels that explains the distances best, if far beyond chance.

    The test is an analysis of variance of the ranks. `weights` counts the seeds in each row.
    """
    sizes = np.abs(rows.values["distance"])
    ranks, best, most = _mid_ranks(sizes, weights), None, 0.0
    for column, labels in rows.label_columns():
        if labels.first_ditto() is not None:
            labels = labels.filled_down()
        is_used = (labels.codes >= 0) & (weights > 0)
        if is_used.sum() < (weights > 0).sum() / 2:
            continue
        groups = np.unique(labels.codes[is_used], return_inverse=True)[1]
        share, chance = _explained(ranks[is_used], weights[is_used], groups)
        is_better = chance < UNLIKELY_IN_A_COLUMN and share > most
        if is_better and not (
            _is_derived(sizes[is_used], labels.of_rows(np.flatnonzero(is_used)))
            or _holds_counts(rows, column, are_bins=False)
        ):
            best, most = column, share
    return best


def _explained(ranks: Array, weights: Array, groups: Indices) -> tuple[float, float]:
    """Return the share of the variance that groups explain beyond chance (ω²), and its p-value."""
    centred, seeds = ranks - np.average(ranks, weights=weights), np.bincount(groups, weights)
    total = float(weights @ centred**2)
    between = float((np.bincount(groups, weights * centred) ** 2 / seeds).sum())
    among, within = seeds.size - 1, seeds.sum() - seeds.size
    if not (among and within and total):
        return 0.0, 1.0
    error = max(total - between, 1e-12 * total) / within
    chance = float(fdtrc(among, within, between / among / error))
    return (between - among * error) / (total + error), chance


def _is_derived(sizes: Array, labels: Labels) -> bool:
    """Tell whether the labels were made from the distances, as classes such as near and far are."""
    order = np.argsort(sizes, kind="stable")
    sizes, codes = sizes[order], labels.codes[order]
    changes = np.flatnonzero(np.diff(codes))
    if changes.size >= np.unique(codes).size:  # the labels' ranges overlap
        return False
    names = [labels.names[code].lstrip("+-−") for code in codes[[0, *(changes + 1)]]]
    if len(names) > 4 and all(re.fullmatch(r"\d+([.,]\d+)?", name) for name in names):
        steps = np.diff([float(name.replace(",", ".")) for name in names])
        if (steps >= 0).all() or (steps <= 0).all():
            return True
    widths = sizes[[*changes, -1]] - sizes[[0, *(changes + 1)]]
    return bool(np.diff(sizes)[changes].sum() < widths.sum() / 4)


def _mid_ranks(values: Array, weights: Array) -> Array:
    """Return each value's rank among all seeds. Equal values share the mean of their ranks."""
    place = np.unique(values, return_inverse=True)[1]
    seeds = np.bincount(place, weights)
    return (seeds.cumsum() - seeds / 2)[place]
