"""Cokriging beside kriging alone and gstat, and the times of a large secondary and of a series."""

from __future__ import annotations

import sys
from collections.abc import Iterator

import numpy as np

from kriging_core import Data, Model, cokrige, krige
from scripts.layers import write_points
from scripts.private_qgis import CHECKOUT, PrivateQgis, command_for

from .harness import AXIS, DATA, FOLDER, MODEL, Array, field, machine, measure, print_table, standard_case
from .held_out import columns_of

_GIVEN = "nugget([[0.1, 0.2], [0.2, 3]]) + spherical([[0.6, 2.4], [2.4, 12]], 300)"
_ELEMENTS = ("Ni", "Cu", "Co", "As", "Pb", "Cd", "S")
_SEPARATE_RUNS = 6  # days that are timed one by one, and stand for all


def gstat(name: str, variables: list[Array], targets: Array) -> Array:
    """Return gstat's means and errors, given the rows of each variable."""
    parts = [
        np.insert(rows, 2, number, axis=1) for number, rows in enumerate([np.insert(targets, 2, 0, axis=1), *variables])
    ]
    np.savetxt(path := FOLDER / f"{name}.csv", np.vstack(parts), delimiter=",")
    measure(["Rscript", "benchmarks/gstat_cokriging.R", path])
    return np.genfromtxt(path.with_suffix(".gstat"), delimiter=",").T


def _data(rows: Array) -> Data:
    return Data(rows[:, :2], rows[:, 2])


def given_model() -> None:
    """Print the largest differences from gstat, with sites that are partly shared."""
    points, values = standard_case(400)
    variables = [np.column_stack([points, values])[:150], np.column_stack([points, 4.0 * field(points)])[80:]]
    targets = np.vstack([points[:100] + 3.3, points[-20:]])
    ours = cokrige(_data(variables[0]), {"v": _data(variables[1])}, Model(_GIVEN)).estimate(targets)
    mean, error = np.abs(ours - gstat("given", variables, targets)).max(axis=1) / values.std()
    print(f"With a given model, gstat differs by {mean:.1e} standard deviations, and its errors by {error:.1e}.")


def _cases() -> Iterator[tuple[str, list[Array], Array]]:
    lake, rng = columns_of("walker_lake.csv", "X", "Y", "U", "V"), np.random.default_rng(0)
    dear, cheap = (columns_of("walker_sample.csv", "x", "y", name) for name in "UV")
    truth = lake[rng.permutation(len(lake))[:3000], :3]
    yield "Walker Lake U, with V at its sites", [dear, cheap], truth
    yield "Walker Lake U, with the whole V raster", [dear, lake[:, [0, 1, 3]]], truth
    yield "Walker Lake U, with noise", [dear, np.column_stack([cheap[:, :2], rng.normal(size=len(cheap))])], truth
    moss = columns_of("kola_moss.csv", "x", "y", *_ELEMENTS)
    is_held = rng.random(len(moss)) < 0.3
    for column, element in enumerate(_ELEMENTS, 2):
        others = [moss[:, [0, 1, other]] for other in range(2, moss.shape[1]) if other != column]
        yield (
            f"Kola {element}, with six others",
            [moss[~is_held][:, [0, 1, column]], *others],
            moss[is_held][:, [0, 1, column]],
        )


def accuracy() -> None:
    """Print the held-out RMSE."""
    rows = []
    for name, variables, truth in _cases():
        primary, others = _data(variables[0]), {str(number): _data(one) for number, one in enumerate(variables[1:])}
        found = [cokrige(primary, others, model).predict(truth[:, :2]) for model in (Model(), Model(transform="auto"))]
        found += [krige(primary).predict(truth[:, :2]), gstat("fitted", variables, truth[:, :2])[0]]
        rows.append([name, *(f"{np.sqrt(np.mean((one - truth[:, 2]) ** 2)):.4g}" for one in found)])
        print("Done:", *rows[-1], file=sys.stderr, flush=True)
    print_table(["Case", "Cokriging", "With `TRANSFORM=auto`", "Kriging alone", "gstat's `fit.lmc`"], rows)


def large(kind: str) -> None:
    """Map a million cells from a million points, or from a thousand with a million of a secondary."""
    points, values = standard_case(1_000_000)
    if kind == "alone":
        krige(Data(points, values), Model(MODEL)).predict_grid(AXIS, AXIS)
        return
    primary = Data(points[:1000] + 0.1, 0.8 * values[:1000] + 0.6 * field(points[:1000, ::-1]))
    text = "nugget([[0.05, 0], [0, 0.05]]) + exponential([[1, 0.8], [0.8, 1]], 200)"
    cokrige(primary, {"dense": Data(points, values)}, Model(text)).predict_grid(AXIS, AXIS)


def times() -> None:
    """Print the cost of a large secondary, and that of a series."""
    alone, helped = (measure([sys.executable, "-m", "benchmarks.several", kind]) for kind in ("alone", "helped"))
    print(f"A million secondary points take {helped.seconds:.0f} s and {helped.gigabytes:.1f} GB.", end=" ")
    print(f"Kriging a million takes {alone.seconds:.0f} s and {alone.gigabytes:.1f} GB.", flush=True)
    rain, qgis = (
        columns_of("boulder_daily_rain.csv", "x", "y", "prcp"),
        PrivateQgis(CHECKOUT / "build" / ".qgis").enable(),
    )
    days = np.loadtxt(DATA / "boulder_daily_rain.csv", str, delimiter=",", skiprows=1, usecols=5)
    (west, south), side = rain[:, :2].min(axis=0), np.ptp(rain[:, :2], axis=0).max()
    grid = {
        "EXTENT": f"{west},{west + side},{south},{south + side}",
        "PIXEL_SIZE": side / 200,
        "OUTPUT": FOLDER / "ours.tif",
    }

    def seconds(algorithm: str, kept: Array, **more: object) -> float:
        layer = write_points(FOLDER / "job.gpkg", rain[kept, :2], 32613, z=rain[kept, 2], day=days[kept].tolist())
        return measure(
            command_for(f"fastkriging:{algorithm}", INPUT=layer, FIELD="z", **grid, **more), qgis.environment
        ).seconds

    each = [seconds("autokriging", days == day) for day in np.unique(days)[:: 85 // _SEPARATE_RUNS + 1]]
    whole = seconds("krigeseries", days != "", GROUP_FIELD="day")
    print(f"85 days take {whole:.0f} s as a series, and {np.mean(each):.1f} ± {np.std(each):.1f} s each by themselves.")


if __name__ == "__main__" and sys.argv[1:] in (["alone"], ["helped"]):
    large(sys.argv[1])
elif __name__ == "__main__" and DATA.is_dir():
    FOLDER.mkdir(parents=True, exist_ok=True)
    print(f"On {machine()}.")
    for part in (given_model, accuracy, times):
        if sys.argv[1:] in ([], [part.__name__]):
            part()
