"""Slow, obvious kriging that shares no code with the product, and random cases to try it on."""

import re
from concurrent.futures import ThreadPoolExecutor

import numpy as np
from scipy import linalg, optimize, special
from scipy.spatial.distance import cdist


def terms_of(text):
    """Return (model, plain arguments, named arguments) for each term of well-formed variogram text."""
    terms = []
    for model, inside in re.findall(r"(\w+)\(([^)]*)\)", text):
        arguments = [argument.split("=") for argument in inside.split(",")]
        plain = [float(argument[0]) for argument in arguments if len(argument) == 1]
        named = {argument[0].strip(): float(argument[1]) for argument in arguments if len(argument) == 2}
        terms.append((model, plain, named))
    return terms


def nugget_of(text):
    return sum(plain[0] for model, plain, _ in terms_of(text) if model == "nugget")


def matern(d, smoothness):
    def unscaled(x):
        x = np.maximum(x, 1e-25)
        return 2 ** (1 - smoothness) / special.gamma(smoothness) * x**smoothness * special.kv(smoothness, x)

    scale = optimize.brentq(lambda x: unscaled(x) - np.exp(-3), 0.01, 50, xtol=1e-15)
    return np.where(d == 0, 1.0, unscaled(scale * d))


def covariance(text, a, b):
    lags = [a[:, None, axis] - b[None, :, axis] for axis in range(a.shape[1])]
    total = np.zeros((len(a), len(b)))
    for model, plain, named in terms_of(text):
        if model == "nugget":
            continue
        parts = list(lags)
        if "ratio" in named:
            angle = np.radians(named.get("azimuth", 0))
            parts[0] = lags[0] * np.sin(angle) + lags[1] * np.cos(angle)
            parts[1] = (lags[0] * np.cos(angle) - lags[1] * np.sin(angle)) / named["ratio"]
        own = [named[name] for name in ("z_range", "time_range") if name in named]
        for axis, reach in enumerate(own, -len(own)):
            parts[axis] = lags[axis] / reach * (1 if model in ("linear", "power") else plain[1])
        d = np.sqrt(sum(part**2 for part in parts))
        if model in ("linear", "power"):
            total -= plain[0] * d ** (plain[1] if model == "power" else 1)
            continue
        d /= plain[1]
        if model == "exponential":
            total += plain[0] * np.exp(-3 * d)
        elif model == "gaussian":
            total += plain[0] * np.exp(-3 * d**2)
        elif model == "spherical":
            total += plain[0] * np.where(d < 1, 1 - 1.5 * d + 0.5 * d**3, 0)
        else:
            total += plain[0] * matern(d, named.get("smoothness", 1.5))
    return total


def geocentric(places, major=6378137.0, flattening=1 / 298.257223563):
    """Longitudes and latitudes as metres from the Earth's centre, by the closed form. Other columns follow."""
    (east, north), squared = np.radians(places[:, :2].T), flattening * (2 - flattening)
    normal = major / np.sqrt(1 - squared * np.sin(north) ** 2)
    radius = normal * np.cos(north)
    return np.column_stack(
        [radius * np.cos(east), radius * np.sin(east), normal * (1 - squared) * np.sin(north), places[:, 2:]]
    )


TAPERS = {
    "spherical": lambda d: (1 - d) ** 2 * (1 + d / 2),
    "wendland1": lambda d: (1 - d) ** 4 * (1 + 4 * d),
    "wendland2": lambda d: (1 - d) ** 6 * (1 + 6 * d + 35 * d**2 / 3),
    "tophat": lambda d: 1 - d,
}


def tapered(text, a, b, taper=None, reach=None):
    return covariance(text, a, b) * (TAPERS[taper](np.minimum(cdist(a, b) / reach, 1)) if taper else 1)


