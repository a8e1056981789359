"""The whole config as one typed model, with a section for each paper."""

from collections.abc import Iterable
from functools import cache
from typing import TYPE_CHECKING, Annotated, Any

from pydantic import BeforeValidator, Field, create_model

from seedwave.paper.catalogue import parameters_type
from seedwave.paper.folders import OUR_PAPERS, STUDIES, imported, paper_called
from seedwave.paper.section import Count, Section, chosen, part
from seedwave.paper.workloads import SizeLimits
from seedwave.species.settings import Plant
from seedwave.sweeps.settings import Sweep


def _listed(names: Any) -> Any:
    return [names] if isinstance(names, str) else names


class Config(Section):
    """The keys that belong to no paper. `config_type` adds the papers' sections."""

    papers: Annotated[tuple[str, ...], BeforeValidator(_listed)] = chosen(
        OUR_PAPERS, "those to build; see docs/extending.md for your own"
    )
    seed: Count = chosen(1, "seed of all random streams", (2, 3), ge=0, le=2**63 - 1)
    limits: SizeLimits = part(SizeLimits, "anything larger is refused as a likely mistake")
    sweeps: dict[str, Sweep] = Field(default_factory=dict, description="see docs/sweeps.md")
    species: dict[str, Plant] = Field(default_factory=dict, description="see docs/species.md")

    @property
    def sections(self) -> list[str]:
        """The names of the papers that have a section here, and that of the studies."""
        return [name for name in type(self).model_fields if name not in Config.model_fields]

    def __reduce__(self) -> tuple[Any, ...]:
        """Another process has yet to import the papers, so it gets their values alone."""
        values = {name: self.at(name).model_dump() for name in self.sections}
        return _restored, (values, {name: self.at(name) for name in Config.model_fields})

    if TYPE_CHECKING:

        def __getattr__(self, paper: str) -> Any: ...


def config_type(papers: Iterable[str] = ()) -> type[Config]:
    """Return the type of a config that has sections for our papers, and for these."""
    names = dict.fromkeys([*OUR_PAPERS, *papers, STUDIES])
    return _with_sections(tuple((name, parameters_type(name)) for name in names))


@cache
def _with_sections(sections: tuple[tuple[str, type[Section]], ...]) -> type[Config]:
    fields: dict[str, Any] = {}
    for name, parameters in sections:
        about = imported(paper_called(name).module("parameters")).__doc__ or name
        title = about.splitlines()[0].removeprefix("The parameters of ").removesuffix(".")
        fields[name] = parameters, part(parameters, title)
    return create_model("Config", __base__=Config, **fields)


def _restored(sections: dict[str, Any], others: dict[str, Any]) -> Config:
    return config_type(sections).model_validate(sections).changed(others)
