"""Numbers, measures and criteria in words, for readers who do not know the code."""

import math
import re
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from seedwave.jobs.result_tables import plus_minus
from seedwave.models.section import Setting
from seedwave.review.captions import spelled
from seedwave.review.claims import Check
from seedwave.review.verdicts import LEAST_TREND, criterion

UNITS = {"1": "", "m-1": "m⁻¹"}
JOINS = {"-": "less", "/": "divided by"}
RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def typeset(numbers: str) -> str:
    """-2e-05 becomes −2 × 10⁻⁵."""

    def power(match: re.Match[str]) -> str:
        return f" × 10{str(int(match[1])).translate(RAISED)}"

    numbers = re.sub(r"(?<=\d)e([+-]\d+)", power, numbers)
    return re.sub(r"(?<![\d.])1 × ", "", numbers).replace("-", "−")


def significant(value: float, digits: int = 3) -> str:
    return "none" if math.isnan(value) else typeset(f"{value:.{digits}g}")


def with_bar(value: float, uncertainty: float) -> str:
    """As in 12 ± 0.00004 or 12 ± 10⁻¹². A reader might apply the power in 12 ± 4 × 10⁻⁵ to both."""
    shown, _, bar = plus_minus(value, uncertainty).partition(" ± ")
    if "e-" not in bar or "e-" in shown:
        return typeset(plus_minus(value, uncertainty))
    if float(bar) >= 1e-6:
        return f"{typeset(shown)} ± {_decimal(float(bar))}"
    return f"{typeset(shown)} ± 10{str(math.ceil(math.log10(float(bar)))).translate(RAISED)}"


def brief_criterion(check: Check, unit: str) -> str:
    if check.trend:
        return f"it {check.trend}"
    tolerance = "" if check.tolerance is None else f" ± {_decimal(check.tolerance)}"
    return f"{typeset(criterion(check))}{tolerance} {unit}".strip()


def full_criterion(check: Check, unit: str) -> str:
    series = check.series()
    if check.trend:
        demand = f"It must {check.trend[:-1]} at each step, by more than the error bars"
        demand += f", and by {100 * LEAST_TREND:g} % in all"
        cases = len(series)
    else:
        within = "" if check.published is None else "within "
        demand = f"Its whole error bar must lie {within}{brief_criterion(check, unit)}"
        cases = sum(map(len, series))
    return f"{demand}, in each of {cases} cases." if cases > 1 else f"{demand}."


def without_shared_start(meanings: Sequence[str]) -> list[str]:
    """Only the cases in brackets, if all that comes before them is the same."""
    starts = {each.partition(" (")[0] for each in meanings}
    if len(starts) > 1 or not all(" (" in each for each in meanings):
        return list(meanings)
    return [each.removeprefix(*starts).strip() for each in meanings]


def _decimal(number: float) -> str:
    return f"{number:.12f}".rstrip("0") if 1e-6 <= number < 1e-4 else typeset(f"{number:g}")


class Glossary(NamedTuple):
    """Says what an expression of quantities means. `table` has the rows of quantities.csv."""

    table: Mapping[str, Mapping[Any, Any]]
    settings: Mapping[str, Setting]

    def unit(self, expression: str) -> str:
        name, *rest = expression.split()
        unit = "1" if "/" in rest else str(self.table[name]["unit"])
        return UNITS.get(unit, unit)

    def meaning(self, expression: str) -> str:
        left, *rest = expression.split()
        if not rest:
            return self._of_quantity(left)
        join, right = rest
        return self.joined([left, right], f", {JOINS[join]} ")

    def joined(self, expressions: Sequence[str], join: str) -> str:
        """Meanings that differ only in their case, in brackets at the end, share the rest."""
        first, *others = map(self.meaning, expressions)
        shared = first.rpartition("(")[0]
        for other in others:
            if shared and other.startswith(f"{shared}("):
                first += f"{join}the same {other.removeprefix(shared)}"
            else:
                first += join + re.sub(r"^[A-Z](?=[a-z])", lambda m: m[0].lower(), other)
        return first

    def _of_quantity(self, name: str) -> str:
        def value(match: re.Match[str]) -> str:
            setting = self.settings.get(match[1])
            return spelled(setting.value).replace("_", " ") if setting else match[1]

        return re.sub(r"`([\w.]+)`", value, self.table[name]["meaning"])
