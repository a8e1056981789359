"""The config of a user's own species. docs/forecast.md explains each key."""

import math
from collections.abc import Callable, Mapping
from os import PathLike
from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from seedwave.models.masting import Cycle
from seedwave.numerals import is_number, read_number
from seedwave.paper.section import Count, NonNegative, Number, Positive, Section

SHORTEST_DISTANCE, LONGEST_DISTANCE = 1e-30, 1e30
FEWEST_RESAMPLES, MOST_RESAMPLES = 200, 10_000
MOST_SEEDS = 10**12
Space = Literal["plane", "line"]
Direction = Literal["both", "one_side", "signed"]
Crowding = Literal["seeds", "seedlings"]
MOST_YEARS, LONGEST_HABITAT = 100, 10_000
# A 95 % interval of a normal variable reaches this many standard deviations to either side.
Z95 = 1.959964
# What `count` or `group` says if the table has no such column, whatever its columns look like.
NO_COLUMN = "none"
MATRICES = "survival", "fecundity", "local", "projection"
Length = Annotated[Number, Field(ge=SHORTEST_DISTANCE, le=LONGEST_DISTANCE)]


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


def _as_codes(values: Any) -> Any:
    return values if isinstance(values, list | tuple) and not values else _as_texts(values)


def _as_cycle(value: Any) -> Any:
    """Read `masting: true` as the default cycle, and `masting: false` as no cycle."""
    switches: dict[str, Any] = {"true": {}, "yes": {}, "false": None, "no": None}
    return switches.get(str(value).lower(), value)


def _in_lower_case(value: Any) -> Any:
    return value.lower() if isinstance(value, str) else value


def _as_column(value: Any) -> Any:
    """Read each way of saying that there is no such column."""
    return NO_COLUMN if value is False or str(value).lower() in ("none", "false") else value


def _mean_and_years(given: Mapping[str, Any]) -> dict[str, Any]:
    """Return the growths of {years: […]} and their mean, under the keys of `Plant`."""
    try:
        years = [] if isinstance(given["years"], str) else list(map(read_number, given["years"]))
        is_right = all(0 <= each <= 1e6 for each in years) and max(years) > 0
    except (TypeError, ValueError):
        is_right = False
    if len(given) > 1 or not is_right or len(years) > MOST_YEARS:
        raise ValueError(
            f"needs `growth: {{years: […]}}` as a list of up to {MOST_YEARS} numbers from 0 to "
            "1e6, which are not all 0"
        )
    return {"growth": sum(years) / len(years), "growth_years": years}


def _as_habitat(chances: tuple[float, ...]) -> tuple[float, ...]:
    if not (any(chances) and len(chances) <= LONGEST_HABITAT):
        raise ValueError(f"must list up to {LONGEST_HABITAT} chances, which are not all 0")
    return chances


def with_files(tree: Any, locate: Callable[[str, Any], Any], key: str = "") -> Any:
    """Return a species' settings with each table's path replaced by `locate(its key, the path)`."""
    name = key.rpartition(".")[2]
    if name == "file" or (name in MATRICES and key.startswith("stages.")):
        return locate(key, tree) if isinstance(tree, str | PathLike) and tree else tree
    if isinstance(tree, dict) and name != "where":
        return {k: with_files(v, locate, f"{key}.{k}".lstrip(".")) for k, v in tree.items()}
    if isinstance(tree, list):
        return [with_files(each, locate, f"{key}[{n}]") for n, each in enumerate(tree, 1)]
    return tree


def _median_and_spread(key: str, interval: Mapping[str, Any]) -> dict[str, float]:
    """Return the lognormal whose 95 % interval is {low, high}, under the keys of `Plant`."""
    try:
        low, high = (float(read_number(interval[end])) for end in ("low", "high"))
    except (KeyError, TypeError, ValueError):
        low = high = math.nan
    if len(interval) != 2 or not 0 < low <= high <= 1e6:
        raise ValueError(
            f"needs `{key}` as a number, or as {{low: …, high: …}} with 0 < low ≤ high ≤ 1e6"
        )
    return {key: math.sqrt(low * high), f"{key}_log_sd": math.log(high / low) / (2 * Z95)}


Names = Annotated[tuple[Annotated[str, AfterValidator(_as_label)], ...], BeforeValidator(_as_texts)]
Chance = Annotated[Number, Field(ge=0, le=1)]
Column = Annotated[str, BeforeValidator(_as_column)]


class PlantCycle(Cycle):
    epsilon: Annotated[NonNegative, _zero_or_from(1e-6)] = 0.01


