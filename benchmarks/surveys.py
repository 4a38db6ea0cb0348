"""Automatic kriging on every real survey of ../shared/surveys, whole and cut small, beside an earlier checkout.

    python -m benchmarks.surveys [CHECKOUT]

Without a checkout of the other version, the scores are set beside those of this version's ordinary kriging alone.
"""

from __future__ import annotations

import json
import os
import subprocess
import sys
import time
import warnings
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from .harness import DATA, Array, print_table

_SMALL = (15, 30)
Scores = dict[str, dict[str, float]]


def splits(count: int) -> Iterator[tuple[str, Array, Array]]:
    """Yield each case with the rows that are known and those that are scored, as the folder's README sets out."""
    rng = np.random.default_rng(count)
    order = rng.permutation(count)
    if count <= 500:
        yield from (("whole", np.setdiff1d(order, fold), fold) for fold in np.array_split(order, 4))
    else:
        scored = min(count // 3, 1500)
        yield "whole", order[scored:][:2000], order[:scored]
    for size in _SMALL * 3:
        order = rng.permutation(count)
        if count >= size + 10:
            yield str(size), order[:size], order[size:][:150]


def score(path: Path) -> Scores:
    """Return the scores of each case of one survey, by whichever core comes first on the path."""
    from kriging_core import Data, Model, krige

    table = np.loadtxt(path, delimiter=",", skiprows=1)
    found: dict[str, list[Array]] = {}
    for case, known, scored in splits(len(table)):
        data = Data(table[known, :2], table[known, 2])
        truth = table[scored, 2]
        start = time.perf_counter()
        automatic = krige(data, Model.automatic()).distribution(table[scored, :2])
        columns = {
            "seconds": time.perf_counter() - start,
            "crps": automatic.crps(truth),
            "squares": (automatic.mean - truth) ** 2,
            "inside": (automatic.percentile(2.5) <= truth) & (truth <= automatic.percentile(97.5)),
            "predicted": automatic.mean,
            "values": truth.mean() if case == "whole" else data.values.mean(),
            "plain": (krige(data).predict(table[scored, :2]) - truth) ** 2 if case == "whole" else 0.0,
        }
        found.setdefault(case, []).append(np.array(np.broadcast_arrays(*columns.values())))
    is_skewed = table[:, 2].min() >= 0.0 and table[:, 2].std() > table[:, 2].mean()
    return {
        case: {**dict(zip(columns, np.hstack(parts).mean(axis=1).tolist())), "skewed": float(is_skewed)}
        for case, parts in found.items()
    }


def scores_in(checkout: Path) -> dict[str, Scores]:
    """Return every survey's scores, from a process that takes the core from a checkout."""
    here = Path(__file__).parents[1]
    code = f"import sys, benchmarks.surveys as s; sys.path.insert(0, {str(checkout)!r}); s.print_scores()"
    environment = {**os.environ, "OPENBLAS_NUM_THREADS": "1"}
    return dict(json.loads(subprocess.check_output([sys.executable, "-c", code], cwd=here, env=environment)))


def print_scores() -> None:
    """Print every survey's scores as JSON."""
    warnings.simplefilter("ignore")
    print(json.dumps({path.stem: score(path) for path in sorted((DATA.parent / "surveys").glob("[a-z]*.csv"))}))


def compare(ours: dict[str, Scores], theirs: dict[str, Scores]) -> None:
    """Print the geometric means of the ratios of the scores, and the worst."""
    rows = []
    for title, cases in (("Whole", ["whole"]), ("Cut to 15 and 30 sites", list(map(str, _SMALL)))):
        keys = [(name, case) for name in ours for case in cases if case in ours[name]]
        new, old = (
            {
                column: np.array([scores[name][case][column] for name, case in keys])
                for column in ours[keys[0][0]]["whole"]
            }
            for scores in (ours, theirs)
        )
        ratios = [new["crps"] / old["crps"], np.sqrt(new["squares"] / old["squares"])]
        if cases == ["whole"]:
            ratios.append(np.sqrt(new["squares"] / new["plain"]))
        cells = [f"{np.exp(np.log(one).mean()):.3f}; {one.max():.2f} ({keys[one.argmax()][0]})" for one in ratios]
        inside = "; ".join(f"{100.0 * one['inside'].mean():.1f}" for one in (new, old))
        balance = "; ".join(f"{(one['predicted'] / one['values'])[one['skewed'] > 0].mean():.2f}" for one in (new, old))
        rows.append([title, *[*cells, ""][:3], inside, balance, f"{new['seconds'].sum() / old['seconds'].sum():.2f}"])
    titles = ["CRPS: mean; worst", "RMSE", "RMSE over ordinary kriging's", "% inside: ours; theirs", "Skewed means"]
    print_table(["Surveys", *titles, "Time"], rows)


if __name__ == "__main__":
    own = scores_in(Path(__file__).parents[1])
    compare(own, scores_in(Path(sys.argv[1])) if sys.argv[1:] else own)
