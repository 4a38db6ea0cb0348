"""Each limit is passed under a cap on memory and on processor time, which the job itself would break."""

import numpy as np
import pytest
from every import large_survey
from osgeo import gdal
from survey import MODEL, POINTS, VALUES

from scripts.private_qgis import command_for

CAPPED = ["bash", "-c", 'ulimit -v 4000000 -t 20; OPENBLAS_NUM_THREADS=1 exec "$@"', "-"]


def refusal(command_line, algorithm, **parameters):
    finished = command_line.call([*CAPPED, *command_for(f"fastkriging:{algorithm}", **parameters)])
    assert finished.returncode == 1 and "Traceback" not in finished.stderr, finished.stderr
    return finished.stderr


@pytest.mark.parametrize(
    ("algorithm", "count", "settings", "words"),
    [
        ("ordinarykriging", 150, {"PIXEL_SIZE": 1e-4}, "limit is 2,500,000,000"),
        ("ordinarykriging", 150, {"VARIOGRAM": " + ".join([MODEL] * 500)}, "at most 16 terms"),
        ("ordinarykriging", 41_000, {"METHOD": "direct"}, "at most 40,000 sites, and there are 41,000"),
        ("ordinarykriging", 35_000, {"METHOD": "direct"}, "needs about 5.0 GB"),
        ("ordinarykriging", 35_000, {"METHOD": "tapered", "VARIOGRAM": MODEL}, "Shorten TAPER_RANGE"),
        ("ordinarykriging", 35_000, {"METHOD": "radius", "VARIOGRAM": MODEL}, "limit is 1,500"),
        ("kriging3d", 150, {"Z_FIELD": "t", "Z_STEP": 1e-9}, "limit is 20,000"),
        ("spline", 150, {"METHOD": "multigrid", "PIXEL_SIZE": 0.1}, "limit on this machine is 3.1 GB"),
    ],
)
def test_a_job_past_a_limit_is_refused(toolbox, command_line, algorithm, count, settings, words):
    layer = large_survey(toolbox, count)[0]
    assert words in refusal(command_line, algorithm, INPUT=layer, FIELD="z", OUTPUT=toolbox.path(".tif"), **settings)


def test_a_raster_or_a_table_that_would_not_fit_is_not_read(toolbox, command_line):
    raster, text = toolbox.path(".tif"), toolbox.path(".csv")
    gdal.GetDriverByName("GTiff").Create(str(raster), 40_000, 40_000, options=["SPARSE_OK=YES", "TILED=YES"])
    assert "1,600,000,000 cells" in refusal(command_line, "fillgaps", INPUT=raster, OUTPUT=toolbox.path(".tif"))
    with text.open("wb") as file:
        file.truncate(10**10)
    assert "10,000 MB" in refusal(command_line, "importpoints", INPUT=text, OUTPUT=toolbox.path(".gpkg"))


def test_a_job_within_the_limits_runs_under_the_same_cap(toolbox, command_line):
    settings = {"INPUT": toolbox.layer(POINTS, VALUES), "FIELD": "z", "OUTPUT": toolbox.path(".tif")}
    assert command_line.call([*CAPPED, *command_for("fastkriging:ordinarykriging", **settings)]).returncode == 0
    assert np.isfinite(gdal.Open(str(settings["OUTPUT"])).ReadAsArray()).all()
