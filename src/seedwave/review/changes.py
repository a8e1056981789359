"""The changes of the config at which the audit tries a claim. docs/audit.md describes them."""

import json
from collections.abc import Collection, Iterator, Mapping
from typing import Any

from seedwave.paper.section import MEASURE, OPEN_VALUE, READING, Setting, combinations
from seedwave.review.captions import spelled

# The kinds of trial, with READING. Only the record has the first, for the verdict at our defaults.
DEFAULT, CONTROL, CHOICE, JOINT = "default", "control", "choice", "joint"
Changes = dict[str, Any]
Settings = Mapping[str, Setting]


def at_defaults(settings: Settings) -> Settings:
    """Return the settings as the default config has them."""
    return {key: each._replace(value=each.default) for key, each in settings.items()}


def searched_keys(settings: Settings) -> list[str]:
    """List the keys of the readings and then those of the open values, if they have a range."""
    kinds = READING, OPEN_VALUE
    return [key for kind in kinds for key, s in settings.items() if s.kind == kind and s.others]


def all_versions(settings: Settings, keys: Collection[str]) -> Iterator[Changes]:
    """Yield each combination of the readings and open values among `keys`.

    A combination lists only what it changes, so the first is empty.
    """
    searched = [settings[key] for key in searched_keys(settings) if key in keys]
    for values in combinations({s.key: dict.fromkeys([s.value, *s.others]) for s in searched}):
        yield {key: value for key, value in values.items() if value != settings[key].value}


def single_changes(settings: Settings, kind: str) -> list[Changes]:
    """List each other value of each key of this kind, by itself."""
    return [{key: value} for key, s in settings.items() if s.kind == kind for value in s.others]


def kind_of(changes: Changes, settings: Settings) -> str:
    """Return the kind of trial that makes these changes."""
    kinds = [settings[key].kind for key in changes]
    return {(): DEFAULT, (MEASURE,): CHOICE, (READING,): READING}.get(tuple(kinds), JOINT)


def as_keys(changes: Changes) -> str:
    """Write changes as the column `change` has them, such as "b = 1; r_f = 10"."""
    pairs = (f"{key} = {json.dumps(changes[key])}" for key in sorted(changes))
    return "; ".join(pairs).replace('"', "")


def as_words(changes: Changes, settings: Settings) -> str:
    """Write changes as a phrase that can follow "with", such as "1 for the rate of ripening"."""
    phrases = [value_in_words(settings[key], value) for key, value in changes.items()]
    return listed(phrases) or "our own values"


def value_in_words(setting: Setting, value: Any) -> str:
    """Describe one value of a key, without the key's name or a reference in brackets."""
    meaning = setting.meaning.partition(" (")[0]
    return dict(setting.words).get(value) or f"{spelled(value)} for {meaning}"


def listed(phrases: list[str]) -> str:
    """Join phrases with commas, and with "and" before the last."""
    *others, last = phrases or [""]
    return f"{', '.join(others)} and {last}" if others else last
