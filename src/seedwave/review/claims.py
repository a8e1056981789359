"""Published claims, as data. docs/paper-files.md describes the fields."""

import re
from collections.abc import Iterator
from itertools import product
from operator import attrgetter
from typing import Any, Literal, Self

import yaml
from pydantic import BaseModel, ConfigDict, ValidationError, model_validator

from seedwave.errors import nearest
from seedwave.paper.folders import Paper

# A list of values, or the config key that holds one.
Over = dict[str, list[Any] | str]


class Check(BaseModel):
    """A quantity, or two joined by - or /, and what must be true of it."""

    model_config = ConfigDict(extra="forbid", frozen=True)

    quantity: str
    over: Over = {}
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
        lengths = [len(values) for values in self.over.values()] or [1]
        if not all(lengths) or (self.trend and lengths[-1] < 2):
            raise ValueError("over must list values, and two or more for a trend")
        return self

    def at(self, parameters: Any) -> Self:
        """Return a copy in which each config key in `over` is replaced by its sorted values."""
        over = {
            name: [f"{each:g}" for each in sorted(attrgetter(values)(parameters))]
            if isinstance(values, str)
            else values
            for name, values in self.over.items()
        }
        parts = {name: part.at(parameters) for name, part in self if isinstance(part, Check)}
        return self.model_copy(update={"over": over} | parts)

    def series(self) -> list[list[str]]:
        """Return the expressions that `over` spells out, in lists that run along its last key."""
        choices = (dict(zip(self.over, each, strict=True)) for each in product(*self.over.values()))
        spelled = [self.quantity.format(**choice) for choice in choices]
        length = len(list(self.over.values())[-1]) if self.over else 1
        return [spelled[start : start + length] for start in range(0, len(spelled), length)]

    def names(self) -> set[str]:
        """Return the ids of all the quantities that this check reads."""
        return {name for row in self.series() for each in row for name in each.split()[::2]}


class Correction(Check):
    """The same claim, once a slip is mended as the paper's own text suggests."""

    name: str


class Control(Check):
    """A near miss: a neighbouring case that could have passed the claim's test, and must not.

    `set` gives other values for parameters, or for arguments of the quantities' functions.
    """

    name: str
    set: dict[str, Any] = {}


class Claim(Check):
    """A statement of a paper, with the check by which it is judged."""

    id: str
    source: str
    statement: str
    note: str = ""
    figure: str = ""  # the result that shows it, such as fig4
    correction: Correction | None = None
    control: Control | None = None
    no_control: str = ""  # why there is no near miss
    words: str = ""  # the few words of the paper on which the verdict hangs
    vague: str = ""  # why the paper's words allow measures that give opposite verdicts
    finding: str = ""  # where it belongs if it does not hold as published
    central: str = ""  # the paper's main point in plain words, for the report's first screen

    @model_validator(mode="after")
    def _has_a_control_or_a_reason(self) -> Self:
        if self.control and self.no_control:
            raise ValueError("give control or no_control, and not both")
        return self

    def deciding_names(self) -> set[str]:
        """Return the ids of the quantities on which the verdict rests."""
        return self.names() | (self.correction.names() if self.correction else set())

    def controlled(self) -> "Claim":
        """Return the claim as its control tests it.

        If the control names other quantities, these also take the place of the correction.
        """
        assert self.control
        if (self.control.quantity, self.control.over) == (self.quantity, self.over):
            return self
        changes = {"quantity": self.control.quantity, "over": self.control.over, "correction": None}
        return self.model_copy(update=changes)

    def definition(self) -> dict[str, Any]:
        """Return all that bears on the claim's verdict and on its audit, without its wording."""
        criterion: dict[str, Any] = dict.fromkeys(Check.model_fields, True)
        parts = {"correction": criterion, "control": criterion | {"set": True}}
        return self.model_dump(include=criterion | parts, exclude_none=True)


def read_claims(paper: Paper) -> list[Claim]:
    """Read a paper's file of claims. A mistake raises a ValueError that names the claim."""
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)  # ten times as fast, where it is built
    entries = yaml.load(paper.text("claims.yaml"), loader) or []
    if not (isinstance(entries, list) and all(isinstance(e, dict) for e in entries)):
        raise ValueError("the file must be a list of claims")
    return [_claim(case) for entry in entries for case in _cases(entry)]


def _cases(entry: dict[str, Any]) -> Iterator[dict[str, Any]]:
    """Yield the claims that one entry stands for: one for each of its `cases`, or itself.

    Each case sets fields of the claim, and fills in the <names> in its texts.
    """
    for case in entry.pop("cases", [{}]):
        filled = {key: _filled(value, case) for key, value in entry.items()}
        yield filled | {key: value for key, value in case.items() if key in Claim.model_fields}


def _filled(value: Any, case: dict[str, Any]) -> Any:
    """Replace each <name> in a text, or in the texts of a dictionary, with the case's value."""
    if isinstance(value, dict):
        return {key: _filled(inner, case) for key, inner in value.items()}
    for name, replacement in case.items() if isinstance(value, str) else ():
        value = value.replace(f"<{name}>", str(replacement))
    return value


def _claim(entry: dict[str, Any]) -> Claim:
    """Build a claim. Its correction and its control inherit what they do not change."""
    for field in sorted(map(str, entry.keys() - Claim.model_fields.keys())):
        hint = nearest(field, Claim.model_fields).removesuffix(".")
        raise ValueError(f"the claim {entry.get('id')} has an unknown field {field}. {hint}")
    for part in {"correction", "control"} & entry.keys():
        if not isinstance(entry[part], dict):
            raise ValueError(f"the claim {entry.get('id')}: {part} must have fields")
        whole = {key: entry[key] for key in Check.model_fields if key in entry} | entry[part]
        used = re.findall(r"{(\w+)", str(whole.get("quantity")))
        over = {name: values for name, values in whole.get("over", {}).items() if name in used}
        entry = entry | {part: whole | {"over": over}}
    try:
        claim = Claim(**entry)
    except ValidationError as error:
        found = (f"{'.'.join(map(str, e['loc']))} {e['msg']}".strip() for e in error.errors())
        raise ValueError(f"the claim {entry.get('id')}: {'; '.join(found)}") from None
    criterion = Check.model_fields.keys() - {"quantity", "over"}
    own, control = claim.model_dump(include=criterion), claim.control
    if control and control.model_dump(include=criterion) != own:
        raise ValueError(f"the claim {claim.id}: a control keeps the criterion")
    return claim
