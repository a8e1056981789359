"""The building blocks of typed parameters. They import no numerics, so a config is checked fast."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from itertools import product
from operator import attrgetter
from typing import Annotated, Any, ClassVar, NamedTuple, Self, cast

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field

from seedwave.numerals import read_number


def _distinct(values: tuple[float, ...]) -> tuple[float, ...]:
    if not values:
        raise ValueError("must list at least one value")
    if len({f"{value:g}" for value in values}) < len(values):
        raise ValueError("must list each value once, to six digits")
    return values


Number = Annotated[float, BeforeValidator(read_number)]
Count = Annotated[int, BeforeValidator(read_number)]
# Wide enough for any use, and narrow enough that no product of parameters leaves floating point.
Positive = Annotated[float, Field(ge=1e-6, le=1e6), BeforeValidator(read_number)]
NonNegative = Annotated[float, Field(ge=0, le=1e6), BeforeValidator(read_number)]
Positives = Annotated[tuple[Positive, ...], AfterValidator(_distinct)]
NonNegatives = Annotated[tuple[NonNegative, ...], AfterValidator(_distinct)]


# The kinds of choice on which a verdict can hang. docs/audit.md says how each is tried.
OPEN_VALUE, MEASURE, READING = "open value", "measure", "reading"
# Other values of a key. A mapping gives words for each, and may give them for the default too.
Others = tuple[Any, ...] | Mapping[Any, str]


def given(default: Any, meaning: str, readings: Others = (), **bounds: Any) -> Any:
    """Declare a parameter whose value the paper gives. With another, its claims do not apply.

    `readings` are other values that the paper's own text suggests. The audit tries each.
    """
    return _declared(default, meaning, False, READING if readings else "", readings, bounds)


def chosen(
    default: Any, meaning: str, others: Others = (), kind: str = MEASURE, **bounds: Any
) -> Any:
    """Declare a parameter whose value is our choice. `others` are those that the audit tries.

    A paper's parameters use one of the three functions below, which name the kind of choice.
    """
    return _declared(default, meaning, True, kind, others, bounds)


def open_value(default: Any, meaning: str, others: Others = (), **bounds: Any) -> Any:
    """Declare a value that the authors used and did not print. `others` is the range to search.

    The summary puts the meaning into a sentence, so write it as a noun with its article.
    """
    return chosen(default, meaning, others, OPEN_VALUE, **bounds)


def our_measure(default: Any, meaning: str, others: Others = (), **bounds: Any) -> Any:
    """Declare a part of how we turn the paper's words into a number, such as a window.

    `others` are the values that a careful reader might have taken instead.
    """
    return chosen(default, meaning, others, MEASURE, **bounds)


def reading(default: Any, meaning: str, others: Mapping[Any, str], **bounds: Any) -> Any:
    """Declare what the authors may have computed. The default is the model as they printed it."""
    return chosen(default, meaning, others, READING, **bounds)


def _declared(
    default: Any, meaning: str, is_chosen: bool, kind: str, others: Others, bounds: dict[str, Any]
) -> Any:
    marks: dict[str, Any] = {
        "is_chosen": is_chosen,
        "others": tuple(each for each in others if each != default),
        "kind": kind,
        "words": tuple(others.items()) if isinstance(others, Mapping) else (),
    }
    return Field(default, description=meaning, json_schema_extra=marks, **bounds)


class Workload(NamedTuple):
    """A rough size of one calculation, and the keys that set it.

    `experiments` names those that make it, with spaces between; by default all do. Their time
    grows with `updates` times `repeats`, and their memory with `cells`.
    """

    keys: str
    cells: float
    updates: float
    experiments: str = ""
    repeats: float = 1

    def concerns(self, experiments: Collection[str]) -> bool:
        return not self.experiments or any(each in experiments for each in self.experiments.split())


class WorkRatio(NamedTuple):
    """The factors by which the time and the memory of some workloads exceed the usual ones."""

    time: float = 1
    memory: float = 1

    @classmethod
    def of_all(cls, workloads: Sequence[Workload], usual: Sequence[Workload]) -> Self:
        """Return the ratio for a job that does all these workloads, one after the other."""
        if not workloads or not usual:
            return cls()
        now, before = (sum(w.updates * w.repeats for w in each) for each in (workloads, usual))
        return cls(now / before, max(w.cells for w in workloads) / max(w.cells for w in usual))

    @classmethod
    def of_changed(cls, workloads: Sequence[Workload], usual: Sequence[Workload]) -> Self:
        """Return the ratio for a sweep's quantity: that of the changed workload that grew most."""
        if len(workloads) != len(usual):
            return cls.of_all(workloads, usual)
        pairs = zip(workloads, usual, strict=True)
        growths = [cls.of_all([now], [before]) for now, before in pairs if now != before]
        return cls(*map(max, zip(*growths, strict=True)))


