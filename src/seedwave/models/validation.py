"""Turns pydantic's findings into one short line each."""

from collections.abc import Mapping
from typing import Any, Literal, TypeVar, get_args, get_origin

from pydantic import ValidationError
from pydantic.fields import FieldInfo

from seedwave.errors import ConfigError, nearest
from seedwave.models.section import Section
from seedwave.species.settings import DistanceFile, GivenKernel, Plant, PlantCycle
from seedwave.sweeps.settings import Range, Sample, Sweep, TableFile

Model = TypeVar("Model", bound=Section)
BOUNDS = {"gt": "above", "ge": "at least", "lt": "below", "le": "at most"}
# The sections in which users name their own entries, and the kinds of section within these.
ENTRIES: dict[str, type[Section]] = {"sweeps": Sweep, "species": Plant}
OF_ENTRIES = Sweep, Range, Sample, TableFile, Plant, PlantCycle, DistanceFile, GivenKernel


def validated(model: type[Model], tree: Any, prefix: str = "") -> Model:
    try:
        return model.model_validate(tree)
    except ValidationError as error:
        lines = dict.fromkeys(prefix + _explain(model, problem) for problem in error.errors())
        raise ConfigError("\n".join(lines)) from None


def _explain(model: type[Section], problem: Mapping[str, Any]) -> str:
    path = [step for step in problem["loc"] if isinstance(step, str)]
    key, kind, found = ".".join(path), problem["type"], problem["input"]
    section, field = _locate(model, path)
    if kind == "extra_forbidden":
        hint = nearest(path[-1], _fields(section))
        settings = () if section in OF_ENTRIES else model().settings()
        elsewhere = [s.key for s in settings if s.key.rpartition(".")[2] == path[-1]]
        if section is Plant and path[-1] in DistanceFile.model_fields:
            hint = "It belongs under `distances`."
        elif ":" in path[-1]:
            hint = "Put a space after the colon."
        elif "." in path[-1]:
            hint = "Write each part of the name as a section of its own."
        elif elsewhere:
            *sections, name = elsewhere[0].split(".")
            example = (
                "".join(f"{each}: {{" for each in sections) + f"{name}: …" + "}" * len(sections)
            )
            hint = f"Did you mean {' or '.join(elsewhere[:3])}? Write it as {example}"
        return f"{key} is not a known key. {hint}"
    if kind == "missing":
        return f"{key} is missing."
    if len(path) == 2 and path[0] in ENTRIES and path[1] in ENTRIES[path[0]].model_fields:
        return f"{path[0]} needs a name of your choice, and under it the keys such as {path[1]}."
    allowed = _allowed(field) if field else "a section"
    if found is None:
        return f"{key} has no value. It must be {allowed}."
    shown = repr(found) if len(repr(found)) < 50 else f"{repr(found)[:45]} …"
    cause = str(problem.get("ctx", {}).get("error", ""))
    if kind == "value_error" and cause != "must be a number":
        return f"{key} {cause}." if isinstance(found, dict) else f"{key}: {shown} {cause}."
    return f"{key} must be {allowed}, not {shown}."


def _locate(section: type[Section], path: list[str]) -> tuple[type[Section], FieldInfo | None]:
    """The innermost section on a path, and its field there."""
    if len(path) > 1 and path[0] in ENTRIES:
        return _locate(ENTRIES[path[0]], path[2:])
    field = _fields(section).get(path[0]) if path else None
    inner = _kind(field) if field else None
    if len(path) > 1 and isinstance(inner, type) and issubclass(inner, Section):
        return _locate(inner, path[1:])
    return section, field


def _fields(section: type[Section]) -> dict[str, FieldInfo]:
    """By the names that a config uses."""
    return {field.alias or name: field for name, field in section.model_fields.items()}


def _kind(field: FieldInfo) -> Any:
    """The type that a field has unless it is left out."""
    kind = field.annotation
    if type(None) in get_args(kind):
        return FieldInfo.from_annotation(get_args(kind)[0]).annotation
    return kind


def _allowed(field: FieldInfo) -> str:
    kind = _kind(field)
    if get_origin(kind) is tuple:
        return f"a list in [ ], each item {_allowed(FieldInfo.from_annotation(get_args(kind)[0]))}"
    if get_origin(kind) is Literal:
        return f"one of {', '.join(get_args(kind))}"
    if field is DistanceFile.model_fields["where"]:
        return "columns with their values, as in {site: north, year: [2006, 2007]}"
    if get_origin(kind) is dict:
        return "names, each with a colon and its settings"
    if issubclass(kind, Section):
        return f"a section with keys among {', '.join(kind.model_fields)}"
    limits = []
    for bound, words in BOUNDS.items():
        values = [getattr(rule, bound) for rule in field.metadata if hasattr(rule, bound)]
        if values:
            limits.append(f"{words} {max(values) if bound[0] == 'g' else min(values):g}")
    noun = {int: "a whole number", float: "a finite number", str: "a name", bool: "true or false"}[
        kind
    ]
    return f"{noun}, {' and '.join(limits)}" if limits else noun