class TableFile(Section):
    """A table of the user's, and the rows of it to use."""

    FORMS: ClassVar[Mapping[str, str]] = {
        "where": "columns with their values, as in {site: north, year: [2006, 2007]}",
        "area": "a column's name, or a number above 0",
    }

    file: str
    sheet: str = ""
    where: dict[str, Annotated[tuple[str, ...], BeforeValidator(_as_texts)]] = Field(
        default_factory=dict
    )
    group: Column = ""
    missing: Annotated[tuple[str, ...], BeforeValidator(_as_codes)] = ()
    as_written: bool = False


class DistanceFile(TableFile):
    """The table that holds a species' distances, and how they were recorded."""

    column: str = ""
    count: Column = ""
    rounded_to: Length | None = None
    upper: str = ""
    searched: Length | None = None
    direction: Annotated[Direction | None, BeforeValidator(_in_lower_case)] = None

    @model_validator(mode="after")
    def _has_one_kind_of_bins(self) -> Self:
        if self.upper and self.rounded_to:
            raise ValueError("takes either `upper` or `rounded_to`, and not both")
        if self.upper and not self.column:
            raise ValueError("needs the `column` of the bins' lower ends, beside `upper`")
        return self


def _as_area(value: Any) -> str | float:
    if isinstance(value, str) and not is_number(value):
        return value
    if isinstance(value, bool) or not 0 < (area := float(read_number(value))) < math.inf:
        raise ValueError("must be a column's name, or a number above 0")
    return area


class TrapFile(TableFile):
    """The table that holds the seeds counted in traps, at distances from one source."""

    distance: str
    count: str
    area: Annotated[str | float, BeforeValidator(_as_area)]


class WindFile(TableFile):
    """The table that holds the winds' speeds, and maybe how often each blows."""

    column: str
    count: Column = ""


class ObservedFront(TableFile):
    """A real front: a table of its censuses, or else its speed as someone has summed it up."""

    file: str = ""
    time: str = ""
    position: str = ""
    speed: Number | None = None
    standard_error: Number | None = Field(None, ge=0)

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        table = [bool(each) for each in (self.file, self.time, self.position)]
        summary = [each is not None for each in (self.speed, self.standard_error)]
        if not ((all(table) and not any(summary)) or (all(summary) and not any(table))):
            raise ValueError(
                "needs `file`, `time` and `position`, or else `speed` and `standard_error`"
            )
        return self


class Stages(Section):
    """The matrices of a plant with stages. Each is a list of rows, or a table's file.

    `projection` is the sum of the survival and the fecundity. Its seeds go from the `seeding`
    stages to the `newborn` ones. `years` lists several sets of matrices in place of one.
    """

    names: Names | None = None
    survival: Any = None
    fecundity: Any = None
    local: Any = None
    projection: Any = None
    seeding: Names | None = None
    newborn: Names | None = None
    years: Any = None

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        given = {key for key, value in self if value is not None} - {"names"}
        apart, summed = {"survival", "fecundity"}, {"projection", "seeding"}
        if self.years is not None:
            if not (isinstance(self.years, list | tuple) and 0 < len(self.years) <= MOST_YEARS):
                raise ValueError(f"needs `years` as a list of up to {MOST_YEARS} sets of matrices")
            if given.intersection(MATRICES):
                raise ValueError(
                    "takes its matrices under each of the `years`, and not beside them"
                )
        elif given not in (apart, apart | {"local"}, summed, summed | {"newborn"}):
            raise ValueError(
                "needs `survival` and `fecundity`, and maybe `local`; or else `projection` and "
                "`seeding`, and maybe `newborn`"
            )
        return self


class Individuals(Section):
    """A simulation of whole plants, on a line that is cut into cells."""

    founders: Count = Field(ge=1, le=MOST_SEEDS)
    capacity: Number = Field(gt=0, le=MOST_SEEDS)
    steps: Count = Field(ge=1, le=10_000)
    cell: Length
    crowding: Annotated[Crowding | None, BeforeValidator(_in_lower_case)] = None
    habitat: Annotated[tuple[Chance, ...], AfterValidator(_as_habitat)] = (1.0,)


class Wind(Section):
    """A plant's traits and its winds, in metres and seconds. `speed` may be a list or a table."""

    release_height: Number = Field(ge=0.001, le=200)
    terminal_velocity: Number = Field(ge=0.001, le=100)
    speed: Any
    measured_at: Number = Field(ge=0.001, le=1000)
    vegetation_height: Number = Field(ge=0.0001, le=200)


