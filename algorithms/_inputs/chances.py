"""What is asked of the distribution beside its mean."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ...kriging_core import Distribution, KrigingError
from .._framework.arrays import Floats
from .._framework.language import tr
from .._framework.run import Run
from .settings import percentiles_of

_USUAL = (2.5, 50.0, 97.5)


def percentile_names(percentiles: Sequence[float]) -> list[str]:
    """Return the names of the percentiles' fields and bands, such as p2_5."""
    return [f"p{percent:.10g}".replace(".", "_") for percent in percentiles]


@dataclass(frozen=True)
class Chances:
    """The standard ``error``, some ``percentiles``, and the probability of exceeding a ``threshold``."""

    error: bool = False
    percentiles: tuple[float, ...] = ()
    threshold: float | None = None

    @classmethod
    def of_points(cls, run: Run) -> Chances:
        """Return those that become fields."""
        if (threshold := run.number("THRESHOLD")) is not None and not abs(threshold) < 1e30:
            raise KrigingError("THRESHOLD must be a finite number.")
        return cls(True, percentiles_of(run), threshold)

    @classmethod
    def of_rasters(cls, run: Run) -> Chances:
        """Return those that have a raster to go to."""
        asked = cls.of_points(run) if run.algorithm.parameterDefinition("OUTPUT_PROBABILITY") else cls()
        if run.given("OUTPUT_PROBABILITY") and asked.threshold is None:
            raise KrigingError(
                "OUTPUT_PROBABILITY is the probability of exceeding a threshold. Give that as THRESHOLD."
            )
        for name, is_set, output in (
            ("PERCENTILES", bool(asked.percentiles), "OUTPUT_PERCENTILES"),
            ("THRESHOLD", asked.threshold is not None, "OUTPUT_PROBABILITY"),
        ):
            if is_set and not run.given(output) and not (name == "THRESHOLD" and run.given("OUTPUT_REPORT")):
                run.warn(
                    tr(
                        "{name} is not used, because its raster is skipped. Ask for {output} too.",
                        name=name,
                        output=output,
                    )
                )
        percentiles = (asked.percentiles or _USUAL) * run.given("OUTPUT_PERCENTILES")
        threshold = asked.threshold if run.given("OUTPUT_PROBABILITY") else None
        return cls(any(map(run.given, ("OUTPUT_ERROR", "OUTPUT_CELLS", "OUTPUT_CONTOURS"))), percentiles, threshold)

    @property
    def names(self) -> list[str]:
        """The names of the percentiles' fields and bands."""
        return percentile_names(self.percentiles)

    def columns(self, found: Distribution) -> dict[str, Floats]:
        """Return the fields of the percentiles and the probability."""
        columns = dict(zip(self.names, map(found.percentile, self.percentiles)))
        return (
            columns if self.threshold is None else {**columns, "probability": found.probability_above(self.threshold)}
        )