def sums(text, sources, weights, targets, *taper):
    parts = np.array_split(targets, min(len(targets) * len(sources) // 50_000 + 1, len(targets)))
    with ThreadPoolExecutor(2) as pool:
        return np.concatenate(
            list(pool.map(lambda part: (tapered(text, part, sources, *taper) * weights).sum(1), parts))
        )


def krige(text, points, values, targets, *taper):
    """Ordinary kriging by one dense solve. Repeated points each keep their own row and their own nugget."""
    n = len(values)
    matrix = np.ones((n + 1, n + 1))
    matrix[:n, :n] = tapered(text, points, points, *taper) + nugget_of(text) * np.eye(n)
    matrix[n, n] = 0
    solution = linalg.lu_solve(linalg.lu_factor(matrix), np.append(values - values.mean(), 0))
    return sums(text, points, solution[:n], targets, *taper) + solution[n] + values.mean()


def primal(text, points, values, targets, drift=None, taper=(), cell=None):
    """Return the prediction, the variance and the weights' own variance, from each target's own kriging weights.

    ``drift`` has the columns at the points and at the targets. With ``cell``, means are summed at 40 by 40 places.
    """
    at_points, at_targets = drift or (np.ones((len(points), 1)), np.ones((len(targets), 1)))
    matrix = tapered(text, points, points, *taper) + nugget_of(text) * np.eye(len(points))
    if cell:
        places = (np.indices((40, 40)).reshape(2, -1).T - 19.5) / 40 * cell
        towards = np.column_stack([tapered(text, points, target + places, *taper).mean(axis=1) for target in targets])
        prior = tapered(text, places, places, *taper).mean()
    else:
        towards, prior = tapered(text, points, targets, *taper), matrix[0, 0]
    whole = np.block([[matrix, at_points], [at_points.T, np.zeros((at_points.shape[1],) * 2)]])
    weights = linalg.lu_solve(linalg.lu_factor(whole), np.vstack([towards, at_targets.T]))[: len(points)]
    spread = (weights * (matrix @ weights)).sum(axis=0)
    return weights.T @ values, prior - 2 * (weights * towards).sum(axis=0) + spread, spread


def krige_locally(text, points, values, targets, choose, *taper):
    """A plain loop over targets. ``choose`` takes a target's distances and covariances, and picks its points."""
    out = np.full(len(targets), np.nan)
    for index, (distances, towards) in enumerate(zip(cdist(targets, points), tapered(text, targets, points, *taper))):
        rows = np.arange(len(points))[choose(distances, towards)]
        if len(rows):
            matrix = np.ones((len(rows) + 1,) * 2)
            matrix[:-1, :-1] = tapered(text, points[rows], points[rows], *taper) + nugget_of(text) * np.eye(len(rows))
            matrix[-1, -1] = 0
            out[index] = np.linalg.solve(matrix, np.append(towards[rows], 1))[:-1] @ values[rows]
    return out


LAYOUTS = ("uniform", "clusters", "tracks", "grid", "line", "stray", "hole", "twins")


def scatter(layout, n, rng):
    """Return about n points, nearly all in the square from 0 to 1,000."""
    points = rng.uniform(0, 1000, (n, 2))
    if layout == "clusters":
        which = rng.integers(8, size=n - n // 20)
        widths = 10 ** rng.uniform(-0.5, 1.5, (8, 1))
        points[n // 20 :] = rng.uniform(0, 1000, (8, 2))[which] + widths[which] * rng.normal(size=(len(which), 2))
    elif layout == "tracks":
        start, end = rng.uniform(0, 1000, (2, 12, 2))[:, rng.integers(12, size=n)]
        points = start + rng.random((n, 1)) * (end - start) + 0.05 * rng.normal(size=(n, 2))
    elif layout == "grid":
        axis = np.linspace(0, 1000, int(n**0.5))
        points = np.stack(np.meshgrid(axis, axis), axis=-1).reshape(-1, 2)
    elif layout == "line":
        points[:, 1] = 0.7 * points[:, 0]
    elif layout == "stray":
        points[0] = -5e5, -6e6
    elif layout == "hole":
        points = points[np.hypot(*(points - 500).T) > 250]
    elif layout == "twins":
        points[:20] = points[20:40] + 1e-3 * rng.normal(size=(20, 2))
    return points


def landscape(points, rng, noise=0.2):
    """Return values with structure at many scales and a variance of about 1."""
    waves = rng.normal(size=(40, points.shape[1])) * 0.015 / np.abs(rng.normal(size=(40, 1)))
    signal = sum(np.cos(points @ wave + rng.uniform(0, 7)) for wave in waves) / 20**0.5
    return signal + noise * rng.normal(size=len(points))


def simulate(text, points, rng):
    """Return one draw of the Gaussian field that the variogram describes."""
    matrix = covariance(text, points, points) + (nugget_of(text) + 1e-10) * np.eye(len(points))
    return linalg.cholesky(matrix, lower=True) @ rng.normal(size=len(points))


def random_variogram(
    rng, models=("exponential", "spherical", "gaussian", "matern"), nuggets=(0, 1e-6, 1e-4, 0.01, 0.1, 2)
):
    """Return text for any model, from far below the spacing to far above the extent."""
    terms = [f"nugget({rng.choice(nuggets)})"]
    for _ in range(rng.choice([1, 1, 2])):
        model = rng.choice(models)
        arguments = f"{10 ** rng.uniform(-1, 0.3):.3g}, {10 ** rng.uniform(0, 4):.3g}"
        if rng.random() < 0.4:
            arguments += f", azimuth={rng.uniform(0, 180):.0f}, ratio={rng.uniform(0.1, 1):.2f}"
        if model == "matern":
            arguments += f", smoothness={rng.choice([0.3, 0.8, 1, 1.5, 2.5, 4])}"
        terms.append(f"{model}({arguments})")
    return " + ".join(terms)


def thin_plate(points, values, targets, smoothing=0.0):
    """Return the thin-plate spline by one dense solve. SciPy has one only from version 1.7 on."""

    def rows(at):
        distances = cdist(at, points)
        return np.column_stack([distances**2 * np.log(distances + 1e-300), np.ones(len(at)), at - points.mean(axis=0)])

    count, upper = len(points), rows(points)
    upper[:, :count] += smoothing * np.eye(count)
    matrix = np.vstack([upper, np.pad(upper[:, count:].T, ((0, 0), (0, upper.shape[1] - count)))])
    return rows(targets) @ np.linalg.solve(matrix, np.pad(values, (0, len(matrix) - count)))
