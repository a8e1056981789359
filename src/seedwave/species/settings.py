"""The config of a user's own species. docs/species.md explains each key."""

from collections.abc import Mapping
from typing import Annotated, Any, ClassVar, Literal, Self, get_args

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from seedwave.models.doublet2023.parameters import Cycle
from seedwave.models.section import Count, NonNegative, Number, Positive, Section

FittedFamily = Literal[
    "gaussian", "exponential", "exponential_power", "2dt", "weibull", "lognormal"
]
FITTED_FAMILIES: tuple[str, ...] = get_args(FittedFamily)
FAMILIES = ("empirical", *FITTED_FAMILIES)
# The least and the greatest shape of each family that has one.
SHAPES = {
    "exponential_power": (0.02, 100.0),
    "2dt": (0.02, 1000.0),
    "weibull": (0.02, 1000.0),
    "lognormal": (1e-6, 100.0),
}
SHORTEST_DISTANCE, LONGEST_DISTANCE = 1e-30, 1e30
FEWEST_DISTANCES, MOST_DISTANCES = 5, 1_000_000
FEWEST_RESAMPLES, MOST_RESAMPLES = 200, 10_000


def _zero_or_from(least: float) -> AfterValidator:
    """Return a validator that accepts 0, or else a value of at least `least`.

    A smaller value would put the Allee threshold below the densities that the solver holds.
    """

    def check(value: float) -> float:
        if 0 < value < least:
            raise ValueError(f"must be 0, or at least {least:g}")
        return value

    return AfterValidator(check)


def _as_label(text: str) -> str:
    if len(text) > 40 or not text.isprintable():
        raise ValueError("must be one line of up to 40 letters")
    return text


def _as_texts(values: Any) -> Any:
    """Return a filter's value, which may be one item or a list, as a list of texts."""
    listed = values if isinstance(values, list | tuple) else [values]
    if not listed or any(isinstance(each, dict | list | None) for each in listed):
        raise ValueError("must be a value or a list of values")
    return [str(each) for each in listed]


def _as_cycle(value: Any) -> Any:
    """Read `masting: true` as the default cycle, and `masting: false` as no cycle."""
    switches: dict[str, Any] = {"true": {}, "yes": {}, "false": None, "no": None}
    return switches.get(str(value).lower(), value)


def _in_lower_case(value: Any) -> Any:
    return value.lower() if isinstance(value, str) else value


class PlantCycle(Cycle):
    epsilon: Annotated[NonNegative, _zero_or_from(1e-6)] = 0.01


class Life(Section):
    """How a plant breeds and survives, whatever its dispersal."""

    growth: Positive
    survival: Number = Field(0.0, ge=0, le=0.999)
    predation: Annotated[NonNegative, _zero_or_from(1e-9)] = 0.0
    masting: Annotated[PlantCycle | None, BeforeValidator(_as_cycle)] = None


class DistanceFile(Section):
    """The table that holds a species' distances, and the rows of it to use."""

    FORMS: ClassVar[Mapping[str, str]] = {
        "where": "columns with their values, as in {site: north, year: [2006, 2007]}"
    }

    file: str
    sheet: str = ""
    column: str = ""
    where: dict[str, Annotated[tuple[str, ...], BeforeValidator(_as_texts)]] = Field(
        default_factory=dict
    )


class GivenKernel(Section):
    """A kernel in the plane that the user gives by its parameters, in place of distances."""

    family: Annotated[FittedFamily, BeforeValidator(_in_lower_case)]
    scale: Number = Field(ge=1e-200, le=LONGEST_DISTANCE)
    shape: Number | None = None

    @model_validator(mode="after")
    def _has_its_shape(self) -> Self:
        if self.family not in SHAPES:
            if self.shape is not None:
                raise ValueError(f"takes no shape in the family {self.family}")
            return self
        least, most = SHAPES[self.family]
        if self.shape is None or not least <= self.shape <= most:
            raise ValueError(f"needs a shape from {least:g} to {most:g} for {self.family}")
        return self


class Plant(Life):
    """One species of the user's, as the config describes it."""

    MISPLACED: ClassVar[Mapping[str, str]] = dict.fromkeys(DistanceFile.model_fields, "distances")

    distances: DistanceFile | None = None
    kernel: GivenKernel | None = None
    unit: Annotated[str, AfterValidator(_as_label)] = ""
    resamples: Count = Field(FEWEST_RESAMPLES, ge=FEWEST_RESAMPLES, le=MOST_RESAMPLES)

    @model_validator(mode="after")
    def _disperses_one_way(self) -> Self:
        if (self.distances is None) == (self.kernel is None):
            raise ValueError("needs either `distances` or `kernel`, and not both")
        return self

    @property
    def families(self) -> tuple[str, ...]:
        """The families of kernels for which a forecast is made."""
        return (self.kernel.family,) if self.kernel else FAMILIES
