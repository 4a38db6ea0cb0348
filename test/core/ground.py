"""Surveys whose truth is drawn, by dense algebra, from the very model that some options describe."""

import numpy as np
import oracle
from scipy import linalg
from scipy.spatial.distance import cdist

from kriging_core import Barriers, Data, Ellipsoid, Fixed, Grid, Indicator, Model, Solver, Space, cokrige, krige

SITES, TARGETS, SEPARATE, CELLS, SIDE = 300, 500, 400, 13, 60.0
NUGGET, SILL = np.array([[0.08, 0.05], [0.05, 0.1]]), np.array([[0.6, 0.65], [0.65, 1.0]])
LEVEL, WALL, TURN = 6.0, 470.0, 0.2  # the last is in radians for each unit
METRES_PER_DEGREE = np.array([111_319.49, 110_574.28])  # at the equator
METHODS = {
    "a general method": Solver("fast"),
    "a special method": Solver("matrix_free"),
    "a tapered method": Solver("tapered", taper_range=900.0),
    "a local method": Solver("nearest"),
}
TRANSFORMS = ("TRANSFORM=log", "TRANSFORM=auto", "indicator kriging")
OPTIONS = (
    *(
        "MEAN",
        "TREND",
        "COVARIATES",
        "COVARIATE_MODEL=auto",
        *TRANSFORMS,
        "MINIMUM",
        "EXACT",
        "non-detects",
        "OUTLIERS",
        "ERROR_FIELD",
    ),
    *("ERROR_MODEL=local", "BARRIERS", "cokriging", "BLOCK", "time or depth", "degrees", "a model without a sill"),
    *("PERIOD", "LINES"),
    *METHODS,
)


def covariate(places):
    return np.sin(places[:, 0] / 170) * np.cos(places[:, 1] / 210)


