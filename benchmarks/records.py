"""Counts with small samples, and the gaps in stations' records, each beside plain kriging of the same data."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Any

import numpy as np

from kriging_core import Data, Model, as_rates, fill_records, krige

SHARED = Path(__file__).resolve().parents[2] / "shared"
_FOLDS = 5


def table(name: str) -> Any:
    """Return one of the shared tables."""
    return np.genfromtxt(SHARED / f"{name}.csv", delimiter=",", names=True, dtype=None, encoding="utf-8")


def counts(name: str, seed: int | None) -> tuple[float, float, float]:
    """Return the RMSE over that of kriging the plain rates, the share in the 95% intervals, and the share of the cases.

    With a seed, each village is thinned to about six people. The scores are for the whole samples.
    """
    rows = table(f"records/counts_{name}")
    places = np.column_stack([rows["x"], rows["y"]]).astype(float)
    are_shares = "tested" in rows.dtype.names
    cases, sizes = (rows[name] for name in rows.dtype.names[2:4])
    seen, seen_of = cases, sizes
    rng = np.random.default_rng(seed or 0)
    if seed is not None:
        seen_of = np.clip(np.round(rng.lognormal(np.log(6.0), 1.0, len(sizes))), 1, sizes).astype(int)
        seen = rng.hypergeometric(cases, sizes - cases, seen_of)
    model = Model.rates(are_shares, error_model="local")

    def rates(kept: Any) -> Data:
        sizes = seen_of[kept]
        return as_rates(Data(places[kept], seen[kept]), **{"tested" if are_shares else "exposure": sizes})

    folds = rng.permutation(len(sizes)) % _FOLDS
    ours, plain = np.zeros((2, len(sizes)))
    for fold in range(_FOLDS):
        kept = folds != fold
        ours[~kept] = krige(rates(kept), model).predict(places[~kept])
        plain[~kept] = krige(Data(places[kept], (seen / seen_of)[kept]), Model.automatic()).predict(places[~kept])
    whole = krige(rates(folds >= 0), model)
    ratio = np.linalg.norm(ours - cases / sizes) / np.linalg.norm(plain - cases / sizes)
    return float(ratio), whole.cross_validate().coverage, float(whole.predict(places) @ seen_of / seen.sum())


def gaps(name: str, most_dates: int | None = None) -> tuple[float, float, float, float]:
    """Return the RMSE at the gaps over that of the day's map, and three shares.

    They are of the gaps inside their 95% intervals, of the readings that are suspect, and of the dates with offsets.
    """
    rows = table(name)
    names = rows.dtype.names
    x, y, z = (rows[next(one for one in own if one in names)] for own in (("x", "lon"), ("y", "lat"), ("z", names[-1])))
    kinds = rows["t"] if "t" in names else 1 * (np.random.default_rng(0).random(len(rows)) < 0.15)
    places = np.column_stack([x, y]).astype(float)
    stations, station_of = np.unique(places, axis=0, return_inverse=True)
    days, day_of = np.unique(rows["date"], return_inverse=True)
    chosen = [(day_of == day) & (kinds == 0) for day in range(len(days[:most_dates]))]
    dates = [Data(places[kept], z[kept]) for kept in chosen]
    records = fill_records(dates, stations)
    plain = np.array([krige(one, Model.automatic()).predict(stations) for one in dates])
    is_gap = (kinds == 1) & (day_of < len(dates))
    cells = day_of[is_gap], station_of.ravel()[is_gap]
    misses = records.value[cells] - z[is_gap]
    inside = np.mean(np.abs(misses) <= 1.96 * records.standard_error[cells] + 1e-9)
    ratio = np.linalg.norm(misses) / np.linalg.norm(plain[cells] - z[is_gap])
    suspect = records.is_suspect.sum() / np.sum(chosen)
    return float(ratio), float(inside), float(suspect), float(records.uses_offsets.mean())


def main(parts: list[str]) -> None:
    """Print both tables, or those that are named."""
    if "counts" in parts:
        print("| Counts | RMSE over plain | Inside the 95% intervals | Cases accounted for |\n|---|---|---|---|")
        jobs = [(name, name, [None]) for name in ("loaloa", "gambia", "rongelap", "auckland")]
        for title, name, seeds in (*jobs, *((f"{name}, thinned", name, range(4)) for name in ("loaloa", "gambia"))):
            ratio, inside, share = np.mean([counts(name, seed) for seed in seeds], axis=0)
            print(f"| {title} | {ratio:.2f} | {inside:.0%} | {share:.0%} |", flush=True)
    if "gaps" in parts:
        print("| Record | RMSE over the day's map | Inside the 95% intervals | Suspect | With offsets |")
        print("|---|---|---|---|---|")
        for name in ("records/series_colorado_tmax", "records/series_pm10", "data/boulder_daily_rain"):
            print("| {} | {:.2f} | {:.0%} | {:.2%} | {:.0%} |".format(name, *gaps(name)), flush=True)


if __name__ == "__main__":
    main(sys.argv[1:] or ["counts", "gaps"])
