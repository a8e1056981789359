"""The 95 % error bar of a fitted speed, if part of the front's advance is left to chance.

Errors of measurement are independent from census to census. The chance of good and bad years adds
up, as in a random walk. Their mixture is estimated by restricted maximum likelihood, from the
advances between censuses, whose covariance is tridiagonal.
"""

from typing import NamedTuple, Self

import numpy as np

from seedwave.arrays import Array

# A mixture stays likely while twice its log-likelihood is within this much of the best one's.
LIKELY = 1.0
MIXTURES, FEWEST_FREE = 25, 4
# Advances that vary by under this share are steady. In a simulation they do so by interpolation.
STEADY = 0.003
# Over some stretch a wobble repeats itself, if it strays by under this share of a walk's variance.
REPEATING, LONGEST_PERIOD = 0.04, 1000


class SpeedFit(NamedTuple):
    """A least-squares fit of `terms` to positions, at times that do not fall.

    The first column of `terms` is the time, and the second is constant.
    """

    times: Array
    terms: Array
    positions: Array

    def merged(self) -> Self:
        """Return the fit with the censuses at each time averaged."""
        times, first, place, counts = np.unique(
            self.times, return_index=True, return_inverse=True, return_counts=True
        )
        return type(self)(times, self.terms[first], np.bincount(place, self.positions) / counts)

    def halved(self) -> Self:
        """Return the fit to every second census, counted back from the last."""
        return type(self)(*(each[(len(each) + 1) % 2 :: 2] for each in self))

    @property
    def has_long_spells(self) -> bool:
        """Whether a good advance is clearly more likely after another good one."""
        surprises = np.diff(self.residuals)
        return bool(surprises[1:] @ surprises[:-1] > surprises @ surprises / surprises.size**0.5)

    @property
    def weights(self) -> Array:
        """The weight that each position has in the speed."""
        return np.linalg.pinv(self.terms)[0]

    @property
    def speed(self) -> float:
        """The coefficient of the time."""
        return float(self.weights @ self.positions)

    @property
    def residuals(self) -> Array:
        """The distances of the positions from the fit."""
        return self.positions - self.terms @ (np.linalg.pinv(self.terms) @ self.positions)

    @property
    def freedom(self) -> int:
        """The number of degrees of freedom that the fit leaves."""
        return self.terms.shape[0] - self.terms.shape[1]

    @property
    def standard_error(self) -> float:
        """The speed's standard error, if all scatter is error of measurement."""
        residuals = self.residuals
        return float(np.sqrt(residuals @ residuals / self.freedom) * np.linalg.norm(self.weights))


def interval_with_chance(fit: SpeedFit, longer: SpeedFit) -> float:
    """Return half of the 95 % interval for a fit's speed, or 0 if its advance is steady.

    The mixture is judged from the `longer` series, and its size from the fit's own. Of the likely
    mixtures, that with the most chance counts. If good spells outlast a census, as good years do
    monthly ones, the censuses are thinned until their advances are independent.
    """
    from scipy.special import stdtrit

    fit, longer = fit.merged(), longer.merged()
    gaps = np.diff(fit.times)
    surprises = np.diff(fit.positions) - fit.speed * gaps
    if fit.freedom < 1 or surprises.std() <= STEADY * abs(fit.speed) * gaps.mean():
        return 0.0
    straying = _least_straying(longer)
    thinned = fit, longer
    while (halved := thinned[0].halved()).freedom >= FEWEST_FREE:
        # Errors of measurement may hide the spells from all but the thinner series.
        has_long_spells, thinned = thinned[0].has_long_spells, (halved, thinned[1].halved())
        fit, longer = thinned if has_long_spells else (fit, longer)
    # The variance of measurement, for a walk whose variance grows by 1 in unit time.
    span, count = np.ptp(longer.times), longer.times.size
    noises = np.geomspace(span / count / 100, span * count, MIXTURES)
    deviances = _likelihoods(longer, noises)[1]
    if not np.isfinite(deviances).all() or deviances.argmin() == MIXTURES - 1:
        return float(stdtrit(fit.freedom, 0.975) * fit.standard_error)
    noise = noises[deviances < deviances.min() + LIKELY][:1]
    walk, weights = _likelihoods(fit, noise)[0][0], fit.weights
    # In patchy land or with seasons a front pulses, and that is no chance however slow it is.
    walk = 2 * straying if straying < REPEATING * walk else walk
    of_chance = weights.cumsum()[:-1] ** 2 @ np.diff(fit.times)
    return float(
        stdtrit(fit.freedom, 0.975) * np.sqrt(walk * (of_chance + noise[0] * weights @ weights))
    )


def _least_straying(fit: SpeedFit) -> float:
    """Return the least variance per unit time that the front gains over any long stretch."""
    residuals, count = fit.residuals, fit.times.size
    longest = min(count // 3, LONGEST_PERIOD)
    lags, gap = range(max(longest // 2, 1), longest + 1), np.ptp(fit.times) / count
    return float(min(np.var(residuals[k:] - residuals[:-k]) / (k * gap) for k in lags))


def _likelihoods(fit: SpeedFit, noises: Array) -> tuple[Array, Array]:
    """Return for each mixture the best factor of its variances, and −2 × its log-likelihood."""
    from scipy.linalg import cho_solve_banded, cholesky_banded

    trends = np.linalg.qr(np.diff(np.delete(fit.terms, 1, axis=1), axis=0))[0]
    advances, gaps = np.diff(fit.positions), np.diff(fit.times)
    columns = np.column_stack([trends, advances - trends @ (trends.T @ advances)])
    scales, deviances = np.empty(noises.size), np.empty(noises.size)
    for k, noise in enumerate(noises):
        factor = cholesky_banded([np.full(gaps.size, -noise), gaps + 2 * noise])
        products = columns.T @ cho_solve_banded((factor, False), columns)
        own, shared = products[:-1, :-1], products[-1, :-1]
        scales[k] = max(products[-1, -1] - shared @ np.linalg.solve(own, shared), 0) / fit.freedom
        deviances[k] = 2 * np.log(factor[1]).sum() + np.linalg.slogdet(own)[1]
    with np.errstate(divide="ignore"):  # a perfect fit has no scatter
        return scales, deviances + fit.freedom * np.log(scales)