class Ground:
    """The ``data`` of a survey, the ``truth`` at its ``targets``, and with BLOCK the ``cell_means`` of its ``grid``."""

    def __init__(self, options, seed):
        options = (*options, *["COVARIATES"] * ("COVARIATE_MODEL=auto" in options))
        self.has, rng = options.__contains__, np.random.default_rng(seed)
        axis = 110 + SIDE * (np.arange(CELLS) + 0.5)  # the wall lies between two cells
        nodes, weights = np.polynomial.legendre.leggauss(3)
        offsets = 0.5 * SIDE * np.stack(np.meshgrid(nodes, nodes), axis=-1).reshape(-1, 2)
        centres = np.stack(np.meshgrid(axis, axis), axis=-1).reshape(-1, 2)
        in_cells = (centres[:, None] + offsets).reshape(-1, 2)[: None if self.has("BLOCK") else 0]
        scattered = rng.uniform(0, 1000, (SITES + TARGETS, 2))
        on_lines = np.arange(SITES) - (SITES - 40) if self.has("LINES") else np.full(SITES, -1)
        self._lines = np.where(on_lines >= 0, on_lines // 20, -1)
        rows = np.flatnonzero(on_lines >= 0)
        scattered[rows] = np.column_stack([120 + 12 * (on_lines[rows] % 20), 250 + 500 * self._lines[rows]])
        others = np.vstack([scattered[:SITES], rng.uniform(0, 1000, (SEPARATE, 2))])[
            : None if self.has("cokriging") else 0
        ]
        places = np.vstack([scattered, in_cells, others])
        variable = np.repeat([0, 1], [len(places) - len(others), len(others)])
        if self.has("time or depth"):
            depths = rng.uniform(0, 10, SITES + TARGETS + SEPARATE)
            own = [depths[: len(scattered)], np.full(len(in_cells), 5.0), np.delete(depths, np.s_[SITES:-SEPARATE])]
            places = np.column_stack([places, np.concatenate(own)[: len(places)]])

        # The errors are three times as large in the north as in the south.
        scale = np.where(places[:, 1] > 530, 1.35, 0.45) if self.has("ERROR_MODEL=local") else np.ones(len(places))
        signal = linalg.cholesky(self._covariance(places, variable), lower=True) @ rng.normal(size=len(places))
        noise = rng.multivariate_normal([0, 0], NUGGET, len(places))
        noise[rows, 0] *= 0.1
        noise[len(places) - len(others) :][:SITES] = noise[:SITES][: len(others)]
        drift = LEVEL + self.has("TREND") * (places[:, 0] - 500) / 400 + self.has("COVARIATES") * covariate(places)
        smooth = np.where(variable, LEVEL, drift) + scale * signal
        latent = smooth + scale * noise[np.arange(len(places)), variable]
        self.low = self.back(np.quantile(latent[:SITES], 0.01)) if self.has("MINIMUM") else None

        self.places, self.truth = places[SITES : len(scattered)], self.observed(latent[SITES : len(scattered)])
        inside = np.s_[len(scattered) : len(scattered) + len(in_cells), None]
        fine = self.observed(smooth[inside] + scale[inside] * rng.normal(0, NUGGET[0, 0] ** 0.5, (len(in_cells), 500)))
        self.cell_means = fine.mean(axis=1).reshape(-1, 9) @ np.outer(weights, weights).ravel() / 4
        x, y = self.for_users(np.column_stack([axis, axis])).T
        over_cells = covariate((centres[:, None] + offsets).reshape(-1, 2)).reshape(CELLS, CELLS, 9).mean(axis=2)
        levels = [5.0] if self.has("time or depth") else None
        self.grid = Grid(x, y, levels=levels, block=True, covariates=over_cells if self.has("COVARIATES") else None)
        self.targets, self.at_targets = self.for_users(self.places), self._covariates(self.places)

        self.space = Space(Ellipsoid() if self.has("degrees") else None, "z" if self.has("time or depth") else "space")
        self.data, self.is_clean = self._measured(places[:SITES], latent[:SITES], rng)
        self.secondary = Data(self.for_users(places[variable == 1]), self.back(latent[variable == 1]), space=self.space)

    def back(self, latent):
        """Return values from the kriged scale."""
        if self.has("PERIOD") and not self.has("TRANSFORM=log"):
            return 180 + np.degrees(TURN) * (latent - LEVEL)
        if self.has("TRANSFORM=log"):
            return np.exp(latent - LEVEL)
        # Box and Cox's square root, of (value - low + shift) / (high - low + shift)
        return 400 * (latent / 20) ** 2 if self.has("TRANSFORM=auto") else latent

    def forward(self, values):
        """Return values on the scale on which their errors are normal."""
        if self.has("PERIOD"):
            return values
        return np.log(values) if self.has("TRANSFORM=log") else values**0.5 if self.has("TRANSFORM=auto") else values

    def observed(self, latent):
        """Return the quantity that is mapped."""
        if self.has("indicator kriging"):
            return 1.0 * (latent > LEVEL)
        return np.maximum(self.back(latent), -np.inf if self.low is None else self.low)

    def for_users(self, places):
        """Return places in the survey's coordinates."""
        return places / np.append(METRES_PER_DEGREE, 1)[: places.shape[1]] if self.has("degrees") else places

    def covariates_at(self, places):
        """Return the covariates at places in the survey's coordinates."""
        return self._covariates(places * METRES_PER_DEGREE if self.has("degrees") else places)

    def surface(self, client=None, is_fitted=False):
        """Krige, with the true model unless it ``is_fitted``. With a client, that is by the distributed method."""
        mean = 0.5 if self.has("indicator kriging") else self.back(LEVEL)
        transform = (
            Indicator(LEVEL) if self.has("indicator kriging") else "log" if self.has("TRANSFORM=log") else "none"
        )
        wall = Barriers([self.for_users(np.array([[WALL, -5000], [WALL, 6000]]))])
        model = Model(
            Fixed("linear" if self.has("a model without a sill") else "auto") if is_fitted else self._variogram(),
            mean if self.has("MEAN") else None,
            "linear" if self.has("TREND") else "none",
            "auto" if (is_fitted or self.has("PERIOD")) and self.has("TRANSFORM=auto") else transform,
            self.has("EXACT"),
            outliers="downweight" if self.has("OUTLIERS") else "keep",
            minimum=self.low,
            error_model="local" if self.has("ERROR_MODEL=local") else "stationary",
            barriers=wall if self.has("BARRIERS") else None,
            covariate_model="auto" if self.has("COVARIATE_MODEL=auto") else "linear",
            period=360 if self.has("PERIOD") else None,
        )
        solver = next((solver for name, solver in METHODS.items() if self.has(name)), Solver())
        solver = Solver("distributed") if client else solver
        if self.has("cokriging"):
            return cokrige(self.data, {"secondary": self.secondary}, model, solver)
        return krige(self.data, model, solver, client=client)

    def _term(self, sill):
        depth = f", z_range={0.1 if self.has('a model without a sill') else 25}" if self.has("time or depth") else ""
        if self.has("a model without a sill"):
            return f"linear({sill / 150}{depth})"
        return f"matern({sill}, 220, smoothness=1{depth})"

    def _variogram(self):
        if self.has("a model without a sill") and (self.has("cokriging") or self.has("indicator kriging")):
            return Fixed("linear")
        if self.has("indicator kriging"):  # ones and zeros have a variogram of their own
            return Fixed("matern", ratio=1)
        unit = TURN**2 if self.has("PERIOD") else 0.01 if self.has("TRANSFORM=auto") else 1.0
        nugget, sill = ((unit * one).tolist() if self.has("cokriging") else unit * one[0, 0] for one in (NUGGET, SILL))
        named = ["boxcox(power=0.5, low=0.01, high=400, shift=0.01)"] * (1 + self.has("cokriging"))
        text = f"nugget({nugget}) + {self._term(sill)}" + (f" of {', '.join(named)}" if unit == 0.01 else "")
        return text + " with learnt covariates" * self.has("COVARIATE_MODEL=auto")

    def _covariance(self, places, variable):
        if self.has("a model without a sill"):  # Brownian motion that is zero in the middle
            lags = (places - places.mean(axis=0)) * [1, 1, 10][: places.shape[1]]
            lengths = np.linalg.norm(lags, axis=1)
            correlation = (lengths[:, None] + lengths - cdist(lags, lags)) / 150
        else:
            ranges = np.linspace(0, 10, 20_001)
            scaled = places / [220, 220, 25][: places.shape[1]]
            correlation = np.interp(cdist(scaled, scaled), ranges, oracle.matern(ranges, 1.0))
        if self.has("BARRIERS"):
            correlation *= (places[:, :1] > WALL) == (places[:, 0] > WALL)
        return correlation * SILL[variable][:, variable] + 1e-5 * np.eye(len(places))

    def _covariates(self, places):
        return covariate(places) if self.has("COVARIATES") else None

    def _measured(self, places, latent, rng):
        """Return the data, and which of them are plain measurements."""
        deviations = 0.4 * (np.arange(SITES) % 2) * self.has("ERROR_FIELD")
        latent = latent + deviations * rng.normal(size=SITES)
        limit = np.quantile(latent, 0.12) if self.has("non-detects") else -np.inf
        is_wild = (np.arange(SITES) == np.argmin(cdist(places[:, :2], [[700, 200]]))) & self.has("OUTLIERS")
        latent = np.maximum(latent + 9 * is_wild, limit)
        values = np.maximum(self.back(latent), -np.inf if self.low is None else self.low)
        errors = deviations * (self.back(latent + 1e-6) - self.back(latent)) / 1e-6 if deviations.any() else None
        censored = -1 * (latent == limit) if self.has("non-detects") else None
        data = Data(self.for_users(places), values, self._covariates(places), errors, self.space, censored, self._lines)
        return data, (self._lines < 0) & (deviations == 0) & (latent > limit) & ~is_wild
