"""How soon the variogram window's preview and score follow a change."""

from __future__ import annotations

import functools
import importlib
import sys

import numpy as np

from scripts.private_qgis import CHECKOUT, PrivateQgis

from .harness import machine, print_table, standard_case, timed

if __name__ == "__main__":
    sys.path.append(str(PrivateQgis(CHECKOUT / "build" / ".qgis").plugins))
    core, gui = map(importlib.import_module, ("fast_kriging.kriging_core", "fast_kriging.gui.study"))
    rows = []
    for count in (1000, 1_000_000):
        points, values = standard_case(count)
        for name, column in (("plain", values), ("skewed", np.exp(values))):
            first, study = timed(functools.partial(gui.Study, core.Data(points, column), core.Monitor()))
            follow = functools.partial(study.preview, study.automatic.fitted, "auto", core.Monitor())
            times = [timed(follow)[0] for _ in range(9)]
            rows.append([f"{count:,}, {name}", f"{first:.1f}", f"{np.mean(times):.2f} ± {np.std(times):.2f}"])
    print(f"On {machine()}.")
    print_table(["Points", "The first fit, seconds", "Each change, seconds"], rows)
