"""Validates a section of the config, and turns each of pydantic's errors into one short line."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any, Literal, TypeVar, get_args, get_origin

from pydantic import ValidationError
from pydantic.fields import FieldInfo

from seedwave.errors import ConfigError, nearest
from seedwave.paper.section import Section

Model = TypeVar("Model", bound=Section)
BOUNDS = {"gt": "above", "ge": "at least", "lt": "below", "le": "at most"}


def validated(model: type[Model], tree: Any, prefix: str = "") -> Model:
    """Build the model from nested dictionaries, or raise a ConfigError that lists the mistakes.

    `prefix` is put before each key in the message.
    """
    try:
        return model.model_validate(tree)
    except ValidationError as error:
        texts = (_explain(model, problem) for problem in error.errors())
        # A mistake of the section as a whole has no key to follow the prefix's last dot.
        lines = dict.fromkeys((prefix.rstrip(".") if t[0] == " " else prefix) + t for t in texts)
        raise ConfigError("\n".join(lines)) from None


def _explain(model: type[Section], problem: Mapping[str, Any]) -> str:
    """Turn one of pydantic's errors into a sentence that starts with the dotted key."""
    path = [step for step in problem["loc"] if isinstance(step, str)]
    key, kind, found = ".".join(path), problem["type"], problem["input"]
    section, field = _locate(model, path)
    if kind == "extra_forbidden":
        return f"{key} is not a known key. {_hint_for_unknown_key(model, path)}"
    if kind == "missing":
        return f"{key} is missing."
    entry = _entry_type(model, path[0]) if len(path) == 2 else None
    if entry and path[1] in entry.model_fields:
        return f"{path[0]} needs a name of your choice, and under it the keys such as {path[1]}."
    allowed = section.FORMS.get(path[-1], _allowed(field)) if field else "a section"
    if found is None:
        return f"{key} has no value. It must be {allowed}."
    shown = repr(found) if len(repr(found)) < 50 else f"{repr(found)[:45]} …"
    cause = str(problem.get("ctx", {}).get("error", ""))
    if kind == "value_error" and cause != "must be a number":
        return f"{key} {cause}." if isinstance(found, dict) else f"{key}: {shown} {cause}."
    return f"{key} must be {allowed}, not {shown}."


def _hint_for_unknown_key(model: type[Section], path: list[str]) -> str:
    """Guess which key the user meant by the last name of the path."""
    section, name = _locate(model, path)[0], path[-1]
    if name in section.MISPLACED:
        return f"It belongs under `{section.MISPLACED[name]}`."
    if ":" in name:
        return "Put a space after the colon."
    if "." in name:
        return "Write each part of the name as a section of its own."
    # A user's own sweep or species shares no key with the sections that have defaults.
    settings = []
    if not _entry_type(model, path[0]):
        with suppress(ValidationError):
            settings = list(model().settings())
    if elsewhere := [each.key for each in settings if each.key.rpartition(".")[2] == name]:
        *sections, _ = elsewhere[0].split(".")
        example = "".join(f"{each}: {{" for each in sections) + f"{name}: …" + "}" * len(sections)
        return f"Did you mean {' or '.join(elsewhere[:3])}? Write it as {example}"
    return nearest(name, _fields(section))


def _entry_type(section: type[Section], name: str) -> type[Section] | None:
    """Return the type of the entries of a field such as `sweeps`, whose names the user chooses."""
    field = section.model_fields.get(name)
    if field is None or get_origin(field.annotation) is not dict:
        return None
    entry = get_args(field.annotation)[1]
    return entry if isinstance(entry, type) and issubclass(entry, Section) else None


def _locate(section: type[Section], path: list[str]) -> tuple[type[Section], FieldInfo | None]:
    """Return the innermost section on a path of keys, and the path's field in that section."""
    if len(path) > 1 and (entry := _entry_type(section, path[0])):
        return _locate(entry, path[2:])
    field = _fields(section).get(path[0]) if path else None
    inner = _kind(field) if field else None
    if len(path) > 1 and isinstance(inner, type) and issubclass(inner, Section):
        return _locate(inner, path[1:])
    return section, field


def _fields(section: type[Section]) -> dict[str, FieldInfo]:
    """Return a section's fields, by the names that a config uses for them."""
    return {field.alias or name: field for name, field in section.model_fields.items()}


def _kind(field: FieldInfo) -> Any:
    """Return the type of a field's value. For an optional field, that is its type when given."""
    kind = field.annotation
    if type(None) in get_args(kind):
        return FieldInfo.from_annotation(get_args(kind)[0]).annotation
    return kind


def _allowed(field: FieldInfo) -> str:
    """Describe in words the values that a field accepts."""
    kind = _kind(field)
    if get_origin(kind) is tuple:
        return f"a list in [ ], each item {_allowed(FieldInfo.from_annotation(get_args(kind)[0]))}"
    if get_origin(kind) is Literal:
        return f"one of {', '.join(get_args(kind))}"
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
