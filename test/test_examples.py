import re

import numpy as np
from scipy.spatial import ConvexHull

import kriging_core
from examples import scan
from scripts.private_qgis import CHECKOUT


def test_the_zero_level_of_a_scanned_ball_is_that_ball(tmp_path):
    turns, heights = np.pi * (3 - 5**0.5) * np.arange(250), np.linspace(-0.996, 0.996, 250)
    vertices = np.column_stack([*np.sqrt(1 - heights**2) * [np.cos(turns), np.sin(turns)], heights])
    faces = [face if np.linalg.det(vertices[face]) > 0 else face[::-1] for face in ConvexHull(vertices).simplices]
    lines = [*(f"v {x} {y} {z}" for x, y, z in vertices), *("f {}//1 {}//1 {}//1".format(*face + 1) for face in faces)]
    (tmp_path / "ball.obj").write_text("\n".join(["# a ball", "", *lines]))

    surface = kriging_core.fit(*scan.signed_points(*scan.read_mesh(tmp_path / "ball.obj")), variogram="linear(1)")
    axis = np.linspace(-1.2, 1.2, 41)
    cells = np.stack(np.meshgrid(axis, axis, axis, indexing="ij"), axis=-1)
    field, radii = surface.predict(cells.reshape(-1, 3)).reshape(41, 41, 41), np.linalg.norm(cells, axis=-1)
    assert (field[radii < 0.97] < 0).all() and (field[radii > 1.03] > 0).all()
    picture = scan.shaded(field, np.full(3, 0.06))
    assert abs(picture[20, 20] - 0.77) < 0.03 and picture[28, 12] > picture[12, 28] and np.isnan(picture[0, 0])


def test_the_gallery_runs():
    blocks = re.findall(r"```python\n(.*?)```", (CHECKOUT / "docs" / "gallery.md").read_text(encoding="utf-8"), re.S)
    assert len(blocks) > 5
    exec("\n".join(blocks), {})  # noqa: S102


def test_the_manual_s_links_lead_somewhere():
    for page in (CHECKOUT / "README.md", *CHECKOUT.glob("docs/*.md")):
        for link in re.findall(r"\]\(([\w./-]+)", page.read_text(encoding="utf-8")):
            assert (page.parent / link).exists(), (page.name, link)
