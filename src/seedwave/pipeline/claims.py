"""Published claims, as data. docs/claims.md describes the fields."""

import re
from collections.abc import Iterator
from itertools import product
from pathlib import Path
from typing import Any, Literal, Self

import yaml
from pydantic import BaseModel, ConfigDict, ValidationError, model_validator


class Check(BaseModel):
    """A quantity, or two joined by - or /, and what must be true of it."""

    model_config = ConfigDict(extra="forbid", frozen=True)

    quantity: str
    over: dict[str, list[Any]] = {}
    published: float | None = None
    tolerance: float | None = None
    above: float | None = None
    below: float | None = None
    trend: Literal["rises", "falls"] | None = None

    @model_validator(mode="after")
    def _has_one_criterion(self) -> Self:
        kinds = self.published, self.trend, self.below if self.above is None else self.above
        if sum(kind is not None for kind in kinds) != 1:
            raise ValueError("give one of: published, trend, or bounds")
        if (self.published is None) != (self.tolerance is None):
            raise ValueError("published and tolerance go together")
        return self

    @model_validator(mode="after")
    def _names_quantities(self) -> Self:
        if not re.fullmatch(r"\S+( [-/] \S+)?", self.quantity):
            raise ValueError(f"{self.quantity!r} is not a quantity, a difference or a ratio")
        if set(re.findall(r"{(\w+)", self.quantity)) != self.over.keys():
            raise ValueError("the {names} in quantity must be the keys of over")
        if not all(self.over.values()) or (self.trend and len(self.series()[0]) < 2):
            raise ValueError("over must list values, and two or more for a trend")
        return self

    def series(self) -> list[list[str]]:
        """The expressions that `over` spells out. Each inner list runs along its last key."""
        choices = (dict(zip(self.over, each, strict=True)) for each in product(*self.over.values()))
        spelled = [self.quantity.format(**choice) for choice in choices]
        length = len(list(self.over.values())[-1]) if self.over else 1
        return [spelled[start : start + length] for start in range(0, len(spelled), length)]

    def names(self) -> set[str]:
        return {name for row in self.series() for each in row for name in each.split()[::2]}


class Correction(Check):
    """The same claim, once a named misprint or estimator is taken into account."""

    name: str


class Claim(Check):
    id: str
    source: str
    statement: str
    note: str = ""
    correction: Correction | None = None
    # For the report's first screen: the paper's main point in plain words, and a rank and a
    # sentence to show if the claim turns out not to hold as published.
    central: str = ""
    headline: tuple[int, str] | None = None


def read_claims(path: Path) -> list[Claim]:
    entries = yaml.safe_load(path.read_text(encoding="utf-8"))
    if not (entries and isinstance(entries, list) and all(isinstance(e, dict) for e in entries)):
        raise ValueError("the file must be a list of claims")
    return [_claim(case) for entry in entries for case in _cases(entry)]


def _cases(entry: dict[str, Any]) -> Iterator[dict[str, Any]]:
    """An entry with `cases` stands for several claims. Each case sets fields, and fills <names>."""
    for case in entry.pop("cases", [{}]):
        filled = {key: _filled(value, case) for key, value in entry.items()}
        yield filled | {key: value for key, value in case.items() if key in Claim.model_fields}


def _filled(value: Any, case: dict[str, Any]) -> Any:
    if isinstance(value, dict):
        return {key: _filled(inner, case) for key, inner in value.items()}
    for name, replacement in case.items() if isinstance(value, str) else ():
        value = value.replace(f"<{name}>", str(replacement))
    return value


def _claim(entry: dict[str, Any]) -> Claim:
    if "correction" in entry:  # a correction keeps whatever it does not change
        inherited = {key: value for key, value in entry.items() if key in Check.model_fields}
        entry = entry | {"correction": inherited | entry["correction"]}
    try:
        return Claim(**entry)
    except ValidationError as error:
        found = (f"{'.'.join(map(str, e['loc']))} {e['msg']}".strip() for e in error.errors())
        raise ValueError(f"the claim {entry.get('id')}: {'; '.join(found)}") from None