class GivenKernel(Section):
    """A kernel that the user gives by its parameters or by the wind, in place of distances."""

    MISPLACED: ClassVar[Mapping[str, str]] = dict.fromkeys(Wind.model_fields, "wind")

    family: str | None = None
    scale: Number | None = None
    shape: Number | None = None
    wind: Wind | None = None
    share: Chance | None = None

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        given = {key for key, value in self if value is not None} - {"share"}
        if given != {"wind"} and given - {"shape"} != {"family", "scale"}:
            raise ValueError("needs `family` and `scale`, and maybe `shape`; or else `wind`")
        return self


class Plant(Section):
    """One species of the user's, as the config or `forecast_spread` describes it.

    A `growth` or a `predation` that is given as an interval is kept as its median, with the
    standard deviation of its logarithm. A `growth` that is given by years is kept as their mean.
    """

    MISPLACED: ClassVar[Mapping[str, str]] = {
        **dict.fromkeys(DistanceFile.model_fields, "distances"),
        **dict.fromkeys(Individuals.model_fields, "individuals"),
        **dict.fromkeys(["fecundity", "local", "newborn"], "stages"),
    }

    growth: Positive | None = None
    survival: Number = Field(0.0, ge=0, le=0.999)
    predation: Annotated[NonNegative, _zero_or_from(1e-9)] = 0.0
    masting: Annotated[PlantCycle | None, BeforeValidator(_as_cycle)] = None
    growth_log_sd: NonNegative = 0.0
    predation_log_sd: NonNegative = 0.0
    growth_years: tuple[NonNegative, ...] = ()
    space: Annotated[Space, BeforeValidator(_in_lower_case)] = "plane"
    distances: DistanceFile | None = None
    traps: TrapFile | None = None
    kernel: Any = None  # a `GivenKernel` or a list of them, and in a notebook also a `Kernel`
    families: Names | None = None
    stages: Stages | None = None
    individuals: Individuals | None = None
    observed: ObservedFront | None = None
    unit: Annotated[str, AfterValidator(_as_label)] = ""
    resamples: Count = Field(FEWEST_RESAMPLES, ge=FEWEST_RESAMPLES, le=MOST_RESAMPLES)

    @model_validator(mode="before")
    @classmethod
    def _with_intervals_read(cls, given: Any) -> Any:
        for key in "growth", "predation":
            if isinstance(given, Mapping) and isinstance(value := given.get(key), Mapping):
                has_years = key == "growth" and "years" in value
                read = _mean_and_years(value) if has_years else _median_and_spread(key, value)
                given = {**given, **read}
        return given

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if sum(each is not None for each in (self.distances, self.traps, self.kernel)) != 1:
            raise ValueError("needs either `distances` or `kernel` or `traps`, and only one")
        if self.families and self.kernel is not None:
            raise ValueError("takes no `families` beside a `kernel`, which is not fitted")
        if self.stages is None:
            if self.growth is None:
                raise ValueError("needs `growth`, or else `stages`")
        elif self.growth is not None or self.survival:
            raise ValueError(
                "takes `stages` in place of `growth` and `survival`, and not beside them"
            )
        elif others := [key for key in ("predation", "masting") if self.at(key)]:
            raise ValueError(f"cannot have `stages` together with `{others[0]}`")
        return self

    @model_validator(mode="after")
    def _has_a_method(self) -> Self:
        direction = self.distances and self.distances.direction
        if direction and self.space != "line":
            raise ValueError("takes a `direction` only with `space: line`")
        # The settled front is that of steady years and a symmetric kernel.
        if self.predation and len(set(self.growth_years)) > 1:
            raise ValueError("cannot have `predation` together with `years`")
        if self.predation and direction == "signed":
            raise ValueError("cannot have `predation` together with `direction: signed`")
        if self.individuals and self.stages and self.individuals.crowding == "seeds":
            raise ValueError("cannot have `stages` together with `crowding: seeds`")
        if (runs := self.whole_plants()) and runs.crowding == "seedlings" and runs.capacity % 1:
            raise ValueError("needs a whole number as `individuals.capacity`, which counts places")
        return self

    def whole_plants(self, crowding: Crowding | None = None) -> Individuals | None:
        """Return `individuals` with its crowding settled, or with this one."""
        if not self.individuals:
            return None
        crowding = (
            crowding or self.individuals.crowding or ("seedlings" if self.stages else "seeds")
        )
        return self.individuals.model_copy(update={"crowding": crowding})

    @property
    def files(self) -> dict[str, str]:
        """The paths of the user's tables, by their dotted keys."""
        found: dict[str, str] = {}
        with_files(self.model_dump(include=set(Plant.model_fields)), found.setdefault)
        return found


class CheckedPlant(Plant):
    """A species of the config, with the `Question` that was made of it and of its tables."""

    question: Any = None