class Setting(NamedTuple):
    """A parameter with its value, and all that its declaration says of it."""

    key: str
    value: Any
    default: Any
    meaning: str
    is_chosen: bool = False
    others: tuple[Any, ...] = ()
    kind: str = ""
    words: tuple[tuple[Any, str], ...] = ()  # pairs of a value and its description

    @property
    def departs(self) -> bool:
        """Whether the paper gives a value, and this is another."""
        return not self.is_chosen and self.value != self.default


class WithheldKey(Exception):
    """A job has read a parameter that its rule does not list. The message is the dotted key."""


class Section(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False, defer_build=True)
    # What the names in the quantities' ids stand for, such as "kernel fat1".
    WORDS: ClassVar[Mapping[str, str]] = {}
    # For error messages: the subsection in which a key belongs that users tend to put here,
    MISPLACED: ClassVar[Mapping[str, str]] = {}
    # and the form of a key's value, in words, where its type does not tell.
    FORMS: ClassVar[Mapping[str, str]] = {}

    def workloads(self) -> Iterator[Workload]:
        yield from ()

    def settings(self, prefix: str = "") -> Iterator[Setting]:
        """Every parameter under its dotted key."""
        for name, value in self:
            field = type(self).model_fields[name]
            if isinstance(value, Section):
                yield from value.settings(f"{prefix}{name}.")
            elif not isinstance(value, dict):
                meaning, marks = field.description or "", cast(Any, field.json_schema_extra or {})
                yield Setting(prefix + name, value, field.default, meaning, **marks)

    def at(self, key: str) -> Any:
        return attrgetter(key)(self)

    def watched(self, on_read: Callable[[str], None], prefix: str = "") -> Self:
        """Return a copy that calls `on_read` with the dotted key of each parameter that is read.

        A parameter that `changed` has since replaced is not reported, as its value is no longer
        the config's. The copy has a class of its own, so no cache can answer for it unwatched.
        """
        parts = {name: value for name, value in self if isinstance(value, Section)}
        parameters = type(self).model_fields.keys() - parts.keys()

        def read(copy: Section, name: str) -> Any:
            if name in parameters and name not in copy.model_fields_set:
                on_read(prefix + name)
            return object.__getattribute__(copy, name)

        members = {"__getattribute__": read, "__module__": type(self).__module__}
        subclass: Any = type(type(self).__name__, (type(self),), members)
        values = dict(self)
        for name, section in parts.items():
            values[name] = section.watched(on_read, f"{prefix}{name}.")
        return subclass.model_construct(set(), **values)

    def only(self, keys: Collection[str]) -> Self:
        """Return a copy in which reading any parameter but these raises a WithheldKey."""

        def refuse_others(key: str) -> None:
            if key not in keys:
                raise WithheldKey(key)

        return self.watched(refuse_others)

    def changed(self, changes: dict[str, Any]) -> Self:
        """A copy with other values under some dotted keys. The values are not checked."""
        result = self
        for key, value in changes.items():
            name, _, rest = key.partition(".")
            if name not in type(self).model_fields:
                raise AttributeError(f"{name} is no parameter of {type(self).__module__}")
            new = getattr(result, name).changed({rest: value}) if rest else value
            result = result.model_copy(update={name: new})
        return result


def part(section: type[Section], meaning: str) -> Any:
    return Field(default_factory=section, description=meaning)


def combinations(lists: Mapping[str, Iterable[Any]]) -> Iterator[dict[str, Any]]:
    """Every choice of one value for each name, with the last name changing fastest."""
    return (dict(zip(lists, values, strict=True)) for values in product(*lists.values()))
