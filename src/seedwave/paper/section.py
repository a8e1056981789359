"""The building blocks of typed parameters. They import no numerics, so a config is checked fast."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from itertools import product
from operator import attrgetter
from typing import Annotated, Any, ClassVar, NamedTuple, Self, TypeVar, cast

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
Item = TypeVar("Item")
Several = Annotated[tuple[Item, ...], AfterValidator(_distinct)]


# The kinds of choice on which a verdict can hang. docs/audit.md says how each is tried.
OPEN_VALUE, MEASURE, READING = "open value", "measure", "reading"
# Other values of a key. A mapping gives words for each, and may give them for the default too.
Others = tuple[Any, ...] | Mapping[Any, str]


def given(default: Any, meaning: str, readings: Others = (), **bounds: Any) -> Any:
    """Declare a parameter whose value the paper gives.

    With another value in the config, the claims that rest on it are not applicable.

    Parameters
    ----------
    default : object
        The paper's value.
    meaning : str
        Its symbol and its meaning, for the report.
    readings : tuple or mapping, optional
        Other values that the paper's own text suggests, maybe with words for each. The audit tries
        them.
    **bounds : float
        The limits `ge`, `gt`, `le` and `lt`, which stand for ≥, >, ≤ and <.

    Returns
    -------
    field
        The default of an attribute of a `Section`.

    Examples
    --------
    >>> from seedwave.paper import Number, Section, given
    >>> class Parameters(Section):
    ...     r: Number = given(0.5, "r, the growth rate (eq. 1)", gt=0)
    >>> Parameters().r
    0.5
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
    """Declare a value that the authors used and did not print.

    The audit searches for the one setting of all open values that suits the whole paper best.

    Parameters
    ----------
    default : object
        The value that we take.
    meaning : str
        A noun with its article, since the summary puts it into a sentence.
    others : tuple or mapping, optional
        The range of values to search, maybe with words for each.
    **bounds : float
        The limits `ge`, `gt`, `le` and `lt`, which stand for ≥, >, ≤ and <.

    Returns
    -------
    field
        The default of an attribute of a `Section`.

    Examples
    --------
    >>> from seedwave.paper import Count, Section, open_value
    >>> class Parameters(Section):
    ...     steps: Count = open_value(50, "the length of the run", others=(20, 100))
    >>> Parameters().steps
    50
    """
    return chosen(default, meaning, others, OPEN_VALUE, **bounds)


def our_measure(default: Any, meaning: str, others: Others = (), **bounds: Any) -> Any:
    """Declare a part of how we turn the paper's words into a number, such as a window.

    If another of its values reverses a claim, the claim gets no verdict. Without other values, the
    claims that read it are not audited.

    Parameters
    ----------
    default : object
        The value that we take.
    meaning : str
        Its symbol and its meaning, for the report.
    others : tuple or mapping, optional
        The values that a careful reader might have taken instead, maybe with words for each.
    **bounds : float
        The limits `ge`, `gt`, `le` and `lt`, which stand for ≥, >, ≤ and <.

    Returns
    -------
    field
        The default of an attribute of a `Section`.

    Examples
    --------
    >>> from seedwave.paper import Positive, Section, our_measure
    >>> class Parameters(Section):
    ...     level: Positive = our_measure(0.5, "density at the front", others=(0.1, 0.9))
    >>> Parameters().level
    0.5
    """
    return chosen(default, meaning, others, MEASURE, **bounds)


def reading(default: Any, meaning: str, others: Mapping[Any, str], **bounds: Any) -> Any:
    """Declare what the authors may have computed, in place of what they printed.

    The audit tries each reading on all claims. It excuses none of them.

    Parameters
    ----------
    default : object
        The value that gives the model as it is printed.
    meaning : str
        Its symbol and its meaning, for the report.
    others : mapping
        Words for each other value.
    **bounds : float
        The limits `ge`, `gt`, `le` and `lt`, which stand for ≥, >, ≤ and <.

    Returns
    -------
    field
        The default of an attribute of a `Section`.

    Examples
    --------
    >>> from seedwave.paper import Section, reading
    >>> class Parameters(Section):
    ...     wraps: bool = reading(True, "whether years wrap", {False: "no earlier years"})
    >>> Parameters().wraps
    True
    """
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
    """The rough size of one calculation, from which a cluster's time and memory are asked.

    A config or a sweep's point whose workload is beyond the `limits` is refused.

    Parameters
    ----------
    keys : str
        The config keys that set the size, for a message.
    cells : float
        The numbers that it holds at once. Its memory grows with these.
    updates : float
        The updates of cells, or the events, that it takes. Its time grows with these.
    experiments : str, optional
        The modules that make it, with spaces between them. By default, all.
    repeats : float, optional
        How often they make it.

    Examples
    --------
    >>> from seedwave.paper import Count, Section, Workload, our_measure
    >>> class Parameters(Section):
    ...     steps: Count = our_measure(50, "length of the run")
    ...
    ...     def workloads(self):
    ...         yield Workload("steps", cells=1000, updates=1000 * self.steps)
    >>> next(Parameters().workloads()).updates
    50000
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
    """The base of a paper's `Parameters`. Each attribute is a key of the config.

    It is a pydantic model that cannot be changed. `p.changed({"kernel.scale": 3})` returns a copy
    with other values. A subclass may define the method `workloads`, which yields a `Workload` for
    each large calculation, and the mapping `WORDS`, which puts a family's values into words, as in
    {"kernel fat1": "the first fat kernel"}.

    Examples
    --------
    >>> from seedwave.paper import Positive, Section, given
    >>> class Parameters(Section):
    ...     r: Positive = given(1.0, "r, the growth rate")
    >>> Parameters().changed({"r": 2.0}).r
    2.0
    """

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
    """Declare a group of parameters, whose config keys are dotted.

    Parameters
    ----------
    section : type
        The `Section` that holds them.
    meaning : str
        What they have in common.

    Returns
    -------
    field
        The default of an attribute of a `Section`.

    Examples
    --------
    >>> from seedwave.paper import Positive, Section, given, part
    >>> class Kernel(Section):
    ...     scale: Positive = given(2.0, "a, the kernel's scale")
    >>> class Parameters(Section):
    ...     kernel: Kernel = part(Kernel, "the dispersal kernel")
    >>> Parameters().kernel.scale
    2.0
    """
    return Field(default_factory=section, description=meaning)


def combinations(lists: Mapping[str, Iterable[Any]]) -> Iterator[dict[str, Any]]:
    """Every choice of one value for each name, with the last name changing fastest."""
    return (dict(zip(lists, values, strict=True)) for values in product(*lists.values()))
