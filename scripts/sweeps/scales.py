"""What the plots of sweeps share."""

import numpy as np
from matplotlib.axes import Axes


def is_geometric(values: np.ndarray) -> bool:
    """Whether a logarithmic axis spaces the values better."""
    return (
        values.min() > 0
        and values.max() > 30 * values.min()
        and np.median(values) < values.max() / 5
    )


def written(value: object, among: np.ndarray, fewest: int = 6) -> str:
    """With enough digits to tell it from the others."""
    if isinstance(value, str):
        return value
    styles = (f".{digits}g" for digits in range(fewest, 20))
    count = np.unique(among.astype(float)).size
    style = next(s for s in styles if len({format(each, s) for each in among}) == count)
    return format(value, style)


def value_range(values: np.ndarray) -> list[float]:
    """A quantity that varies only by rounding gets a range in which it looks constant."""
    finite = values[np.isfinite(values)]
    low, high = (finite.min(), finite.max()) if finite.size else (0.0, 1.0)
    room = 0.0 if high - low > 1e-9 * abs(high) else 0.05 * (abs(high) or 1)
    return [low - room, high + room]


def scale_and_mark_missing(ax: Axes, x: np.ndarray, values: np.ndarray) -> None:
    """Points without an answer get a cross on the axis. If there are no others, it has no scale."""
    if np.isnan(values).all():
        ax.set_yticks([])
    else:
        ax.update_datalim([(x[0], end) for end in value_range(values)])
    missing = x[np.isnan(values)]
    ax.plot(missing, 0.03 + 0 * missing, "x", color="0.4", transform=ax.get_xaxis_transform())
