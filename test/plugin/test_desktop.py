"""The dialogs and the variogram window, in the real desktop under Xvfb."""

from pathlib import Path

import numpy as np
import oracle
import pytest
from survey import CORNER, POINTS, VALUES

from scripts.layers import write_points
from scripts.private_qgis import PrivateQgis


def test_the_dialog_chooses_the_field_and_loads_finished_results(tmp_path):
    write_points(tmp_path / "points.gpkg", POINTS, x=POINTS[:, 0], z=np.append(VALUES[:-1], 900))
    legend = PrivateQgis(tmp_path).in_desktop(Path(__file__).with_name("desktop_dialog.py"), tmp_path)
    assert isinstance(legend, list), legend
    assert all(len(label) <= 4 and float(label) < 100 for label in legend)


@pytest.mark.parametrize("themes", ["light", pytest.param("dark", marks=pytest.mark.slow)])
def test_the_variogram_window(tmp_path, themes):
    rng = np.random.default_rng(0)
    points = rng.uniform(0, 1000, (6000, 2))
    write_points(tmp_path / "many.gpkg", CORNER + points, z=oracle.landscape(points, rng), words=["<i>n/a"] * 6000)
    (tmp_path / themes).touch()
    qgis = PrivateQgis(tmp_path)
    seen = qgis.in_desktop(Path(__file__).with_name("desktop_window.py"), tmp_path)
    assert isinstance(seen, dict), seen
    history = [path for pattern in ("processing.log", "user-history.db*") for path in qgis.profile.rglob(pattern)]
    assert any(seen["made with"].encode() in path.read_bytes() for path in history)
